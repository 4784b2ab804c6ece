package dev.lookahead.profiler;

import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Outcome;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.TraceRecorder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds a trace from nodes as they arrive. The store wants them depth first, as a solver on one thread sends them. From
 * the first that is not, they are held back, and the whole tree is put in order at the end.
 */
final class Assembly {
    private static final int BYTES_PER_HELD_NODE = 300;

    private final TraceHeader header;
    private final TraceRecorder recorder;
    private final boolean restarts;
    private final Map<Message.Id, Integer> branchings = new HashMap<>();
    private final List<Message> held = new ArrayList<>();
    private final Map<Outcome, Long> counts = new EnumMap<>(Outcome.class);
    private long bytesAside;

    Assembly(String name, boolean restarts) {
        header = TraceHeader.foreign(name);
        // The table of the solver's own node numbers takes more than the store.
        recorder = new TraceRecorder(header, Runtime.getRuntime().maxMemory() / 6);
        this.restarts = restarts;
        if (restarts) {
            recorder.add(forest());
        }
    }

    private static SearchNode forest() {
        return new SearchNode.Foreign(SearchNode.NO_PARENT, Outcome.RESTARTS, 0, "", "");
    }

    Trace trace() {
        return recorder.trace();
    }

    void add(Message node) {
        counts.merge(node.outcome(), 1L, Long::sum);
        if (recorder.isFull() || bytesAside > Runtime.getRuntime().maxMemory() / 4) {
            return;
        }
        SearchTree tree = trace().tree();
        Integer parent = node.parent().node() >= 0
                ? branchings.get(node.parent())
                : restarts ? Integer.valueOf(0) : tree.size() == 0 ? Integer.valueOf(SearchNode.NO_PARENT) : null;
        if (held.isEmpty() && parent != null && (tree.size() == 0 || tree.contains(parent, tree.size() - 1))) {
            int id = recorder.add(node.toNode(parent));
            if (node.outcome().branches()) {
                branchings.put(node.id(), id);
                bytesAside += BYTES_PER_HELD_NODE / 3;
            }
        } else {
            held.add(node);
            bytesAside +=
                    BYTES_PER_HELD_NODE + node.label().length() + node.info().length();
        }
    }

    /**
     * The whole tree: the trace that has been growing, or another if nodes were held back. If the connection broke,
     * that has no end, as a file that was cut off has none.
     */
    Trace finish(boolean done, double seconds) {
        TraceRecorder whole = held.isEmpty() ? recorder : reordered();
        if (done) {
            long solutions = counts.getOrDefault(Outcome.SOLUTION, 0L);
            // The protocol does not say whether the search was exhausted or reached a limit.
            whole.end(new RunResult(
                    false,
                    solutions,
                    solutions + counts.getOrDefault(Outcome.CHOICE, 0L),
                    counts.getOrDefault(Outcome.FAILED, 0L),
                    0,
                    seconds,
                    OptionalInt.empty(),
                    IntList.EMPTY));
        }
        return whole.trace();
    }

    /** Nodes are known here by their number in the store, and those held back by the numbers after it. */
    private TraceRecorder reordered() {
        SearchTree tree = trace().tree();
        int stored = tree.size();
        held.sort(Comparator.comparingInt(
                (Message node) -> node.parent().node() < 0 ? node.id().restart() : node.alternative()));
        IntStream.range(0, held.size())
                .filter(i -> held.get(i).outcome().branches())
                .forEach(i -> branchings.put(held.get(i).id(), stored + i));
        List<Integer> roots = new ArrayList<>(restarts ? tree.children(0) : stored == 0 ? List.of() : List.of(0));
        Map<Integer, List<Integer>> late = new HashMap<>();
        for (int i = 0; i < held.size(); i++) {
            Message.Id parent = held.get(i).parent();
            (parent.node() < 0
                            ? roots
                            : late.computeIfAbsent(branchings.getOrDefault(parent, -1), any -> new ArrayList<>()))
                    .add(stored + i);
        }
        TraceRecorder whole = new TraceRecorder(header);
        int top = restarts || roots.size() > 1 ? whole.add(forest()) : SearchNode.NO_PARENT;
        Deque<int[]> pending = new ArrayDeque<>();
        push(pending, roots, top);
        while (!pending.isEmpty()) {
            int[] next = pending.pop();
            int old = next[0];
            SearchNode.Foreign node = old < stored
                    ? (SearchNode.Foreign) trace().node(old)
                    : held.get(old - stored).toNode(next[1]);
            int id = whole.add(
                    new SearchNode.Foreign(next[1], node.outcome(), node.children(), node.label(), node.info()));
            push(
                    pending,
                    Stream.concat(
                                    old < stored ? tree.children(old).stream() : Stream.empty(),
                                    late.getOrDefault(old, List.of()).stream())
                            .toList(),
                    id);
        }
        return whole;
    }

    private static void push(Deque<int[]> pending, List<Integer> children, int parent) {
        for (int i = children.size() - 1; i >= 0; i--) {
            pending.push(new int[] {children.get(i), parent});
        }
    }
}
