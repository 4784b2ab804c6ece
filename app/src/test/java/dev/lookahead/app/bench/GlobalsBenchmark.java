package dev.lookahead.app.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.lookahead.models.Models;
import dev.lookahead.search.Problem;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.RunResult;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.nary.circuit.CircuitConf;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Task;

/**
 * Our global constraints against Choco's. Each generated model is solved as we read it, and again with its one global left
 * out of the file and posted by Choco. The search is static, so fewer nodes mean stronger filtering.
 */
final class GlobalsBenchmark {
    private static final int SEEDS = 5;
    private static final long LIMIT_MILLIS = 3000;

    private GlobalsBenchmark() {}

    /** The text has a {@code %s} where the global goes. Choco's side is given the variables x0, x1, …, and then the rest. */
    private record Instance(String format, String text, String global, BiConsumer<Model, IntVar[]> choco) {}

    static void run() {
        Map<String, Function<Random, Instance>> all = new LinkedHashMap<>();
        all.put("FlatZinc cumulative", random -> cumulative(random, false));
        all.put("XCSP3 cumulative", random -> cumulative(random, true));
        all.put("FlatZinc nvalue", random -> nValues(random, false));
        all.put("XCSP3 nValues", random -> nValues(random, true));
        all.put("FlatZinc circuit", random -> circuit(random, false));
        all.put("XCSP3 circuit", random -> circuit(random, true));
        all.put("FlatZinc knapsack", GlobalsBenchmark::knapsack);
        all.put("FlatZinc bin_packing", GlobalsBenchmark::binPacking);
        all.put("FlatZinc global_cardinality", GlobalsBenchmark::cardinality);
        all.keySet()
                .removeIf(Pattern.compile(System.getProperty("only", ""))
                        .asPredicate()
                        .negate());
        all.forEach(GlobalsBenchmark::compare);
    }

    private static void compare(String name, Function<Random, Instance> generator) {
        double[] seconds = new double[2];
        long[] nodes = new long[2];
        int[] unfinished = new int[2];
        int differ = 0;
        for (int seed = 0; seed <= SEEDS; seed++) {
            Instance instance = generator.apply(new Random(seed));
            RunResult[] results = new RunResult[2];
            // Seed 0 warms up.
            for (int side = 0; side < 2; side++) {
                TracedSearch search = search(instance, side == 0);
                long start = Benchmarks.threadNanos();
                results[side] = search.run();
                seconds[side] += seed == 0 ? 0 : (Benchmarks.threadNanos() - start) / 1e9;
                nodes[side] += seed == 0 ? 0 : results[side].nodes();
                unfinished[side] += seed == 0 || results[side].complete() ? 0 : 1;
            }
            boolean bothProven = results[0].complete() && results[1].complete();
            differ += bothProven && !results[0].objective().equals(results[1].objective()) ? 1 : 0;
        }
        System.out.printf(
                Locale.ROOT,
                "%-28s ours / Choco's: time %5.2f (%.2f s / %.2f s), nodes %6.2f; unfinished %d and %d; optima differ on %d%n",
                name,
                seconds[0] / seconds[1],
                seconds[0],
                seconds[1],
                (double) nodes[0] / nodes[1],
                unfinished[0],
                unfinished[1],
                differ);
    }

    private static TracedSearch search(Instance instance, boolean ours) {
        byte[] text = instance.text().formatted(ours ? instance.global() : "").getBytes(UTF_8);
        Problem problem = Models.build(new ModelSource("generated", instance.format(), Map.of(), text));
        if (!ours) {
            Map<String, IntVar> named = problem.declarations().variables();
            instance.choco()
                    .accept(
                            problem.model(),
                            IntStream.iterate(0, i -> named.containsKey("x" + i), i -> i + 1)
                                    .mapToObj(i -> named.get("x" + i))
                                    .toArray(IntVar[]::new));
        }
        return new TracedSearch(
                problem,
                RunSettings.DEFAULT
                        .withValue(ValueSelection.MIN)
                        .withVariable(VariableOrder.INPUT)
                        .withLimits(new Limits(LIMIT_MILLIS, 0, 0)));
    }

