package dev.lookahead.models.flatzinc;

import dev.lookahead.graph.EncodedVariable;
import dev.lookahead.graph.GraphVariable;
import dev.lookahead.io.InputException;
import dev.lookahead.models.flatzinc.FlatModel.Declaration;
import dev.lookahead.models.flatzinc.Term.Annotation;
import dev.lookahead.models.flatzinc.Term.Constant;
import dev.lookahead.models.flatzinc.Term.IntSet;
import dev.lookahead.models.flatzinc.Term.Members;
import dev.lookahead.models.flatzinc.Term.Reference;
import dev.lookahead.models.flatzinc.Term.Scaled;
import dev.lookahead.models.flatzinc.Term.Sequence;
import dev.lookahead.models.flatzinc.Term.Text;
import dev.lookahead.search.ProblemBuilder;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The best name that the FlatZinc has for each variable. It is the variable's id. */
final class VariableNames implements Naming {
    static final String OBJECTIVE = EncodedVariable.OBJECTIVE;

    private static final Pattern INTRODUCED = Pattern.compile("X_INTRODUCED_(\\d+)_?");
    private static final Pattern PATH_END = Pattern.compile("\\|id:(?!X_INTRODUCED)(\\w+);?$");

    private final FlatModel flat;
    private final Map<String, Term> outputs = new LinkedHashMap<>();
    private final Map<String, Term> modellers = new LinkedHashMap<>();
    private final Map<Integer, String> best = new HashMap<>();
    private final Map<String, String> sets = new HashMap<>();

    VariableNames(FlatModel flat) {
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
    Map<String, Term> namedByModeller() {
        return modellers;
    }

    @Override
    public String of(int variable) {
        String name = best.get(variable);
        return name == null ? shorten(flat.variables().get(variable).identifier()) : name;
    }

    @Override
    public String of(Members set) {
        return sets.getOrDefault(set.identifier(), shorten(set.identifier()));
    }

    /** The integers and Booleans that hold these terms, each under its own name. */
    static Map<String, Term> parts(Map<String, Term> terms) {
        Map<String, Term> parts = new LinkedHashMap<>();
        terms.forEach((name, term) -> {
            if (term instanceof Members set) {
                Iterator<Term> truths = set.truths().iterator();
                set.universe()
                        .values()
                        .forEach(value -> parts.put(GraphVariable.memberName(value, name), truths.next()));
            } else if (term instanceof Scaled fraction) {
                parts.put(scaled(fraction.denominator(), name), fraction.numerator());
            } else {
                parts.put(name, term);
            }
        });
        return parts;
    }

    static String scaled(long factor, String name) {
        return factor == 1 ? name : factor + " × " + name;
    }

    static boolean isIntroduced(String identifier) {
        return INTRODUCED.matcher(identifier).matches();
    }

    /** The variable's name if the modeller chose it, and otherwise a description. */
    static String inSentence(String name, String description) {
        return shorten(name).contains("#") ? description : name;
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
            declaration.annotation("output_var").ifPresent(a -> output(declaration, "", declaration.value()));
            return;
        }
        declaration.annotation("output_array").ifPresent(annotation -> {
            List<IntSet> dimensions = dimensions(declaration, annotation);
            for (int k = 0; k < array.elements().size(); k++) {
                output(declaration, subscript(dimensions, k), array.elements().get(k));
            }
        });
    }

    private void output(Declaration declaration, String subscript, Term value) {
        String name = declaration.identifier() + subscript;
        Term term = value;
        if (value instanceof IntSet fixed && SetUniverses.isSmall(fixed)) {
            term = new Members(name, fixed, Collections.nCopies((int) fixed.size(), new Constant(1, true)));
        } else if (value instanceof Term.Real fixed) {
            term = FixedPointFloats.constant(fixed.value());
        }
        if (!parts(Map.of(name, term)).values().stream().allMatch(Term::fitsAVariable)) {
            throw new InputException(
                    flat.file(),
                    declaration.line(),
                    inSentence(name, "a value here") + " is too large for a solution; the limit is ±"
                            + ProblemBuilder.LARGEST_VALUE);
        }
        outputs.put(name, term);
    }

    private List<IntSet> dimensions(Declaration array, Annotation annotation) {
        List<Term> indices = annotation.arguments().stream()
                .flatMap(term -> term.elements().stream())
                .toList();
        double cells = 1;
        for (Term set : indices) {
            cells *= set instanceof IntSet range && range.listed() == null ? (double) range.size() : Double.NaN;
        }
        if (indices.isEmpty() || cells != array.value().elements().size()) {
            throw new InputException(
                    flat.file(), array.line(), "output_array does not match the length of " + array.identifier());
        }
        return indices.stream().map(IntSet.class::cast).toList();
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
        if (declaration.annotation("var_is_introduced").isPresent() || isIntroduced(declaration.identifier())) {
            return;
        }
        List<Term> elements = declaration.value().elements();
        for (int k = 0; k < elements.size(); k++) {
            String name =
                    declaration.identifier() + (declaration.value() instanceof Sequence ? "[" + (k + 1) + "]" : "");
            if (offer(name, elements.get(k)) || elements.get(k) instanceof Scaled) {
                modellers.putIfAbsent(name, elements.get(k));
            }
        }
    }

    /** Gives the term this name, unless it has one. */
    private boolean offer(String name, Term term) {
        if (term instanceof Reference reference) {
            return best.putIfAbsent(reference.index(), name) == null;
        }
        if (term instanceof Members || term instanceof Scaled) {
            parts(Map.of(name, term)).forEach(this::offer);
        }
        return term instanceof Members set && sets.putIfAbsent(set.identifier(), name) == null;
    }
}
