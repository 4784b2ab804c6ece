package dev.lookahead.models;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.models.dimacs.BarabasiAlbert;
import dev.lookahead.search.Problem;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.testing.Exhaustive;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.Trace;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Each problem's model against brute force on small random files, and against the corpus. */
@PropertyDefaults(tries = 25, shrinking = ShrinkingMode.OFF)
class ProblemsTest {
    private static final List<ValueSelection> HEURISTICS =
            List.of(ValueSelection.MIN, ValueSelection.BIVS_RF, ValueSelection.RLA, ValueSelection.RLA_RF);

    private static RunResult solve(Problem problem, ValueSelection value, Limits limits) {
        return new TracedSearch(problem, RunSettings.DEFAULT.withValue(value).withLimits(limits)).run();
    }

    private static Problem problem(String format, String text, String kind) {
        return Models.build(new ModelSource("test", format, Map.of(ModelSource.PROBLEM, kind), text.getBytes(UTF_8)));
    }

    private static void assertOptimum(String format, String text, String kind, long optimum) {
        for (ValueSelection value : HEURISTICS) {
            assertThat(solve(problem(format, text, kind), value, Limits.NONE).objective())
                    .as("%s on%n%s", value, text)
                    .hasValue((int) optimum);
        }
    }

    private static Stream<int[]> tuples(int length, int values) {
        return IntStream.range(0, (int) Math.pow(values, length))
                .mapToObj(code -> IntStream.range(0, length)
                        .map(i -> code / (int) Math.pow(values, i) % values)
                        .toArray());
    }

    private static int[][] matrix(Random random, int rows, int columns, int below) {
        return Stream.generate(() -> random.ints(columns, 0, below).toArray())
                .limit(rows)
                .toArray(int[][]::new);
    }

    private static String text(int[][] matrix) {
        return Stream.of(matrix)
                .map(row -> IntStream.of(row).mapToObj(Integer::toString).collect(joining(" ")))
                .collect(joining("\n", "\n", "\n"));
    }

    private static long qapCost(int[][] flows, int[][] distances, int[] place) {
        int size = flows.length;
        return IntStream.range(0, size * size)
                .mapToLong(cell ->
                        (long) flows[cell / size][cell % size] * distances[place[cell / size]][place[cell % size]])
                .sum();
    }

    @Property(seed = "21")
    void quadraticAssignment(@ForAll long seed, @ForAll boolean symmetric) {
        Random random = new Random(seed);
        int[][] flows = matrix(random, 4, 4, 4);
        int[][] distances = matrix(random, 4, 4, 9);
        IntStream.range(0, symmetric ? 16 : 0)
                .forEach(cell -> distances[cell / 4][cell % 4] = distances[cell % 4][cell / 4]);
        long optimum = tuples(4, 4)
                .filter(place -> IntStream.of(place).distinct().count() == 4)
                .mapToLong(place -> qapCost(flows, distances, place))
                .min()
                .orElseThrow();
        assertOptimum("qaplib", "4" + text(flows) + text(distances), "", optimum);
    }

