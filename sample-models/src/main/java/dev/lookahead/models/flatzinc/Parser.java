package dev.lookahead.models.flatzinc;

import dev.lookahead.io.InputException;
import dev.lookahead.io.Keywords;
import dev.lookahead.models.flatzinc.FlatFile.Call;
import dev.lookahead.models.flatzinc.FlatFile.Declared;
import dev.lookahead.models.flatzinc.FlatFile.VariableType;
import dev.lookahead.models.flatzinc.FlatModel.Declaration;
import dev.lookahead.models.flatzinc.FlatModel.Goal;
import dev.lookahead.models.flatzinc.Term.Annotation;
import dev.lookahead.models.flatzinc.Term.Constant;
import dev.lookahead.models.flatzinc.Term.IntSet;
import dev.lookahead.models.flatzinc.Term.Real;
import dev.lookahead.models.flatzinc.Term.RealRange;
import dev.lookahead.models.flatzinc.Term.Reference;
import dev.lookahead.models.flatzinc.Term.Sequence;
import dev.lookahead.models.flatzinc.Term.Text;
import dev.lookahead.models.flatzinc.Tokens.Kind;
import dev.lookahead.models.input.ModelLimits;
import dev.lookahead.models.input.ModelText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Parses FlatZinc. The parser in choco-parsers posts as it reads and keeps neither lines nor output names, which error
 * messages and the solution check both need.
 */
final class Parser {
    private static final int DEEPEST = 100;

    /** What a declaration allows: of a variable, or of each element of an array. */
    private record DeclaredDomain(VariableType type, IntSet values, RealRange range) {}

    private final String file;
    private final Tokens in;

    private final Map<String, Term> scope = new HashMap<>();
    private final List<Declared> variables = new ArrayList<>();
    private final List<Declaration> declarations = new ArrayList<>();
    private final List<Call> constraints = new ArrayList<>();

    private Parser(ModelText text) {
        file = text.file();
        in = JsonFlatZinc.recognises(text) ? JsonFlatZinc.tokens(text) : new Tokens(text);
    }

    static FlatFile parse(ModelText text) {
        return new Parser(text).model();
    }

    private FlatFile model() {
        Goal goal = null;
        while (in.kind() != Kind.END) {
            if (in.accept("predicate")) {
                in.word();
                in.expect("(");
                while (!in.at(")") && !in.at(";") && in.kind() != Kind.END) {
                    in.next();
                }
                in.expect(")");
            } else if (in.accept("constraint")) {
                constraint();
            } else if (in.at("solve")) {
                if (goal != null) {
                    throw in.error("a second solve item");
                }
                goal = goal();
            } else {
                declaration();
            }
            in.expect(";");
        }
        if (goal == null) {
            throw in.error("the file ends without a solve item");
        }
        return new FlatFile(file, variables, declarations, constraints, goal, in.largest());
    }

    private void constraint() {
        int line = in.line();
        String name = in.word();
        in.expect("(");
        constraints.add(new Call(line, name, terms(")", 0, false), annotations()));
    }

    private Goal goal() {
        int line = in.line();
        in.expect("solve");
        List<Annotation> annotations = annotations();
        if (in.accept("satisfy")) {
            return new Goal(line, null, false, annotations);
        }
        boolean maximise = in.accept("maximize");
        if (!maximise && !in.accept("minimize")) {
            throw in.unexpected("satisfy, minimize or maximize");
        }
        return new Goal(line, term(0, false), maximise, annotations);
    }

    private void declaration() {
        int line = in.line();
        int length = in.accept("array") ? arrayLength() : -1;
        boolean variable = in.accept("var");
        DeclaredDomain type = type();
        in.expect(":");
        String name = in.word();
        if (scope.containsKey(name)) {
            throw new InputException(file, line, name + " is declared twice");
        }
        List<Annotation> annotations = annotations();
        Term value;
        if (variable && !in.at("=")) {
            value = fresh(name, line, type, length);
        } else {
            in.expect("=");
            value = term(0, false);
            if (length != (value instanceof Sequence ? value.elements().size() : -1)) {
                throw new InputException(file, line, "the value of " + name + " is not of the declared length");
            }
            List<Term> elements = value.elements().stream()
                    .map(element -> variable ? restrict(element, name, line, type) : element)
                    .toList();
            value = length < 0 ? elements.get(0) : new Sequence(name, elements);
        }
        scope.put(name, value);
        Declaration declaration = new Declaration(name, line, value, annotations);
        if (variable || declaration.isOutput()) {
            declarations.add(declaration);
        }
    }

    private int arrayLength() {
        in.expect("[");
        if (in.integer() != 1) {
            throw in.error("a FlatZinc array starts at index 1");
        }
        in.expect("..");
        int length = Math.max(0, Term.saturate(in.integer()));
        in.expect("]");
        in.expect("of");
        return length;
    }

    private DeclaredDomain type() {
        boolean set = in.accept("set");
        if (set) {
            in.expect("of");
        }
        if (in.accept("bool")) {
            return new DeclaredDomain(VariableType.BOOL, IntSet.range(0, 1), RealRange.ALL);
        }
        if (in.accept("float")) {
            return new DeclaredDomain(VariableType.FLOAT, IntSet.ALL, RealRange.ALL);
        }
        if (!in.at("int") && in.kind() != Kind.INTEGER && in.kind() != Kind.FLOAT && !in.at("{")) {
            throw in.unexpected("a type, a constraint or a solve item");
        }
        Term values = in.accept("int") ? IntSet.ALL : term(0, false);
        if (values instanceof IntSet domain) {
            return new DeclaredDomain(set ? VariableType.SET : VariableType.INT, domain, RealRange.ALL);
        }
        if (values instanceof RealRange range) {
            return new DeclaredDomain(VariableType.FLOAT, IntSet.ALL, range);
        }
        throw in.unexpected("'..'");
    }

