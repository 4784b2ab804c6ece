package dev.lookahead.models.xcsp;

import java.util.List;
import java.util.Optional;

/** A box of an array's cells, to write a list in compact form: {@code x[2..5][]}. */
final class ArraySlice {
    /** Whether a list has, so many items on, a cell of the array. Cells are counted row by row. */
    interface CellTest {
        boolean isAt(int item, int cell);
    }

    private final String id;
    private final int[] size;
    private final int[] first;
    private final int[] extent;

    private ArraySlice(String id, int[] size, int[] first, int[] extent) {
        this.id = id;
        this.size = size;
        this.first = first;
        this.extent = extent;
    }

    /** Grows a box from one cell, the last dimension first, for as long as the list follows it. */
    static ArraySlice longest(String id, int[] size, int corner, CellTest list) {
        int[] first = new int[size.length];
        int[] extent = new int[size.length];
        int[] cells = {corner};
        int stride = 1;
        for (int d = size.length - 1; d >= 0; d--) {
            first[d] = corner / stride % size[d];
            extent[d] = 1;
            while (first[d] + extent[d] < size[d] && repeats(cells, extent[d], stride, list)) {
                extent[d]++;
            }
            int[] grown = new int[cells.length * extent[d]];
            for (int i = 0; i < grown.length; i++) {
                grown[i] = cells[i % cells.length] + i / cells.length * stride;
            }
            cells = grown;
            stride *= size[d];
        }
        return new ArraySlice(id, size, first, extent);
    }

    private static boolean repeats(int[] cells, int step, int stride, CellTest list) {
        for (int i = 0; i < cells.length; i++) {
            if (!list.isAt(step * cells.length + i, cells[i] + step * stride)) {
                return false;
            }
        }
        return true;
    }

    int cellCount() {
        int count = 1;
        for (int each : extent) {
            count *= each;
        }
        return count;
    }

    /**
     * The cell that some expressions select, such as {@code x[2][i]} from {@code x[2][]}. There is none unless the slice
     * runs along dimensions of just these lengths, each from 0.
     */
    Optional<String> at(List<String> indices, List<Integer> lengths) {
        StringBuilder text = new StringBuilder(id);
        int used = 0;
        for (int d = 0; d < size.length; d++) {
            if (extent[d] == 1) {
                text.append('[').append(first[d]).append(']');
            } else if (first[d] == 0 && used < indices.size() && extent[d] == lengths.get(used)) {
                text.append('[').append(indices.get(used++)).append(']');
            } else {
                return Optional.empty();
            }
        }
        return used == indices.size() ? Optional.of(text.toString()) : Optional.empty();
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(id);
        for (int d = 0; d < size.length; d++) {
            text.append('[');
            if (extent[d] == 1) {
                text.append(first[d]);
            } else if (extent[d] < size[d]) {
                text.append(first[d]).append("..").append(first[d] + extent[d] - 1);
            }
            text.append(']');
        }
        return text.toString();
    }
}
