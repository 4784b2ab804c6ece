package dev.lookahead.trace;

import dev.lookahead.graph.IntList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A solution as text, laid out as the arrays that the model declares. */
public final class SolutionLayout {
    private static final int WIDTH = 80;
    private static final String INDENT = "  ";
    private static final String GAP = "  ";
    /** Stands in a grid where the array has no cell. */
    private static final String HOLE = "·";

    private static final Set<String> FORMATS_THAT_COUNT_FROM_ONE = Set.of("minizinc", "flatzinc");

    private final TraceHeader header;
    private final IntList assignment;

    private SolutionLayout(TraceHeader header, IntList assignment) {
        this.header = header;
        this.assignment = assignment;
    }

    /**
     * For a terminal: {@code x = 3}, {@code q = [2, 4, 1, 3]}, and a grid for each matrix. Long lists and wide grids are
     * wrapped at 80 columns. The assignment has one value for each declared variable.
     */
    public static List<String> lines(TraceHeader header, IntList assignment) {
        SolutionLayout layout = new SolutionLayout(header, assignment);
        List<String> lines = new ArrayList<>();
        for (DeclaredArray array : DeclaredArray.of(header)) {
            if (array.isGrid()) {
                array.slices().forEach(slice -> lines.addAll(layout.grid(array, slice)));
            } else {
                lines.addAll(wrapped(layout.list(array)));
            }
        }
        return lines;
    }

    /** For a sentence: {@code x = 3, m = [[1, 2], [3, 4]]}. If that is too long, it ends with "…" after a whole value. */
    public static String brief(TraceHeader header, IntList assignment, int mostCharacters) {
        SolutionLayout layout = new SolutionLayout(header, assignment);
        List<String> items = new ArrayList<>();
        for (DeclaredArray array : DeclaredArray.of(header)) {
            // Each item takes a character at least, so further ones could not be shown.
            if (items.size() <= mostCharacters) {
                items.addAll(array.isGrid() ? layout.nested(array) : layout.list(array));
            }
        }
        String whole = String.join(", ", items);
        if (whole.length() <= mostCharacters) {
            return whole;
        }
        String shown = "…";
        for (int count = 1; count < items.size(); count++) {
            String longer = closed(String.join(", ", items.subList(0, count)) + ", …");
            if (longer.length() > mostCharacters) {
                break;
            }
            shown = longer;
        }
        return shown;
    }

    /** A lone variable or a list, as the pieces between its commas: "q = [2", "4", "1", "3]". */
    private List<String> list(DeclaredArray array) {
        if (array.dimensions() == 0) {
            return List.of(array.name() + " = " + text(array.cell(List.of()).orElseThrow()));
        }
        if (array.dimensions() == 1 && array.range(0).isPresent()) {
            String range = startsAsExpected(array) ? "" : "[" + array.range(0).orElseThrow() + "]";
            return enclosed(
                    array.name() + range + " = [",
                    array.columns().stream()
                            .map(index -> text(array.cell(List.of(index)).orElseThrow())));
        }
        return enclosed(array.name() + " = [", array.cells().entrySet().stream().map(this::withIndices));
    }

    private boolean startsAsExpected(DeclaredArray array) {
        boolean fromOne = FORMATS_THAT_COUNT_FROM_ONE.contains(header.source().format());
        return array.columns().get(0).equals(fromOne ? "1" : "0");
    }

    private String withIndices(Map.Entry<List<String>, DeclaredArray.Cell> cell) {
        String indices = String.join(",", cell.getKey());
        return (cell.getKey().size() == 1 ? indices : "(" + indices + ")") + ": " + text(cell.getValue());
    }

    /** The same pieces for lists within lists: "m = [[1", "2]", "[3", "4]]". */
    private List<String> nested(DeclaredArray array) {
        return enclosed(array.name() + " = [", within(array, List.of()));
    }

