package dev.lookahead.models.flatzinc;

import dev.lookahead.fixpoint.LinearEquation;
import dev.lookahead.models.flatzinc.Term.Constant;
import dev.lookahead.models.flatzinc.Term.IntSet;
import dev.lookahead.models.flatzinc.Term.Members;
import dev.lookahead.models.flatzinc.Term.Reference;
import dev.lookahead.models.input.Refusal;
import dev.lookahead.search.ProblemBuilder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.parser.flatzinc.ast.Datas;
import org.chocosolver.parser.flatzinc.ast.FConstraint;
import org.chocosolver.parser.flatzinc.ast.expression.Expression;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** One constraint's arguments as Choco's variables. */
final class ArgumentVariables {
    /** Many of Choco's globals allocate something for each value between the least and the greatest. */
    static final int WIDEST_SPAN = 1_000_000;

    /** A wider range is kept as its two bounds, since moving a bound would report each value that it passes. */
    static final int COMPACT_SPAN = 4096;

    private final ProblemBuilder builder;
    private final Model model;
    private final List<IntVar> variables;
    private final ArgumentValues fixed;
    private final Map<Integer, IntVar[]> resolved = new HashMap<>();
    private final Set<Integer> seen = new HashSet<>();

    ArgumentVariables(ProblemBuilder builder, List<IntVar> variables, List<Term> terms) {
        this.builder = builder;
        model = builder.model();
        this.variables = variables;
        fixed = new ArgumentValues(terms, variable -> variables.get(variable).getValue());
    }

    Model model() {
        return model;
    }

    /** Whether the readers' revision has {@link DirectRelations} and the other quick ways of posting. */
    boolean postsDirectly() {
        return builder.revision() >= FlatZincLoader.DIRECT_REVISION;
    }

    void noteEquation(LinearEquation equation) {
        builder.equation(equation);
    }

    int size() {
        return fixed.terms().size();
    }

    int number(int position) {
        return fixed.get(position);
    }

    int[] numbers(int position) {
        return fixed.array(position);
    }

    boolean isSet(int position) {
        return fixed.terms().get(position) instanceof IntSet;
    }

    List<Term> terms(int position) {
        return fixed.terms().get(position).elements();
    }

    boolean hasLargeConstant() {
        return IntStream.range(0, size())
                .boxed()
                .flatMap(k -> terms(k).stream())
                .anyMatch(term -> term instanceof Constant constant && constant.isLarge());
    }

    /** A set, or an array of sets, fixed or not. */
    List<Sets.Operand> members(int position) {
        return terms(position).stream().map(this::members).toList();
    }

    private Sets.Operand members(Term term) {
        if (term instanceof IntSet set) {
            return new Sets.Operand(set, value -> model.intVar(set.contains(value) ? 1 : 0));
        }
        Members set = (Members) term;
        Map<Integer, IntVar> truths = new HashMap<>();
        Iterator<Term> each = set.truths().iterator();
        set.universe().values().forEach(value -> truths.put(value, resolve(each.next())));
        return new Sets.Operand(set.universe(), value -> truths.computeIfAbsent(value, absent -> model.intVar(0)));
    }

    IntSet set(int position) {
        return fixed.set(position);
    }

    IntVar variable(int position) {
        return variables(position)[0];
    }

    IntVar[] variables(int position) {
        return resolved.computeIfAbsent(
                        position,
                        k -> fixed.terms().get(k).elements().stream()
                                .map(this::resolve)
                                .toArray(IntVar[]::new))
                .clone();
    }

    /** The last argument, as the Boolean that controls a reified constraint. */
    BoolVar control() {
        return truth(variable(size() - 1));
    }

    BoolVar truth(IntVar x) {
        return x instanceof BoolVar bool ? bool : model.boolVar(x.getValue() == 1);
    }

