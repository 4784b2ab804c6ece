package dev.lookahead.models.flatzinc;

import static java.util.Objects.requireNonNull;

import dev.lookahead.graph.GraphVariable;
import dev.lookahead.io.InputException;
import dev.lookahead.models.flatzinc.FlatFile.Call;
import dev.lookahead.models.flatzinc.FlatFile.Declared;
import dev.lookahead.models.flatzinc.FlatFile.VariableType;
import dev.lookahead.models.flatzinc.FlatModel.Declaration;
import dev.lookahead.models.flatzinc.FlatModel.DomainOrigin;
import dev.lookahead.models.flatzinc.FlatModel.Goal;
import dev.lookahead.models.flatzinc.FlatModel.Item;
import dev.lookahead.models.flatzinc.FlatModel.Variable;
import dev.lookahead.models.flatzinc.Term.Annotation;
import dev.lookahead.models.flatzinc.Term.Constant;
import dev.lookahead.models.flatzinc.Term.IntSet;
import dev.lookahead.models.flatzinc.Term.Members;
import dev.lookahead.models.flatzinc.Term.Reference;
import dev.lookahead.models.flatzinc.Term.Scaled;
import dev.lookahead.models.flatzinc.Term.Sequence;
import dev.lookahead.models.flatzinc.Term.Text;
import dev.lookahead.models.input.ModelLimits;
import dev.lookahead.models.input.Refusal;
import dev.lookahead.search.ProblemBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Rewrites a file in integers: a set becomes a Boolean for each possible member, and a float a scaled integer. */
final class IntegerEncoding {
    private final FlatFile file;
    private final boolean firstRevision;
    private final Predicates predicates = new Predicates();
    private final List<Variable> variables = new ArrayList<>();
    private final List<Item> constraints = new ArrayList<>();
    /** What stands for each of the file's variables, by its index. */
    private final Map<Integer, Term> encoded = new HashMap<>();

    private boolean renumbered;

    private IntegerEncoding(FlatFile file, int revision) {
        this.file = file;
        firstRevision = revision == 1;
    }

    static FlatModel of(FlatFile file, int revision) {
        return new IntegerEncoding(RatioComparisons.multiplyOut(file), revision).model();
    }

    private FlatModel model() {
        renumbered = file.has(VariableType.SET) || file.has(VariableType.FLOAT);
        Map<Integer, IntSet> universes = SetUniverses.of(file);
        for (int v = 0; v < file.variables().size(); v++) {
            Declared variable = file.variables().get(v);
            if (variable.type() == VariableType.SET) {
                encoded.put(v, members(variable, requireNonNull(universes.get(v))));
            } else if (variable.type() != VariableType.FLOAT) {
                encoded.put(
                        v,
                        add(
                                variable.identifier(),
                                variable.line(),
                                variable.type() == VariableType.BOOL,
                                variable.domain()));
            }
        }
        FixedPointFloats floats = new FixedPointFloats(file, this);
        for (Call call : file.constraints()) {
            try {
                if (FloatPredicate.isFloat(call.name())) {
                    floats.rewrite(call);
                } else {
                    post(call, call.name(), encode(call.arguments()));
                }
            } catch (Refusal refusal) {
                throw refusal.at(file.name(), call.line(), call.name());
            }
        }
        List<Declaration> declarations = new ArrayList<>();
        for (Declaration each : file.declarations()) {
            // Revision 1 of the readers gave a set's members no names.
            if (!firstRevision || !file.is(VariableType.SET, each.value())) {
                declarations.add(
                        new Declaration(each.identifier(), each.line(), encode(each.value()), each.annotations()));
            }
        }
        return new FlatModel(file.name(), variables, declarations, constraints, goal(declarations));
    }

    /** The goal in integers. A fractional objective is also declared, so that its denominator is known. */
    private Goal goal(List<Declaration> declarations) {
        Goal goal = file.goal();
        Term objective = goal.objective() == null ? null : encode(goal.objective());
        if (objective instanceof Term.Real real) {
            objective = FixedPointFloats.constant(real.value());
        }
        if (objective instanceof Scaled scaled) {
            if (scaled.denominator() > 1) {
                declarations.add(new Declaration(VariableNames.OBJECTIVE, goal.line(), scaled, List.of()));
            }
            objective = scaled.numerator();
        }
        if (objective != null && !objective.fitsAVariable()) {
            throw new InputException(
                    file.name(), goal.line(), "the objective must be a number within ±" + ProblemBuilder.LARGEST_VALUE);
        }
        return new Goal(
                goal.line(),
                objective,
                goal.maximise(),
                goal.annotations().stream()
                        .map(each -> (Annotation) encode(each))
                        .toList());
    }

    private Members members(Declared set, IntSet universe) {
        String name = VariableNames.shorten(set.identifier());
        IntSet listed = firstRevision ? IntSet.range(universe.min(), universe.max()) : universe;
        List<Term> truths = listed.values()
                .<Term>mapToObj(v -> universe.contains(v)
                        ? add(
                                firstRevision ? name + "{" + v + "}" : GraphVariable.memberName(v, name),
                                set.line(),
                                true,
                                IntSet.range(0, 1))
                        : new Constant(0, true))
                .toList();
        return new Members(set.identifier(), listed, truths);
    }

    Reference add(String identifier, int line, boolean bool, IntSet domain) {
        if (variables.size() >= ModelLimits.MOST_VARIABLES) {
            throw new InputException(
                    file.name(), line, "more than the limit of " + ModelLimits.MOST_VARIABLES + " variables");
        }
        variables.add(new Variable(identifier, line, bool, domain, DomainOrigin.STATED));
        return new Reference(variables.size() - 1, bool);
    }

    IntSet domain(Term integer) {
        return integer instanceof Constant constant
                ? IntSet.range(constant.value(), constant.value())
                : variables.get(((Reference) integer).index()).domain();
    }

    void restrict(Reference integer, IntSet range) {
        variables.set(integer.index(), variables.get(integer.index()).within(range, DomainOrigin.STATED));
    }

    void define(Reference floating, Scaled value) {
        encoded.put(floating.index(), value);
    }

    boolean isDefined(Reference variable) {
        return encoded.containsKey(variable.index());
    }

    /** Adds a constraint on encoded terms, in the place of {@code origin}. */
    void post(Call origin, String name, List<Term> arguments) {
        constraints.add(new Item(origin.line(), predicates.find(name, arguments), arguments, origin.annotations()));
    }

    private List<Term> encode(List<Term> terms) {
        return renumbered ? terms.stream().map(this::encode).toList() : terms;
    }

    Term encode(Term term) {
        if (term instanceof Reference reference) {
            // Only a float that no constraint mentions can be without an encoding.
            return encoded.getOrDefault(reference.index(), new Text("an unused float"));
        }
        if (term instanceof Sequence array) {
            return new Sequence(array.name(), encode(array.elements()));
        }
        return term instanceof Annotation annotation
                ? new Annotation(annotation.name(), encode(annotation.arguments()))
                : term;
    }
}