    private Stream<String> within(DeclaredArray array, List<String> leading) {
        return array.indexSets().get(leading.size()).stream().flatMap(index -> {
            List<String> indices =
                    Stream.concat(leading.stream(), Stream.of(index)).toList();
            return indices.size() == array.dimensions()
                    ? Stream.of(array.cell(indices).map(this::text).orElse(HOLE))
                    : enclosed("[", within(array, indices)).stream();
        });
    }

    private static List<String> enclosed(String opening, Stream<String> contents) {
        List<String> items = new ArrayList<>(contents.toList());
        items.set(0, opening + items.get(0));
        items.set(items.size() - 1, items.get(items.size() - 1) + "]");
        return items;
    }

    private static String closed(String text) {
        long open = text.chars().map(c -> c == '[' ? 1 : c == ']' ? -1 : 0).sum();
        return text + "]".repeat((int) Math.max(0, open));
    }

    private static List<String> wrapped(List<String> items) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (Iterator<String> each = items.iterator(); each.hasNext(); ) {
            String item = each.next() + (each.hasNext() ? "," : "");
            String space = line.isEmpty() ? "" : " ";
            // A set that no line could hold is broken after its own commas.
            for (String piece : INDENT.length() + item.length() > WIDTH ? item.split("(?<=,)") : new String[] {item}) {
                if (!line.isEmpty() && line.length() + space.length() + piece.length() > WIDTH) {
                    lines.add(line.toString());
                    line.setLength(0);
                    space = INDENT;
                }
                line.append(space).append(piece);
                space = "";
            }
        }
        lines.add(line.toString());
        return lines;
    }

    /** A matrix, or one slice of a larger array. Columns that do not fit go in a further grid below. */
    private List<String> grid(DeclaredArray array, List<String> slice) {
        List<String> margin = aligned("", array.rows().stream());
        List<String> lines = new ArrayList<>(List.of((slice.isEmpty() ? array.name() : array.sliceName(slice)) + " ="));
        List<List<String>> block = new ArrayList<>();
        int room = WIDTH - INDENT.length() - margin.get(0).length() - " |".length();
        int used = 0;
        for (int c = 0; c < array.columns().size(); c++) {
            List<String> column = column(array, slice, c);
            int width = GAP.length() + column.get(0).length();
            if (!block.isEmpty() && used + width > room) {
                lines.addAll(sideBySide(margin, block));
                lines.add("");
                block.clear();
                used = 0;
            }
            block.add(column);
            used += width;
        }
        lines.addAll(sideBySide(margin, block));
        return lines;
    }

    private List<String> column(DeclaredArray array, List<String> slice, int column) {
        return aligned(
                array.columns().get(column),
                IntStream.range(0, array.rows().size())
                        .mapToObj(row ->
                                array.cell(slice, row, column).map(this::text).orElse(HOLE)));
    }

    /** The heading and the entries, padded on the left to one width. */
    private static List<String> aligned(String heading, Stream<String> entries) {
        List<String> texts = Stream.concat(Stream.of(heading), entries).toList();
        int width = texts.stream().mapToInt(String::length).max().orElseThrow();
        return texts.stream()
                .map(text -> " ".repeat(width - text.length()) + text)
                .toList();
    }

    private static List<String> sideBySide(List<String> margin, List<List<String>> columns) {
        List<String> lines = new ArrayList<>();
        for (int row = 0; row < margin.size(); row++) {
            int at = row;
            lines.add(INDENT + margin.get(row) + " | "
                    + String.join(
                            GAP, columns.stream().map(column -> column.get(at)).toList()));
        }
        int bar = INDENT.length() + margin.get(0).length() + 1;
        lines.add(
                1,
                INDENT + "-".repeat(bar - INDENT.length()) + "+"
                        + "-".repeat(lines.get(0).length() - bar - 1));
        return lines;
    }

    private String text(DeclaredArray.Cell cell) {
        return cell.text(header.graph(), assignment);
    }
}
