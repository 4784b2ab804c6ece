package dev.lookahead.experiments.tuning;

import static java.util.Objects.requireNonNull;

import dev.lookahead.io.InputException;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.StartingValue;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.RunResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The algorithm of Haddad, Talbot and Bouvry: short searches with pairs of heuristics, then the rest of the time with
 * the best pair, from the best solution. One thread runs it; any may watch it or stop it.
 */
public final class ProbeAndSolve {
    private final Direction direction;
    private final RunSettings shared;
    private final TuneSettings settings;
    private final TuningSchedule schedule;
    private final TuningSolver solver;
    private final LongSupplier nanos;
    private final SplittableRandom random;
    private final CombinedResult combined;
    private final List<Probe> probes = new ArrayList<>();
    private final List<Probe> longProbes = new ArrayList<>();
    private final Map<HeuristicPair, String> refused = new LinkedHashMap<>();
    private Consumer<RunResult> onSolution = now -> {};
    private TuningRun.Phase phase = TuningRun.Phase.PROBING;
    private List<String> assumedNames = List.of();
    private List<StartingValue> bestValues = List.of();
    private OptionalLong start = OptionalLong.empty();
    private @Nullable HeuristicPair current;
    private TuningSolver.@Nullable Search running;
    private @Nullable Probe solve;
    private @Nullable Probe defaultSolve;
    private @Nullable RunResult answer;
    /** The quickest build so far, since the first few are slowed by Java's warming up. */
    private long buildMillis;

    private volatile boolean stopped;

    /** The shared settings name the default pair. {@code nanos} is a clock such as {@link System#nanoTime()}. */
    public ProbeAndSolve(
            Direction direction,
            RunSettings shared,
            TuneSettings wanted,
            long loadingMillis,
            TuningSolver solver,
            LongSupplier nanos) {
        this.direction = direction;
        this.shared = shared;
        this.solver = solver;
        this.nanos = nanos;
        settings = new TuneSettings(
                wanted.candidates().withDefaults(HeuristicPair.of(shared), direction),
                wanted.probing(),
                wanted.percent(),
                wanted.longMillis());
        long limit = shared.limits().millis();
        schedule = new TuningSchedule(limit > 0 ? limit : TuneSettings.DEFAULT_MILLIS, wanted.percent(), loadingMillis);
        random = new SplittableRandom(shared.seed());
        combined = new CombinedResult(direction);
    }

    /** Calls back, on the searching thread, at each solution that is the best so far. */
    public void onSolution(Consumer<RunResult> listener) {
        onSolution = listener;
    }

    public TuningRun run() {
        synchronized (this) {
            start = OptionalLong.of(nanos.getAsLong());
        }
        try {
            probe();
            if (!isOver() && timeLeft() > buildMillis) {
                solve();
            }
            enter(TuningRun.Phase.LONG_PROBES);
            runLongProbes();
        } finally {
            enter(TuningRun.Phase.ENDED);
        }
        return now();
    }

    public synchronized void stop() {
        stopped = true;
        if (running != null) {
            running.stop();
        }
    }

    public synchronized TuningRun now() {
        return new TuningRun(
                direction,
                shared,
                settings,
                schedule,
                phase,
                List.copyOf(probes),
                Collections.unmodifiableMap(new LinkedHashMap<>(refused)),
                Optional.ofNullable(current),
                Optional.ofNullable(solve),
                Optional.ofNullable(defaultSolve),
                List.copyOf(longProbes),
                combined.improvements(),
                progress(),
                assumedNames);
    }

    /** The answer so far. */
    public synchronized RunResult progress() {
        return answer != null
                ? answer
                : combined.result(Optional.ofNullable(running).map(TuningSolver.Search::progress), seconds());
    }

    private void probe() {
        long length = schedule.firstProbe();
        // A probe that the budget would cut short could not be ranked with the others.
        while (!isOver() && millis() + buildMillis + length <= schedule.probing()) {
            Optional<HeuristicPair> next = next();
            if (next.isEmpty()) {
                return;
            }
            try {
                search(next.get().in(shared), length, probes::add);
                length = progress().solutions() == 0 ? TuningSchedule.lengthened(length) : length;
            } catch (InputException unsuitable) {
                refuse(next.get(), unsuitable);
            }
        }
    }

