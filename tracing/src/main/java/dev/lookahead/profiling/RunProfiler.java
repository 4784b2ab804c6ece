package dev.lookahead.profiling;

import dev.lookahead.audit.Replay;
import dev.lookahead.graph.IntList;
import dev.lookahead.search.Problem;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.Restart;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.trace.profile.Decisions;
import dev.lookahead.trace.profile.Profile;
import dev.lookahead.trace.profile.Tie;
import dev.lookahead.trace.profile.Workload;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Profiles a run, as far as it has come: repeats its branches and look-aheads in a model of its own, and measures them. */
public final class RunProfiler {
    private static final int TIES_TO_RETRY = 50;
    private static final int MOST_PASSES = 5;
    private static final long NANOS_FOR_MORE_PASSES = 1_500_000_000;

    private final Trace trace;
    private final int root;
    private final Progress progress;
    private final Replay replay;

    private RunProfiler(Trace trace, int root, Problem problem, Progress progress) {
        this.trace = trace;
        this.root = root;
        this.progress = progress;
        replay = new Replay(trace, problem);
        progress.onCancel(replay::stopRules);
    }

    /**
     * Profiles the subtree at a node; 0 is the whole run. If it is cancelled, returns what it has. The problem must be
     * newly built, and not shared.
     */
    public static Profile profile(Trace trace, int root, Problem problem, Progress progress) {
        return new RunProfiler(trace, root, problem, progress).run();
    }

    private Profile run() {
        MeasuredReplay.Pass pass = measure(trace.size() == 0 ? 0 : trace.tree().end(root));
        DecisionCounts decisions = new DecisionCounts(trace, root, pass.end());
        Decisions counted = decisions.decisions(retry(decisions.sampleOfRestrictedTies(TIES_TO_RETRY)));
        Map<Integer, Long> failures = recordedFailures(pass);
        double clockCost = WorkMeter.clockCost();
        IntFunction<Workload> work = account -> new Workload(
                pass.search().work(account, clockCost).withFailures(failures.getOrDefault(account, 0L)),
                pass.lookAheads().work(account, clockCost));
        ProfileRows rows = new ProfileRows(trace, decisions.activeSetUses(), work);
        Map<Profile.Other, Workload> other = new EnumMap<>(Profile.Other.class);
        for (Profile.Other kind : Profile.Other.values()) {
            other.put(kind, work.apply(pass.search().accountOf(kind)));
        }
        return new Profile(
                root,
                pass.end() - root,
                pass.diverged(),
                !progress.isCancelled(),
                rows.groups(),
                rows.constraints(),
                other,
                counted);
    }

    /** A short pass mostly times the loading and compiling of code, so it is made again. The counts are the first's. */
    private MeasuredReplay.Pass measure(int end) {
        MeasuredReplay measured = new MeasuredReplay(trace, replay);
        long deadline = System.nanoTime() + NANOS_FOR_MORE_PASSES;
        MeasuredReplay.Pass first = measured.pass(root, end, progress, "Repeating the search");
        for (int passes = 1; passes < MOST_PASSES && System.nanoTime() - deadline < 0; passes++) {
            MeasuredReplay.Pass again = measured.pass(root, end, progress, "Timing it again");
            if (again.end() == end && again.diverged() == 0) {
                first.search().keepQuicker(again.search());
                first.lookAheads().keepQuicker(again.lookAheads());
            }
        }
        return first;
    }

    /** By account. Where two constraints would both fail, the replay may meet the other first; so the record decides. */
    private Map<Integer, Long> recordedFailures(MeasuredReplay.Pass pass) {
        SearchTree tree = trace.tree();
        Map<Integer, Long> failures = new HashMap<>();
        for (int id = root; id < pass.end(); id++) {
            if (tree.outcome(id).isFailure()) {
                int account = trace.node(id) instanceof SearchNode.Failed failed
                        ? pass.search().accountOf(failed.constraint(), failed.nogood() != Restart.NOTHING)
                        : pass.search().accountOf(Profile.Other.REFUTATIONS);
                failures.merge(account, 1L, Long::sum);
            }
        }
        return failures;
    }

    /** Finds out whether RF is the reason for some ties. This is not measured. */
    private Decisions.Retried retry(IntList sample) {
        ValueSelection unrestricted = trace.header().settings().value().unrestricted();
        List<SearchNode.Decided> full = new ArrayList<>();
        for (int i = 0; i < sample.size() && unrestricted.canRun() && !progress.isCancelled(); i++) {
            progress.report("Trying ties with all constraints", (double) i / sample.size());
            int id = sample.at(i);
            if (replay.moveTo(id) && replay.agreesAt(id)) {
                progress.untilCancelled(
                        () -> full.add(replay.decide((SearchNode.Decided) trace.node(id), unrestricted, null)));
            }
        }
        full.removeIf(node -> node.choice().lookAheads().isEmpty());
        long toldApart = full.stream()
                .filter(node -> Tie.at(node, trace.header().direction()).isEmpty())
                .count();
        return new Decisions.Retried(full.size(), (int) toldApart);
    }
}
