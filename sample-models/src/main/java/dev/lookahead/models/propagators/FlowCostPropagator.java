package dev.lookahead.models.propagators;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;

/**
 * Raises a cost to that of the cheapest flow within the arcs' bounds, found by successive shortest paths, and keeps each arc
 * from moving further than the cost can pay for (Steiger, van Hoeve and Szymanek, 2011). Each run repairs the flow of the last,
 * which only saves time. It must be posted with the sums that say what a flow and its cost are.
 */
public final class FlowCostPropagator extends StatelessPropagator {
    private static final long UNREACHED = Long.MAX_VALUE;
    private static final int NONE = -1;

    private final int[] from;
    private final int[] to;
    private final int[] balance;
    private final int[] weights;
    private final IntVar cost;
    /** The arcs at each node, in either direction. */
    private final int[][] touching;

    private final long[] flow;
    private final long[] potentials;
    private final long[] excess;
    private final long[] distances;
    private final int[] reachedBy;
    private final boolean[] settled;

    /** Nodes count from 0. A node's balance is what leaves it, less what enters; the balances add up to zero. */
    public FlowCostPropagator(int[] from, int[] to, int[] balance, int[] weights, IntVar[] arcs, IntVar cost) {
        super("flow", PropagatorPriority.CUBIC, arcs, cost);
        this.from = from;
        this.to = to;
        this.balance = balance;
        this.weights = weights;
        this.cost = cost;
        int nodes = balance.length;
        touching = new int[nodes][];
        Arrays.setAll(
                touching,
                node -> IntStream.range(0, arcs.length)
                        .filter(arc -> (from[arc] == node) != (to[arc] == node))
                        .toArray());
        flow = new long[arcs.length];
        potentials = new long[nodes];
        excess = new long[nodes];
        distances = new long[nodes];
        reachedBy = new int[nodes];
        settled = new boolean[nodes];
    }

    @Override
    public int getPropagationConditions(int position) {
        return IntEventType.boundAndInst();
    }

    @Override
    boolean pass() throws ContradictionException {
        fitToBounds();
        for (int node = 0; node < excess.length; node++) {
            while (excess[node] > 0) {
                int sink = search(node);
                if (sink == NONE) {
                    fails();
                }
                augment(node, sink);
            }
        }
        long total = 0;
        for (int arc = 0; arc < flow.length; arc++) {
            total += flow[arc] * weights[arc];
        }
        narrow(cost, total, Long.MAX_VALUE);
        boolean changed = false;
        for (int node = 0; node < excess.length; node++) {
            changed |= limitArcsInto(node, Domains.max(cost) - total);
        }
        return changed;
    }

    /**
     * An arc at one of its bounds can move only around a cycle, and each unit costs at least the cheapest such cycle. If that is
     * not free, the arc is at that bound in every cheapest flow, so it does not matter which one this is.
     */
    private boolean limitArcsInto(int node, long slack) throws ContradictionException {
        boolean changed = false;
        boolean searched = false;
        for (int arc : touching[node]) {
            int other = across(node, arc);
            if (room(node, arc) == 0 && room(other, arc) > 0) {
                if (!searched) {
                    search(node);
                    searched = true;
                }
                long perUnit = settled[other] ? distances[other] + Math.abs(reducedCost(arc)) : UNREACHED;
                changed |= perUnit > 0 && narrow(vars[arc], flow[arc] - slack / perUnit, flow[arc] + slack / perUnit);
            }
        }
        return changed;
    }

    private long reducedCost(int arc) {
        return weights[arc] + potentials[from[arc]] - potentials[to[arc]];
    }

    /** Gives each arc the flow that is cheapest by the potentials. That may leave the nodes out of balance. */
    private void fitToBounds() {
        Arrays.setAll(excess, node -> balance[node]);
        for (int arc = 0; arc < flow.length; arc++) {
            long reduced = reducedCost(arc);
            int min = Domains.min(vars[arc]);
            int max = Domains.max(vars[arc]);
            flow[arc] = reduced > 0 ? min : reduced < 0 ? max : Math.max(min, Math.min(max, flow[arc]));
            excess[from[arc]] -= flow[arc];
            excess[to[arc]] += flow[arc];
        }
    }

    /** How much more can leave a node along an arc, or against it. */
    private long room(int node, int arc) {
        return from[arc] == node ? Domains.max(vars[arc]) - flow[arc] : flow[arc] - Domains.min(vars[arc]);
    }

    private int across(int node, int arc) {
        return from[arc] == node ? to[arc] : from[arc];
    }

    /** Dijkstra's algorithm on reduced costs, up to the nearest node that lacks flow. Returns that, if there is one. */
    private int search(int source) {
        Arrays.fill(distances, UNREACHED);
        Arrays.fill(settled, false);
        distances[source] = 0;
        int node = source;
        for (; node != NONE && excess[node] >= 0; node = nearestUnsettled()) {
            settled[node] = true;
            for (int arc : touching[node]) {
                long distance = distances[node] + Math.abs(reducedCost(arc));
                if (distance < distances[across(node, arc)] && room(node, arc) > 0) {
                    distances[across(node, arc)] = distance;
                    reachedBy[across(node, arc)] = arc;
                }
            }
        }
        return node;
    }

    private int nearestUnsettled() {
        int nearest = NONE;
        long least = UNREACHED;
        for (int node = 0; node < distances.length; node++) {
            if (!settled[node] && distances[node] < least) {
                least = distances[node];
                nearest = node;
            }
        }
        return nearest;
    }

    /** Sends flow along the path just found, and moves the potentials so that its arcs have a reduced cost of zero. */
    private void augment(int source, int sink) {
        for (int node = 0; node < settled.length; node++) {
            potentials[node] += settled[node] ? distances[node] - distances[sink] : 0;
        }
        long amount = Math.min(excess[source], -excess[sink]);
        for (int node = sink; node != source; node = across(node, reachedBy[node])) {
            amount = Math.min(amount, room(across(node, reachedBy[node]), reachedBy[node]));
        }
        for (int node = sink; node != source; node = across(node, reachedBy[node])) {
            flow[reachedBy[node]] += to[reachedBy[node]] == node ? amount : -amount;
        }
        excess[source] -= amount;
        excess[sink] += amount;
    }
}