    /** The default goes first. No pair is probed twice, unless all have been and none found anything. */
    private Optional<HeuristicPair> next() {
        List<HeuristicPair> usable = settings.candidates().pairs().stream()
                .filter(pair -> !refused.containsKey(pair))
                .toList();
        List<HeuristicPair> probed = probes.stream().map(Probe::pair).toList();
        int round = progress().solutions() > 0 || usable.isEmpty() ? 0 : probes.size() / usable.size();
        List<HeuristicPair> open = usable.stream()
                .filter(pair -> Collections.frequency(probed, pair) <= round)
                .toList();
        if (open.isEmpty() || open.contains(HeuristicPair.of(shared))) {
            return open.isEmpty() ? Optional.empty() : Optional.of(HeuristicPair.of(shared));
        }
        List<HeuristicPair> best = settings.probing() == ProbeSelection.RANDOM || probes.isEmpty()
                ? open
                : new Surrogate(now().ranking(), direction).mostPromising(open);
        return Optional.of(best.get(random.nextInt(best.size())));
    }

    private synchronized void refuse(HeuristicPair pair, InputException why) {
        if (pair.equals(HeuristicPair.of(shared))) {
            throw why;
        }
        refused.put(pair, String.valueOf(why.getMessage()));
    }

    /** Short probes often crown the wrong pair, so a winner that is not the default shares the time with that, if it is a candidate. */
    private void solve() {
        enter(TuningRun.Phase.SOLVING);
        HeuristicPair winner = now().choice();
        HeuristicPair byDefault = HeuristicPair.of(shared);
        boolean shares = !winner.equals(byDefault)
                && settings.candidates().pairs().contains(byDefault)
                && timeLeft() > 4 * buildMillis;
        search(fromBest(winner), Math.max(1, timeLeft() / (shares ? 2 : 1)), ended -> solve = ended);
        if (shares && !stopped && !requireNonNull(solve).settles() && timeLeft() > buildMillis) {
            search(fromBest(byDefault), timeLeft(), ended -> defaultSolve = ended);
        }
    }

    private RunSettings fromBest(HeuristicPair pair) {
        OptionalInt bound = progress().objective();
        return bound.isEmpty()
                ? pair.in(shared)
                : pair.in(shared).withBetterThan(bound).withWarmStart(bestValues);
    }

    private long timeLeft() {
        return schedule.deadline() - millis();
    }

    /** These are outside the time limit, so what they find is no part of the answer. */
    private void runLongProbes() {
        List<Probe> shortProbes = now().comparable();
        if (settings.longMillis() == 0 || shortProbes.size() < Correlation.FEWEST_PAIRS) {
            return;
        }
        for (int i = 0; i < shortProbes.size() && !stopped; i++) {
            search(shortProbes.get(i).settings(), settings.longMillis(), ended -> {
                if (!stopped) {
                    longProbes.add(ended);
                }
            });
        }
    }

    private void search(RunSettings wanted, long length, Consumer<Probe> keep) {
        RunSettings limited = wanted.withLimits(new Limits(length, 0, 0));
        TuningSolver.Search search = prepare(limited);
        double began = seconds();
        List<Improvement> improvements = new ArrayList<>();
        RunResult result = search.run(answer == null ? Math.max(0, timeLeft()) : Long.MAX_VALUE, solution -> {
            improvements.add(
                    new Improvement(solution.seconds(), solution.objective().orElse(0)));
            if (isBest(solution)) {
                bestValues = search.asWarmStart(solution);
                onSolution.accept(progress());
            }
        });
        synchronized (this) {
            running = null;
            combined.add(result);
            keep.accept(new Probe(limited, began, result, improvements));
        }
    }

    private TuningSolver.Search prepare(RunSettings limited) {
        synchronized (this) {
            current = HeuristicPair.of(limited);
        }
        long before = millis();
        TuningSolver.Search search = solver.prepare(limited);
        buildMillis = probes.isEmpty() ? millis() - before : Math.min(buildMillis, millis() - before);
        synchronized (this) {
            running = search;
            assumedNames = search.assumedNames();
            if (stopped) {
                search.stop();
            }
        }
        return search;
    }

    private synchronized boolean isBest(RunResult solution) {
        return answer == null && combined.offer(solution, seconds());
    }

    private synchronized void enter(TuningRun.Phase next) {
        if (next != TuningRun.Phase.SOLVING) {
            answer = progress();
        }
        phase = next;
        current = null;
        running = null;
    }

    private boolean isOver() {
        return stopped || probes.stream().anyMatch(Probe::settles);
    }

    private double seconds() {
        return start.isEmpty() ? 0 : (nanos.getAsLong() - start.getAsLong()) / 1e9;
    }

    private long millis() {
        return Math.round(seconds() * 1000);
    }
}
