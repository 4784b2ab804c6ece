package dev.lookahead.models.flatzinc;

import dev.lookahead.models.flatzinc.Term.IntSet;
import dev.lookahead.models.input.Refusal;
import dev.lookahead.models.propagators.ElementPropagator;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.parser.flatzinc.ast.FConstraint;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.constraints.nary.alldifferent.conditions.Condition;
import org.chocosolver.solver.constraints.nary.alldifferent.conditions.PropCondAllDiffAC;
import org.chocosolver.solver.constraints.nary.alldifferent.conditions.PropCondAllDiffInst;
import org.chocosolver.solver.constraints.nary.circuit.PropSubcircuit;
import org.chocosolver.solver.variables.IntVar;

/**
 * Posts global constraints: through choco-parsers where that is correct and deterministic, otherwise directly. Each is
 * one vertex of the graph, however many Choco constraints it takes.
 */
final class Globals {
    private final ArgumentVariables a;
    private final Model model;
    private final Relations relations;

    Globals(ArgumentVariables operands) {
        a = operands;
        model = operands.model();
        relations = new Relations(operands);
    }

    void post(String name) {
        if (holdsVacuously(name)) {
            return;
        }
        switch (name) {
            case "all_different_int", "sort" -> a.postAs(FConstraint.valueOf("fzn_" + name));
            case "alldifferent_except_0" -> differentExceptZero(a.variables(0));
            case "all_equal_int" -> chain(a.variables(0), "=");
            case "increasing" -> chain(a.variables(0), "<=");
            case "decreasing" -> chain(a.variables(0), ">=");
            case "among" ->
                relations.sum(Stream.of(a.variables(1)).map(x -> relations.member(x, a.set(2))), a.variable(0));
            case "at_least_int" -> occurs(">=");
            case "at_most_int" -> occurs("<=");
            case "exactly_int" -> occurs("=");
            case "bin_packing", "bin_packing_capa", "bin_packing_load" -> binPacking(name);
            case "circuit", "subcircuit" -> circuit(name.equals("circuit"));
            case "cumulative", "disjunctive", "disjunctive_strict", "diffn" -> new Scheduling(a).post(name);
            case "global_cardinality", "global_cardinality_low_up" -> cardinality(name.endsWith("low_up"));
            case "inverse" -> inverse();
            case "knapsack" -> knapsack(a.variables(2));
            case "lex_less" -> {
                if (!a.terms(0).isEmpty()) {
                    a.postAs(FConstraint.choco_fzn_lex_less);
                } else if (a.number(2) == 1) {
                    model.falseConstraint().post();
                }
            }
            case "network_flow_cost" ->
                Flows.post(model, a.numbers(0), a.numbers(1), a.numbers(2), a.variables(3), a.variable(4));
            case "nvalue" -> distinctValues(a.variable(0), a.variables(1));
            case "regular" -> regular(a.variables(0), a.number(1), a.number(2), a.numbers(3));
            case "table" -> table(a.variables(0), a.numbers(1));
            case "value_precede_int" -> precede(new int[] {a.number(0), a.number(1)}, a.variables(2));
            case "value_precede_chain_int" -> {
                if (a.numbers(0).length > 1) {
                    precede(a.numbers(0), a.variables(1));
                }
            }
            default -> throw new IllegalArgumentException(name);
        }
    }

    /** Whether the constraint holds because its arrays are empty, which Choco's propagators do not expect. */
    private boolean holdsVacuously(String name) {
        return switch (name) {
            case "inverse", "sort", "table" -> a.terms(0).isEmpty();
            case "circuit", "subcircuit" -> a.terms(a.size() - 1).isEmpty();
            case "bin_packing" -> a.terms(1).isEmpty();
            default -> false;
        };
    }

    private void differentExceptZero(IntVar[] x) {
        if (!ArgumentVariables.isCompact(x)) {
            for (int i = 0; i < x.length; i++) {
                for (int j = 0; j < i; j++) {
                    model.arithm(x[i], "=", 0)
                            .impliedBy(model.arithm(x[i], "=", x[j]).reify());
                }
            }
        } else if (x.length > 1) {
            new Constraint(
                            "ALLDIFFERENT",
                            new PropCondAllDiffInst(x, Condition.EXCEPT_0, true),
                            new PropCondAllDiffAC(x, Condition.EXCEPT_0, false))
                    .post();
        }
    }

