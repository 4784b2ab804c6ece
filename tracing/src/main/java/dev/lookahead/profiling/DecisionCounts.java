package dev.lookahead.profiling;

import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.Interruption;
import dev.lookahead.trace.profile.Decisions;
import dev.lookahead.trace.profile.Tie;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Counts, from the record alone, what each decision's look-aheads gave and which constraints RF kept. */
final class DecisionCounts {
    private final Trace trace;
    private final int root;
    private final int end;
    private final Direction direction;
    private final Map<Tie, Integer> ties = new EnumMap<>(Tie.class);
    private final Map<Integer, Integer> activeSetUses = new HashMap<>();
    private final BitSet restrictedTies = new BitSet();
    private final Map<Integer, Integer> tiesByUnmovedBound = new HashMap<>();
    private int all;
    private int lookedAhead;
    private int changed;
    private int tightened;
    private int withoutPath;
    private int fellBack;

    /** Counts the nodes from {@code root} up to {@code end}. */
    DecisionCounts(Trace trace, int root, int end) {
        this.trace = trace;
        this.root = root;
        direction = trace.header().direction();
        this.end = end;
        for (int id = root; id < end; id++) {
            Interruption.check(id);
            if (trace.node(id) instanceof SearchNode.Decided decided) {
                add(id, decided);
            }
        }
    }

    private void add(int id, SearchNode.Decided node) {
        Choice choice = node.choice();
        if (!choice.picksValue()) {
            return;
        }
        all++;
        withoutPath += choice.reason() == Choice.Reason.NO_PATH ? 1 : 0;
        fellBack += choice.reason().isFallback() ? 1 : 0;
        if (choice.lookAheads().isEmpty()) {
            return;
        }
        lookedAhead++;
        changed += choice.value() != choice.domain().min() ? 1 : 0;
        tightened += node.refuted() || choice.boundAfter() != boundAt(node) ? 1 : 0;
        boolean restricted = choice.activeSet() != Choice.ALL_CONSTRAINTS;
        if (restricted) {
            activeSetUses.merge(choice.activeSet(), 1, Integer::sum);
        }
        Tie.at(node, direction).ifPresent(tie -> {
            ties.merge(tie, 1, Integer::sum);
            restrictedTies.set(id, restricted && tie != Tie.ALL_FAIL);
            if (tie.leavesBound()) {
                tiesByUnmovedBound.merge(boundAt(node), 1, Integer::sum);
            }
        });
    }

    /** How many decisions used each active set, by its id. */
    Map<Integer, Integer> activeSetUses() {
        return activeSetUses;
    }

    /** The nodes of ties that more constraints might break: at most so many, spread evenly over the search. */
    IntList sampleOfRestrictedTies(int most) {
        int[] nodes = restrictedTies.stream().toArray();
        int size = Math.min(most, nodes.length);
        return IntList.from(IntStream.range(0, size)
                .map(i -> nodes[(int) ((2L * i + 1) * nodes.length / (2L * size))]));
    }

    Decisions decisions(Decisions.Retried retried) {
        int restricted =
                activeSetUses.values().stream().mapToInt(Integer::intValue).sum();
        return new Decisions(
                all, lookedAhead, restricted, changed, tightened, ties, withoutPath, fellBack, flatBound(), retried);
    }

    private Optional<Decisions.FlatBound> flatBound() {
        if (direction == Direction.SATISFY || all == 0) {
            return Optional.empty();
        }
        SearchTree tree = trace.tree();
        int earlier = tree.solutionsBefore(root);
        boolean solved = tree.solutionsBefore(end) > earlier;
        int last = solved
                ? tree.solutionNode(earlier)
                : IntStream.range(root, end)
                        .reduce((deepest, node) -> tree.depth(node) > tree.depth(deepest) ? node : deepest)
                        .orElseThrow();
        int[] bounds = tree.pathTo(last)
                .ints()
                .filter(id -> id >= root)
                .mapToObj(trace::node)
                .flatMapToInt(node -> node instanceof SearchNode.Decided decided
                                && decided.choice().picksValue()
                                && decided.choice().reason() != Choice.Reason.OPTIMIZER
                        ? IntStream.of(boundAt(decided))
                        : IntStream.empty())
                .toArray();
        if (bounds.length == 0) {
            return Optional.empty();
        }
        int flat =
                (int) IntStream.of(bounds).takeWhile(each -> each == bounds[0]).count();
        return Optional.of(new Decisions.FlatBound(
                bounds[0], flat, bounds.length, solved, tiesByUnmovedBound.getOrDefault(bounds[0], 0)));
    }

    private int boundAt(SearchNode.Decided node) {
        return direction.bound(node.low(), node.high());
    }
}
