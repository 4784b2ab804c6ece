package dev.lookahead.experiments.tuning;

import dev.lookahead.fixpoint.Objective;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphVariable;
import dev.lookahead.search.Problem;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.StartingValue;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.TraceHeader;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs {@link ProbeAndSolve} with the traced solver, on a fresh copy of the model for each search. */
public final class TuningRunner {
    private final Supplier<Problem> rebuild;
    private final ProbeAndSolve tuner;
    private Consumer<TraceHeader> onFirstSearch = first -> {};
    private @Nullable Problem unused;
    private volatile @Nullable TraceHeader header;

    /** Loads the model now, for the first search; {@code rebuild} makes the later copies. */
    public TuningRunner(
            Supplier<Problem> load, Function<ModelSource, Problem> rebuild, RunSettings search, TuneSettings settings) {
        long before = System.nanoTime();
        Problem first = load.get();
        long loading = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - before);
        ModelSource source = first.source();
        TuneSettings.requireTunable(search, source.name());
        this.rebuild = () -> rebuild.apply(source);
        unused = first;
        tuner = new ProbeAndSolve(
                Objective.directionOf(first.model()),
                search.variable() == null ? search.withVariable(first.defaultOrder()) : search,
                settings,
                loading,
                this::prepare,
                System::nanoTime);
    }

    public ProbeAndSolve tuner() {
        return tuner;
    }

    /** Calls back as the first search begins. Asking for the {@link #header()} before then would cost a build. */
    public void onFirstSearch(Consumer<TraceHeader> listener) {
        onFirstSearch = listener;
    }

    /** The header of one of the searches, for the model's names. */
    public TraceHeader header() {
        TraceHeader known = header;
        return known != null ? known : new TracedSearch(fresh(), tuner.now().search()).header();
    }

    private Problem fresh() {
        Problem problem = unused == null ? rebuild.get() : unused;
        unused = null;
        return problem;
    }

    private TuningSolver.Search prepare(RunSettings settings) {
        TracedSearch search = new TracedSearch(fresh(), settings);
        if (header == null) {
            onFirstSearch.accept(search.header());
        }
        header = search.header();
        return new Timed(search);
    }

    /** A search's own limit is set before its model is built, so the run's deadline needs a clock of its own. */
    private record Timed(TracedSearch search) implements TuningSolver.Search {
        @Override
        public List<String> assumedNames() {
            return search.header().graph().assumedNames();
        }

        @Override
        public List<StartingValue> asWarmStart(RunResult solution) {
            ConstraintGraph graph = search.header().graph();
            return IntStream.range(0, graph.declaredCount())
                    .filter(v -> graph.variable(v).role() == GraphVariable.Role.DECISION)
                    .mapToObj(v -> new StartingValue(
                            graph.variable(v).id(), solution.assignment().at(v)))
                    .toList();
        }

        @Override
        public RunResult run(long mostMillis, Consumer<RunResult> onSolution) {
            search.onSolution(onSolution);
            ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
            Future<?> alarm = clock.schedule(this::stop, mostMillis, TimeUnit.MILLISECONDS);
            try {
                return search.run();
            } finally {
                alarm.cancel(false);
                clock.shutdownNow();
            }
        }

        @Override
        public RunResult progress() {
            return search.progress();
        }

        @Override
        public void stop() {
            search.control().stop();
        }
    }
}
