package dev.lookahead.models.flatzinc;

import dev.lookahead.models.flatzinc.FlatModel.Declaration;
import dev.lookahead.models.flatzinc.FlatModel.Goal;
import dev.lookahead.models.flatzinc.FlatModel.Item;
import dev.lookahead.models.flatzinc.FlatModel.Variable;
import dev.lookahead.models.flatzinc.Term.Annotation;
import dev.lookahead.models.flatzinc.Term.Constant;
import dev.lookahead.models.flatzinc.Term.IntSet;
import dev.lookahead.models.flatzinc.Term.Members;
import dev.lookahead.models.flatzinc.Term.Reference;
import dev.lookahead.models.flatzinc.Term.Sequence;
import dev.lookahead.models.flatzinc.Term.Text;
import dev.lookahead.models.flatzinc.Tokens.Kind;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.trace.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * FlatZinc's grammar. The one in choco-parsers posts as it reads and keeps neither lines nor output names, so it
 * can serve neither messages nor the check of a solution.
 */
final class Parser {
    private static final int DEEPEST = 100;
    private static final int MOST_VARIABLES = 2_000_000;
    private static final int MOST_MEMBERS = 10_000;

    /** Bounds propagation can cross a domain one value at a time, so the assumed range is not the widest possible. */
    private static final int LEAST_ASSUMED_BOUND = 10_000_000;

    private record Type(String name, @Nullable IntSet domain) {
        boolean bool() {
            return name.equals("bool");
        }
    }

    private final String file;
    private final Tokens in;
    private final Predicates predicates = new Predicates();
    private final Map<String, Term> scope = new HashMap<>();
    private final List<Variable> variables = new ArrayList<>();
    private final List<Declaration> declarations = new ArrayList<>();
    private final List<Item> constraints = new ArrayList<>();

    private Parser(ModelText text) {
        file = text.file();
        in = new Tokens(text);
    }

    static FlatModel parse(ModelText text) {
        return new Parser(text).model();
    }

    private FlatModel model() {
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
        int bound = (int) Math.min(ProblemBuilder.LARGEST_VALUE, Math.max(LEAST_ASSUMED_BOUND, 10L * in.largest()));
        return new FlatModel(file, variables, declarations, constraints, goal, IntSet.range(-bound, bound));
    }

    private void constraint() {
        int line = in.line();
        String name = in.word();
        in.expect("(");
        List<Term> arguments = terms(")", 0, false);
        if (name.matches("set_in(_reif|_imp)?") && arguments.size() > 1 && arguments.get(1) instanceof Members set) {
            arguments.set(1, set.truths());
            arguments.add(1, new Constant(set.min(), false));
        }
        for (Term argument : arguments) {
            for (Term element : argument.elements()) {
                if (element instanceof Members set) {
                    throw unsupported(set.name(), "set", set.line());
                }
            }
        }
        try {
            constraints.add(new Item(line, predicates.find(name, arguments), arguments, annotations()));
        } catch (Refusal refusal) {
            throw refusal.at(file, line, name);
        }
    }

    private Goal goal() {
        in.expect("solve");
        List<Annotation> annotations = annotations();
        if (in.accept("satisfy")) {
            return new Goal(null, false, annotations);
        }
        boolean maximise = in.accept("maximize");
        if (!maximise && !in.accept("minimize")) {
            throw in.unexpected("satisfy, minimize or maximize");
        }
        Term objective = term(0, false);
        if (!(objective instanceof Reference || objective instanceof Constant)) {
            throw in.error("the objective must be an integer variable");
        }
        return new Goal(objective, maximise, annotations);
    }

    private void declaration() {
        int line = in.line();
        int length = in.accept("array") ? arrayLength() : -1;
        boolean variable = in.accept("var");
        Type type = type();
        in.expect(":");
        String name = in.word();
        if (scope.containsKey(name)) {
            throw new InputException(file, line, name + " is declared twice");
        }
        List<Annotation> annotations = annotations();
        boolean output = annotations.stream().anyMatch(a -> a.name().startsWith("output_"));
        if (variable && !type.bool() && !type.name().equals("int")) {
            if (output || length >= 0 || in.at("=") || type.domain() == null) {
                throw unsupported(name, type.name(), line);
            }
            scope.put(name, members(name, line, type.domain()));
            return;
        }
        Term value;
        if (variable && !in.at("=")) {
            value = fresh(name, type, length);
        } else {
            in.expect("=");
            value = term(0, false);
            if (length != (value instanceof Sequence ? value.elements().size() : -1)) {
                throw new InputException(file, line, "the value of " + name + " is not of the declared length");
            }
            List<Term> elements = value.elements().stream()
                    .map(element -> variable ? restrict(element, name, type) : element)
                    .toList();
            value = length < 0 ? elements.get(0) : new Sequence(name, elements);
        }
        scope.put(name, value);
        if (variable || (output && value.elements().stream().allMatch(Constant.class::isInstance))) {
            declarations.add(new Declaration(name, line, value, annotations));
        }
    }

