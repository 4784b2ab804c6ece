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
 * Marks more variables for output than MiniZinc has, which marks only what the model's output item prints. The reader
 * branches on no others in a satisfaction problem, so those of its search annotation are marked. With notes, so are all
 * that the modeller declared, for the window to show.
 */
final class ExtraOutputs {
    private ExtraOutputs() {}

    /** The text with those marks, on the same lines. */
    static String marked(ModelText text, FlatFile file, CompilerNotes notes) {
        Set<Reference> unmarked = file.goal().annotations().stream()
                .filter(any -> file.goal().objective() == null)
                .flatMap(ExtraOutputs::searched)
                .collect(Collectors.toSet());
        file.declarations().stream()
                .filter(each -> notes.variables().containsKey(each.identifier()))
                .flatMap(declared -> declared.value().references())
                .forEach(unmarked::add);
        file.declarations().stream()
                .filter(Declaration::isOutput)
                .flatMap(output -> output.value().references())
                .forEach(unmarked::remove);
        if (unmarked.isEmpty() || JsonFlatZinc.recognises(text)) {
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
            case "seq_search" -> first.elements().stream().flatMap(ExtraOutputs::searched);
            case "int_search", "bool_search", "set_search" -> first.references();
            default -> Stream.empty();
        };
    }
}
