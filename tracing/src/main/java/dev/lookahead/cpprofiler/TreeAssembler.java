package dev.lookahead.cpprofiler;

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
 * Builds a trace from nodes as they arrive. A trace accepts a node only beneath the current path, so a node whose
 * parent is elsewhere, or unknown, is marked and put at the end of that path. When the run ends, each such node is
 * moved to its real parent, if that has arrived.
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
        // The table of the solver's own node numbers needs more memory than the trace.
        recorder = new TraceRecorder(
                TraceHeader.foreign(name), Runtime.getRuntime().maxMemory() / 6);
        if (restarts) {
            recorder.add(TreeReorderer.RESTART_ROOT);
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
            recorder.add(TreeReorderer.RESTART_ROOT);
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
     * The finished trace: the one that has been growing, or a sorted copy if nodes had to be moved. If the connection
     * broke it has no result, like a truncated file.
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
