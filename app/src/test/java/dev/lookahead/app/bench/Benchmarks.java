package dev.lookahead.app.bench;

import dev.lookahead.io.Keywords;
import dev.lookahead.models.Models;
import dev.lookahead.search.Problem;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.file.TraceFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** Runs benchmarks by name; see scripts/benchmark. Each measures both sides of its ratios in this one process. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments) {
        Map<String, Runnable> all = new TreeMap<>(Map.of(
                "advice",
                AdviceBenchmark::run,
                "audit",
                AuditBenchmark::run,
                "explorer",
                ExplorerBenchmark::run,
                "leaks",
                LeakBenchmark::run,
                "startup",
                StartupBenchmark::run));
        Map<String, Runnable> speed = new LinkedHashMap<>();
        speed.put("graphs", SpeedBenchmark::graphs);
        speed.put("greedy", SpeedBenchmark::greedy);
        speed.put("first-solution", SpeedBenchmark::firstSolution);
        speed.put("bivs", SpeedBenchmark::bivs);
        speed.put("own-rule", SpeedBenchmark::ownRule);
        speed.put("passive", SpeedBenchmark::passive);
        speed.put("engine", SpeedBenchmark::engine);
        speed.put("recording", SpeedBenchmark::recording);
        all.put("steps", ExplorerBenchmark::steps);
        all.put("gecode", PeerBenchmark::gecode);
        all.put("choco-parser", PeerBenchmark::chocoParser);
        all.put("globals", GlobalsBenchmark::run);
        all.put("ace", AceBenchmark::run);
        all.put("paper", PaperComparison::run);
        all.put("origins", OriginsBenchmark::run);
        all.put("learned", LearnedBenchmark::small);
        all.put("learned-medium", LearnedBenchmark::medium);
        all.put("speed", () -> speed.values().forEach(Runnable::run));
        List<String> wanted = arguments.length == 0 ? List.copyOf(all.keySet()) : List.of(arguments);
        all.putAll(speed);
        if (!all.keySet().containsAll(wanted)) {
            System.err.println("The benchmarks are: " + String.join(", ", all.keySet()));
            System.exit(2);
        }
        System.out.printf(
                "Java %s, %d processors, %d MB of heap%n",
                Runtime.version(),
                Runtime.getRuntime().availableProcessors(),
                Runtime.getRuntime().maxMemory() >> 20);
        wanted.forEach(name -> all.get(name).run());
        System.exit(0);
    }

    static Problem corpus(String file) {
        return Models.open(corpusFile(file).toString());
    }

    static Path corpusFile(String name) {
        return Path.of(System.getProperty("lookahead.corpus", "../shared/corpus"), name);
    }

    /** The cells of a table in the corpus, without its header. */
    static List<String[]> corpusRows(String table) {
        try {
            return Files.readAllLines(corpusFile(table)).stream()
                    .skip(1)
                    .map(line -> line.split("\t", -1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A trace of berlin52 with this many nodes. Making a large one takes minutes, so it is kept in the temporary folder. */
    static Path berlin(ValueSelection value, int nodes) {
        Path file = Path.of(
                System.getProperty("java.io.tmpdir"),
                "lookahead-benchmark",
                Keywords.of(value) + "-" + nodes + ".jsonl.gz");
        if (!Files.exists(file)) {
            System.out.println("Making " + file);
            file.toFile().getParentFile().mkdirs();
            TraceFiles.save(
                    trace(
                            corpus("tsplib/berlin52.tsp"),
                            RunSettings.DEFAULT.withValue(value).withLimits(Limits.ofNodes(nodes))),
                    file);
        }
        return file;
    }

    static double megabytesInUse() {
        System.gc();
        return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1e6;
    }

    static Trace trace(Problem problem, RunSettings settings) {
        TracedSearch search = new TracedSearch(problem, settings);
        Trace trace = search.record();
        search.run();
        return trace;
    }

    /** This thread's processor time, which other work on the machine disturbs less than it does the clock. */
    static long threadNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The value below which this share of the values lies. */
    static double quantile(double share, double... values) {
        double[] sorted = DoubleStream.of(values).sorted().toArray();
        return sorted[Math.min(sorted.length - 1, (int) (share * sorted.length))];
    }
}
