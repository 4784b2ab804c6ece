package dev.lookahead.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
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
    private final List<SourceFile> files;
    private final List<IntList> constraintsOn;
    private @Nullable ShortestPaths paths;
    private final Map<Origin, Integer> countsByOrigin = new HashMap<>();
    private @Nullable Map<Group, IntList> groups;

    public ConstraintGraph(
            List<GraphVariable> variables, List<GraphConstraint> constraints, int objective, List<String> symbols) {
        this(variables, constraints, objective, symbols, List.of());
    }

    /** The modeller's variables come before the auxiliary ones, and the model's own file before the others. */
    public ConstraintGraph(
            List<GraphVariable> variables,
            List<GraphConstraint> constraints,
            int objective,
            List<String> symbols,
            List<SourceFile> files) {
        this.files = List.copyOf(files);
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

    /** The files that origins refer to, as far as their text is known. */
    public List<SourceFile> files() {
        return files;
    }

    /** The constraints that each statement made, in the order of the source. */
    public synchronized Map<Group, IntList> groups() {
        if (groups == null) {
            Map<Group, List<Integer>> members = new LinkedHashMap<>();
            for (int c = 0; c < constraints.size(); c++) {
                members.computeIfAbsent(constraints.get(c).group(), group -> new ArrayList<>())
                        .add(c);
            }
            Map<Group, IntList> sorted = new LinkedHashMap<>();
            members.entrySet().stream()
                    .sorted(Map.Entry.comparingByKey(Comparator.comparing(Group::span, sourceOrder())))
                    .forEach(group -> sorted.put(group.getKey(), IntList.from(group.getValue())));
            groups = Collections.unmodifiableMap(sorted);
        }
        return groups;
    }

    /** How many constraints have this origin. */
    synchronized int countFrom(Origin origin) {
        if (countsByOrigin.isEmpty()) {
            constraints.forEach(constraint -> countsByOrigin.merge(constraint.origin(), 1, Integer::sum));
        }
        return countsByOrigin.getOrDefault(origin, 0);
    }

    /** The model's own file first, then by position. Unknown places come last. */
    public Comparator<Span> sourceOrder() {
        return Comparator.comparing((Span span) -> !span.isKnown())
                .thenComparing(span -> !isInMainFile(span))
                .thenComparing(Span::file)
                .thenComparingInt(Span::line)
                .thenComparingInt(Span::column);
    }

    /** "line 6" in the model's own file, "line 6 of rules.mzn" in another, and empty where it is unknown. */
    public String place(Span span) {
        return span.isKnown() ? "line " + span.line() + (isInMainFile(span) ? "" : " of " + span.file()) : "";
    }

    public boolean isInMainFile(Span span) {
        return !files.isEmpty() && files.get(0).name().equals(span.file());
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

    /** The ids of the variables whose range had to be assumed. A proof holds only within those ranges. */
    public List<String> assumed() {
        return constraints.stream()
                .filter(constraint -> constraint.kind().equals(ASSUMED_RANGE))
                .map(this::subjectOf)
                .distinct()
                .toList();
    }

    /** The modeller's names for the {@link #assumed} variables. */
    public List<String> assumedNames() {
        return variableNames(assumed());
    }

    /** The id of the variable that a range is about. A range of one value leaves a constant, which is in no scope. */
    public String subjectOf(GraphConstraint range) {
        return range.scope().isEmpty()
                ? range.text().replaceFirst(" in [^ ]*$", "")
                : variables.get(range.scope().at(0)).id();
    }

    /** What people read for the variables that have these ids. An unknown id stays as it is. */
    public List<String> variableNames(List<String> ids) {
        Map<String, String> names = new LinkedHashMap<>();
        ids.forEach(id -> names.put(id, id));
        if (!ids.isEmpty()) {
            variables.forEach(variable -> names.computeIfPresent(variable.id(), (id, old) -> variable.name()));
        }
        return names.values().stream().distinct().toList();
    }

    /** A value as the modeller would say it. */
    public String label(int variable, int value) {
        ValueNames names = variables.get(variable).valueNames();
        return names.has(value) ? names.of(value) : spelling(variable, value);
    }

    /** The value that has this {@link #label}, if any. A number stands for itself. */
    public OptionalInt valueOf(int variable, String label) {
        GraphVariable subject = variables.get(variable);
        int named = subject.valueNames().names().indexOf(label);
        if (named >= 0) {
            return OptionalInt.of(subject.valueNames().first() + named);
        }
        if (subject.symbolic() && symbols.contains(label)) {
            return OptionalInt.of(symbols.indexOf(label));
        }
        return label.matches("-?\\d{1,9}") ? OptionalInt.of(Integer.parseInt(label)) : OptionalInt.empty();
    }

    /** A value as JSON and the solution checkers have it: a symbol or a number. */
    public String spelling(int variable, int value) {
        boolean named = variables.get(variable).symbolic() && value >= 0 && value < symbols.size();
        return named ? symbols.get(value) : Integer.toString(value);
    }

    /** Says that a variable has a value: {@code x = 2} or, for a set's member, {@code 3 ∈ left} or {@code 3 ∉ left}. */
    public String assignment(int variable, int value) {
        GraphVariable subject = variables.get(variable);
        if (subject.isMembership()) {
            return value == 0 ? subject.name().replaceFirst("∈", "∉") : subject.name();
        }
        return operand(variable) + " = " + label(variable, value);
    }

    /** The variable's name, in brackets if it is an expression that would not hold together beside an operator. */
    public String operand(int variable) {
        return Operands.bracketed(variables.get(variable).name());
    }

    /** For flags and JSON. */
    public List<String> constraintIds(Collection<Integer> indices) {
        return indices.stream().map(c -> constraints.get(c).id()).toList();
    }

    /** For sentences: a phrase for each expression, such as "`cost[d, who[d]]` for d = 1 and 4 (line 6)". */
    public List<String> constraintNames(Collection<Integer> indices) {
        return new ConstraintPhrases(this).of(indices);
    }

    /** The phrases as one list, such as "a, b and 7 more". */
    public String constraintList(Collection<Integer> indices, int most) {
        return new ConstraintPhrases(this).list(indices, most);
    }

    /** A group's label and its place, such as "alldifferent(who) (line 5)". */
    public String groupName(Group group) {
        return group.label() + (group.span().isKnown() ? " (" + place(group.span()) + ")" : "");
    }

    /** Whether the constraints have places in a source file. */
    public boolean hasOrigins() {
        return constraints.stream()
                .anyMatch(constraint -> constraint.origin().span().isKnown());
    }

    /** The phrase for one constraint. */
    public String constraintName(int index) {
        return constraintNames(List.of(index)).get(0);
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
                && files.equals(that.files)
                && objective == that.objective;
    }

    @Override
    public int hashCode() {
        return Objects.hash(variables, constraints, symbols, objective);
    }
}
