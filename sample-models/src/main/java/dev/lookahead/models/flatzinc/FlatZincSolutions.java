package dev.lookahead.models.flatzinc;

import static java.util.stream.Collectors.joining;

import dev.lookahead.models.flatzinc.FlatModel.Declaration;
import dev.lookahead.models.flatzinc.FlatModel.Item;
import dev.lookahead.models.flatzinc.Term.Constant;
import dev.lookahead.models.flatzinc.Term.IntSet;
import dev.lookahead.models.flatzinc.Term.Members;
import dev.lookahead.models.flatzinc.Term.Reference;
import dev.lookahead.models.flatzinc.Term.Scaled;
import dev.lookahead.models.flatzinc.Term.Sequence;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.IntVar;

/** Checks the solution that the solver is at, and writes it as FlatZinc's specification asks. */
public final class FlatZincSolutions {
    private final FlatModel flat;
    private final List<IntVar> variables;
    private final List<Declaration> outputs;

    /** The solver's variables are in the order of the model's. */
    FlatZincSolutions(FlatModel flat, List<IntVar> variables, List<Declaration> outputs) {
        this.flat = flat;
        this.variables = variables;
        this.outputs = outputs;
    }

    /** What the solution violates, by {@link Semantics}. Every domain and constraint is checked. */
    public Optional<String> violation() {
        for (int v = 0; v < variables.size(); v++) {
            if (!variables.get(v).isInstantiated() || !flat.domain(v).contains(value(v))) {
                return Optional.of(new VariableNames(flat).of(v) + " has no value from its domain");
            }
        }
        for (Item item : flat.constraints()) {
            if (!Semantics.holds(item.predicate(), new ArgumentValues(item.arguments(), this::value))) {
                return Optional.of(new ConstraintText(new VariableNames(flat)).of(item));
            }
        }
        return Optional.empty();
    }

    /** A line for each output variable and array, such as {@code x = array1d(1..2, [4, 7]);}. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (Declaration output : outputs) {
            text.append(output.identifier())
                    .append(" = ")
                    .append(output.value() instanceof Sequence ? array(output) : literal(output.value()))
                    .append(";\n");
        }
        return text.toString();
    }

    private String array(Declaration array) {
        List<String> indices = array.annotation("output_array").orElseThrow().arguments().stream()
                .flatMap(sets -> sets.elements().stream())
                .map(set -> ((IntSet) set).min() + ".." + ((IntSet) set).max())
                .toList();
        return "array" + indices.size() + "d(" + String.join(", ", indices) + ", "
                + array.value().elements().stream().map(this::literal).collect(joining(", ", "[", "]")) + ")";
    }

    private String literal(Term term) {
        if (term instanceof Members set) {
            Iterator<Term> truths = set.truths().iterator();
            return members(set.universe().values().filter(member -> number(truths.next()) == 1));
        }
        if (term instanceof IntSet fixed) {
            return members(fixed.values());
        }
        if (term instanceof Scaled fraction) {
            return Double.toString((double) number(fraction.numerator()) / fraction.denominator());
        }
        if (term instanceof Term.Real fixed) {
            return Double.toString(fixed.value());
        }
        boolean bool = term instanceof Reference reference ? reference.bool() : ((Constant) term).bool();
        return bool ? Boolean.toString(number(term) == 1) : Long.toString(number(term));
    }

    /** A range where the members make one, since MiniZinc shows a set as the solver wrote it. */
    private static String members(IntStream ascending) {
        int[] members = ascending.toArray();
        int last = members.length - 1;
        return last >= 0 && members[last] - members[0] == last
                ? members[0] + ".." + members[last]
                : IntStream.of(members).mapToObj(String::valueOf).collect(joining(",", "{", "}"));
    }

    private long number(Term integer) {
        return integer instanceof Reference reference ? value(reference.index()) : ((Constant) integer).value();
    }

    private int value(int variable) {
        return variables.get(variable).getValue();
    }
}
