package dev.lookahead.visualizer.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.experiments.study.Contestant;
import dev.lookahead.experiments.study.Instance;
import dev.lookahead.experiments.study.Job;
import dev.lookahead.experiments.study.JobResult;
import dev.lookahead.experiments.study.Standings;
import dev.lookahead.experiments.study.Study;
import dev.lookahead.experiments.study.StudyPlan;
import dev.lookahead.settings.Limits;
import dev.lookahead.trace.Direction;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.TextMetrics;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.scene.chart.Chart;
import dev.lookahead.visualizer.scene.chart.Series;
import dev.lookahead.visualizer.scene.chart.SeriesStyle;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyPlotsTest {
    private static final StudyPlan PLAN = new StudyPlan(
            Stream.of("a", "<b> & c")
                    .map(name -> new Contestant(name, List.of()))
                    .toList(),
            Stream.of("one", "two", "three")
                    .map(name -> new Instance(name, List.of(name), Map.of(), ""))
                    .toList(),
            List.of(0L),
            new Limits(10_000, 0, 0));

    /** The best objectives are 50 and 10. Nobody has ended on the third instance but a, with nothing. */
    private final StudyPlots plots = new StudyPlots(new Standings(new Study(
            PLAN,
            Map.of(
                    job(0, 0).id(),
                            result(true, 4, new JobResult.Solution(1, 1, 100), new JobResult.Solution(2, 2, 50)),
                    job(1, 0).id(), result(true, 8, new JobResult.Solution(0.5, 1, 50)),
                    job(0, 1).id(), result(false, 10),
                    job(1, 1).id(), result(false, 10, new JobResult.Solution(3, 1, 10)),
                    job(0, 2).id(), result(false, 10)),
            Map.of(),
            Map.of())));

    private static Job job(int contestant, int instance) {
        return PLAN.job(PLAN.contestants().get(contestant), PLAN.instances().get(instance), 0);
    }

    private static JobResult result(boolean complete, double seconds, JobResult.Solution... solutions) {
        return new JobResult(
                JobResult.Ending.FINISHED, "", Direction.MINIMIZE, complete, List.of(solutions), 9, seconds);
    }

    private static List<String> points(Chart chart, int series) {
        return chart.series().get(series).data().stream()
                .map(datum -> String.format(Locale.ROOT, "%.1f %.0f", datum.x(), datum.y()))
                .toList();
    }

    @Test
    void theGapIsTheMeanOverInstancesAndTheVirtualBestComesLast() {
        Chart chart = plots.gapOverTime();
        assertThat(chart.series()).extracting(Series::name).containsExactly("a", "<b> & c", "virtual best");
        assertThat(points(chart, 0)).containsExactly("0.0 100", "1.0 83", "2.0 67");
        assertThat(points(chart, 2)).containsExactly("0.0 100", "0.5 67", "3.0 33");
    }

    @Test
    void theCactusCountsProofsAndEachCanBeClicked() {
        Chart chart = plots.cactus();
        assertThat(points(chart, 1)).containsExactly("0.0 0", "8.0 1");
        Scene scene = new Scene(800, 500, TextMetrics.ESTIMATE);
        chart.draw(scene, scene.frame());
        assertThat(scene.hotspots())
                .extracting(spot -> plots.job(spot.target()))
                .containsExactly(job(0, 0), job(1, 0));
    }

    @Test
    void aRunWithoutASolutionIsACrossAndOneWithoutAResultIsLeftOut() {
        List<Chart> charts = plots.firstSolutions(0, 1).charts();
        assertThat(points(charts.get(0), 0)).containsExactly("0.5 1");
        assertThat(points(charts.get(1), 0)).containsExactly("0.0 50");
        assertThat(points(charts.get(1), 1)).containsExactly("0.0 100");
        Series crosses = charts.get(0).series().get(1);
        assertThat(crosses.style().marker()).isEqualTo(SeriesStyle.Marker.CROSS);
        assertThat(crosses.data())
                .extracting(datum -> plots.job(datum.target()))
                .containsExactly(job(0, 1));
    }

    @Test
    void theFilesAreXmlInWhichNamesStayText(@TempDir Path folder) throws Exception {
        List<Path> files = PlotFiles.write(plots, plots.usualPair(), Theme.LIGHT, folder.resolve("new"));
        assertThat(files).hasSize(3);
        for (Path file : files) {
            assertThat(DocumentBuilderFactory.newInstance()
                            .newDocumentBuilder()
                            .parse(file.toFile())
                            .getDocumentElement()
                            .getTextContent())
                    .contains("<b> & c");
        }
    }

    @Test
    void aStudyWithNoResultAndNoTimeLimitCanBeDrawn(@TempDir Path folder) {
        StudyPlan plan =
                new StudyPlan(PLAN.contestants().subList(0, 1), PLAN.instances(), PLAN.seeds(), Limits.ofNodes(5));
        StudyPlots empty = new StudyPlots(new Standings(new Study(plan, Map.of(), Map.of(), Map.of())));
        assertThat(PlotFiles.write(empty, empty.usualPair(), Theme.DARK, folder))
                .allSatisfy(file ->
                        assertThat(file).content(UTF_8).contains("0.001").doesNotContain("NaN"));
    }
}
