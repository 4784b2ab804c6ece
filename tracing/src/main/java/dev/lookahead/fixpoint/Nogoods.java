package dev.lookahead.fixpoint;

import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Split;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IVariableMonitor;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IEventType;
import org.jspecify.annotations.Nullable;

/**
 * Nogoods from restarts (Lecoutre, Saïs, Tabary and Vidal, 2007), propagated by watching two literals of each. Choco's
 * own store takes only its own decisions, cannot tell a nogood's failure from that of a model's clause, and cannot be
 * wound back to an earlier tree, as the second model needs.
 *
 * <p>A bound that RLA raised is not part of any nogood, and need not be: it follows from the decisions above it.
 */
public final class Nogoods {
    private static final int NONE = -1;

    private final IdentityHashMap<IntVar, Watched> watched = new IdentityHashMap<>();
    private final ArrayDeque<Watched> changed = new ArrayDeque<>();
    private final List<Nogood> unwatched = new ArrayList<>();
    private final List<Nogood> units = new ArrayList<>();
    // By rank, the node where each was learnt.
    private final List<Integer> origins = new ArrayList<>();
    private @Nullable BitSet chosen;
    private int inForce;
    private boolean unitsAreDue;

    /** A decision on the path at a restart; {@code closed} if its left branch was fully searched. */
    public record Edge(int node, Literal literal, boolean closed) {}

    Nogoods() {}

    /** How many have been learnt. */
    public int count() {
        return origins.size();
    }

    /**
     * Learns a nogood from each closed branch and the left branches above it. The right branches above it are implied.
     */
    public void learn(List<Edge> path) {
        Literal[] lefts = new Literal[path.size()];
        int length = 0;
        for (Edge edge : path) {
            if (edge.closed()) {
                add(edge.node(), lefts, length, edge.literal());
            } else {
                lefts[length++] = edge.literal();
            }
        }
    }

    /** Keeps later trees from finding a solution again. The assignment is for the graph's first variables. */
    public void exclude(int node, IntList solution, ModelGraph modelGraph) {
        Literal[] literals = new Literal[solution.size()];
        Arrays.setAll(literals, v -> new Literal(modelGraph.variable(v), Split.VALUE, solution.at(v)));
        if (literals.length > 0) {
            add(node, literals, literals.length - 1, literals[literals.length - 1]);
        }
    }

    private void add(int node, Literal[] prefix, int prefixLength, Literal last) {
        unwatched.add(new Nogood(count(), node, prefix, prefixLength, last));
        origins.add(node);
    }

    /** Where each active nogood was learnt. */
    public IntList inForce() {
        return IntList.from(origins.subList(0, inForce));
    }

    /** Until {@link #runAll}, runs only the nogoods learnt at these nodes, and does so in restricted fixpoints too. */
    public void runOnly(IntList learntAt) {
        BitSet nodes = new BitSet();
        learntAt.ints().forEach(nodes::set);
        chosen = nodes;
    }

    public void runAll() {
        chosen = null;
    }

    boolean areChosen() {
        return chosen != null;
    }

    private boolean runs(Nogood nogood) {
        return nogood.rank() < inForce && (chosen == null || chosen.get(nogood.node()));
    }

    /**
     * Activates this many of the earliest nogoods. Call it before each tree, in the state that all trees start from.
     */
    public void beginTree(int first) {
        for (Nogood nogood : unwatched) {
            int one = nogood.open(NONE, NONE);
            int other = nogood.open(one, NONE);
            Watch watch = new Watch(nogood);
            // Even a single literal needs a watch, since an interval cannot lose a value from its middle.
            place(watch, Math.max(0, one));
            if (other == NONE) {
                units.add(nogood);
            } else {
                watch.twin = new Watch(nogood);
                watch.twin.twin = watch;
                place(watch.twin, other);
            }
        }
        unwatched.clear();
        inForce = first;
        unitsAreDue = true;
    }

    /** Deactivates all nogoods. */
    public void endTree() {
        inForce = 0;
    }

    private void place(Watch watch, int index) {
        watch.index = index;
        Literal literal = watch.nogood.literal(index);
        watch.literal = literal;
        watch.value = literal.value();
        Watched list = watched.computeIfAbsent(literal.variable(), Watched::new);
        list.watches.add(watch);
        list.followsBounds |= literal.split() != Split.VALUE;
    }

    boolean isDue() {
        return unitsAreDue || !changed.isEmpty();
    }

    void flush() {
        unitsAreDue = false;
        while (!changed.isEmpty()) {
            changed.remove().queued = false;
        }
    }

    void propagate() throws ContradictionException {
        if (unitsAreDue) {
            unitsAreDue = false;
            for (Nogood unit : units) {
                if (runs(unit)) {
                    deny(unit, Math.max(0, unit.open(NONE, NONE)));
                }
            }
        }
        while (!changed.isEmpty()) {
            Watched next = changed.remove();
            next.queued = false;
            List<Watch> watches = next.watches;
            int taken = next.variable.getLB();
            for (int i = watches.size() - 1; i >= 0; i--) {
                Watch watch = watches.get(i);
                boolean mayHold = next.followsBounds || watch.value == taken;
                int instead = mayHold && runs(watch.nogood) ? visit(watch, next.isInterval) : NONE;
                if (instead != NONE) {
                    watches.set(i, watches.get(watches.size() - 1));
                    watches.remove(watches.size() - 1);
                    place(watch, instead);
                }
            }
        }
    }

    /** Returns the literal that the watch must move to, if any. */
    private static int visit(Watch watch, boolean onInterval) throws ContradictionException {
        Nogood nogood = watch.nogood;
        if (!watch.literal.holds()) {
            // An interval could not lose the value before, but can once it is a bound.
            if (onInterval
                    && (watch.twin.equals(watch) || watch.twin.literal.holds())
                    && nogood.open(watch.index, NONE) == NONE) {
                deny(nogood, watch.index);
            }
            return NONE;
        }
        if (watch.twin.literal.isImpossible()) {
            return NONE;
        }
        int instead = nogood.open(watch.index, watch.twin.index);
        if (instead == NONE) {
            deny(nogood, watch.twin.index);
        }
        return instead;
    }

    private static void deny(Nogood nogood, int index) throws ContradictionException {
        Literal literal = nogood.literal(index);
        if (literal.holds()) {
            literal.variable().getModel().getSolver().throwsException(nogood, null, "a nogood holds");
        }
        literal.impose(false, nogood);
    }

    private static final class Watch {
        private final Nogood nogood;
        private Watch twin = this;
        private int index;
        // The literal at the index and its value, at hand: most visits need no more.
        private Literal literal;
        private int value;

        Watch(Nogood nogood) {
            this.nogood = nogood;
            literal = nogood.last();
        }
    }

    /** The watches on one variable. */
    private final class Watched implements IVariableMonitor<IntVar> {
        private final List<Watch> watches = new ArrayList<>();
        private final IntVar variable;
        private final boolean isInterval;
        private boolean followsBounds;
        private boolean queued;

        Watched(IntVar variable) {
            this.variable = variable;
            isInterval = ChocoDomains.isInterval(variable);
            followsBounds = isInterval;
            variable.addMonitor(this);
        }

        @Override
        public void onUpdate(IntVar same, IEventType event) {
            if (!queued && (followsBounds || variable.isInstantiated())) {
                queued = true;
                changed.add(this);
            }
        }
    }
}
