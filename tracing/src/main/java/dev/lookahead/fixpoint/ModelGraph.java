package dev.lookahead.fixpoint;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.Expression;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.GraphVariable;
import dev.lookahead.graph.Group;
import dev.lookahead.graph.IntList;
import dev.lookahead.graph.Operands;
import dev.lookahead.graph.Origin;
import dev.lookahead.graph.Span;
import dev.lookahead.trace.Choice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Task;
import org.chocosolver.solver.variables.Variable;
import org.chocosolver.solver.variables.view.IView;

/** A Choco model seen as a {@link ConstraintGraph}: translates between its objects and the graph's indices. */
public final class ModelGraph {
    private static final Pattern NUMBERED_BY_CHOCO = Pattern.compile("(IV|BV|REIF)_\\d+(\\[\\d+])*");

    private final Model model;
    private final List<IntVar> variables = new ArrayList<>();
    private final List<GraphVariable> described = new ArrayList<>();
    private final List<GraphConstraint> constraints = new ArrayList<>();
    // Indexed by Choco's id. Variables and propagators share one sequence of ids.
    private final int[] indexById;
    private final int[] vertexById;
    private final ConstraintGraph graph;
    private final List<LinearEquation> equations;
    private final List<IntVar> decisionVariables;
    private final ModelWords words;

    public ModelGraph(Model model, Declarations declarations) {
        this.model = model;
        equations = declarations.equations();
        words = declarations.words();
        decisionVariables = declarations.decisions();
        indexById = new int[model.nextId()];
        Arrays.fill(indexById, ConstraintGraph.NONE);
        vertexById = indexById.clone();
        Set<IntVar> decisions = new HashSet<>(declarations.decisions());
        declarations
                .variables()
                .forEach((name, variable) -> add(
                        name,
                        variable,
                        decisions.contains(variable) ? GraphVariable.Role.DECISION : GraphVariable.Role.DECLARED,
                        declarations.symbolic().contains(variable)));
        IntVar objective = (IntVar) model.getObjective();
        if (objective != null && indexOf(objective) == ConstraintGraph.NONE) {
            String name = declarations.variables().containsKey("objective") ? "objective'" : "objective";
            add(name, objective, GraphVariable.Role.AUXILIARY, false);
        }
        for (IntVar variable : model.retrieveIntVars(true)) {
            if (!variable.isAConstant() && !(variable instanceof IView) && indexOf(variable) == ConstraintGraph.NONE) {
                add(variable.getName(), variable, GraphVariable.Role.AUXILIARY, false);
            }
        }
        declarations.constraints().forEach(this::add);
        addUnnamedConstraints();
        addTasks();
        nameParts();
        graph = new ConstraintGraph(
                described,
                constraints,
                objective == null ? ConstraintGraph.NONE : indexOf(objective),
                declarations.symbols(),
                words.files());
    }

    private void add(String id, IntVar variable, GraphVariable.Role role, boolean symbolic) {
        int index = variables.size();
        if (indexOf(variable) == ConstraintGraph.NONE) {
            indexById[variable.getId()] = index;
        }
        int base = underlying(variable).getId();
        if (vertexById[base] == ConstraintGraph.NONE) {
            vertexById[base] = index;
        }
        variables.add(variable);
        ModelWords.OfVariable said = words.of(id, variable, role);
        described.add(new GraphVariable(id, role, vertexById[base], symbolic, said.origin(), said.valueNames()));
    }

    private void add(SourceConstraint constraint) {
        Set<Integer> scope = new TreeSet<>();
        for (Constraint part : constraint.parts()) {
            // A reified constraint lists its inner propagators here too.
            for (Propagator<?> propagator : part.getPropagators()) {
                indexById[propagator.getId()] = constraints.size();
                for (Variable variable : propagator.getVars()) {
                    if (!underlying(variable).isAConstant()) {
                        scope.add(vertexOf(variable));
                    }
                }
            }
        }
        constraints.add(new GraphConstraint(
                constraint.id(),
                constraint.kind(),
                constraint.text(),
                constraint.note(),
                IntList.from(scope),
                constraint.origin()));
    }

    private void addUnnamedConstraints() {
        List<Constraint> unnamed = Stream.of(model.getCstrs())
                .filter(each -> constraintOf(each.getPropagator(0)) == ConstraintGraph.NONE)
                .toList();
        identify(unnamed, constraints.size()).forEach(this::add);
    }

