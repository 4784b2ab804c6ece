package dev.lookahead.models.flatzinc;

import dev.lookahead.models.flatzinc.FlatModel.Declaration;
import dev.lookahead.models.flatzinc.Term.Annotation;
import dev.lookahead.models.flatzinc.Term.IntSet;
import dev.lookahead.models.flatzinc.Term.Reference;
import dev.lookahead.models.flatzinc.Term.Sequence;
import dev.lookahead.models.flatzinc.Term.Text;
import dev.lookahead.trace.InputException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The best name that the file has for each variable. */
final class Names {
    private static final Pattern INTRODUCED = Pattern.compile("X_INTRODUCED_(\\d+)_?");
    private static final Pattern PATH_END = Pattern.compile("\\|id:(?!X_INTRODUCED)(\\w+);?$");

    private final FlatModel flat;
    private final Map<String, Term> outputs = new LinkedHashMap<>();
    private final Map<String, Term> modellers = new LinkedHashMap<>();
    private final Map<Integer, String> best = new HashMap<>();

    Names(FlatModel flat) {
        this.flat = flat;
        flat.declarations().forEach(this::addOutput);
        outputs.forEach(this::offer);
        modellers.putAll(outputs);
        flat.declarations().forEach(this::addOther);
        Map<String, Integer> uses = new HashMap<>();
        for (Declaration declaration : flat.declarations()) {
            string(declaration.annotations(), "mzn_path")
                    .map(PATH_END::matcher)
                    .filter(Matcher::find)
                    .map(path -> path.group(1))
                    .ifPresent(name -> offer(name + "'" + uses.merge(name, 1, Integer::sum), declaration.value()));
        }
    }

    /** What the file marks for output, constants and aliases included. */
    Map<String, Term> outputs() {
        return outputs;
    }

    /** The outputs, then the other variables that the modeller named. */
    Map<String, Term> modellers() {
        return modellers;
    }

    String of(int variable) {
        String name = best.get(variable);
        return name == null ? shorten(flat.variables().get(variable).identifier()) : name;
    }

    /** No identifier has a '#', so the short form of an introduced one cannot clash. */
    static String shorten(String identifier) {
        Matcher introduced = INTRODUCED.matcher(identifier);
        return introduced.matches() ? "v#" + introduced.group(1) : identifier;
    }

    static Optional<String> string(List<Annotation> annotations, String name) {
        return annotations.stream()
                .filter(annotation -> annotation.name().equals(name))
                .flatMap(annotation -> annotation.arguments().stream())
                .filter(Text.class::isInstance)
                .map(text -> ((Text) text).value().strip())
                .filter(text -> !text.isEmpty())
                .findFirst();
    }

    private void addOutput(Declaration declaration) {
        if (!(declaration.value() instanceof Sequence array)) {
            declaration
                    .annotation("output_var")
                    .ifPresent(a -> outputs.put(declaration.identifier(), declaration.value()));
            return;
        }
        declaration.annotation("output_array").ifPresent(annotation -> {
            List<IntSet> dimensions = dimensions(declaration, annotation);
            for (int k = 0; k < array.elements().size(); k++) {
                outputs.put(
                        declaration.identifier() + subscript(dimensions, k),
                        array.elements().get(k));
            }
        });
    }

    private List<IntSet> dimensions(Declaration array, Annotation annotation) {
        List<Term> sets = annotation.arguments().stream()
                .flatMap(term -> term.elements().stream())
                .toList();
        double cells = 1;
        for (Term set : sets) {
            cells *= set instanceof IntSet range && range.listed() == null ? (double) range.size() : Double.NaN;
        }
        if (sets.isEmpty() || cells != array.value().elements().size()) {
            throw new InputException(
                    flat.file(), array.line(), "output_array does not match the length of " + array.identifier());
        }
        return sets.stream().map(IntSet.class::cast).toList();
    }

    private static String subscript(List<IntSet> dimensions, int position) {
        Deque<String> indices = new ArrayDeque<>();
        long rest = position;
        for (int d = dimensions.size() - 1; d >= 0; d--) {
            IntSet dimension = dimensions.get(d);
            indices.addFirst(String.valueOf(dimension.min() + rest % dimension.size()));
            rest /= dimension.size();
        }
        return "[" + String.join(",", indices) + "]";
    }

    private void addOther(Declaration declaration) {
        if (declaration.annotation("var_is_introduced").isPresent()
                || INTRODUCED.matcher(declaration.identifier()).matches()) {
            return;
        }
        List<Term> elements = declaration.value().elements();
        for (int k = 0; k < elements.size(); k++) {
            String name =
                    declaration.identifier() + (declaration.value() instanceof Sequence ? "[" + (k + 1) + "]" : "");
            if (offer(name, elements.get(k))) {
                modellers.put(name, elements.get(k));
            }
        }
    }

    private boolean offer(String name, Term term) {
        return term instanceof Reference reference && best.putIfAbsent(reference.index(), name) == null;
    }
}
