package dev.lookahead.models.flatzinc;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lookahead.graph.Group;
import dev.lookahead.models.flatzinc.FlatFile.Declared;
import dev.lookahead.models.minizinc.CompilerNotes;
import dev.lookahead.models.minizinc.DeclaredVariable;
import dev.lookahead.models.minizinc.LineOrigin;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The compiler drops an array that nothing prints or takes whole. Only their origins then tell its cells. */
final class DroppedArrays {
    private DroppedArrays() {}

    /** The name of the model's array that the variable on this line of FlatZinc was made for. */
    private static Optional<String> arrayOf(int line, CompilerNotes notes) {
        LineOrigin made = notes.ofLine(line);
        return made.origin()
                .group()
                .map(Group::name)
                .filter(array -> made.relation() == LineOrigin.Relation.ITSELF
                        && notes.variables().containsKey(array)
                        && made.origin().expression().text().startsWith(array + "["));
    }

    /** Declares again, on the solve item's line, each dropped array that still has all its cells. */
    static String restored(String flatZinc, FlatFile file, CompilerNotes notes) {
        Map<String, List<Declared>> arrays = new LinkedHashMap<>();
        file.variables()
                .forEach(cell -> arrayOf(cell.line(), notes)
                        .ifPresent(array -> arrays.computeIfAbsent(array, any -> new ArrayList<>())
                                .add(cell)));
        file.declarations().forEach(kept -> arrays.remove(kept.identifier()));
        String declarations = arrays.entrySet().stream()
                .filter(array ->
                        array.getKey().matches("[A-Za-z]\\w*") && isWhole(array.getKey(), array.getValue(), notes))
                .map(array -> declaration(array.getKey(), array.getValue()))
                .collect(joining());
        int solve = flatZinc.lastIndexOf("\nsolve") + 1;
        return solve == 0 ? flatZinc : flatZinc.substring(0, solve) + declarations + flatZinc.substring(solve);
    }

    private static boolean isWhole(String name, List<Declared> cells, CompilerNotes notes) {
        DeclaredVariable array = requireNonNull(notes.variables().get(name));
        long size = array.indexSets().stream()
                .mapToLong(set -> set.size() > 0 ? set.size() : cells.size())
                .reduce(1, (one, other) -> one * other);
        return size == cells.size()
                && IntStream.range(0, cells.size())
                        .allMatch(k -> notes.ofLine(cells.get(k).line())
                                .origin()
                                .text()
                                .equals(name + "[" + array.subscriptAt(k) + "]"));
    }

    private static String declaration(String name, List<Declared> cells) {
        FlatFile.VariableType type = cells.get(0).type();
        return "array [1.." + cells.size() + "] of var "
                + (type == FlatFile.VariableType.SET
                        ? "set of int"
                        : type.name().toLowerCase(Locale.ROOT)) + ": " + name
                + cells.stream().map(Declared::identifier).collect(joining(",", " = [", "]; "));
    }
}
