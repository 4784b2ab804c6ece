package dev.lookahead.api;

import dev.lookahead.audit.RunAuditor;
import dev.lookahead.graph.IntList;
import dev.lookahead.io.InputException;
import dev.lookahead.profiling.RunProfiler;
import dev.lookahead.search.ApiRun;
import dev.lookahead.search.ModelReader;
import dev.lookahead.search.Problem;
import dev.lookahead.trace.Caveats;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.Solution;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.file.TraceFiles;
import dev.lookahead.trace.inspection.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** A search that has ended, with its trace. It does not change, so any thread may read it. */
public final class Recording {
    static final String THE_RULE = " the rule itself, and a trace's own text is never run; record the search again";

    private final ApiRun run;
    private final Trace trace;
    private final RunResult result;
    private final List<String> ofSearch;

    /** {@code ofSearch} are the warnings that the trace does not hold. */
    Recording(ApiRun run, List<String> ofSearch) {
        this.run = run;
        this.ofSearch = List.copyOf(ofSearch);
        trace = run.trace();
        result = trace.result().orElseGet(trace::tally);
    }

    /**
     * Reads a trace, gzipped or not, and runs nothing that is in it. One that was cut off is read up to its last whole
     * record, with a {@linkplain #warnings() warning}.
     *
     * @throws IOException if it cannot be read, or is not a trace. The message names the file, the line and the cause.
     */
    public static Recording open(Path trace) throws IOException {
        try {
            return new Recording(new ApiRun(TraceFiles.read(trace), null), List.of());
        } catch (InputException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /**
     * Whether the search was exhausted, so that its last solution is optimal, or there is none. That holds only within
     * the {@linkplain #assumed() assumed} ranges.
     */
    public boolean isComplete() {
        return result.complete();
    }

    /** The variables of a model file whose range had to be assumed, for lack of bounds; usually none. */
    public List<String> assumed() {
        return trace.assumed();
    }

    /** What the command line would warn of, in sentences: an assumed range, a trace cut short, a flag without effect. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(Caveats.of(trace.header()));
        warnings.addAll(ofSearch);
        Caveats.incomplete(trace).ifPresent(warnings::add);
        if (trace.header().usesRf() && !trace.header().settings().canRun()) {
            warnings.add("Look-aheads can be audited, but changed choices and regrets need" + THE_RULE + ".");
        }
        return List.copyOf(warnings);
    }

    /** How many solutions were found. */
    public long solutions() {
        return result.solutions();
    }

    /** How many nodes were opened, as Choco counts them: a branch that fails in propagation is not one. */
    public long nodes() {
        return result.nodes();
    }

    /** How often the search failed. A failed look-ahead does not count. */
    public long failures() {
        return result.failures();
    }

    /** How long the search took, without reading the model. */
    public Duration time() {
        return Duration.ofNanos(Math.round(result.seconds() * 1e9));
    }

    /**
     * The objective of the last solution; empty without one, or without an objective. An objective with fractions is
     * scaled to an integer, here and in every bound; {@link #solution()} has it unscaled, as {@code objective}.
     */
    public OptionalInt objective() {
        return result.objective();
    }

    /** The last solution, by variable name; empty without one. A name used again gets {@code #2}, {@code #3} and so on. */
    public Map<String, Integer> assignment() {
        return byName(trace, result.assignment());
    }

    /**
     * The last solution as text. Where {@link #assignment()} has the integers that were searched, this has a model file's
     * sets, floats and symbols whole: <code>{1,3}</code>, {@code 2.5}.
     */
    public Map<String, String> solution() {
        Map<String, String> values = new LinkedHashMap<>();
        if (!result.assignment().isEmpty()) {
            Solution.of(trace.header(), result.assignment()).forEach((name, value) -> values.put(name, value.text()));
        }
        return Collections.unmodifiableMap(values);
    }

    /**
     * What a MiniZinc model's {@code output} item prints for the last solution. Empty without either, or if the model's
     * files had changed by the end of the search.
     */
    public Optional<String> output() {
        return result.output();
    }

    /**
     * Every recorded node, failed ones included, in the order of their visit: depth first, from the root at 0. The list
     * is a view that holds no nodes, so walking millions takes no more memory than the trace has already.
     */
    public List<RecordedNode> tree() {
        return new LazyList<>(trace.size(), number -> new RecordedNode(trace, number));
    }

    /** The same as {@link #audit(int)}, with 20 findings. */
    public Audit audit() {
        return audit(RunAuditor.TOP);
    }

    /**
     * Repeats each restricted look-ahead with all constraints, in a second model and on this thread. That can take much
     * longer than the search did.
     *
     * @param top how many findings to list, with their culprits and regrets; no more than 10,000 are listed
     * @throws IllegalStateException if the model cannot be built again: it was given without a factory, the trace is
     *     another solver's, or it is the saved trace of a model built in code
     * @throws CancellationException if the thread is interrupted
     */
    public Audit audit(int top) {
        if (top < 0) {
            throw new IllegalArgumentException("the number of findings cannot be negative");
        }
        return inSecondModel(
                () -> new Audit(trace, this::copy, new RunAuditor(trace, copy(), new Progress()).audit(top), top));
    }

    /**
     * Repeats the search in a second model, on this thread, and measures each constraint.
     *
     * @throws IllegalStateException if the model cannot be built again, as for {@link #audit(int)}
     * @throws CancellationException if the thread is interrupted
     */
    public Profile profile() {
        return inSecondModel(() -> new Profile(trace, RunProfiler.profile(trace, 0, copy(), new Progress())));
    }

    /** Saves the trace for {@link #open} and the {@code lookahead} command, gzipped if the name ends in {@code .gz}. */
    public void save(Path file) throws IOException {
        try {
            TraceFiles.save(trace, file);
        } catch (InputException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** How Lookahead's own modules reach what is inside. What it returns is no part of the API. */
    public Object internals() {
        return run;
    }

    static Map<String, Integer> byName(Trace trace, IntList assignment) {
        Map<String, Integer> values = new LinkedHashMap<>();
        for (int v = 0; v < assignment.size(); v++) {
            values.put(trace.graph().variable(v).id(), assignment.at(v));
        }
        return Collections.unmodifiableMap(values);
    }

    /** Also for a reader's error, since a reader reports an interrupt as one. */
    static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the thread was interrupted");
        }
    }

    private Problem copy() {
        ModelSource source = trace.header().source();
        if (!trace.header().hasModel()) {
            throw new InputException(source.name(), "this is another solver's search, of which only the tree is known");
        }
        return run.build(source).orElseGet(() -> {
            if (source.format().isEmpty()) {
                throw new InputException(
                        source.name(),
                        "this needs a second copy of a model built in code; record it with Lookahead.of(factory)");
            }
            return ModelReader.load().build(source);
        });
    }

    private static <T> T inSecondModel(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            checkInterrupt();
            throw new IllegalStateException(e.getMessage(), e);
        }
    }
}
