package dev.lookahead.trace;

import java.util.Arrays;

/** An append-only run of variable-length integers, for one writer and many readers. Most take a byte or two. */
final class NumberPool {
    private static final int SHIFT = 16;
    private static final int MASK = (1 << SHIFT) - 1;

    private volatile byte[][] chunks = new byte[4][];
    private byte[] last = new byte[0];
    private int length;

    /** The bytes written, and so the offset of the next number. For the writer only. */
    int length() {
        return length;
    }

    void put(long number) {
        long zigzag = (number << 1) ^ (number >> 63);
        while ((zigzag & ~0x7FL) != 0) {
            putByte((byte) (zigzag | 0x80));
            zigzag >>>= 7;
        }
        putByte((byte) zigzag);
    }

    private void putByte(byte value) {
        if ((length & MASK) == 0) {
            int chunk = length >>> SHIFT;
            byte[][] directory = chunk < chunks.length ? chunks : Arrays.copyOf(chunks, 2 * chunk);
            last = new byte[MASK + 1];
            directory[chunk] = last;
            chunks = directory;
        }
        last[length++ & MASK] = value;
    }

    Cursor at(int offset) {
        return new Cursor(chunks, offset);
    }

    /** Reads numbers back in the order they were put. */
    static final class Cursor {
        private final byte[][] chunks;
        private int offset;

        private Cursor(byte[][] chunks, int offset) {
            this.chunks = chunks;
            this.offset = offset;
        }

        long nextLong() {
            long zigzag = 0;
            for (int shift = 0; ; shift += 7) {
                byte value = chunks[offset >>> SHIFT][offset & MASK];
                offset++;
                zigzag |= (value & 0x7FL) << shift;
                if (value >= 0) {
                    return (zigzag >>> 1) ^ -(zigzag & 1);
                }
            }
        }

        int next() {
            return (int) nextLong();
        }
    }
}
