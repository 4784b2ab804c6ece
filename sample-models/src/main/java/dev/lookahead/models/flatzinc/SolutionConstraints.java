package dev.lookahead.models.flatzinc;

import static java.util.stream.Collectors.joining;

import dev.lookahead.graph.IntList;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.models.minizinc.CompilerNotes;
import dev.lookahead.models.minizinc.OptionalVariable;
import dev.lookahead.models.minizinc.UserFiles;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.Solution;
import dev.lookahead.trace.TraceHeader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A solution as MiniZinc constraints that fix the model's variables. Unlike data, they need no enum or index set. */
final class SolutionConstraints {
    private final Map<String, Solution.Value> values;
    private final Set<String> unused;
    private final List<String> constraints = new ArrayList<>();

    private SolutionConstraints(Map<String, Solution.Value> values, Set<String> outputs) {
        this.values = values;
        unused = new HashSet<>(outputs);
    }

    /** Empty if some value has no variable of the model to go to, as a record's field has not. */
    static Optional<String> of(TraceHeader header, IntList assignment, UserFiles model) {
        ModelText text = ModelText.of(header.source().name(), header.source().content());
        CompilerNotes notes = CompilerNotes.of(text);
        VariableNames names = new VariableNames(IntegerEncoding.of(Parser.parse(text), ModelSource.LATEST_REVISION));
        SolutionConstraints solution = new SolutionConstraints(
                Solution.of(header, assignment), names.outputs().keySet());
        Map<String, List<String>> wholeArrays = new LinkedHashMap<>();
        names.namedByModeller().forEach((id, term) -> {
            VariableId parts = VariableId.parse(id);
            boolean isOutput = names.outputs().containsKey(id);
            if (!notes.variables().containsKey(parts.array())) {
                return;
            }
            if (term instanceof Term.Scaled) {
                // Integers determine every float, and the compiler computes it more exactly than we could state it.
                solution.unused.remove(id);
            } else if (isOutput && !parts.indices().isEmpty()) {
                wholeArrays
                        .computeIfAbsent(parts.array(), array -> new ArrayList<>())
                        .add(solution.take(id));
            } else if (solution.values.containsKey(id)
                    && (parts.indices().isEmpty() || !model.defines(parts.array()))) {
                solution.constraints.add(cell(
                                parts.array(),
                                parts.indices().isEmpty()
                                        ? OptionalVariable.LONE
                                        : parts.indices().get(0) - 1)
                        + " = " + solution.take(id));
            }
        });
        wholeArrays.forEach((array, cells) ->
                solution.constraints.add("array1d(" + array + ") = [" + String.join(", ", cells) + "]"));
        notes.optionals().forEach(solution::addOptional);
        return solution.unused.isEmpty()
                ? Optional.of(solution.constraints.stream()
                        .map(each -> "constraint " + each + ";\n")
                        .collect(joining()))
                : Optional.empty();
    }

    private void addOptional(OptionalVariable optional) {
        String cell = cell(optional.name(), optional.position());
        String value = take(optional.value());
        boolean absent =
                switch (optional.presence()) {
                    case FLAGGED -> take(optional.occurs()).equals("false");
                    case NONZERO -> value.equals("0");
                    case ALWAYS -> false;
                    case NEVER -> true;
                };
        constraints.add(absent ? "absent(" + cell + ")" : "occurs(" + cell + ") /\\ deopt(" + cell + ") = " + value);
    }

    private static String cell(String name, int position) {
        return position == OptionalVariable.LONE ? name : "array1d(" + name + ")[" + (position + 1) + "]";
    }

    /** The value of a variable; a constant stands for itself. */
    private String take(String id) {
        unused.remove(id);
        return values.containsKey(id) ? values.get(id).text() : id;
    }
}
