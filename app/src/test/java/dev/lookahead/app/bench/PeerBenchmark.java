package dev.lookahead.app.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookahead.models.Models;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.ModelSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chocosolver.parser.flatzinc.Flatzinc;
import org.chocosolver.solver.Solver;

/** Our solver beside Gecode and plain Choco, each following the model's own search annotation. */
final class PeerBenchmark {
    private static final int MILLIS = Integer.getInteger("millis", 4000);

    /** With fewer failures, a search's time is mostly that of its first propagation. */
    private static final int FEWEST_FAILURES = 20;

    private static final RunSettings ANNOTATION = RunSettings.DEFAULT
            .withValue(ValueSelection.ANNOTATION)
            .withVariable(VariableOrder.ANNOTATION)
            .withLimits(new Limits(MILLIS, 0, 0));

    private PeerBenchmark() {}

    private record Pace(long failures, double seconds) {
        double perSecond() {
            return failures / seconds;
        }
    }

    static void gecode() {
        List<Double> ratios = new ArrayList<>();
        for (String[] row : rows("minizinc/expected.tsv", "")) {
            List<String> files = Stream.of(row[0], row[1])
                    .filter(file -> !file.isEmpty())
                    .map(file -> Benchmarks.corpusFile("minizinc/" + file).toString())
                    .toList();
            ModelSource source =
                    Models.open(files, Models.unrecorded(Map.of(), ANNOTATION)).source();
            report(row[0].replaceAll("/.*", ""), "Gecode", gecode(files), warm(() -> ours(source)), ratios);
        }
        summarise(ratios);
    }

    static void chocoParser() {
        List<Double> ratios = new ArrayList<>();
        for (String[] row : rows("expected.tsv", "flatzinc/")) {
            String file = Benchmarks.corpusFile(row[0]).toString();
            ModelSource source = Models.open(file).source();
            Pace theirs = warm(() -> choco(source));
            report(row[0].replaceAll(".*/|\\.fzn.*", ""), "Choco", theirs, warm(() -> ours(source)), ratios);
        }
        summarise(ratios);
    }

    private static List<String[]> rows(String table, String prefix) {
        Pattern only = Pattern.compile(System.getProperty("only", ""));
        return Benchmarks.corpusRows(table).stream()
                .filter(row -> row[0].startsWith(prefix) && only.matcher(row[0]).find())
                .toList();
    }

    /** A short search mostly times Java's compiler, so it is repeated for half the limit, and the last one counts. */
    private static Pace warm(Supplier<Pace> search) {
        long until = System.nanoTime() + MILLIS * 500_000L;
        Pace last = search.get();
        while (System.nanoTime() < until && last.failures() >= FEWEST_FAILURES) {
            last = search.get();
        }
        return last;
    }

    private static Pace ours(ModelSource source) {
        TracedSearch search = new TracedSearch(Models.build(source), ANNOTATION);
        long start = Benchmarks.threadNanos();
        return new Pace(search.run().failures(), (Benchmarks.threadNanos() - start) / 1e9);
    }

    private static Pace choco(ModelSource source) {
        try {
            Path plain = Files.createTempFile("lookahead", ".fzn");
            Files.writeString(
                    plain, ModelText.of(source.name(), source.content()).text());
            Flatzinc parser = new Flatzinc();
            parser.setUp(plain.toString(), "-lvl", "SILENT", "-p", "1");
            parser.createSolver();
            parser.buildModel();
            parser.configureSearch();
            Files.delete(plain);
            Solver solver = parser.getModel().getSolver();
            long start = Benchmarks.threadNanos();
            long deadline = System.nanoTime() + MILLIS * 1_000_000L;
            solver.addStopCriterion(() -> System.nanoTime() > deadline);
            while (solver.solve() && solver.getModel().getObjective() != null) {
                // To the optimum or the limit.
            }
            return new Pace(solver.getFailCount(), (Benchmarks.threadNanos() - start) / 1e9);
        } catch (IOException | org.chocosolver.parser.SetUpException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Pace gecode(List<String> files) {
        List<String> command = new ArrayList<>(
                List.of("minizinc", "--solver", "gecode", "-G", "std", "-s", "--fzn-flags", "-time " + MILLIS));
        command.addAll(files);
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Pace((long) statistic(output, "failures"), statistic(output, "solveTime"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double statistic(String output, String name) {
        Matcher found = Pattern.compile("mzn-stat: " + name + "=(\\S+)").matcher(output);
        if (!found.find()) {
            throw new IllegalStateException("Gecode gave no " + name + ":\n" + output);
        }
        return Double.parseDouble(found.group(1));
    }

    private static void report(String model, String peer, Pace theirs, Pace ours, List<Double> ratios) {
        String ratio = "short";
        if (Math.min(theirs.failures(), ours.failures()) >= FEWEST_FAILURES) {
            ratios.add(theirs.perSecond() / ours.perSecond());
            ratio = String.format(Locale.ROOT, "%.2f", ratios.get(ratios.size() - 1));
        }
        System.out.printf(
                Locale.ROOT,
                "%-28s %6s   %s: %,10d failures in %6.3f s   ours: %,10d in %6.3f s%n",
                model,
                ratio,
                peer,
                theirs.failures(),
                theirs.seconds(),
                ours.failures(),
                ours.seconds());
    }

    private static void summarise(List<Double> ratios) {
        double[] all = ratios.stream().mapToDouble(ratio -> ratio).toArray();
        System.out.printf(
                Locale.ROOT,
                "Their failures a second over ours, on %d models: median %.2f, greatest %.2f%n",
                all.length,
                Benchmarks.quantile(0.5, all),
                Benchmarks.quantile(1, all));
    }
}
