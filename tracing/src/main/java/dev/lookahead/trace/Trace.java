package dev.lookahead.trace;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The store: everything recorded about one search, live or read from a file. One thread writes through a {@link
 * TraceRecorder}; any number read at the same time, without locks.
 */
public final class Trace {
    private static final int COLUMN_BYTES_PER_NODE = 16;

    private final TraceHeader header;
    private final List<String> assumed;
    private final SearchTree.Columns columns = new SearchTree.Columns();
    private final IntColumn offsets = new IntColumn();
    private final NumberPool details = new NumberPool();
    private final List<IntList> activeSets = Collections.synchronizedList(new ArrayList<>());
    private final NavigableMap<Integer, String> bookmarks = new ConcurrentSkipListMap<>();
    private final NavigableMap<Integer, Restart> restarts = new ConcurrentSkipListMap<>();
    private long activeSetBytes;
    // Written last, so that a reader who sees a count also sees the nodes counted.
    private volatile Counts counts = new Counts(0, 0, 0, 0, 0, 0);
    private volatile @Nullable RunResult result;
    private volatile boolean hasFallback;

    private record Counts(int size, int solutions, int opened, int failures, int skipped, long lookAheads) {}

    Trace(TraceHeader header) {
        this.header = header;
        assumed = header.graph().assumed();
    }

    public TraceHeader header() {
        return header;
    }

    public ConstraintGraph graph() {
        return header.graph();
    }

    /** The variables whose range had to be assumed. */
    public List<String> assumed() {
        return assumed;
    }

    /** The number of nodes so far, failed ones included. */
    public int size() {
        return counts.size();
    }

    /** How many of the nodes another solver sent as skipped. They count neither as opened nor as failures. */
    public int skipped() {
        return counts.skipped();
    }

    /** Whether a decision so far has fallen back. */
    public boolean hasFallback() {
        return hasFallback;
    }

    public SearchTree tree() {
        Counts now = counts;
        return new SearchTree(columns, now.size(), now.solutions());
    }

    public SearchNode node(int id) {
        Objects.checkIndex(id, size());
        NumberPool.Cursor in = details.at(offsets.get(id));
        int parent = columns.parent().get(id);
        return header.hasModel()
                ? NodePacking.unpack(parent, columns.outcomeOf(id), in)
                : NodePacking.unpackForeign(parent, columns.outcomeOf(id), in);
    }

    /** The user's notes, by node. This is the one part that readers may change. */
    public NavigableMap<Integer, String> bookmarks() {
        return bookmarks;
    }

    /** The start of each tree, by its root node; empty if the search never restarts. */
    public NavigableMap<Integer, Restart> restarts() {
        return Collections.unmodifiableNavigableMap(restarts.headMap(size(), false));
    }

    /** The decision made at a node; a failure or a solution has none. */
    public Optional<Choice> choice(int id) {
        return node(id) instanceof SearchNode.Decided decided ? Optional.of(decided.choice()) : Optional.empty();
    }

    /** The objective of the best solution found before a node, or given to the run; the search there must beat it. */
    public OptionalInt incumbentAt(int id) {
        SearchTree tree = tree();
        int earlier = tree.solutionsBefore(id);
        return earlier == 0 || header.direction() == Direction.SATISFY
                ? header.settings().betterThan()
                : OptionalInt.of(
                        NodePacking.objectiveOfSolution(details.at(offsets.get(tree.solutionNode(earlier - 1)))));
    }

    public int activeSetCount() {
        return activeSets.size();
    }

    public IntList activeSet(int id) {
        return activeSets.get(id);
    }

    /** The constraints that a decision's look-aheads ran: none if it made no look-ahead. */
    public IntList activeConstraints(Choice choice) {
        if (choice.activeSet() != Choice.ALL_CONSTRAINTS) {
            return activeSet(choice.activeSet());
        }
        return IntList.from(IntStream.range(
                0, choice.lookAheads().isEmpty() ? 0 : graph().constraints().size()));
    }

    /** The constraints that one of a decision's look-aheads ran. */
    public IntList activeConstraints(Choice choice, int lookAhead) {
        int id = choice.activeSetOf(lookAhead);
        return id == Choice.ALL_CONSTRAINTS
                ? IntList.from(IntStream.range(0, graph().constraints().size()))
                : activeSet(id);
    }

    /** The solver's result, once the run has ended. A truncated file has none. */
    public Optional<RunResult> result() {
        return Optional.ofNullable(result);
    }

    /** Whether the run went on after the store was full. */
    public boolean isPartial() {
        return result().filter(end -> end.nodes() > counts.opened() || end.failures() > counts.failures())
                .isPresent();
    }

    /** A result computed from the recorded nodes, for a run that has none yet. */
    public RunResult tally() {
        Counts now = counts;
        if (now.solutions() == 0
                || !(node(columns.solutionNode().get(now.solutions() - 1)) instanceof SearchNode.Solved last)) {
            return new RunResult(
                    false,
                    now.solutions(),
                    now.opened(),
                    now.failures(),
                    now.lookAheads(),
                    0,
                    OptionalInt.empty(),
                    IntList.EMPTY,
                    assumed);
        }

        OptionalInt objective =
                header.direction() == Direction.SATISFY ? OptionalInt.empty() : OptionalInt.of(last.objective());
        return new RunResult(
                false,
                now.solutions(),
                now.opened(),
                now.failures(),
                now.lookAheads(),
                last.millis() / 1000.0,
                objective,
                last.values(),
                assumed);
    }

    int append(SearchNode node) {
        Counts before = counts;
        int id = before.size();
        NodeOutcome outcome = node.outcome();
        columns.add(id, node.parent(), outcome);
        offsets.set(id, details.length());
        NodePacking.pack(node, details);
        if (!hasFallback
                && node instanceof SearchNode.Decided decided
                && decided.choice().reason().isFallback()) {
            hasFallback = true;
        }
        int solutions = before.solutions();
        if (outcome == NodeOutcome.SOLUTION) {
            columns.solutionNode().set(solutions++, id);
        }
        counts = new Counts(
                id + 1,
                solutions,
                before.opened() + (outcome.isOpened() || node instanceof SearchNode.RestartRoot ? 1 : 0),
                before.failures() + (outcome.isFailure() ? 1 : 0),
                before.skipped() + (outcome == NodeOutcome.SKIPPED ? 1 : 0),
                before.lookAheads()
                        + (node instanceof SearchNode.Decided decided
                                ? decided.choice().lookAheads().size()
                                : 0));
        return id;
    }

    int append(IntList activeSet) {
        activeSetBytes += (long) Integer.BYTES * activeSet.size();
        activeSets.add(activeSet);
        return activeSets.size() - 1;
    }

    void append(Restart restart) {
        restarts.put(restart.node(), restart);
    }

    void end(RunResult end) {
        result = end;
    }

    long bytes() {
        return (long) COLUMN_BYTES_PER_NODE * size() + details.length() + activeSetBytes;
    }
}
