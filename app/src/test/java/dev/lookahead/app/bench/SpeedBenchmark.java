package dev.lookahead.app.bench;

import dev.lookahead.fixpoint.ActiveSets;
import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.io.Keywords;
import dev.lookahead.models.Models;
import dev.lookahead.search.Problem;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RfWidening;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.file.LiveTraceFile;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainMin;

/** What looking ahead, RF and recording cost, each as a ratio of search times. */
final class SpeedBenchmark {
    private static final String BERLIN = "tsplib/berlin52.tsp";
    private static final String KRO_100 = "tsplib/kroA100.tsp";
    private static final List<String> TOURS = List.of(BERLIN, KRO_100, "tsplib/kroA200.tsp");
    private static final int NODES = Integer.getInteger("nodes", 100_000);
    private static final int LIMIT = RunSettings.DEFAULT.bivsLimit();

    /** Each with the nodes that full BIVS makes in about half a second. */
    private static final Map<String, Integer> MIXED = new LinkedHashMap<>();

    static {
        MIXED.put(BERLIN, 2000);
        MIXED.put("qaplib/nug20.dat", 1500);
        MIXED.put("jobshop/ft10", 3000);
        MIXED.put(competition("GeneralizedMKP-0-OR05x100-25-1"), 5000);
        MIXED.put(competition("HCPizza-10-10-2-6-00"), 2000);
        MIXED.put(competition("GBACP-UD06"), 1500);
        MIXED.put(competition("SREFLP-Cl07"), 1000);
        MIXED.put(competition("Sonet-s2ring02"), 5000);
    }

    private SpeedBenchmark() {}

    private static String competition(String name) {
        return "xcsp3/competition-2023/" + name + "_c23.xml.lzma";
    }

    /** BIVS tries every value here; with its limit of 100 it would not build greedy's tree on kroA200. */
    static void greedy() {
        for (String file : chosen(TOURS)) {
            Race.Result race = Race.run(
                    NODES,
                    List.of(
                            ours(file, ValueSelection.GREEDY, 0),
                            ours(file, ValueSelection.RLA_RF, 0),
                            ours(file, ValueSelection.BIVS_RF, 0)));
            print("rla-rf / greedy", file, race, 1, 0);
            print("bivs-rf / greedy", file, race, 2, 0);
        }
    }

    static void firstSolution() {
        Limits first = Limits.ofSolutions(1);
        Race.Result race = Race.run(
                100,
                List.of(
                        any -> Rivals.choco(Benchmarks.corpus(KRO_100), Rivals.bivs(), first),
                        any -> Rivals.ours(KRO_100, ValueSelection.BIVS_RF, LIMIT, first)));
        print("IntDomainBest / bivs-rf, first solution", KRO_100, race, 0, 1);
    }

    static void bivs() {
        for (String file : chosen(MIXED.keySet())) {
            Race.Result race = Race.run(
                    3L * MIXED.get(file),
                    List.of(
                            ours(file, ValueSelection.BIVS, LIMIT),
                            nodes -> Rivals.choco(Benchmarks.corpus(file), Rivals.bivs(), Limits.ofNodes(nodes)),
                            ours(file, ValueSelection.BIVS_RF, LIMIT)));
            print("bivs / IntDomainBest", file, race, 0, 1);
            print("bivs-rf / bivs, as many nodes", file, race, 2, 0);
        }
    }

    /** The manual's copy of BIVS+RF, compiled from its file. */
    static void ownRule() {
        ValueSelection copy = ValueSelection.parseOrRead("docs/rules/Cheapest.java");
        for (String file : chosen(MIXED.keySet())) {
            Race.Result race = Race.run(
                    10L * MIXED.get(file), List.of(ours(file, copy, 0), ours(file, ValueSelection.BIVS_RF, 0)));
            print("Cheapest.java / bivs-rf", file, race, 0, 1);
        }
    }

    static void passive() {
        for (String file : chosen(MIXED.keySet())) {
            Race.Result race = Race.run(
                    5L * MIXED.get(file),
                    List.of(
                            nodes -> Rivals.passivating(file, Limits.ofNodes(nodes)),
                            nodes -> Rivals.filtering(file, Limits.ofNodes(nodes))));
            print("setPassive / our RF, choosing", file, race, 0, 1);
        }
    }

