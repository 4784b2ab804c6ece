package dev.lookahead.audit;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.search.Problem;
import dev.lookahead.trace.inspection.Core;
import dev.lookahead.trace.inspection.Progress;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds an unsatisfiable core: a minimal set of constraints with no solution. An instance can be used once. */
public final class CoreFinder {
    /** The readers' own constraints, which state a domain or define the objective. */
    private static final Set<String> PREMISES =
            Set.of("domain", ConstraintGraph.ASSUMED_RANGE, ConstraintGraph.INFERRED_RANGE, "objective", "task");

    private static final long FAILURES_AT_FIRST = 2_000;
    private static final long REPORT_NANOS = 100_000_000;

    private final Supplier<Problem> problems;
    private final Progress progress;
    private final long millis;
    private final long started = System.nanoTime();
    private final Map<Integer, Integer> lastSolution = new HashMap<>();
    private final List<BitSet> satisfiable = new ArrayList<>();
    private IntList premises = IntList.EMPTY;
    private IntList best = IntList.EMPTY;
    private IntList usedPremises = IntList.EMPTY;
    private Core.Verdict verdict = Core.Verdict.UNKNOWN;
    private boolean undecided;
    private int needed;
    private int searches;
    private @Nullable SubModel running;
    private long reported = started;

    /** Each problem must be newly built. After {@code millis}, unless that is 0, it stops as if cancelled. */
    public CoreFinder(Supplier<Problem> problems, long millis, Progress progress) {
        this.problems = problems;
        this.millis = millis;
        this.progress = progress;
    }

    /** The graph is the problems' own. If the work is cancelled, returns the smallest unsatisfiable set so far. */
    public Core find(ConstraintGraph graph) {
        IntList all = IntList.from(IntStream.range(0, graph.constraints().size()));
        premises = IntList.from(
                all.ints().filter(c -> PREMISES.contains(graph.constraint(c).kind())));
        IntList givens = premises;
        boolean blamesPremises = false;
        boolean minimal = false;
        try {

            if (test(all.without(givens), Long.MAX_VALUE).isEmpty()) {
                verdict = Core.Verdict.SATISFIABLE;
            } else {
                minimise();
                if (best.isEmpty()) {
                    blamesPremises = true;
                    premises = IntList.EMPTY;
                    best = givens;
                    minimise();
                }
                minimal = true;
            }
        } catch (CancellationException stopped) {
            progress.cancel();
        }
        List<String> restsOn = verdict == Core.Verdict.UNSATISFIABLE ? assumedInProof(graph) : List.of();
        Core.Verdict proven = restsOn.isEmpty() ? verdict : Core.Verdict.UNKNOWN;
        return blamesPremises
                ? new Core(proven, IntList.EMPTY, best, minimal, searches, restsOn)
                : new Core(proven, best, IntList.EMPTY, minimal, searches, restsOn);
    }

    /**
     * The assumed ranges that a proof may depend on. Such a range is also its variable's domain, so it cannot be
     * removed and tested: a proof is independent of it only if none of the proof's constraints has the variable. A
     * task's link between its variables is invisible to a proof, so it always counts as used.
     */
    private List<String> assumedInProof(ConstraintGraph graph) {
        IntStream tasks = IntStream.range(0, graph.constraints().size())
                .filter(c -> graph.constraint(c).kind().equals("task"));
        Set<String> inProof = IntStream.concat(best.union(usedPremises).ints(), tasks)
                .flatMap(c -> graph.constraint(c).scope().ints())
                .mapToObj(v -> graph.variable(v).id())
                .collect(Collectors.toSet());
        return graph.constraints().stream()
                .filter(range -> range.kind().equals(ConstraintGraph.ASSUMED_RANGE))
                // A range of one value leaves a constant, and any constraint may have used that.
                .filter(range -> range.scope().isEmpty() || inProof.contains(graph.subjectOf(range)))
                .map(graph::subjectOf)
                .distinct()
                .toList();
    }

    /** Fewer constraints can be far harder to refute. Such a test is put off until the easy ones have been made. */
    private void minimise() {
        undecided = true;
        for (long effort = FAILURES_AT_FIRST; undecided; effort *= 8) {
            undecided = false;
            needed = 0;
            long mostFailures = effort;
            best = SubsetMinimiser.monotone(constraints -> {
                        Optional<IntList> used = test(constraints, mostFailures);
                        needed += used.isEmpty() && constraints.size() == best.size() - 1 ? 1 : 0;
                        return used;
                    })
                    .shrink(best);
        }
    }

    /** The constraints that a proof of unsatisfiability used; empty if there is a solution, or no answer yet. */
    private Optional<IntList> test(IntList constraints, long mostFailures) {
        checkpoint();
        IntList posted = constraints.union(premises);
        if (satisfiable.stream().anyMatch(known -> posted.ints().allMatch(known::get))) {
            return Optional.empty();
        }
        searches++;
        running = null;
        report();
        SubModel part = new SubModel(problems.get(), posted, this::checkpoint);
        running = part;
        switch (part.solve(mostFailures, lastSolution)) {
            case UNSATISFIABLE -> {
                verdict = Core.Verdict.UNSATISFIABLE;
                best = IntList.from(constraints.ints().filter(part::tookPart));
                usedPremises = IntList.from(premises.ints().filter(part::tookPart));
                return Optional.of(best);
            }
            case SATISFIABLE -> satisfiable.add(posted.ints().collect(BitSet::new, BitSet::set, BitSet::or));
            case UNKNOWN -> undecided = true;
        }
        return Optional.empty();
    }

    /** Any one search may take longer than all before it, so this gives counts and no percentage. */
    private void report() {
        reported = System.nanoTime();
        long seconds = Math.round((reported - started) / 1e9);
        long failures = running == null ? 0 : running.failures();
        progress.report(
                verdict == Core.Verdict.UNKNOWN
                        ? String.format(Locale.ROOT, "%d s: searching the whole model, %,d failures", seconds, failures)
                        : String.format(
                                Locale.ROOT,
                                "%d s: down to %,d constraints, %,d shown to be needed; search %,d, %,d failures",
                                seconds,
                                best.size(),
                                needed,
                                searches,
                                failures));
    }

    private void checkpoint() {
        if (System.nanoTime() - reported > REPORT_NANOS) {
            report();
        }
        if (progress.isCancelled() || (millis > 0 && (System.nanoTime() - started) / 1_000_000 >= millis)) {
            throw new CancellationException();
        }
    }
}