    /** Ten tasks, and the makespan. */
    private static Instance cumulative(Random random, boolean xcsp) {
        int n = 10;
        int[] lengths = random.ints(n, 1, 6).toArray();
        int[] heights = random.ints(n, 1, 6).toArray();
        Text text = new Text(xcsp).variables(n + 1, 0, 30);
        IntStream.range(0, n).forEach(i -> text.sum(new int[] {1, -1}, new int[] {i, n}, "le", -lengths[i]));
        String global = xcsp
                ? "<cumulative><origins>%s</origins><lengths>%s</lengths><heights>%s</heights><condition>(le,7)</condition></cumulative>"
                : "constraint cumulative([%s],[%s],[%s],7);";
        return text.minimising(
                n, global.formatted(text.names(0, n), text.list(lengths), text.list(heights)), (model, x) -> {
                    Task[] tasks = IntStream.range(0, n)
                            .mapToObj(i -> new Task(x[i], lengths[i]))
                            .toArray(Task[]::new);
                    model.cumulative(
                                    tasks,
                                    IntStream.of(heights)
                                            .mapToObj(model::intVar)
                                            .toArray(IntVar[]::new),
                                    model.intVar(7))
                            .post();
                });
    }

    /** A hitting set: the fewest values that give each variable one of its own. */
    private static Instance nValues(Random random, boolean xcsp) {
        int n = 26;
        Text text = new Text(xcsp);
        IntStream.range(0, n)
                .forEach(i -> text.variable(
                        random.ints(1, 25).distinct().limit(4).sorted().toArray()));
        text.variables(1, 1, n);
        // The XCSP3 reader drops a variable that is in no constraint.
        text.sum(
                IntStream.range(0, n).map(any -> -1).toArray(),
                IntStream.range(0, n).toArray(),
                "le",
                0);
        String global = xcsp
                ? "<nValues><list>%1$s</list><condition>(eq,x%2$d)</condition></nValues>"
                : "constraint nvalue(x%2$d,[%1$s]);";
        return text.minimising(
                n,
                global.formatted(text.names(0, n), n),
                (model, x) -> model.nValues(Arrays.copyOf(x, n), x[n]).post());
    }

    /** A tour of a sparse graph. */
    private static Instance circuit(Random random, boolean xcsp) {
        int n = 30;
        Text text = new Text(xcsp);
        IntStream.range(0, n)
                .forEach(i -> text.variable(IntStream.concat(IntStream.of(1), random.ints(5, -4, 5))
                        .map(step -> Math.floorMod(i + (step == 0 ? 1 : step), n))
                        .distinct()
                        .sorted()
                        .toArray()));
        text.variables(1, 0, 10 * n * n).total(random.ints(n, 1, 10).toArray(), n);
        String global = xcsp ? "<circuit>%s</circuit>" : "constraint circuit(0,[%s]);";
        return text.minimising(
                n,
                global.formatted(text.names(0, n)),
                (model, x) ->
                        model.circuit(Arrays.copyOf(x, n), 0, CircuitConf.FIRST).post());
    }

    private static Instance knapsack(Random random) {
        int n = 34;
        int[] weights = random.ints(n, 10, 100).toArray();
        int[] profits = IntStream.of(weights)
                .map(weight -> weight + random.nextInt(-9, 20))
                .toArray();
        Text text = new Text(false)
                .variables(n, 0, 1)
                .variables(1, 0, 25 * n)
                .variables(1, 0, 120 * n)
                .variables(1, -120 * n, 0);
        text.sum(new int[] {1, 1}, new int[] {n + 1, n + 2}, "eq", 0);
        String global = "constraint knapsack([%s],[%s],[%s],x%d,x%d);"
                .formatted(text.list(weights), text.list(profits), text.names(0, n), n, n + 1);
        return text.minimising(
                n + 2,
                global,
                (model, x) -> model.knapsack(Arrays.copyOf(x, n), x[n], x[n + 1], weights, profits)
                        .post());
    }

