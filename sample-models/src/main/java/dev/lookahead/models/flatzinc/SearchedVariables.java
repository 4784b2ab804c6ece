package dev.lookahead.models.flatzinc;

import dev.lookahead.models.flatzinc.FlatModel.Declaration;
import dev.lookahead.models.flatzinc.Term.Annotation;
import dev.lookahead.models.flatzinc.Term.Reference;
import dev.lookahead.models.flatzinc.Term.Sequence;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.models.minizinc.CompilerNotes;
import dev.lookahead.models.minizinc.DeclaredVariable;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Marks for output the variables of a satisfaction problem's search annotation. The reader branches only on outputs
 * there, and MiniZinc marks only what the model's output item prints. With notes, the modeller's other variables are marked
 * too, so that the window shows them.
 */
final class SearchedVariables {
    private SearchedVariables() {}

    /** The text with those marks, on the same lines. */
    static String markedForOutput(ModelText text, FlatFile file, CompilerNotes notes) {
        Set<Reference> unmarked = file.goal().annotations().stream()
                .flatMap(SearchedVariables::searched)
                .collect(Collectors.toSet());
        file.declarations().stream()
                .filter(each -> notes.variables().containsKey(each.identifier()))
                .flatMap(declared -> declared.value().references())
                .forEach(unmarked::add);
        file.declarations().stream()
                .filter(Declaration::isOutput)
                .flatMap(output -> output.value().references())
                .forEach(unmarked::remove);
        if (file.goal().objective() != null || unmarked.isEmpty() || JsonFlatZinc.recognises(text)) {
            return text.text();
        }
        String[] lines = text.text().split("\n", -1);
        // The modeller's names come first, since a variable is named after the output that holds it.
        List<Declaration> candidates = file.declarations().stream()
                .sorted(Comparator.comparing(each -> VariableNames.isIntroduced(each.identifier())))
                .toList();
        for (Declaration each : candidates) {
            if (each.line() <= lines.length && each.value().references().anyMatch(unmarked::contains)) {
                each.value().references().forEach(unmarked::remove);
                String mark = each.value() instanceof Sequence array
                        ? "output_array([" + indexSets(each.identifier(), array, notes) + "])"
                        : "output_var";
                lines[each.line() - 1] =
                        lines[each.line() - 1].replaceFirst("(?<!:):\\s*" + each.identifier() + "\\b", "$0 :: " + mark);
            }
        }
        return String.join("\n", lines);
    }

    private static String indexSets(String name, Sequence array, CompilerNotes notes) {
        DeclaredVariable declared = notes.variables().get(name);
        List<DeclaredVariable.IndexSet> sets = declared == null ? List.of() : declared.indexSets();
        return sets.isEmpty() || sets.stream().anyMatch(set -> set.size() <= 0)
                ? "1.." + array.elements().size()
                : sets.stream()
                        .map(set -> set.first() + ".." + (set.first() + set.size() - 1))
                        .collect(Collectors.joining(","));
    }

    private static Stream<Reference> searched(Term term) {
        if (!(term instanceof Annotation search) || search.arguments().isEmpty()) {
            return Stream.empty();
        }
        Term first = search.arguments().get(0);
        return switch (search.name()) {
            case "seq_search" -> first.elements().stream().flatMap(SearchedVariables::searched);
            case "int_search", "bool_search", "set_search" -> first.references();
            default -> Stream.empty();
        };
    }
}
