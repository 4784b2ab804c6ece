package dev.lookahead.fixpoint;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.chocosolver.solver.ICause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the objective's sum during one decision's restricted look-aheads. Choco's sum reads and prunes every
 * term each time, though RF lets only a few of them, the <em>live</em> ones, reach any other constraint. Here the rest
 * are added up once per decision, and never touched. The live terms end with exactly the bounds that Choco would give.
 */
final class FoldedSum implements ICause {
    private static final int FEWEST_TERMS = 4;

    private final ModelGraph modelGraph;
    private final IntVar[] terms;
    private final long[] weights;
    private final boolean[] mayHaveHoles;
    private final int constraint;
    private final boolean[] replacedById;
    private final int[] termAtVertex;
    private final int[] alwaysLive;
    private final Set<IntList> allLive = Collections.newSetFromMap(new IdentityHashMap<>());

    // The terms to propagate: the live ones, then any other whose pruning can affect the rest.
    private final int[] parts;
    private final boolean[] isLive;
    private final int[] low;
    private final int[] high;
    private int live;
    private int rounded;
    private long restLeast;
    private long restMost;
    private long widestRounded;
    private long least;
    private long most;

    private FoldedSum(ModelGraph modelGraph, LinearEquation equation, int[] termAtVertex) {
        this.modelGraph = modelGraph;
        this.termAtVertex = termAtVertex;
        terms = equation.terms().toArray(IntVar[]::new);
        weights = equation.weights().ints().asLongStream().toArray();
        mayHaveHoles = new boolean[terms.length];
        for (int term = 0; term < terms.length; term++) {
            mayHaveHoles[term] = terms[term].hasEnumeratedDomain() && !terms[term].isBool();
        }
        constraint = modelGraph.constraintOf(equation.parts().get(0).getPropagator(0));
        replacedById = new boolean[modelGraph.idLimit()];
        propagators(equation.parts()).forEach(each -> replacedById[each.getId()] = true);
        // A reader posts the objective as one constraint, which may have other propagators besides the sum.
        Stream<Variable> tied = propagators(List.of(modelGraph.model().getCstrs()))
                .filter(each -> modelGraph.constraintOf(each) == constraint && !replaces(each))
                .flatMap(each -> Stream.<Variable>of(each.getVars()));
        alwaysLive = Stream.concat(Stream.of(modelGraph.model().getObjective()), tied)
                .mapToInt(modelGraph::vertexOf)
                .filter(vertex -> vertex != ConstraintGraph.NONE)
                .distinct()
                .toArray();
        parts = new int[terms.length];
        isLive = new boolean[terms.length];
        low = new int[terms.length];
        high = new int[terms.length];
    }

    /** Finds the longest sum on the objective that can be folded without changing any bound; null if none can. */
    static @Nullable FoldedSum of(ModelGraph modelGraph) {
        // A task's monitor would carry the pruning of a folded term to other variables.
        if (modelGraph.graph().objective() == ConstraintGraph.NONE
                || modelGraph.model().getHook(Model.TASK_SET_HOOK_NAME) != null) {
            return null;
        }
        int objective = modelGraph.graph().vertexOf(modelGraph.graph().objective());
        LinearEquation longest = modelGraph.equations().stream()
                .filter(each -> each.terms().size() >= FEWEST_TERMS
                        && each.terms().stream().anyMatch(term -> modelGraph.vertexOf(term) == objective))
                .max(Comparator.comparingInt(each -> each.terms().size()))
                .orElse(null);
        if (longest == null) {
            return null;
        }
        // Choco splits a long sum. If its parts are separate constraints, RF may run only some, and the fold would do
        // more.
        if (propagators(longest.parts())
                        .map(modelGraph::constraintOf)
                        .distinct()
                        .count()
                > 1) {
            return null;
        }
        int[] termAtVertex = new int[modelGraph.graph().variables().size()];
        Arrays.fill(termAtVertex, ConstraintGraph.NONE);
        for (int term = 0; term < longest.terms().size(); term++) {
            IntVar variable = longest.terms().get(term);
            if (!ModelGraph.underlying(variable).isAConstant()) {
                if (termAtVertex[modelGraph.vertexOf(variable)] != ConstraintGraph.NONE) {
                    return null;
                }
                termAtVertex[modelGraph.vertexOf(variable)] = term;
            }
        }
        return new FoldedSum(modelGraph, longest, termAtVertex);
    }

    private static Stream<Propagator<?>> propagators(List<Constraint> constraints) {
        return constraints.stream().flatMap(each -> Stream.<Propagator<?>>of(each.getPropagators()));
    }