    /** The items, the loads of five bins, and the greatest load. */
    private static Instance binPacking(Random random) {
        int n = 14;
        int bins = 5;
        int[] weights = random.ints(n, -90, -20).sorted().map(weight -> -weight).toArray();
        Text text = new Text(false).variables(n, 1, bins).variables(bins + 1, 0, 400);
        IntStream.range(n, n + bins).forEach(i -> text.sum(new int[] {1, -1}, new int[] {i, n + bins}, "le", 0));
        String global = "constraint bin_packing_load([%s],[%s],[%s]);"
                .formatted(text.names(n, n + bins), text.names(0, n), text.list(weights));
        return text.minimising(
                n + bins,
                global,
                (model, x) -> model.binPacking(Arrays.copyOf(x, n), weights, Arrays.copyOfRange(x, n, n + bins), 1)
                        .post());
    }

    /** A weighted assignment, in which each of five values is taken two to four times. */
    private static Instance cardinality(Random random) {
        int n = 15;
        int[] cover = {1, 2, 3, 4, 5};
        Text text = new Text(false).variables(n, 1, 5).variables(5, 2, 4).variables(1, -1000, 1000);
        text.total(random.ints(n, -9, 10).toArray(), n + 5);
        String global = "constraint global_cardinality([%s],[%s],[%s],true);"
                .formatted(text.names(0, n), text.list(cover), text.names(n, n + 5));
        return text.minimising(
                n + 5,
                global,
                (model, x) -> model.globalCardinality(Arrays.copyOf(x, n), cover, Arrays.copyOfRange(x, n, n + 5), true)
                        .post());
    }

    /** Writes a model of sums over x0, x1, …, as XCSP3 or as FlatZinc. */
    private static final class Text {
        private final boolean xcsp;
        private final StringBuilder variables = new StringBuilder();
        private final StringBuilder constraints = new StringBuilder();
        private int count;

        Text(boolean xcsp) {
            this.xcsp = xcsp;
        }

        Text variables(int more, int min, int max) {
            IntStream.range(0, more).forEach(any -> declare(min + ".." + max));
            return this;
        }

        void variable(int[] values) {
            declare(xcsp ? list(values) : "{" + list(values) + "}");
        }

        private void declare(String domain) {
            variables.append((xcsp ? "<var id='x%2$d'>%1$s</var>\n" : "var %s: x%d :: output_var;\n")
                    .formatted(domain, count++));
        }

        /** The weighted sum of the first variables equals another. */
        void total(int[] weights, int total) {
            sum(
                    IntStream.concat(IntStream.of(weights), IntStream.of(-1)).toArray(),
                    IntStream.concat(IntStream.range(0, weights.length), IntStream.of(total))
                            .toArray(),
                    "eq",
                    0);
        }

        void sum(int[] weights, int[] terms, String operator, int constant) {
            String form = xcsp
                    ? "<sum><list>%3$s</list><coeffs>%2$s</coeffs><condition>(%1$s,%4$d)</condition></sum>\n"
                    : "constraint int_lin_%s([%s],[%s],%d);\n";
            constraints.append(
                    form.formatted(operator, list(weights), list(terms).replaceAll("\\d+", "x$0"), constant));
        }

        String list(int[] values) {
            return IntStream.of(values).mapToObj(String::valueOf).collect(joining(xcsp ? " " : ","));
        }

        String names(int from, int to) {
            return list(IntStream.range(from, to).toArray()).replaceAll("\\d+", "x$0");
        }

        Instance minimising(int objective, String global, BiConsumer<Model, IntVar[]> choco) {
            String form = xcsp
                    ? "<instance format='XCSP3' type='COP'><variables>%s</variables><constraints>%s%%s</constraints>"
                            + "<objectives><minimize>x%d</minimize></objectives></instance>"
                    : "%s%s%%s\nsolve minimize x%d;\n";
            return new Instance(
                    xcsp ? "xcsp3" : "flatzinc", form.formatted(variables, constraints, objective), global, choco);
        }
    }
}