    static void engine() {
        for (String file : chosen(MIXED.keySet())) {
            Race.Result race = Race.run(
                    10L * MIXED.get(file),
                    List.of(
                            ours(file, ValueSelection.MIN, LIMIT),
                            nodes -> Rivals.choco(Benchmarks.corpus(file), new IntDomainMin(), Limits.ofNodes(nodes))));
            print("min / plain Choco", file, race, 0, 1);
        }
    }

    /** Whole runs in turn, not a race: the writer's thread would do its work during the other side's turns. */
    static void recording() {
        for (String file : chosen(List.of(BERLIN, "qaplib/tai10a.dat", "jobshop/ft10"))) {
            for (ValueSelection value : List.of(ValueSelection.RLA_RF, ValueSelection.BIVS_RF)) {
                RunSettings settings = RunSettings.DEFAULT.withValue(value).withLimits(Limits.ofNodes(NODES));
                recorded(file, settings.withLimits(Limits.ofNodes(NODES / 5)));
                double[][] seconds = new double[Race.ROUNDS][];
                Arrays.setAll(seconds, round -> new double[] {
                    recorded(file, settings),
                    new TracedSearch(Benchmarks.corpus(file), settings).run().seconds()
                });
                Race.Result result = new Race.Result(seconds, List.of());
                System.out.printf(
                        Locale.ROOT,
                        "%-40s %-16s %6.2f  %6.2f s / %6.2f s%n",
                        "recording / not, " + Keywords.of(value),
                        name(file),
                        result.ratio(0, 1),
                        result.seconds(0),
                        result.seconds(1));
            }
        }
    }

    /** Until the gzipped file is closed. */
    @SuppressWarnings("try")
    private static double recorded(String file, RunSettings settings) {
        TracedSearch search = new TracedSearch(Benchmarks.corpus(file), settings);
        Path out = Path.of(
                System.getProperty("java.io.tmpdir"),
                "lookahead-" + ProcessHandle.current().pid() + ".jsonl.gz");
        out.toFile().deleteOnExit();
        return Benchmarks.seconds(() -> {
            try (LiveTraceFile following = new LiveTraceFile(search.record(), out)) {
                search.run();
            }
        });
    }

    /** The graph, its shortest paths and every decision variable's active set, from cold; and pr1002's first tour. */
    static void graphs() {
        File[] files = Benchmarks.corpusFile("xcsp3/competition-2023").toFile().listFiles();
        Arrays.sort(files);
        for (File file : files) {
            Problem problem = Models.open(file.getPath());
            double seconds = Benchmarks.seconds(() -> {
                ModelGraph network = new ModelGraph(problem.model(), problem.declarations());
                ActiveSets sets = new ActiveSets(network, RfWidening.NONE);
                problem.declarations().decisions().forEach(x -> sets.of(network.indexOf(x)));
            });
            System.out.printf(
                    Locale.ROOT, "%-40s %-16s %6.2f s%n", "graph and all paths", name(file.getName()), seconds);
        }
        RunResult tour = new TracedSearch(
                        Benchmarks.corpus("tsplib/pr1002.tsp"), RunSettings.DEFAULT.withLimits(Limits.ofSolutions(1)))
                .run();
        System.out.printf(
                Locale.ROOT,
                "pr1002, rla-rf: first tour %d after %.1f s%n",
                tour.objective().orElseThrow(),
                tour.seconds());
    }

    private static LongFunction<Race.Entry> ours(String file, ValueSelection value, int bivsLimit) {
        return nodes -> Rivals.ours(file, value, bivsLimit, Limits.ofNodes(nodes));
    }

    private static List<String> chosen(Collection<String> files) {
        Pattern wanted = Pattern.compile(System.getProperty("only", ""));
        return files.stream().filter(wanted.asPredicate()).toList();
    }

    private static String name(String file) {
        return file.replaceAll(".*/", "").replaceAll("[-.].*", "");
    }

    private static void print(String what, String file, Race.Result race, int side, int to) {
        System.out.printf(
                Locale.ROOT,
                "%-40s %-16s %6.2f  %6.3f s / %6.3f s, %,d nodes, %s%n",
                what,
                name(file),
                race.ratio(side, to),
                race.seconds(side),
                race.seconds(to),
                race.trees().get(side).nodes(),
                race.sameTree(side, to) ? "same tree" : "different trees");
    }
}