    private Term fresh(String name, int line, DeclaredDomain type, int length) {
        if (variables.size() + length >= ModelLimits.MOST_VARIABLES) {
            throw in.error("more than the limit of " + ModelLimits.MOST_VARIABLES + " variables");
        }
        if (length >= 0) {
            return new Sequence(
                    name,
                    IntStream.rangeClosed(1, length)
                            .mapToObj(i -> fresh(name + "[" + i + "]", line, type, -1))
                            .toList());
        }
        variables.add(new Declared(name, line, type.type(), type.values(), type.range()));
        return new Reference(variables.size() - 1, type.type() == VariableType.BOOL);
    }

    /** The declared type of an alias, or of an array's elements, also restricts the variables assigned to it. */
    private Term restrict(Term value, String name, int line, DeclaredDomain allowed) {
        VariableType type = allowed.type();
        if (value instanceof Reference reference
                && variables.get(reference.index()).type() == type) {
            variables.set(
                    reference.index(), variables.get(reference.index()).within(allowed.values(), allowed.range()));
            return reference;
        }
        Term fixed = type == VariableType.FLOAT && value instanceof Constant whole
                ? new Real((double) whole.value())
                : value;
        boolean fits;
        if (type != VariableType.SET
                && fixed instanceof Constant constant
                && constant.bool() == (type == VariableType.BOOL)) {
            fits = allowed.values().contains(Term.saturate(constant.value()));
        } else if (type == VariableType.SET && fixed instanceof IntSet set) {
            fits = allowed.values().containsAll(set);
        } else if (type == VariableType.FLOAT && fixed instanceof Real real) {
            fits = allowed.range().min() <= real.value()
                    && real.value() <= allowed.range().max();
        } else {
            throw in.error("the value of " + name + " is not of type " + Keywords.of(type));
        }
        if (fits) {
            return fixed;
        }
        Term impossible = fresh(name, line, new DeclaredDomain(VariableType.INT, IntSet.EMPTY, RealRange.ALL), -1);
        return fixed instanceof Constant ? impossible : fixed;
    }

    private List<Annotation> annotations() {
        List<Annotation> annotations = new ArrayList<>();
        while (in.accept("::")) {
            if (in.kind() == Kind.STRING) {
                annotations.add(new Annotation("mzn_constraint_name", List.of(new Text(in.next()))));
            } else {
                annotations.add(new Annotation(in.word(), in.accept("(") ? terms(")", 1, true) : List.of()));
            }
        }
        return annotations;
    }

    private List<Term> terms(String closing, int depth, boolean annotation) {
        List<Term> terms = new ArrayList<>();
        while (!in.accept(closing)) {
            terms.add(term(depth + 1, annotation));
            if (!in.at(closing) && !in.accept(",")) {
                throw in.unexpected("',' or '" + closing + "'");
            }
        }
        return terms;
    }

    private Term term(int depth, boolean annotation) {
        if (depth > DEEPEST) {
            throw in.error("brackets are nested more than " + DEEPEST + " deep");
        }
        if (in.accept("[")) {
            return new Sequence("", terms("]", depth, annotation));
        }
        if (in.accept("{")) {
            List<Term> members = terms("}", depth, annotation);
            return members.stream().allMatch(Constant.class::isInstance)
                    ? IntSet.of(members.stream().mapToInt(member -> Term.saturate(((Constant) member).value())))
                    : new Text("a set of other things than integers");
        }
        return switch (in.kind()) {
            case INTEGER -> {
                long value = in.integer();
                yield in.accept("..") ? IntSet.range(value, in.integer()) : new Constant(value, false);
            }
            case FLOAT -> {
                double value = real();
                yield in.accept("..") ? new RealRange(value, real()) : new Real(value);
            }
            case STRING -> new Text(in.next());
            case WORD -> named(depth, annotation);
            default -> throw in.unexpected("a value");
        };
    }

    private double real() {
        if (in.kind() != Kind.FLOAT) {
            return (double) in.integer();
        }
        int line = in.line();
        double value = Double.parseDouble(in.next());
        if (Double.isInfinite(value)) {
            throw new InputException(file, line, "a float is too large");
        }
        return value;
    }

    private Term named(int depth, boolean annotation) {
        int line = in.line();
        String name = in.word();
        if (name.equals("true") || name.equals("false")) {
            return new Constant(name.equals("true") ? 1 : 0, true);
        }
        if (annotation && in.accept("(")) {
            return new Annotation(name, terms(")", depth, true));
        }
        Term value = scope.get(name);
        if (value == null) {
            if (annotation) {
                return new Annotation(name, List.of());
            }
            throw new InputException(file, line, name + " is not declared");
        }
        if (!in.accept("[")) {
            return value;
        }
        int index = Term.saturate(in.integer());
        in.expect("]");
        if (!(value instanceof Sequence)
                || index < 1
                || index > value.elements().size()) {
            throw new InputException(file, line, name + " has no element " + index);
        }
        return value.elements().get(index - 1);
    }
}
