package dev.lookahead.models.flatzinc;

import dev.lookahead.models.flatzinc.FlatModel.Item;
import dev.lookahead.models.flatzinc.Term.IntSet;
import dev.lookahead.models.propagators.ClausePropagator;
import dev.lookahead.models.propagators.Control;
import dev.lookahead.models.propagators.FlowCostPropagator;
import dev.lookahead.models.propagators.KnapsackPropagator;
import dev.lookahead.models.propagators.LoadPropagator;
import dev.lookahead.models.propagators.NValuesPropagator;
import dev.lookahead.models.propagators.ProductPropagator;
import dev.lookahead.models.propagators.RangePropagator;
import dev.lookahead.search.ProblemBuilder;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/**
 * Posts functions and globals with a propagator of their own, where that is quicker than what {@link Functions} and
 * {@link Globals} build. Those have the general way, which traces of the earlier revisions were recorded with.
 */
final class DirectFunctions {
    private final ArgumentVariables a;
    private final Model model;
    private final Control holds;

    DirectFunctions(ArgumentVariables operands) {
        a = operands;
        model = operands.model();
        holds = Control.holds(model);
    }

    /** Returns false, having posted nothing, if the constraint is not one of these. */
    boolean post(Item item) {
        if (a.hasLargeConstant()) {
            return false;
        }
        return switch (item.predicate().base()) {
            case "int_plus" -> plus(item.asksForDomainConsistency());
            case "int_times" -> !item.asksForDomainConsistency() && times(a.variable(0), a.variable(1), a.variable(2));
            case "int_div" -> divide(a.variable(0), a.variable(1), a.variable(2));
            case "bin_packing_load" -> packLoads(a.variables(0));
            case "bin_packing_capa" -> packWithin(a.numbers(0), 1);
            case "bin_packing" -> packAnywhere();
            case "global_cardinality" -> cardinality(a.variables(2));
            case "global_cardinality_low_up" -> cardinalityWithin(a.numbers(2), a.numbers(3));
            case "knapsack" -> knapsack(a.variables(2), a.variable(3), a.variable(4));
            case "nvalue" -> distinctValues(a.variable(0), a.variables(1));
            case "network_flow_cost" ->
                flowCost(a.numbers(0), a.numbers(1), a.numbers(2), a.variables(3), a.variable(4));
            default -> false;
        };
    }

    private boolean plus(boolean byValue) {
        IntVar[] terms = {a.variable(0), a.variable(1)};
        new DirectRelations(a).equation(new int[] {1, 1}, terms, a.variable(2), byValue);
        return true;
    }

    private boolean times(IntVar x, IntVar y, IntVar product) {
        if (x.isInstantiated() || y.isInstantiated()) {
            IntVar factor = x.isInstantiated() ? x : y;
            IntVar[] other = {x.isInstantiated() ? y : x};
            new DirectRelations(a).equation(new int[] {factor.getValue()}, other, product, false);
        } else if (x.isBool() && y.isBool() && product.isBool()) {
            Control both = Control.equivalent(a.truth(product));
            new ClausePropagator(new IntVar[] {x, y}, new int[] {0, 0}, both.negate()).post();
        } else if (x.getLB() >= 0 && y.getLB() >= 0) {
            new ProductPropagator(x, y, product).post();
        } else {
            return false;
        }
        return true;
    }

    /** By a positive constant d: {@code 0 ≤ dividend - d * quotient < d}. */
    private boolean divide(IntVar dividend, IntVar divisor, IntVar quotient) {
        if (dividend.getLB() < 0 || !divisor.isInstantiated() || divisor.getValue() <= 0) {
            return false;
        }
        int[] weights = {1, -divisor.getValue()};
        IntVar[] terms = {dividend, quotient};
        Sum.of(weights, terms, model.intVar(0)).compare(">=", holds).post();
        Sum.of(weights, terms, divisor).compare("<", holds).post();
        return true;
    }

    private boolean flowCost(int[] arcs, int[] balance, int[] weights, IntVar[] flow, IntVar cost) {
        if (IntStream.of(balance).asLongStream().sum() != 0 || !Relations.fitsInLong(weights, flow, cost)) {
            return false;
        }
        DirectRelations sums = new DirectRelations(a);
        Flows.postBalances(
                arcs, balance, flow, (signs, terms, total) -> sums.equation(signs, terms, model.intVar(total), false));
        sums.equation(weights, flow, cost, false);
        int[] from = IntStream.of(Flows.tails(arcs)).map(node -> node - 1).toArray();
        int[] to = IntStream.of(Flows.heads(arcs)).map(node -> node - 1).toArray();
        new FlowCostPropagator(from, to, balance, weights, flow, cost).post();
        return true;
    }

