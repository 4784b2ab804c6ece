package dev.lookahead.app.bench;

import dev.lookahead.models.Models;
import dev.lookahead.search.Problem;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.trace.RunSettings;
import dev.lookahead.trace.Trace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** Runs benchmarks by name; see scripts/benchmark. Each measures both sides of its ratios in this one process. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments) {
        Map<String, Runnable> all = new TreeMap<>(Map.of("audit", AuditBenchmark::run));
        List<String> wanted = arguments.length == 0 ? List.copyOf(all.keySet()) : List.of(arguments);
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
        return Models.open(Path.of(System.getProperty("lookahead.corpus", "../shared/corpus"), file)
                .toString());
    }

    static Trace trace(Problem problem, RunSettings settings) {
        TracedSearch search = new TracedSearch(problem, settings);
        Trace trace = search.record();
        search.run();
        return trace;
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
