package dev.lookahead.trace;

import java.util.Arrays;

/** A growing array that never moves its items, for one writer and many readers. Its owner publishes the size. */
final class IntColumn {
    private static final int SHIFT = 12;
    private static final int MASK = (1 << SHIFT) - 1;

    private volatile int[][] chunks = new int[4][];

    int get(int index) {
        return chunks[index >>> SHIFT][index & MASK];
    }

    /** The index may be at most one past the last that was set. */
    void set(int index, int value) {
        int[][] directory = chunks;
        int chunk = index >>> SHIFT;
        if (chunk == directory.length) {
            directory = Arrays.copyOf(directory, 2 * chunk);
            chunks = directory;
        }
        if (directory[chunk] == null) {
            directory[chunk] = new int[MASK + 1];
        }
        directory[chunk][index & MASK] = value;
    }
}