    private static boolean distinctValues(IntVar count, IntVar[] x) {
        new NValuesPropagator(x, Set.of(), count).post();
        return true;
    }

    private boolean knapsack(IntVar[] counts, IntVar weight, IntVar profit) {
        if (IntStream.concat(IntStream.of(a.numbers(0)), IntStream.of(a.numbers(1)))
                        .anyMatch(each -> each < 0)
                || Stream.of(counts).anyMatch(count -> count.getLB() < 0)
                || !Relations.fitsInLong(a.numbers(0), counts, weight)
                || !Relations.fitsInLong(a.numbers(1), counts, profit)) {
            return false;
        }
        new DirectRelations(a).equation(a.numbers(0), counts, weight, false);
        new DirectRelations(a).equation(a.numbers(1), counts, profit, false);
        new KnapsackPropagator(counts, a.numbers(0), a.numbers(1), weight, profit).post();
        return true;
    }

    private boolean cardinalityWithin(int[] low, int[] high) {
        return canCount()
                && IntStream.range(0, low.length).allMatch(i -> low[i] <= high[i])
                && cardinality(IntStream.range(0, low.length)
                        .mapToObj(i -> a.interval("count", low[i], high[i]))
                        .toArray(IntVar[]::new));
    }

    private boolean canCount() {
        IntSet cover = IntSet.of(IntStream.of(a.numbers(1)));
        return cover.size() > 0
                && cover.size() == a.numbers(1).length
                && (long) cover.max() - cover.min() < ArgumentVariables.COMPACT_SPAN;
    }

    private boolean cardinality(IntVar[] counts) {
        if (!canCount()) {
            return false;
        }
        IntVar[] x = a.variables(0);
        int[] cover = a.numbers(1);
        IntSet covered = IntSet.of(IntStream.of(cover));
        int[] values = covered.values().toArray();
        IntVar[] loads = new IntVar[values.length];
        IntStream.range(0, cover.length).forEach(i -> loads[Arrays.binarySearch(values, cover[i])] = counts[i]);
        boolean closed = a.number(a.size() - 1) == 1;
        if (closed) {
            Stream.of(x)
                    .forEach(
                            each -> DirectRelations.member(each, covered, holds).post());
        }
        new LoadPropagator(x, Relations.filled(x.length, 1), values, loads).post();
        boolean countsAll = closed
                || Stream.of(x)
                        .allMatch(each -> each.getDomainSize() <= values.length
                                && each.stream().allMatch(covered::contains));
        Sum.of(Relations.filled(loads.length, 1), loads, model.intVar(x.length))
                .compare(countsAll ? "=" : "<=", holds)
                .post();
        return true;
    }

    private boolean packAnywhere() {
        IntSet bins = ArgumentVariables.span(a.variables(1));
        return bins.size() <= ArgumentVariables.COMPACT_SPAN
                && packWithin(Relations.filled((int) bins.size(), a.number(0)), bins.min());
    }

    private boolean packWithin(int[] capacities, int firstBin) {
        if (!canPack(capacities.length) || IntStream.of(capacities).anyMatch(capacity -> capacity < 0)) {
            return false;
        }
        pack(
                IntStream.of(capacities)
                        .mapToObj(capacity -> a.interval("load", 0, capacity))
                        .toArray(IntVar[]::new),
                firstBin);
        return true;
    }

    private boolean packLoads(IntVar[] loads) {
        if (!canPack(loads.length)) {
            return false;
        }
        pack(loads, 1);
        return true;
    }

    private boolean canPack(int bins) {
        return bins > 0
                && bins <= ArgumentVariables.COMPACT_SPAN
                && !a.terms(1).isEmpty()
                && IntStream.of(a.numbers(2)).asLongStream().sum() <= ProblemBuilder.LARGEST_VALUE;
    }

    /** Not with Choco's propagator, which can accept an overfull bin when some items are fixed. */
    private void pack(IntVar[] loads, int firstBin) {
        IntVar[] items = a.variables(1);
        int[] bins = IntStream.range(firstBin, firstBin + loads.length).toArray();
        for (IntVar item : items) {
            new RangePropagator(item, firstBin, bins[bins.length - 1], holds).post();
        }
        new LoadPropagator(items, a.numbers(2), bins, loads).post();
        IntVar total = model.intVar(IntStream.of(a.numbers(2)).sum());
        Sum.of(Relations.filled(loads.length, 1), loads, total)
                .compare("=", holds)
                .post();
    }
}