    /** Gives constraints ids from Choco's names for them. A name that recurs gets the constraint's index in the graph. */
    public static List<SourceConstraint> identify(List<Constraint> posted, int firstIndex) {
        Map<String, Long> uses =
                posted.stream().collect(Collectors.groupingBy(Constraint::getName, Collectors.counting()));
        List<SourceConstraint> identified = new ArrayList<>();
        for (Constraint constraint : posted) {
            String given = constraint.getName();
            String kind = given.equals(given.toUpperCase(Locale.ROOT)) ? given.toLowerCase(Locale.ROOT) : given;
            String id = uses.getOrDefault(given, 0L) == 1 ? kind : kind + "#" + (firstIndex + identified.size());
            identified.add(new SourceConstraint(id, kind, id, "", Origin.NONE, List.of(constraint)));
        }
        return identified;
    }

    /** Choco numbers the variables that it makes inside a constraint, such as the partial sums of a long sum. */
    private void nameParts() {
        for (GraphConstraint constraint : constraints) {
            int parts = 0;
            for (int v : constraint.scope()) {
                GraphVariable x = described.get(v);
                if (x.role() == GraphVariable.Role.AUXILIARY
                        && !x.origin().isKnown()
                        && NUMBERED_BY_CHOCO.matcher(x.id()).matches()) {
                    Expression whole = new Expression("", Span.NONE, constraint.group());
                    Origin origin = new Origin(whole, List.of(), "part " + ++parts + " of " + constraint.name());
                    described.set(
                            v, new GraphVariable(x.id(), x.role(), x.vertex(), x.symbolic(), origin, x.valueNames()));
                }
            }
        }
    }

    /**
     * A task links its variables by a monitor, which RF cannot filter. Adds that link unless a constraint covers it.
     */
    private void addTasks() {
        if (!(model.getHook(Model.TASK_SET_HOOK_NAME) instanceof List<?> tasks)) {
            return;
        }
        Map<Integer, List<IntList>> scopesOn = new HashMap<>();
        constraints.forEach(each -> each.scope()
                .forEach(v ->
                        scopesOn.computeIfAbsent(v, any -> new ArrayList<>()).add(each.scope())));
        for (Object each : tasks) {
            Task task = (Task) each;
            IntList scope = IntList.from(Stream.of(task.getStart(), task.getDuration(), task.getEnd())
                    .filter(v -> !underlying(v).isAConstant())
                    .mapToInt(this::vertexOf)
                    .distinct()
                    .sorted());
            if (scope.size() > 1
                    && scopesOn.getOrDefault(scope.at(0), List.of()).stream()
                            .noneMatch(other -> other.containsAll(scope))) {
                String text =
                        nameOf(task.getStart()) + " + " + nameOf(task.getDuration()) + " = " + nameOf(task.getEnd());
                Origin origin = new Origin(new Expression(text, Span.NONE, Group.named("task")), List.of());
                constraints.add(
                        new GraphConstraint("task#" + constraints.size(), "task", text, "always runs", scope, origin));
            }
        }
    }

    private String nameOf(IntVar variable) {
        if (indexOf(variable) != ConstraintGraph.NONE) {
            return Operands.bracketed(described.get(indexOf(variable)).name());
        }
        return variable.isAConstant() ? Integer.toString(variable.getValue()) : variable.getName();
    }

    /** The variable underlying a view, or the variable itself if it is not a view. */
    static Variable underlying(Variable variable) {
        Variable base = variable;
        while (base instanceof IView<?> view) {
            base = view.getVariables()[0];
        }
        return base;
    }

    public Model model() {
        return model;
    }

    public ConstraintGraph graph() {
        return graph;
    }

    public IntVar variable(int index) {
        return variables.get(index);
    }

    /** The variables that the variable heuristic chooses from. */
    public List<IntVar> decisions() {
        return decisionVariables;
    }

    /** The left branch of a recorded decision. */
    public Literal literal(Choice choice) {
        return new Literal(variable(choice.variable()), choice.split(), choice.value());
    }

    /** The constraint in which a fixpoint failed, or {@link ConstraintGraph#NONE}. */
    public int constraintOf(ContradictionException failure) {
        return failure.c instanceof Propagator<?> thrower ? constraintOf(thrower) : ConstraintGraph.NONE;
    }

    /** The variable's index, or {@link ConstraintGraph#NONE} for a constant or a view that nobody named. */
    public int indexOf(Variable variable) {
        return lookUp(indexById, variable.getId());
    }

    /** The index of the constraint that a propagator works for, or {@link ConstraintGraph#NONE}. */
    public int constraintOf(Propagator<?> propagator) {
        return lookUp(indexById, propagator.getId());
    }

    List<LinearEquation> equations() {
        return equations;
    }

    /** An exclusive upper bound on the Choco ids of the graph's variables and propagators. */
    int idLimit() {
        return indexById.length;
    }

    int vertexOf(Variable variable) {
        return lookUp(vertexById, underlying(variable).getId());
    }

    private static int lookUp(int[] table, int id) {
        return id < table.length ? table[id] : ConstraintGraph.NONE;
    }
}
