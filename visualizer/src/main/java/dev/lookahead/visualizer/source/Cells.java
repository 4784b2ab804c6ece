package dev.lookahead.visualizer.source;

/** Where each character of a line is drawn, on a grid of equal cells. A tab or an East Asian character takes several. */
final class Cells {
    private static final int TAB = 4;
    private static final int FIRST_WIDE = 0x2E80;

    private final int[] starts;

    Cells(String line) {
        starts = new int[line.length() + 1];
        for (int i = 0; i < line.length(); i++) {
            starts[i + 1] = starts[i] + width(line.charAt(i), starts[i]);
        }
    }

    /** The first cell of the character at an index. */
    int of(int index) {
        return starts[index];
    }

    int count() {
        return starts[starts.length - 1];
    }

    /** The index of the character in a cell; past the end of the line, its length. */
    int indexAt(int cell) {
        int index = 0;
        while (index + 1 < starts.length && starts[index + 1] <= cell) {
            index++;
        }
        return index;
    }

    private static int width(char character, int start) {
        if (character == '\t') {
            return TAB - start % TAB;
        }
        if (Character.isLowSurrogate(character) || Character.getType(character) == Character.NON_SPACING_MARK) {
            return 0;
        }
        return character >= FIRST_WIDE ? 2 : 1;
    }
}