    /** Every order in which the jobs can take turns gives a schedule, and one of those is optimal. */
    @Property(seed = "22")
    void jobShopInEveryLayout(@ForAll long seed) {
        Random random = new Random(seed);
        int[][] machines = matrix(random, 3, 3, 3);
        int[][] durations = matrix(random, 3, 3, 7);
        long optimum = tuples(9, 3)
                .filter(turns -> IntStream.range(0, 3)
                        .allMatch(job ->
                                IntStream.of(turns).filter(turn -> turn == job).count() == 3))
                .mapToInt(turns -> {
                    int[] next = new int[3];
                    int[] jobFree = new int[3];
                    int[] machineFree = new int[3];
                    for (int job : turns) {
                        int machine = machines[job][next[job]];
                        int duration = durations[job][next[job]++];
                        if (duration > 0) {
                            jobFree[job] = Math.max(jobFree[job], machineFree[machine]) + duration;
                            machineFree[machine] = jobFree[job];
                        }
                    }
                    return IntStream.of(jobFree).max().orElseThrow();
                })
                .min()
                .orElseThrow();
        int[][] pairs = IntStream.range(0, 3)
                .mapToObj(job -> IntStream.range(0, 6)
                        .map(i -> (i % 2 == 0 ? machines : durations)[job][i / 2])
                        .toArray())
                .toArray(int[][]::new);
        int[][] fromOne = Stream.of(machines)
                .map(job -> IntStream.of(job).map(machine -> machine + 1).toArray())
                .toArray(int[][]::new);
        assertOptimum(
                "jobshop", " +++\n instance x1\n +++\n A 3x3 instance\n 3 3" + text(pairs) + " +++\n", "", optimum);
        assertOptimum(
                "jobshop",
                "Nb of jobs, Nb of Machines, Time seed\n 3 3 840612802\nTimes" + text(durations) + "Machines"
                        + text(fromOne),
                "",
                optimum);
        assertOptimum("jobshop", "3 3" + text(durations) + text(fromOne), "", optimum);
        assertThat(solve(problem("jobshop", "3 3" + text(pairs), ""), ValueSelection.GREEDY, Limits.NONE)
                        .objective())
                .hasValue((int) optimum);
    }

    @Property(seed = "23")
    void knapsackAndBinPacking(@ForAll long seed) {
        int[][] items = matrix(new Random(seed), 6, 2, 12);
        ToIntBiFunction<int[], IntBinaryOperator> total = (choice, term) ->
                IntStream.range(0, 6).map(i -> term.applyAsInt(i, choice[i])).sum();
        assertOptimum(
                "knapsack",
                "6 15" + text(items),
                "",
                tuples(6, 2)
                        .filter(take -> total.applyAsInt(take, (i, taken) -> taken * items[i][1]) <= 15)
                        .mapToInt(take -> total.applyAsInt(take, (i, taken) -> taken * items[i][0]))
                        .max()
                        .orElseThrow());
        assertOptimum(
                "binpacking",
                "bins 3\nsizes " + Stream.of(items).map(item -> "" + item[0]).collect(joining(" ")),
                "",
                tuples(6, 3)
                        .mapToInt(bins -> IntStream.range(0, 3)
                                .map(bin -> total.applyAsInt(bins, (i, in) -> in == bin ? items[i][0] : 0))
                                .max()
                                .orElseThrow())
                        .min()
                        .orElseThrow());
    }

    @Property(seed = "24")
    void graphProblems(@ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int density) {
        String file = BarabasiAlbert.dimacs(6, density, seed);
        List<int[]> edges = file.lines()
                .skip(1)
                .map(line -> Stream.of(line.split(" "))
                        .skip(1)
                        .mapToInt(node -> Integer.parseInt(node) - 1)
                        .toArray())
                .toList();
        assertThat(edges).hasSize(density * (density - 1) / 2 + (6 - density) * density);
        assertOptimum(
                "dimacs",
                file,
                "coloring",
                tuples(6, 4)
                        .filter(color -> edges.stream().allMatch(e -> color[e[0]] != color[e[1]]))
                        .mapToLong(color -> IntStream.of(color).distinct().count())
                        .min()
                        .orElseThrow());
        assertOptimum(
                "dimacs",
                file,
                "independent-set",
                tuples(6, 2)
                        .filter(in -> edges.stream().allMatch(e -> in[e[0]] + in[e[1]] < 2))
                        .mapToInt(in -> IntStream.of(in).sum())
                        .max()
                        .orElseThrow());
        assertOptimum(
                "dimacs",
                file,
                "max-cut",
                tuples(6, 2)
                        .mapToLong(side -> edges.stream()
                                .filter(e -> side[e[0]] != side[e[1]])
                                .count())
                        .max()
                        .orElseThrow());
    }

    @Test
    void greedyPlacesAFacilityNearThoseItHasMostFlowWith() {
        // Facility 0 takes place 0. Facility 1 then takes the nearest to it, place 2.
        Problem problem = problem("qaplib", "3\n0 9 1\n9 0 0\n1 0 0\n0 5 1\n5 0 3\n1 3 0", "")
                .withDefaultOrder(VariableOrder.INPUT);
        assertThat(solve(problem, ValueSelection.GREEDY, Limits.ofSolutions(1)).assignment())
                .startsWith(0, 2, 1);
    }