    /** The compiler introduces set variables of its own, in models that have none. */
    private Members members(String name, int line, IntSet universe) {
        if ((long) universe.max() - universe.min() >= MOST_MEMBERS) {
            throw unsupported(name, "set", line);
        }
        Type bool = new Type("bool", IntSet.range(0, 1));
        List<Term> truths = IntStream.rangeClosed(universe.min(), universe.max())
                .mapToObj(v -> universe.contains(v)
                        ? fresh(Names.shorten(name) + "{" + v + "}", bool, -1)
                        : new Constant(0, true))
                .toList();
        return new Members(name, line, universe.min(), new Sequence(Names.shorten(name), truths));
    }

    private InputException unsupported(String name, String type, int line) {
        return new InputException(
                file, line, name + " is a " + type + " variable; only integer and Boolean ones are read");
    }

    private int arrayLength() {
        in.expect("[");
        if (in.integer() != 1) {
            throw in.error("a FlatZinc array starts at index 1");
        }
        in.expect("..");
        int length = Math.max(0, in.integer());
        in.expect("]");
        in.expect("of");
        return length;
    }

    private Type type() {
        boolean set = in.accept("set");
        if (set) {
            in.expect("of");
        }
        Type type;
        if (in.at("int") || in.at("float") || in.at("bool")) {
            String name = in.next();
            type = new Type(name, name.equals("bool") ? IntSet.range(0, 1) : null);
        } else if (in.kind() == Kind.INTEGER || in.kind() == Kind.FLOAT || in.at("{")) {
            Term values = term(0, false);
            if (values instanceof Constant) {
                throw in.unexpected("'..'");
            }
            type = values instanceof IntSet domain ? new Type("int", domain) : new Type("float", null);
        } else {
            throw in.unexpected("a type, a constraint or a solve item");
        }
        return set ? new Type("set", type.domain()) : type;
    }

    private Term fresh(String name, Type type, int length) {
        if (variables.size() + length >= MOST_VARIABLES) {
            throw in.error("more than the limit of " + MOST_VARIABLES + " variables");
        }
        if (length >= 0) {
            return new Sequence(
                    name,
                    IntStream.rangeClosed(1, length)
                            .mapToObj(i -> fresh(name + "[" + i + "]", type, -1))
                            .toList());
        }
        variables.add(new Variable(name, type.bool(), type.domain()));
        return new Reference(variables.size() - 1, type.bool());
    }

    /** The type of an alias, or of an array's elements, also binds what it is given. */
    private Term restrict(Term value, String name, Type type) {
        IntSet allowed = type.domain();
        if (value instanceof Constant constant && constant.bool() == type.bool()) {
            return allowed == null || allowed.contains(constant.value())
                    ? constant
                    : fresh(name, new Type("int", IntSet.range(1, 0)), -1);
        }
        if (value instanceof Reference reference && reference.bool() == type.bool()) {
            Variable old = variables.get(reference.index());
            if (allowed != null) {
                IntSet domain = old.domain() == null ? allowed : allowed.intersect(old.domain());
                variables.set(reference.index(), new Variable(old.identifier(), old.bool(), domain));
            }
            return reference;
        }
        throw in.error("the value of " + name + " is not of type " + type.name());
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
                    ? IntSet.of(members.stream().mapToInt(member -> ((Constant) member).value()))
                    : new Text("a set of other things than integers");
        }
        return switch (in.kind()) {
            case INTEGER -> {
                int value = in.integer();
                yield in.accept("..") ? IntSet.range(value, in.integer()) : new Constant(value, false);
            }
            case FLOAT -> new Text(in.next() + (in.accept("..") ? ".." + in.next() : ""));
            case STRING -> new Text(in.next());
            case WORD -> named(depth, annotation);
            default -> throw in.unexpected("a value");
        };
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
        int index = in.integer();
        in.expect("]");
        if (!(value instanceof Sequence)
                || index < 1
                || index > value.elements().size()) {
            throw new InputException(file, line, name + " has no element " + index);
        }
        return value.elements().get(index - 1);
    }
}
