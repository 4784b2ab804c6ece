package dev.lookahead.fixpoint;

import static java.util.stream.Collectors.joining;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.GraphVariable;
import dev.lookahead.graph.IntList;
import dev.lookahead.graph.Origin;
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
    private static final int MOST_NAMED = 4;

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

    /** Adds the constraints that the modeller did not name, under Choco's names. Duplicate names are numbered. */
    private void addUnnamedConstraints() {
        List<Constraint> unnamed = Stream.of(model.getCstrs())
                .filter(each -> constraintOf(each.getPropagator(0)) == ConstraintGraph.NONE)
                .toList();
        Map<String, Long> uses =
                unnamed.stream().collect(Collectors.groupingBy(Constraint::getName, Collectors.counting()));
        for (Constraint constraint : unnamed) {
            String given = constraint.getName();
            String kind = given.equals(given.toUpperCase(Locale.ROOT)) ? given.toLowerCase(Locale.ROOT) : given;
            String said = constraint.getPropagator(0).toString();
            String scope = Stream.of(constraint.getPropagator(0).getVars())
                    .filter(v -> !v.isAConstant())
                    .limit(MOST_NAMED + 1)
                    .map(Variable::getName)
                    .collect(joining(", "));
            String text = said.length() < 100 && !said.contains("Prop")
                    ? said
                    : kind + "(" + scope + (constraint.getPropagator(0).getNbVars() > MOST_NAMED + 1 ? ", …)" : ")");
            add(new SourceConstraint(
                    uses.getOrDefault(given, 0L) == 1 ? kind : kind + "#" + constraints.size(),
                    kind,
                    text,
                    "",
                    Origin.NONE,
                    List.of(constraint)));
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
                String text = task.getStart().getName() + " + "
                        + task.getDuration().getName() + " = " + task.getEnd().getName();
                constraints.add(new GraphConstraint("task#" + constraints.size(), "task", text, "always runs", scope));
            }
        }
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