    @Test
    void greedyOrdersTwoOperationsForTheMostSlack() {
        // On machine 0, job 0 comes first in its job and job 1 last, so job 0 first leaves more time.
        Problem problem = problem("jobshop", "2 2\n0 2 1 9\n1 9 0 2", "").withDefaultOrder(VariableOrder.INPUT);
        TracedSearch search = new TracedSearch(problem, RunSettings.DEFAULT.withValue(ValueSelection.GREEDY));
        Trace trace = search.record();
        search.run();
        Choice first = trace.choice(0).orElseThrow();
        assertThat(trace.graph().variable(first.variable()).name() + " = " + first.value())
                .isEqualTo("before[0.0][1.1] = 1");
    }

    @TestFactory
    @Exhaustive
    Stream<DynamicTest> theCorpusGivesItsAnswers() {
        return Stream.of("tsplib/", "qaplib/", "jobshop/", "dimacs/")
                .flatMap(folder -> Corpus.publicRows(folder).stream())
                .map(row -> DynamicTest.dynamicTest(row.file(), () -> {
                    Problem problem = row.open();
                    boolean huge = problem.declarations().decisions().size() > 400
                            && row.file().startsWith("tsplib");
                    RunResult result = solve(
                            problem,
                            ValueSelection.RLA_RF,
                            row.quick() ? Limits.NONE : huge ? Limits.ofNodes(20) : Limits.ofSolutions(1));
                    if (row.quick()) {
                        assertThat(result.status()).isEqualTo(RunResult.Status.OPTIMAL);
                        assertThat(result.objective()).hasValue(Integer.parseInt(row.value()));
                    } else if (huge) {
                        assertThat(result.nodes()).isEqualTo(20);
                    } else {
                        assertThat(result.objective().orElseThrow())
                                .as(row.file())
                                .isGreaterThanOrEqualTo(row.value().isEmpty() ? 0 : Integer.parseInt(row.value()));
                        check(row, result);
                    }
                }));
    }

    /** Checks a solution against the file's own numbers. */
    private static void check(Corpus.Row row, RunResult result) throws IOException {
        int[] values = result.assignment().ints().toArray();
        if (row.file().startsWith("tsplib")) {
            int cities = values.length / 2;
            assertThat(IntStream.iterate(0, city -> values[city])
                            .limit(cities)
                            .distinct()
                            .count())
                    .isEqualTo(cities);
            assertThat(IntStream.range(cities, 2 * cities).map(i -> values[i]).sum())
                    .isEqualTo(result.objective().getAsInt());
            return;
        }
        PrimitiveIterator.OfInt numbers = Stream.of(Files.readString(row.path())
                        .replaceAll("#.*", "")
                        .strip()
                        .split("\\s+"))
                .mapToInt(Integer::parseInt)
                .iterator();
        int size = numbers.nextInt();
        IntFunction<int[][]> rows = width -> Stream.generate(
                        () -> IntStream.generate(numbers::nextInt).limit(width).toArray())
                .limit(size)
                .toArray(int[][]::new);
        if (row.file().startsWith("qaplib")) {
            assertThat(Arrays.copyOf(values, size)).doesNotHaveDuplicates();
            assertThat(qapCost(rows.apply(size), rows.apply(size), values))
                    .isEqualTo(result.objective().getAsInt());
            return;
        }
        int machines = numbers.nextInt();
        int[][] jobs = rows.apply(2 * machines);
        Set<List<Integer>> busy = new HashSet<>();
        for (int cell = 0; cell < size * machines; cell++) {
            int machine = jobs[cell / machines][cell % machines * 2];
            int end = values[1 + cell] + jobs[cell / machines][cell % machines * 2 + 1];
            assertThat(end)
                    .isLessThanOrEqualTo(
                            (cell + 1) % machines == 0 ? result.objective().getAsInt() : values[2 + cell]);
            assertThat(IntStream.range(values[1 + cell], end).allMatch(time -> busy.add(List.of(machine, time))))
                    .isTrue();
        }
    }
}
