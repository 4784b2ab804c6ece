package dev.lookahead.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.experiments.study.Contestant;
import dev.lookahead.experiments.study.InstanceFinder;
import dev.lookahead.experiments.study.Job;
import dev.lookahead.experiments.study.JobResult;
import dev.lookahead.experiments.study.StudyFolder;
import dev.lookahead.experiments.study.StudyPlan;
import dev.lookahead.models.Models;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.file.TraceFiles;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Theme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyWindowTest {
    private static final String MODEL = "sample:twelve-cities";
    private static final int NODES = 40;
    private static final StudyPlan PLAN = new StudyPlan(
            Stream.of("min", "bivs", "greedy")
                    .map(name -> new Contestant(name, List.of("--value=" + name)))
                    .toList(),
            InstanceFinder.find(List.of(MODEL), Map.of()),
            List.of(7L),
            new Limits(10_000, 0, 0));

    @TempDir
    private Path folder;

    private static Job job(int contestant) {
        return PLAN.jobs().get(contestant);
    }

    /** As if the clock had stopped the job after so many nodes. */
    private Trace finish(int contestant, ValueSelection value) {
        TracedSearch search = new TracedSearch(
                Models.open(MODEL),
                RunSettings.DEFAULT.withValue(value).withSeed(7).withLimits(Limits.ofNodes(NODES)));
        Trace trace = search.record();
        RunResult found = search.run();
        new StudyFolder(folder)
                .write(
                        job(contestant),
                        new JobResult(
                                JobResult.Ending.FINISHED,
                                "",
                                Direction.MINIMIZE,
                                false,
                                List.of(new JobResult.Solution(
                                        1 + contestant,
                                        found.nodes(),
                                        found.objective().orElseThrow())),
                                found.nodes(),
                                10));
        return trace;
    }

    private Driver open() {
        Driver driver = Driver.finished("sample:four-cities", ValueSelection.RLA_RF);
        driver.answerWith(folder);
        driver.menu("File", "Open a Study");
        return driver;
    }

    private static void showTab(Driver driver, Control within) {
        for (Control control = within; control != null; control = control.getParent()) {
            if (control.getParent() instanceof CTabFolder tabs) {
                Control page = control;
                Stream.of(tabs.getItems())
                        .filter(tab -> tab.getControl().equals(page))
                        .forEach(tabs::setSelection);
            }
        }
        driver.await(() -> within.getSize().y > 100);
    }

    private static void clickRow(Driver driver, int row) {
        Table table = driver.find(Table.class, "Results");
        showTab(driver, table);
        driver.await(() -> table.getItem(row).getBounds(0).height > 0);
        Rectangle cell = table.getItem(row).getBounds(0);
        Event event = new Event();
        event.button = 1;
        event.x = cell.x + 5;
        event.y = cell.y + cell.height / 2;
        table.notifyListeners(SWT.MouseUp, event);
        driver.settle();
    }

    @Test
    void itFollowsAStudyAndAClickOpensTheRun() {
        StudyFolder study = new StudyFolder(folder);
        study.write(PLAN);
        Trace unrecorded = finish(0, ValueSelection.MIN);
        try (Driver driver = open()) {
            assertThat(driver.text("Progress")).startsWith("1 of 3 jobs done");

            TraceFiles.save(finish(1, ValueSelection.BIVS), study.traceFile(job(1)));
            study.write(job(2), JobResult.empty(JobResult.Ending.OUT_OF_MEMORY, "too big"));
            driver.await(() -> driver.text("Progress").equals("3 of 3 jobs done, 1 failed"));
            assertThat(driver.rows("Standings"))
                    .hasSize(4)
                    .element(2)
                    .asString()
                    .startsWith("greedy | 0 | 0 | 0 | 0 | 100.00% | 10.00 s");

            clickRow(driver, 2);
            assertThat(driver.rows("Results").get(2)).endsWith("Out of memory: too big");
            assertThat(driver.text("Remark on the study"))
                    .startsWith("There is no search to open")
                    .endsWith("too big");

            clickRow(driver, 1);
            assertThat(driver.text("Notice")).startsWith("This is the recorded trace of bivs on " + MODEL);
            assertThat(driver.explorer().run().settings().value()).isEqualTo(ValueSelection.BIVS);

            showTab(driver, driver.find(Canvas.class, "First solutions"));
            assertThat(driver.texts("First solutions")).contains("one or both found none (1)");
            driver.choose("Across", "bivs");
            assertThat(driver.texts("First solutions")).contains("both found one (1)");
            driver.click("First solutions", new ClickTarget(ClickTarget.Kind.DATUM, 0));
            driver.awaitEnd();
            assertThat(driver.text("Notice")).contains("min on " + MODEL, "the same search repeated");
            assertThat(driver.explorer().run().settings())
                    .isEqualTo(unrecorded.header().settings());
            assertThat(driver.explorer().run().trace().size()).isEqualTo(unrecorded.size());

            driver.menu("View", "Dark Theme");
            assertThat(driver.rows("Standings")).hasSize(4);
            driver.button("Save the plots");
            assertThat(folder.resolve("cactus.svg")).content(UTF_8).contains(Theme.DARK.hex(ColourRole.PAPER));
            driver.menu("View", "Dark Theme");
        }
        assertThat(Display.getDefault().getShells()).isEmpty();
    }

    @Test
    void aFolderThatHoldsNoStudyIsRefused() {
        try (Driver driver = open()) {
            assertThat(driver.text("Notice")).contains("not a study");
        }
        Invocation refused = Invocation.run(folder.toString());
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(folder.toString(), "not a study");
    }

    @Test
    void aComparisonOfTheOpenModelRunsUntilItIsStopped() throws IOException {
        Path model = Files.write(
                folder.resolve("my tour.tsp"),
                Models.open("sample:four-cities").source().content());
        try (Driver driver = Driver.finished(model.toString(), ValueSelection.RLA_RF)) {
            Files.delete(model);
            driver.menu("Run", "Compare Heuristics");
            driver.find(Spinner.class, "Seeds").setSelection(100);
            driver.find(Text.class, "Folder").setText(folder.resolve("new").toString());
            driver.button("Start the comparison");
            assertThat(driver.text("Plan")).isEqualTo("5 contestants, 1 instance, 100 seeds, 10 s a job");
            driver.await(() -> driver.rows("Standings").stream().anyMatch(row -> row.startsWith("min | 0.01 | 0.01")));
            driver.button("Stop");
            driver.await(() -> !driver.text("Progress").startsWith("Running"));
            assertThat(driver.rows("Results").get(0)).startsWith("my_tour.tsp | min | 0 | 56 | 0.00%");
            assertThat(ProcessHandle.current()
                            .children()
                            .map(child -> child.info().commandLine().orElse("")))
                    .noneMatch(line -> line.contains(folder.toString()));
        }
    }
}
