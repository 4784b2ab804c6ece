package dev.lookahead.profiler;

import dev.lookahead.graph.IntList;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.TraceRecorder;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Builds a trace from nodes as they arrive, and never holds one back. The store takes a node only beneath the current
 * path, so one whose parent is elsewhere, or unknown, is marked and put at the path's end. When the execution ends, all
 * whose parent has come are moved to it.
 */
final class TreeAssembler {
    private static final int BYTES_PER_ENTRY = 100;

    private final TraceRecorder recorder;
    private final Map<Message.Id, Integer> branchings = new HashMap<>();
    private final Map<Integer, Link> misplaced = new HashMap<>();
    private final Map<NodeOutcome, Long> counts = new EnumMap<>(NodeOutcome.class);
    // Each node's place among its siblings, as the solver gave it.
    private int[] ranks = new int[64];

    /** The parent that a node names, and the node's own restart. */
    private record Link(Message.Id parent, int restart) {
        boolean isRoot() {
            return parent.node() < 0;
        }
    }

    TreeAssembler(String name, boolean restarts) {
        // The table of the solver's own node numbers takes more than the store.
        recorder = new TraceRecorder(
                TraceHeader.foreign(name), Runtime.getRuntime().maxMemory() / 6);
        if (restarts) {
            recorder.add(TreeReorderer.FOREST);
        }
    }

    Trace trace() {
        return recorder.trace();
    }

    void add(Message node) {
        counts.merge(node.outcome(), 1L, Long::sum);
        if (isFull()) {
            return;
        }
        Link link = new Link(node.parent(), node.id().restart());
        if (trace().size() == 0 && !(link.isRoot() && node.outcome().branches())) {
            // Whatever follows needs a node to hang from.
            recorder.add(TreeReorderer.FOREST);
        }
        SearchTree tree = trace().tree();
        int last = tree.size() - 1;
        Integer parent = parentOf(link);
        boolean fits =
                parent != null && (parent == SearchNode.NO_PARENT ? tree.size() == 0 : tree.contains(parent, last));
        int id;
        if (parent != null && fits) {
            id = recorder.add(node.toNode(parent));
        } else {
            // Any place higher up would close subtrees that are still being sent.
            int end = tree.outcome(last).branches() ? last : tree.parent(last);
            id = recorder.add(TreeReorderer.marked(node.toNode(link.isRoot() ? 0 : end)));
            misplaced.put(id, link);
        }
        if (id >= ranks.length) {
            ranks = Arrays.copyOf(ranks, 2 * id);
        }
        ranks[id] = link.isRoot() ? link.restart() : node.alternative();
        if (node.outcome().branches()) {
            branchings.put(node.id(), id);
        }
    }

    private boolean isFull() {
        long entries = (long) branchings.size() + misplaced.size();
        return recorder.isFull()
                || BYTES_PER_ENTRY * entries > Runtime.getRuntime().maxMemory() / 4;
    }

    /** The parent's number in the store, or null if no branching node of that name has come. */
    private @Nullable Integer parentOf(Link link) {
        if (link.isRoot()) {
            return trace().size() > 0 && trace().tree().outcome(0) == NodeOutcome.RESTARTS ? 0 : SearchNode.NO_PARENT;
        }
        // Chuffed names a skipped node's parent with restart 0, so the node's own restart is tried first.
        Message.Id named = link.parent();
        Integer inSameTree = branchings.get(new Message.Id(named.node(), link.restart(), named.thread()));
        return inSameTree != null ? inSameTree : branchings.get(named);
    }

    /**
     * The whole tree: the trace that has been growing, or another if nodes had to be moved. If the connection broke,
     * that has no end, as a file that was cut off has none.
     */
    Trace finish(boolean done, double seconds) {
        Map<Integer, Integer> moves = new HashMap<>();
        misplaced.forEach((node, link) -> {
            Integer parent = parentOf(link);
            if (parent != null) {
                moves.put(node, parent);
            }
        });
        TraceRecorder whole = moves.isEmpty() ? recorder : new TreeReorderer(trace(), moves, ranks).copy();
        if (done) {
            long solutions = counts.getOrDefault(NodeOutcome.SOLUTION, 0L);
            // The protocol does not say whether the search was exhausted or reached a limit.
            whole.end(new RunResult(
                    false,
                    solutions,
                    solutions + counts.getOrDefault(NodeOutcome.CHOICE, 0L),
                    counts.getOrDefault(NodeOutcome.FAILED, 0L),
                    0,
                    seconds,
                    OptionalInt.empty(),
                    IntList.EMPTY));
        }
        return whole.trace();
    }
}