    private void distinctValues(IntVar count, IntVar[] x) {
        if (x.length > 0 && ArgumentVariables.isCompact(x)) {
            // Unlike nValues, these two draw no random numbers.
            model.atLeastNValues(x, count, false).post();
            model.atMostNValues(x, count, false).post();
        } else {
            relations.sum(
                    IntStream.range(0, x.length)
                            .mapToObj(i -> model.arithm(relations.count(Arrays.copyOf(x, i), x[i]), "=", 0)),
                    count);
        }
    }

    private void chain(IntVar[] x, String operator) {
        for (int i = 1; i < x.length; i++) {
            model.arithm(x[i - 1], operator, x[i]).post();
        }
    }

    private void occurs(String operator) {
        model.arithm(relations.count(a.variables(1), a.variable(2)), operator, a.number(0))
                .post();
    }

    /** As sums, because Choco's propagator can accept an overfull bin when some items are fixed. */
    private void binPacking(String name) {
        boolean anyBin = name.equals("bin_packing");
        IntVar[] limits = a.variables(0);
        IntVar[] items = a.variables(1);
        IntSet bins = anyBin ? ArgumentVariables.span(items) : IntSet.range(1, limits.length);
        if (bins.size() > ArgumentVariables.COMPACT_SPAN) {
            throw new Refusal("needs at most " + ArgumentVariables.COMPACT_SPAN + " bins");
        }
        Stream.of(items).forEach(item -> relations.member(item, bins).post());
        boolean exact = name.endsWith("load");
        bins.values().forEach(bin -> {
            IntVar[] inside = Stream.of(items)
                    .map(item -> model.arithm(item, "=", bin).reify())
                    .toArray(IntVar[]::new);
            Relations.linear(model, a.numbers(2), inside, exact ? "=" : "<=", limits[anyBin ? 0 : bin - 1])
                    .post();
        });
        if (exact) {
            long total = IntStream.of(a.numbers(2)).asLongStream().sum();
            Relations.linear(model, Relations.filled(limits.length, 1), limits, "=", a.auxiliary("total", total, total))
                    .post();
        }
    }

    private void circuit(boolean whole) {
        int last = a.size() - 1;
        int offset = last == 0 ? 1 : a.number(0);
        int n = a.variables(last).length;
        IntVar[] next = a.confine(last, IntSet.range(offset, offset + n - 1));
        if (whole) {
            (n == 1 ? model.falseConstraint() : model.circuit(next, offset)).post();
        } else if (n > 1) {
            // Choco's subCircuit, without the propagator that draws random numbers.
            IntVar length = a.auxiliary("length", 0, n);
            model.allDifferent(next).post();
            relations.sum(IntStream.range(0, n).mapToObj(i -> model.arithm(next[i], "!=", i + offset)), length);
            new Constraint("SUBCIRCUIT", new PropSubcircuit(next, offset, length)).post();
        }
    }

    private void cardinality(boolean lowUp) {
        int[] cover = a.numbers(1);
        IntVar[] x = a.variables(0);
        if (a.number(a.size() - 1) == 1) {
            IntSet covered = IntSet.of(IntStream.of(cover));
            Stream.of(x).forEach(each -> relations.member(each, covered).post());
        }
        IntVar[] low = a.variables(2);
        IntVar[] high = lowUp ? a.variables(3) : low;
        IntVar[] counts = new IntVar[cover.length];
        for (int i = 0; i < cover.length; i++) {
            counts[i] = relations.count(x, model.intVar(cover[i]));
            model.arithm(counts[i], lowUp ? ">=" : "=", low[i]).post();
            if (lowUp) {
                model.arithm(counts[i], "<=", high[i]).post();
            }
        }
        if (IntStream.of(cover).distinct().count() == cover.length) {
            String operator = a.number(a.size() - 1) == 1 ? "=" : "<=";
            Relations.linear(model, Relations.filled(counts.length, 1), counts, operator, model.intVar(x.length))
                    .post();
        }
    }

    private void inverse() {
        boolean offsets = a.size() == 4;
        int n = a.variables(0).length;
        int leastOfF = offsets ? a.number(1) : 1;
        int leastOfG = offsets ? a.number(3) : 1;
        IntVar[] f = a.confine(0, IntSet.range(leastOfF, leastOfF + n - 1));
        IntVar[] g = a.confine(offsets ? 2 : 1, IntSet.range(leastOfG, leastOfG + n - 1));
        // Short of arc consistency, Choco's allDifferent inside draws random numbers.
        model.inverseChanneling(f, g, leastOfF, leastOfG, true).post();
    }