    /** Confines an array's variables to {@code allowed}, in domains that can have holes. */
    IntVar[] confine(int position, IntSet allowed) {
        resolved.put(
                position,
                Stream.of(variables(position)).map(x -> confine(x, allowed)).toArray(IntVar[]::new));
        return variables(position);
    }

    IntVar confine(IntVar x, IntSet allowed) {
        IntSet range = IntSet.range(x.getLB(), x.getUB());
        if (x.hasEnumeratedDomain() && allowed.listed() == null && range.equals(range.intersect(allowed))) {
            return x;
        }
        int[] values = allowed.intersect(range).values().filter(x::contains).toArray();
        requireNarrow(IntSet.of(IntStream.of(values)));
        IntVar confined = model.intVar(copyName(x), values.length > 0 ? values : new int[] {allowed.min()});
        (values.length > 0 ? model.arithm(confined, "=", x) : model.falseConstraint()).post();
        return confined;
    }

    /** Whether the variables suit a propagator that works value by value. */
    static boolean isCompact(IntVar... variables) {
        return Stream.of(variables).allMatch(IntVar::hasEnumeratedDomain)
                && span(variables).size() <= COMPACT_SPAN;
    }

    static IntSet span(IntVar... variables) {
        return IntSet.range(
                Stream.of(variables).mapToInt(IntVar::getLB).min().orElse(0),
                Stream.of(variables).mapToInt(IntVar::getUB).max().orElse(0));
    }

    static boolean isNarrow(IntSet span) {
        return (long) span.max() - span.min() < WIDEST_SPAN;
    }

    private static void requireNarrow(IntSet span) {
        if (!isNarrow(span)) {
            throw new Refusal("needs variables that span at most " + WIDEST_SPAN + " values; declare tighter bounds");
        }
    }

    /** A new variable for an intermediate result. */
    IntVar auxiliary(String name, long min, long max) {
        if (Math.max(-min, max) > ProblemBuilder.LARGEST_VALUE) {
            throw new Refusal("can reach values beyond " + ProblemBuilder.LARGEST_VALUE + "; declare tighter bounds");
        }
        return model.intVar(model.generateName(name + "#"), (int) min, (int) max, max - min >= COMPACT_SPAN);
    }

    /** A new variable of which only the bounds matter. */
    IntVar interval(String name, int min, int max) {
        return model.intVar(model.generateName(name + "#"), min, max, true);
    }

    /** Has choco-parsers post the constraint. */
    void postAs(FConstraint constraint) {
        List<Expression> arguments =
                IntStream.range(0, size()).<Expression>mapToObj(Argument::new).toList();
        constraint.build(model, new Datas(), constraint.name(), arguments, List.of());
    }

    /** Choco's propagators assume that no variable occurs twice, so a second occurrence becomes an equal copy. */
    IntVar resolve(Term term) {
        if (term instanceof Constant constant) {
            return model.intVar(Term.saturate(constant.value()));
        }
        int index = ((Reference) term).index();
        IntVar x = variables.get(index);
        if (seen.add(index) || x.isInstantiated()) {
            return x;
        }
        IntVar copy = model.intVar(copyName(x), x.getLB(), x.getUB(), !x.hasEnumeratedDomain());
        model.arithm(copy, "=", x).post();
        return copy;
    }

    private String copyName(IntVar x) {
        return model.generateName(x.getName() + "#");
    }

    private final class Argument extends Expression {
        private final int position;

        Argument(int position) {
            super(EType.IDE);
            this.position = position;
        }

        @Override
        public int intValue() {
            return number(position);
        }

        @Override
        public boolean boolValue() {
            return number(position) == 1;
        }

        @Override
        public int[] toIntArray() {
            return fixed.terms().get(position) instanceof IntSet set
                    ? set.values().toArray()
                    : numbers(position);
        }

        @Override
        public IntVar intVarValue(Model same) {
            return variable(position);
        }

        @Override
        public IntVar[] toIntVarArray(Model same) {
            return variables(position);
        }
    }
}
