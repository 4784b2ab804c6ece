package dev.lookahead.trace;

import dev.lookahead.graph.IntList;

/** The writing end of a {@link Trace}. For one thread. */
public final class TraceRecorder {
    private static final long MOST_BYTES = 1L << 30;

    private final Trace trace;
    private final long capacity;

    /** A recorder whose store may fill two thirds of the heap, and 1 GiB at most. */
    public TraceRecorder(TraceHeader header) {
        this(header, Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 3 * 2));
    }

    public TraceRecorder(TraceHeader header, long capacity) {
        this.trace = new Trace(header);
        this.capacity = capacity;
    }

    public Trace trace() {
        return trace;
    }

    /** Whether the store has reached its capacity. A search then goes on unrecorded. */
    public boolean isFull() {
        return trace.bytes() >= capacity;
    }

    /** Adds a node, whose parent must be the last node or one of its ancestors, and returns its number. */
    public int add(SearchNode node) {
        return trace.append(node);
    }

    /** Says that the next node is the root of a tree. */
    public void add(Restart restart) {
        trace.append(restart);
    }

    /** Adds an active set and returns its id. */
    public int addActiveSet(IntList constraints) {
        return trace.append(constraints);
    }

    public void end(RunResult result) {
        trace.end(result);
    }
}
