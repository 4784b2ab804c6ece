package dev.lookahead.trace;

import static java.util.stream.Collectors.joining;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.EncodedVariable;
import dev.lookahead.graph.GraphVariable;
import dev.lookahead.graph.IntList;
import dev.lookahead.graph.ValueNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * An array that the model declares, or a lone variable, which has no index sets. It is rebuilt from its cells' names, such
 * as {@code x[Mon,2]}, {@code x[0][2]} or {@code S3}, so every format and every trace has it.
 *
 * @param indexSets the indices of each dimension, as the modeller spells them
 * @param cells by their indices. An array may lack some.
 */
public record DeclaredArray(String name, List<List<String>> indexSets, Map<List<String>, Cell> cells) {
    private static final Pattern INDEXED = Pattern.compile("([\\w.]+|'[^']+')\\[(.*)]");
    private static final Pattern NUMBERED = Pattern.compile("(\\p{Alpha}[\\p{Alpha}_]*?)_?(\\d+(?:_\\d+)*)");
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,18}");

    /** One variable, as the model declares it. */
    public sealed interface Cell {
        /** The graph's variables that hold it. */
        IntList variables();

        /** Its value in words. The assignment has one value for each declared variable. */
        String text(ConstraintGraph graph, IntList assignment);
    }

    /** An integer, a Boolean, a symbol or an enum. */
    public record Plain(int variable) implements Cell {
        @Override
        public IntList variables() {
            return IntList.of(variable);
        }

        @Override
        public String text(ConstraintGraph graph, IntList assignment) {
            return graph.label(variable, assignment.at(variable));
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
                        .map(set.valueNames()::of)
                        .collect(joining(",", "{", "}"));
            }
            if (whole instanceof EncodedVariable.Fractional fraction) {
                return fraction.value(assignment.at(fraction.numerator())).toPlainString();
            }
            EncodedVariable.OptionalValue optional = (EncodedVariable.OptionalValue) whole;
            return assignment.at(optional.occurs()) == 0
                    ? ValueNames.ABSENT
                    : new Plain(optional.value()).text(graph, assignment);
        }
    }

    /** The model's arrays and lone variables, in its order. Variables that a compiler introduced are left out. */
    public static List<DeclaredArray> of(TraceHeader header) {
        // An array is known by its name and its number of dimensions, so x and x[1] do not mix.
        Map<List<Object>, Map<List<String>, Cell>> arrays = new LinkedHashMap<>();
        Map<List<Object>, String> firstNames = new HashMap<>();
        namedCells(header).forEach((name, cell) -> {
            List<String> parts = split(name, header.graph().files().isEmpty());
            List<Object> key = List.of(parts.get(0), parts.size(), name.endsWith("]"));
            firstNames.putIfAbsent(key, name);
            Cell clash = arrays.computeIfAbsent(key, any -> new LinkedHashMap<>())
                    .putIfAbsent(parts.subList(1, parts.size()), cell);
            if (clash != null) {
                arrays.put(List.of(name), Map.of(List.of(), cell));
            }
        });
        List<DeclaredArray> declared = new ArrayList<>();
        arrays.forEach((key, cells) -> {
            String first = firstNames.getOrDefault(key, (String) key.get(0));
            declared.add(
                    cells.size() == 1 && !first.endsWith("]")
                            ? new DeclaredArray(
                                    first,
                                    List.of(),
                                    Map.of(List.of(), cells.values().iterator().next()))
                            : new DeclaredArray((String) key.get(0), indexSets(cells.keySet()), cells));
        });
        return declared;
    }

    public Optional<Cell> cell(List<String> indices) {
        return Optional.ofNullable(cells.get(indices));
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
                wholes.get(v).forEach(whole -> cells.putIfAbsent(whole.name(), new Encoded(whole)));
            } else if (variable.origin().expression().text().isEmpty()) {
                cells.putIfAbsent(variable.name(), new Plain(v));
            }
        }
        // A set that can only be empty has no parts.
        header.encoded().forEach(whole -> cells.putIfAbsent(whole.name(), new Encoded(whole)));
        return cells;
    }

    /** The array's name, then the indices. A language that has arrays does not mean {@code x1} as a cell. */
    private static List<String> split(String name, boolean numberedNamesAreCells) {
        List<String> parts = new ArrayList<>();
        Matcher indexed = INDEXED.matcher(name);
        Matcher numbered = NUMBERED.matcher(name);
        if (indexed.matches()) {
            parts.add(indexed.group(1));
            parts.addAll(atCommas(indexed.group(2).replace("][", ",")));
        } else if (numberedNamesAreCells && numbered.matches()) {
            parts.add(numbered.group(1));
            parts.addAll(List.of(numbered.group(2).split("_")));
        } else {
            parts.add(name);
        }
        return parts;
    }

    /** An enum's value may itself have commas, in brackets or quotes. */
    private static List<String> atCommas(String indices) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int from = 0;
        boolean quoted = false;
        for (int i = 0; i < indices.length(); i++) {
            char c = indices.charAt(i);
            quoted ^= c == '\'';
            depth += quoted ? 0 : c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == ',' && depth == 0 && !quoted) {
                parts.add(indices.substring(from, i).strip());
                from = i + 1;
            }
        }
        parts.add(indices.substring(from).strip());
        return parts;
    }

    /** Numbers ascend; names keep the order in which they first appear. */
    private static List<List<String>> indexSets(Set<List<String>> cells) {
        return IntStream.range(0, cells.iterator().next().size())
                .mapToObj(dimension -> cells.stream()
                        .map(indices -> indices.get(dimension))
                        .distinct()
                        .toList())
                .map(indices -> indices.stream().allMatch(NUMBER.asMatchPredicate())
                        ? indices.stream()
                                .sorted(Comparator.comparingLong(Long::parseLong))
                                .toList()
                        : indices)
                .toList();
    }
}
