package dev.lookahead.trace;

import static java.util.stream.Collectors.joining;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.EncodedVariable;
import dev.lookahead.graph.GraphVariable;
import dev.lookahead.graph.IntList;
import dev.lookahead.graph.Span;
import dev.lookahead.graph.ValueNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * An array that the model declares, or a lone variable, which has no index sets. It is rebuilt from its cells' names, such
 * as {@code x[Mon,2]}, {@code x[0][2]} or {@code S3}, so every format and every trace has it.
 *
 * @param indexSets the indices of each dimension, as the modeller spells them
 * @param cells by their indices, in the model's order. An array may lack some.
 * @param bracketsEachIndex whether the modeller writes {@code x[0][2]} rather than {@code x[0,2]}
 */
public record DeclaredArray(
        String name, List<List<String>> indexSets, Map<List<String>, Cell> cells, boolean bracketsEachIndex) {
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,18}");
    /** A grid may have this many places for each cell. With more, it would be mostly holes. */
    private static final int MOST_PLACES_A_CELL = 4;

    /** One variable, as the model declares it. */
    public sealed interface Cell {
        /** The graph's variables that hold it. */
        IntList variables();

        /** Its value in words. The assignment has one value for each declared variable. */
        String text(ConstraintGraph graph, IntList assignment);

        /** One of its values in words: for a set, a member; for a float, what this numerator stands for. */
        String label(ConstraintGraph graph, int value);
    }

    /** An integer, a Boolean, a symbol or an enum. */
    public record Plain(int variable) implements Cell {
        @Override
        public IntList variables() {
            return IntList.of(variable);
        }

        @Override
        public String text(ConstraintGraph graph, IntList assignment) {
            return label(graph, assignment.at(variable));
        }

        @Override
        public String label(ConstraintGraph graph, int value) {
            return graph.label(variable, value);
        }
    }

    /** A set, a float or an optional variable. */
    public record Encoded(EncodedVariable whole) implements Cell {
        @Override
        public IntList variables() {
            return whole.variables();
        }

        @Override
        public String text(ConstraintGraph graph, IntList assignment) {
            if (whole instanceof EncodedVariable.SetOfIntegers set) {
                return set.members(assignment).stream()
                        .map(member -> label(graph, member))
                        .collect(joining(",", "{", "}"));
            }
            if (whole instanceof EncodedVariable.OptionalValue optional) {
                return optional.isAbsent(assignment)
                        ? ValueNames.ABSENT
                        : label(graph, assignment.at(optional.value()));
            }
            return label(graph, assignment.at(whole.variables().at(0)));
        }

        @Override
        public String label(ConstraintGraph graph, int value) {
            if (whole instanceof EncodedVariable.SetOfIntegers set) {
                return set.valueNames().of(value);
            }
            return whole instanceof EncodedVariable.OptionalValue optional
                    ? graph.label(optional.value(), value)
                    : ((EncodedVariable.Fractional) whole).value(value).toPlainString();
        }
    }

    /** The model's arrays and lone variables, in its order. Variables that a compiler introduced are left out. */
    public static List<DeclaredArray> of(TraceHeader header) {
        // A language that has arrays does not mean x1 as a cell.
        boolean numberedNamesAreCells = header.graph().files().isEmpty();
        Map<CellName.Array, Map<CellName, Cell>> arrays = new LinkedHashMap<>();
        namedCells(header).forEach((text, cell) -> {
            CellName name = CellName.parse(text, numberedNamesAreCells);
            arrays.computeIfAbsent(name.array(), any -> new LinkedHashMap<>()).put(name, cell);
        });
        List<DeclaredArray> declared = new ArrayList<>();
        arrays.forEach((array, named) -> {
            Map<List<String>, Cell> cells = new LinkedHashMap<>();
            named.forEach((name, cell) -> cells.put(name.indices(), cell));
            boolean ambiguous = cells.size() < named.size();
            if (ambiguous || (cells.size() == 1 && array.notation() == CellName.Notation.NUMBERED)) {
                named.forEach((name, cell) ->
                        declared.add(new DeclaredArray(name.text(), List.of(), Map.of(List.of(), cell), false)));
            } else {
                declared.add(new DeclaredArray(
                        array.name(),
                        indexSets(cells.keySet()),
                        Collections.unmodifiableMap(cells),
                        array.notation() == CellName.Notation.BRACKETS));
            }
        });
        declared.sort(Comparator.comparing(
                array -> array.place(header.graph()), header.graph().sourceOrder()));
        return declared;
    }

    /** Where it is declared, if that is known. A compiler may have put its variables in another order. */
    private Span place(ConstraintGraph graph) {
        return cells.values().stream()
                .flatMap(cell -> cell.variables().stream())
                .findFirst()
                .map(variable -> graph.variable(variable).origin().span())
                .orElse(Span.NONE);
    }

    public int dimensions() {
        return indexSets.size();
    }

    /** The name with the first and last index of each dimension: {@code x[1..8, Mon..Fri]} or {@code x[0..7][0..4]}. */
    public String declaration() {
        return indexSets.stream()
                .map(indices -> indices.get(0) + (indices.size() == 1 ? "" : ".." + indices.get(indices.size() - 1)))
                .collect(joining(bracketsEachIndex ? "][" : ", ", name + "[", "]"));
    }

    public Optional<Cell> cell(List<String> indices) {
        return Optional.ofNullable(cells.get(indices));
    }

    /** Whether it has two dimensions or more, and cells in enough of its places to be laid out as grids. */
    public boolean isGrid() {
        double places = indexSets.stream().mapToDouble(List::size).reduce(1, (one, other) -> one * other);
        return dimensions() >= 2 && places <= (double) MOST_PLACES_A_CELL * cells.size();
    }

    /** The leading indices of each two-dimensional slice that has a cell. A matrix is its own only slice. */
    public List<List<String>> slices() {
        return cells.keySet().stream()
                .map(indices -> indices.subList(0, dimensions() - 2))
                .distinct()
                .toList();
    }

    /** {@code x[2,..,..]} or {@code x[2][][]}, as the model's language writes a slice. */
    public String sliceName(List<String> leading) {
        return name + "["
                + (bracketsEachIndex ? String.join("][", leading) + "][][]" : String.join(",", leading) + ",..,..]");
    }

    /** The cell in a row and a column of a slice, both counted from 0. */
    public Optional<Cell> cell(List<String> slice, int row, int column) {
        List<String> indices = new ArrayList<>(slice);
        indices.add(rows().get(row));
        indices.add(columns().get(column));
        return cell(indices);
    }

    /** The last index set but one. */
    public List<String> rows() {
        return indexSets.get(dimensions() - 2);
    }

    /** The last index set. */
    public List<String> columns() {
        return indexSets.get(dimensions() - 1);
    }

    /** An index set as {@code 1..8}, if it is such a range. */
    public Optional<String> range(int dimension) {
        List<String> indices = indexSets.get(dimension);
        String first = indices.get(0);
        String last = indices.get(indices.size() - 1);
        return areNumbers(indices) && Long.parseLong(last) - Long.parseLong(first) == indices.size() - 1
                ? Optional.of(first + ".." + last)
                : Optional.empty();
    }

    private static Map<String, Cell> namedCells(TraceHeader header) {
        Map<Integer, List<EncodedVariable>> wholes = new HashMap<>();
        header.encoded()
                .forEach(whole -> whole.variables()
                        .forEach(part -> wholes.computeIfAbsent(part, any -> new ArrayList<>())
                                .add(whole)));
        Map<String, Cell> cells = new LinkedHashMap<>();
        int declared = header.graph().declaredCount();
        for (int v = 0; v < declared; v++) {
            GraphVariable variable = header.graph().variable(v);
            if (wholes.containsKey(v)) {
                // The parts of optional variables are in no order, so those come last, in the order of their arrays.
                wholes.get(v).stream()
                        .filter(whole -> !(whole instanceof EncodedVariable.OptionalValue))
                        .forEach(whole -> cells.putIfAbsent(whole.name(), new Encoded(whole)));
            } else if (variable.origin().expression().text().isEmpty()) {
                cells.putIfAbsent(variable.name(), new Plain(v));
            }
        }
        // A set that can only be empty has no parts.
        header.encoded().forEach(whole -> cells.putIfAbsent(whole.name(), new Encoded(whole)));
        return cells;
    }

    /** Numbers ascend; names keep the order in which they first appear. */
    private static List<List<String>> indexSets(Set<List<String>> cells) {
        return IntStream.range(0, cells.iterator().next().size())
                .mapToObj(dimension -> cells.stream()
                        .map(indices -> indices.get(dimension))
                        .distinct()
                        .toList())
                .map(indices -> areNumbers(indices)
                        ? indices.stream()
                                .sorted(Comparator.comparingLong(Long::parseLong))
                                .toList()
                        : indices)
                .toList();
    }

    private static boolean areNumbers(List<String> indices) {
        return indices.stream().allMatch(NUMBER.asMatchPredicate());
    }
}
