package dev.lookahead.visualizer.problem;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.trace.DeclaredArray;
import dev.lookahead.trace.TraceHeader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A declared array in slices, rows and columns. A list is one column, and so are the model's lone variables together.
 *
 * @param title the name with its index sets, such as {@code x[1..8, Mon..Fri]}
 * @param slices the heading of each slice; a list or a matrix has one slice, whose heading is empty
 * @param columns the heading of each column; empty for a list's only column
 * @param places slice by slice and row by row, with nothing where the array lacks a cell
 */
record ArrayTable(
        String title,
        List<Slice> slices,
        List<String> rows,
        List<String> columns,
        List<Optional<DeclaredArray.Cell>> places) {
    static final String LONE_VARIABLES = "Single variables";

    /** A slice's name, such as {@code x[2,..,..]}, and just its indices for where that is too long. */
    record Slice(String name, String indices) {
        static final Slice WHOLE = new Slice("", "");
    }

    /** The arrays in the model's order, then the lone variables. */
    static List<ArrayTable> of(TraceHeader header) {
        List<ArrayTable> tables = new ArrayList<>();
        Map<String, DeclaredArray.Cell> lone = new LinkedHashMap<>();
        for (DeclaredArray array : DeclaredArray.of(header)) {
            if (array.dimensions() == 0) {
                lone.put(array.name(), array.cell(List.of()).orElseThrow());
            } else {
                tables.add(array.isGrid() ? grid(array) : list(array));
            }
        }
        if (!lone.isEmpty()) {
            tables.add(list(LONE_VARIABLES, lone));
        }
        return tables;
    }

    private static ArrayTable grid(DeclaredArray array) {
        List<Slice> slices = new ArrayList<>();
        List<Optional<DeclaredArray.Cell>> places = new ArrayList<>();
        for (List<String> slice : array.slices()) {
            slices.add(slice.isEmpty() ? Slice.WHOLE : new Slice(array.sliceName(slice), String.join(",", slice)));
            for (int row = 0; row < array.rows().size(); row++) {
                for (int column = 0; column < array.columns().size(); column++) {
                    places.add(array.cell(slice, row, column));
                }
            }
        }
        return new ArrayTable(array.declaration(), slices, array.rows(), array.columns(), places);
    }

    private static ArrayTable list(DeclaredArray array) {
        Map<String, DeclaredArray.Cell> cells = new LinkedHashMap<>();
        if (array.dimensions() == 1) {
            array.columns()
                    .forEach(
                            index -> cells.put(index, array.cell(List.of(index)).orElseThrow()));
        } else {
            array.cells().forEach((indices, cell) -> cells.put(String.join(",", indices), cell));
        }
        return list(array.declaration(), cells);
    }

    private static ArrayTable list(String title, Map<String, DeclaredArray.Cell> cells) {
        return new ArrayTable(
                title,
                List.of(Slice.WHOLE),
                List.copyOf(cells.keySet()),
                List.of(""),
                cells.values().stream().map(Optional::of).toList());
    }

    boolean isList() {
        return columns.equals(List.of(""));
    }

    /** Whether the cells are the model's lone variables, which need have nothing in common. */
    boolean isLoneVariables() {
        return title.equals(LONE_VARIABLES);
    }

    int place(int slice, int row, int column) {
        return (slice * rows.size() + row) * columns.size() + column;
    }

    int sliceOf(int place) {
        return place / columns.size() / rows.size();
    }

    int rowOf(int place) {
        return place / columns.size() % rows.size();
    }

    int columnOf(int place) {
        return place % columns.size();
    }

    Stream<DeclaredArray.Cell> cells() {
        return places.stream().flatMap(Optional::stream);
    }

    /** The place of the cell that holds a variable or, failing that, one that shares its domain. */
    OptionalInt placeOf(ConstraintGraph graph, int variable) {
        if (variable == ConstraintGraph.NONE) {
            return OptionalInt.empty();
        }
        OptionalInt own = placeOf(part -> part == variable);
        return own.isPresent() ? own : placeOf(part -> graph.vertexOf(part) == graph.vertexOf(variable));
    }

    private OptionalInt placeOf(IntPredicate isWanted) {
        return IntStream.range(0, places.size())
                .filter(place -> places.get(place)
                        .filter(cell -> cell.variables().ints().anyMatch(isWanted))
                        .isPresent())
                .findFirst();
    }
}
