package dev.lookahead.graph;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bipartite graph of variables and constraints. Both are known by their index. Immutable. */
public final class ConstraintGraph {
    /** In place of an index: no objective, no constraint. */
    public static final int NONE = -1;

    /** The kind of a constraint that holds one variable to a range which the model does not state or imply. */
    public static final String ASSUMED_RANGE = "assumed_range";

    /** The same for a range that follows from the other constraints. The variable's domain is that range from the start. */
    public static final String INFERRED_RANGE = "inferred_range";

    private final List<GraphVariable> variables;
    private final List<GraphConstraint> constraints;
    private final List<String> symbols;
    private final int objective;
    private final List<IntList> constraintsOn;
    private @Nullable ShortestPaths paths;

    /** The modeller's variables come before the auxiliary ones. */
    public ConstraintGraph(
            List<GraphVariable> variables, List<GraphConstraint> constraints, int objective, List<String> symbols) {
        this.variables = List.copyOf(variables);
        this.constraints = List.copyOf(constraints);
        this.symbols = List.copyOf(symbols);
        this.objective = objective;
        List<IntStream.Builder> incident =
                Stream.generate(IntStream::builder).limit(variables.size()).toList();
        for (int c = 0; c < constraints.size(); c++) {
            for (int variable : constraints.get(c).scope()) {
                incident.get(variable).add(c);
            }
        }
        constraintsOn =
                incident.stream().map(list -> IntList.from(list.build())).toList();
    }

    public List<GraphVariable> variables() {
        return variables;
    }

    public List<GraphConstraint> constraints() {
        return constraints;
    }

    public GraphVariable variable(int index) {
        return variables.get(index);
    }

    public GraphConstraint constraint(int index) {
        return constraints.get(index);
    }

    public List<String> symbols() {
        return symbols;
    }

    /** The objective variable, or {@link #NONE}. */
    public int objective() {
        return objective;
    }

    public int vertexOf(int variable) {
        return variables.get(variable).vertex();
    }

    public IntList constraintsOn(int variable) {
        return constraintsOn.get(vertexOf(variable));
    }

    /** How many variables a solution assigns: the first ones. */
    public int declaredCount() {
        return (int) variables.stream()
                .filter(v -> v.role() != GraphVariable.Role.AUXILIARY)
                .count();
    }

    /** Whether pictures omit the variable: it is an alias of another, or is used only inside one constraint. */
    public boolean isInternal(int variable) {
        return vertexOf(variable) != variable
                || (variables.get(variable).role() == GraphVariable.Role.AUXILIARY
                        && variable != objective
                        && constraintsOn(variable).size() <= 1);
    }

    /** Whether lists of domains include the variable: it is the modeller's, or it links constraints. */
    public boolean isShown(int variable) {
        return variable == objective
                || variables.get(variable).role() != GraphVariable.Role.AUXILIARY
                || !isInternal(variable);
    }

    /** The names of the variables whose range had to be assumed. A proof holds only within those ranges. */
    public List<String> assumed() {
        return constraints.stream()
                .filter(constraint -> constraint.kind().equals(ASSUMED_RANGE))
                .map(this::subjectOf)
                .distinct()
                .toList();
    }

    /** The name of the variable that a range is about. A range of one value leaves a constant, which is in no scope. */
    public String subjectOf(GraphConstraint range) {
        return range.scope().isEmpty()
                ? range.text().replaceFirst(" in [^ ]*$", "")
                : variables.get(range.scope().at(0)).name();
    }

    /** A value as the modeller spells it. */
    public String label(int variable, int value) {
        boolean named = variables.get(variable).symbolic() && value >= 0 && value < symbols.size();
        return named ? symbols.get(value) : Integer.toString(value);
    }

    /** Says that a variable has a value: {@code x = 2} or, for a set's member, {@code 3 ∈ left} or {@code 3 ∉ left}. */
    public String assignment(int variable, int value) {
        GraphVariable subject = variables.get(variable);
        if (subject.isMembership()) {
            return value == 0 ? subject.name().replaceFirst("∈", "∉") : subject.name();
        }
        return subject.name() + " = " + label(variable, value);
    }

    public List<String> constraintNames(Collection<Integer> indices) {
        return indices.stream().map(c -> constraints.get(c).name()).toList();
    }

    public synchronized ShortestPaths paths() {
        if (paths == null) {
            paths = new ShortestPaths(this);
        }
        return paths;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ConstraintGraph that
                && variables.equals(that.variables)
                && constraints.equals(that.constraints)
                && symbols.equals(that.symbols)
                && objective == that.objective;
    }

    @Override
    public int hashCode() {
        return Objects.hash(variables, constraints, symbols, objective);
    }
}
