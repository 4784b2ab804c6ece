package dev.lookahead.app.bench;

import dev.lookahead.experiments.study.GapAndScore;
import dev.lookahead.experiments.study.Job;
import dev.lookahead.experiments.study.JobResult;
import dev.lookahead.experiments.study.Study;
import dev.lookahead.experiments.study.StudyFolder;
import dev.lookahead.trace.Direction;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.scene.chart.Axis;
import dev.lookahead.visualizer.scene.chart.Chart;
import dev.lookahead.visualizer.scene.chart.Series;
import dev.lookahead.visualizer.scene.chart.SeriesStyle;
import dev.lookahead.visualizer.study.PlotFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A study of the competition instances beside Delecluse and Schaus's published runs. Both sides' gaps are to the same value: the
 * best that either found. {@code -Dstudy=FOLDER} is the study, and gets the plot.
 */
final class PaperComparison {
    private static final List<String> HEURISTICS = List.of("min", "bivs", "bivs-rf", "rla", "rla-rf");

    /** The times of the table's columns. */
    private static final List<Integer> SECONDS = List.of(5, 30, 60, 1800);

    private static final int LIMIT = 30;

    /** By instance, and then by heuristic. */
    private final Map<String, Map<String, JobResult>> ours = new TreeMap<>();

    private final Map<String, Map<String, List<String>>> theirs = new HashMap<>();

    private PaperComparison(Study study) {
        for (Job job : study.plan().jobs()) {
            String instance = Path.of(job.instance().name()).getFileName().toString();
            study.result(job)
                    .ifPresent(result -> ours.computeIfAbsent(instance, any -> new HashMap<>())
                            .put(job.contestant().name(), result));
        }
        ours.values().removeIf(results -> !results.keySet().containsAll(HEURISTICS));
        for (String[] row : Benchmarks.corpusRows("xcsp3/paper-runs.tsv")) {
            theirs.computeIfAbsent(row[0], any -> new HashMap<>())
                    .put(row[1], List.of(row).subList(2, row.length));
        }
        ours.keySet().retainAll(theirs.keySet());
    }

    static void run() {
        String folder = System.getProperty("study");
        if (folder == null) {
            System.out.println("Skipped: name a study of the competition instances, with JAVA_OPTS=-Dstudy=FOLDER");
            return;
        }
        PaperComparison comparison =
                new PaperComparison(StudyFolder.of(Path.of(folder)).read());
        comparison.print();
        PlotFiles.write(comparison.plot(), Theme.LIGHT, Path.of(folder, "paper-gap.png"));
    }

    /** One side's objective after so long. */
    private interface Side {
        OptionalInt objective(String instance, String heuristic, double seconds);
    }

    private OptionalInt our(String instance, String heuristic, double seconds) {
        return ours.get(instance).get(heuristic).solutions().stream()
                .filter(solution -> solution.seconds() <= seconds)
                .mapToInt(JobResult.Solution::objective)
                .reduce((earlier, later) -> later);
    }

    private OptionalInt their(String instance, String heuristic, double seconds) {
        String cell = theirs.get(instance).get(heuristic).get(SECONDS.indexOf((int) seconds));
        return cell.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(cell));
    }

    private int best(String instance) {
        boolean maximises =
                ours.get(instance).values().stream().anyMatch(result -> result.direction() == Direction.MAXIMIZE);
        return HEURISTICS.stream()
                .flatMap(each -> Stream.of(our(instance, each, LIMIT), their(instance, each, 1800)))
                .flatMapToInt(OptionalInt::stream)
                .reduce(maximises ? Math::max : Math::min)
                .orElseThrow();
    }

    private double gap(Side side, String instance, String heuristic, double seconds) {
        OptionalInt found = side.objective(instance, heuristic, seconds);
        return 100 * (found.isEmpty() ? 1 : GapAndScore.gap(found.getAsInt(), best(instance)));
    }

    private double meanGap(Side side, String heuristic, double seconds) {
        return ours.keySet().stream()
                .mapToDouble(instance -> gap(side, instance, heuristic, seconds))
                .average()
                .orElseThrow();
    }

    private void print() {
        System.out.println("Gap in percent after " + LIMIT + " s, ours and theirs: " + HEURISTICS);
        for (String instance : ours.keySet()) {
            System.out.printf("%-48s", instance);
            HEURISTICS.forEach(each -> System.out.printf(
                    Locale.ROOT,
                    "  %5.1f %5.1f |",
                    gap(this::our, instance, each, LIMIT),
                    gap(this::their, instance, each, LIMIT)));
            System.out.println();
        }
        System.out.println("Mean gap over " + ours.size() + " instances, and how many have a solution:");
        SECONDS.stream().filter(seconds -> seconds <= LIMIT).forEach(seconds -> printMeans("ours", this::our, seconds));
        SECONDS.forEach(seconds -> printMeans("theirs", this::their, seconds));
    }

    private void printMeans(String name, Side side, int seconds) {
        System.out.printf("%-6s %5d s", name, seconds);
        for (String heuristic : HEURISTICS) {
            long solved = ours.keySet().stream()
                    .filter(instance ->
                            side.objective(instance, heuristic, seconds).isPresent())
                    .count();
            System.out.printf(Locale.ROOT, "   %s %.1f (%d)", heuristic, meanGap(side, heuristic, seconds), solved);
        }
        System.out.println();
    }

    private Chart plot() {
        List<Series> series = new ArrayList<>();
        for (String heuristic : HEURISTICS) {
            SeriesStyle style = SeriesStyle.of(HEURISTICS.indexOf(heuristic));
            series.add(new Series(
                    heuristic,
                    style.with(SeriesStyle.Marker.NONE),
                    Series.Join.LINES,
                    DoubleStream.iterate(LIMIT, seconds -> seconds >= 0.1, seconds -> seconds / 1.1)
                            .sorted()
                            .mapToObj(seconds -> new Series.Datum(seconds, meanGap(this::our, heuristic, seconds)))
                            .toList()));
            series.add(new Series(
                    "",
                    new SeriesStyle(style.colourRole(), SeriesStyle.Marker.NONE, true, 1.5),
                    Series.Join.LINES,
                    SECONDS.stream()
                            .map(seconds -> new Series.Datum(seconds, meanGap(this::their, heuristic, seconds)))
                            .toList()));
        }
        return new Chart(
                "Primal gap over time: ours solid, the authors' dashed",
                Axis.logarithmic("Time (s)", 0.1, 1800),
                Axis.linear("Mean primal gap (%)", 30, 100),
                series);
    }
}