    int constraint() {
        return constraint;
    }

    boolean replaces(Propagator<?> propagator) {
        return replacedById[propagator.getId()];
    }

    /** Adds up the terms that neither the active set nor the branching variable can touch; false if there are known to be none. */
    boolean fold(IntList activeSet, IntVar x) {
        if (!allLive.isEmpty() && allLive.contains(activeSet)) {
            return false;
        }
        live = 0;
        keepLive(modelGraph.vertexOf(x));
        for (int vertex : alwaysLive) {
            keepLive(vertex);
        }
        for (int i = 0; i < activeSet.size(); i++) {
            if (activeSet.at(i) != constraint) {
                IntList scope = modelGraph.graph().constraint(activeSet.at(i)).scope();
                for (int v = 0; v < scope.size(); v++) {
                    keepLive(scope.at(v));
                }
            }
        }
        rounded = live;
        restLeast = 0;
        restMost = 0;
        widestRounded = 0;
        for (int term = 0; term < terms.length; term++) {
            if (isLive[term]) {
                isLive[term] = false;
            } else {
                addToRest(term);
            }
        }
        // The last term may be the equation's constant.
        if (live >= terms.length - 1) {
            allLive.add(activeSet);
        }
        return true;
    }

    private void keepLive(int vertex) {
        int term = termAtVertex[vertex];
        if (term != ConstraintGraph.NONE && !isLive[term]) {
            isLive[term] = true;
            parts[live++] = term;
        }
    }

    /** Pruning a term changes nothing for the others unless its new bound is rounded, by its weight or by a hole. */
    private void addToRest(int term) {
        IntVar variable = terms[term];
        long weight = weights[term];
        int from = variable.getLB();
        int to = variable.getUB();
        restLeast += weight * (weight > 0 ? from : to);
        restMost += weight * (weight > 0 ? to : from);
        if ((Math.abs(weight) > 1 && from < to)
                || (mayHaveHoles[term] && variable.getDomainSize() <= (long) to - from)) {
            parts[rounded++] = term;
            widestRounded = Math.max(widestRounded, Math.abs(weight) * ((long) to - from));
        }
    }

    /** Brings the live terms to bounds consistency. */
    void propagate() throws ContradictionException {
        least = restLeast;
        most = restMost;
        for (int i = 0; i < live; i++) {
            read(i);
            long weight = weights[parts[i]];
            least += weight * (weight > 0 ? low[i] : high[i]);
            most += weight * (weight > 0 ? high[i] : low[i]);
        }
        int inPlay = live;
        for (boolean changed = true; changed; ) {
            if (inPlay < rounded && widestRounded > Math.min(-least, most)) {
                while (inPlay < rounded) {
                    read(inPlay++);
                }
            }
            changed = false;
            requireRoom();
            for (int i = 0; i < inPlay; i++) {
                changed |= narrow(i);
            }
        }
        for (int i = 0; i < live; i++) {
            terms[parts[i]].updateBounds(low[i], high[i], this);
        }
    }

    private void read(int part) {
        low[part] = terms[parts[part]].getLB();
        high[part] = terms[parts[part]].getUB();
    }

    private boolean narrow(int part) throws ContradictionException {
        long weight = weights[parts[part]];
        long size = Math.abs(weight);
        long width = size * ((long) high[part] - low[part]);
        long up = weight > 0 ? -least : most;
        long down = weight > 0 ? most : -least;
        if (width <= up && width <= down) {
            return false;
        }
        IntVar variable = terms[parts[part]];
        int to = width > up ? variable.previousValue((int) (low[part] + steps(up, size)) + 1) : high[part];
        int from = width > down ? variable.nextValue((int) (high[part] - steps(down, size)) - 1) : low[part];
        long raised = size * ((long) from - low[part]);
        long lowered = size * ((long) high[part] - to);
        least += weight > 0 ? raised : lowered;
        most -= weight > 0 ? lowered : raised;
        low[part] = from;
        high[part] = to;
        if (from > to) {
            fail();
        }
        requireRoom();
        return true;
    }

    /** Most weights are one, and a division costs more than the rest of {@link #narrow}. */
    private static long steps(long room, long size) {
        return size == 1 ? room : room / size;
    }

    private void requireRoom() throws ContradictionException {
        if (least > 0 || most < 0) {
            fail();
        }
    }

    private void fail() throws ContradictionException {
        modelGraph.model().getSolver().throwsException(this, null, "the sum cannot hold");
    }
}