    private void knapsack(IntVar[] x) {
        Stream.concat(Stream.of(x), Stream.of(a.variable(3), a.variable(4)))
                .filter(each -> each.getLB() < 0)
                .forEach(each -> model.arithm(each, ">=", 0).post());
        Relations.linear(model, a.numbers(0), x, "=", a.variable(3)).post();
        Relations.linear(model, a.numbers(1), x, "=", a.variable(4)).post();
    }

    private void regular(IntVar[] word, int states, int symbols, int[] transitions) {
        Tuples steps = new Tuples(true);
        for (int k = 0; k < transitions.length; k++) {
            if (transitions[k] != 0) {
                steps.add(k / symbols + 1, k % symbols + 1, transitions[k]);
            }
        }
        IntVar state = model.intVar(a.number(4));
        for (IntVar symbol : word) {
            IntVar next = a.auxiliary("state", 1, states);
            table(new IntVar[] {state, symbol, next}, steps);
            state = next;
        }
        relations.member(state, a.set(5)).post();
    }

    private void table(IntVar[] x, int[] rows) {
        Tuples tuples = new Tuples(true);
        for (int from = 0; from < rows.length; from += x.length) {
            tuples.add(Arrays.copyOfRange(rows, from, from + x.length));
        }
        table(x, tuples);
    }

    void table(IntVar[] x, Tuples tuples) {
        if (tuples.nbTuples() == 0) {
            model.falseConstraint().post();
            return;
        }
        IntVar[] columns = x.clone();
        for (int i = 0; i < x.length; i++) {
            if (!ArgumentVariables.isNarrow(
                    x[i].hasEnumeratedDomain()
                            ? ArgumentVariables.span(x[i])
                            : column(tuples, i).intersect(ArgumentVariables.span(x[i])))) {
                byRow(x, tuples);
                return;
            }
        }
        for (int i = 0; i < x.length; i++) {
            if (!x[i].hasEnumeratedDomain()) {
                columns[i] = a.confine(x[i], column(tuples, i));
            }
        }
        // Compact-table keeps a set of rows for each value.
        boolean compact = Stream.of(columns).allMatch(ArgumentVariables::isCompact);
        model.table(columns, tuples, compact ? "CT+" : "STR2+").post();
    }

    private static IntSet column(Tuples tuples, int column) {
        return IntSet.of(IntStream.range(0, tuples.nbTuples()).map(row -> tuples.get(row)[column]));
    }

    /** A table whose values lie too far apart for Choco's: one variable picks the row, and each column follows it. */
    private void byRow(IntVar[] x, Tuples tuples) {
        IntVar row = model.intVar(model.generateName("row#"), 0, tuples.nbTuples() - 1, false);
        for (int i = 0; i < x.length; i++) {
            int column = i;
            IntVar[] cells = IntStream.range(0, tuples.nbTuples())
                    .mapToObj(k -> model.intVar(tuples.get(k)[column]))
                    .toArray(IntVar[]::new);
            new ElementPropagator(x[i], cells, row, 0).post();
        }
    }

    /** A value that must come before itself never occurs, and nor does any that must come after it. */
    private void precede(int[] chain, IntVar[] x) {
        int possible = 0;
        while (possible < chain.length
                && IntStream.of(chain)
                                .filter(Integer.valueOf(chain[possible])::equals)
                                .count()
                        == 1) {
            possible++;
        }
        for (int k = possible; k < chain.length; k++) {
            for (IntVar each : x) {
                model.arithm(each, "!=", chain[k]).post();
            }
        }
        inOrder(Arrays.copyOf(chain, possible), x);
    }

    /** An automaton whose state is how many of the chain's values have appeared. */
    private void inOrder(int[] chain, IntVar[] x) {
        Tuples steps = new Tuples(true);
        for (int seen = 0; seen <= chain.length; seen++) {
            for (int rank = 0; rank <= Math.min(seen + 1, chain.length); rank++) {
                steps.add(seen, rank, Math.max(seen, rank));
            }
        }
        IntVar state = model.intVar(0);
        for (IntVar each : x) {
            IntVar rank = a.auxiliary("rank", 0, chain.length);
            for (int k = 0; k < chain.length; k++) {
                model.arithm(rank, "=", k + 1)
                        .reifyWith(model.arithm(each, "=", chain[k]).reify());
            }
            IntVar next = a.auxiliary("seen", 0, chain.length);
            table(new IntVar[] {state, rank, next}, steps);
            state = next;
        }
    }
}
