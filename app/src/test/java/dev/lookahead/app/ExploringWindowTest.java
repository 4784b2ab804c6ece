package dev.lookahead.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.app.wiring.ChocoBackend;
import dev.lookahead.app.wiring.ReceivedRuns;
import dev.lookahead.cpprofiler.CpProfilerServer;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.TraceRecorder;
import dev.lookahead.trace.file.TraceFiles;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.visualizer.run.Run;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.Legend;
import dev.lookahead.visualizer.tree.NodeMarks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.trace.CPProfiler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ExploringWindowTest {
    private static final String TWELVE = "sample:twelve-cities";
    private static final String GRAPH = "Constraint graph";

    @TempDir
    Path folder;

    private static int node(Driver window) {
        return window.explorer().cursor().position().node();
    }

    @Test
    void keysMoveAboutTheTreeAndTheTimelineScrubs() {
        try (Driver window = Driver.finished("sample:four-cities", ValueSelection.RLA_RF)) {
            window.press(SWT.MOD1 | SWT.ARROW_DOWN, SWT.MOD1 | SWT.ARROW_RIGHT);
            assertThat(node(window)).isEqualTo(4);
            window.press(SWT.MOD1 | SWT.ARROW_LEFT, SWT.MOD1 | SWT.ARROW_DOWN, SWT.MOD1 | SWT.ARROW_UP);
            assertThat(node(window)).isEqualTo(1);
            window.pane("Overview");
            window.await(() -> window.scene("Overview").frame().width() > 100
                    && !window.texts("Overview").isEmpty());
            assertThat(window.texts("Overview"))
                    .contains("From node 1 down: 3 tree nodes (60%)", "1 choice, 1 failure, 1 solution, best 56");

            assertThat(window.texts("Timeline")).contains("best 56", "bound 56");
            window.mouse("Timeline", SWT.MouseDown, 100, 10);
            window.mouse(
                    "Timeline", SWT.MouseMove, window.scene("Timeline").frame().centreX(), 10);
            assertThat(node(window)).isEqualTo(2);
            window.mouse(
                    "Overview", SWT.MouseDown, window.scene("Overview").frame().right() - 20, 200);
            assertThat(node(window)).isEqualTo(4);
        }
    }

    @Test
    void aClickUnfoldsADiveAndAKeyFoldsItAgain() {
        try (Driver window = new Driver(TWELVE + ",cities=30", RunSettings.DEFAULT.withLimits(Limits.ofNodes(60)))) {
            window.awaitEnd();
            window.press('s');
            int solution = node(window);
            assertThat(shownInTree(window, ClickTarget.Kind.NODE)).contains(0, solution);
            int bottom = shownInTree(window, ClickTarget.Kind.EXPANDER).get(0);

            window.click("Search tree", new ClickTarget(ClickTarget.Kind.EXPANDER, bottom));
            window.press('0');
            assertThat(node(window)).isEqualTo(solution);
            assertThat(shownInTree(window, ClickTarget.Kind.NODE)).contains(0, bottom / 2, solution);

            window.press(SWT.SHIFT | 'f');
            assertThat(shownInTree(window, ClickTarget.Kind.NODE)).doesNotContain(bottom / 2);
        }
    }

    private static List<Integer> shownInTree(Driver window, ClickTarget.Kind kind) {
        return window.scene("Search tree").hotspots().stream()
                .map(spot -> spot.target())
                .filter(target -> target.kind() == kind)
                .map(ClickTarget::index)
                .toList();
    }

    @Test
    void findReachesIntoFoldedSubtrees() {
        try (Driver window = Driver.finished(TWELVE, ValueSelection.RLA)) {
            Trace trace = window.explorer().run().trace();
            window.press(SWT.MOD1 | 'f');
            assertThat(window.rows("Found"))
                    .hasSize(trace.tree().solutionCount())
                    .allMatch(row -> row.contains("solution"));
            window.type("Find nodes", "S7 delta > 4 node>100");
            Choice choice = trace.choice(node(window)).orElseThrow();
            assertThat(List.of(choice.variable() == 7, choice.lookAheads().size() > 3, node(window) > 100))
                    .containsOnly(true);
            assertThat(window.hotspot("Search tree", new ClickTarget(ClickTarget.Kind.NODE, node(window))))
                    .isNotNull();
            window.type("Find nodes", "T7");
            assertThat(window.find(Table.class, "Found").getColumn(1).getText())
                    .startsWith("No variable is called 'T7'");
        }
    }

    @Test
    void aBreakpointIsHitInTheRecordAndThenInTheLiveSearch() {
        try (Driver window =
                new Driver(TWELVE + ",cities=60", RunSettings.DEFAULT.withLimits(Limits.ofNodes(Integer.MAX_VALUE)))) {
            window.await(() -> window.explorer().run().trace().tree().solutionCount() > 0);
            window.tool("Pause");
            window.menu("Debug", "Break on a Missed Failure");
            window.press(SWT.F4);
            assertThat(window.explorer().cursor().snapshot().orElseThrow().findings())
                    .anyMatch(finding -> finding.kind() == Finding.Kind.MISSED_FAILURE);
            assertThat(node(window)).isPositive();

            window.button("Clear");
            int beyond = window.explorer().run().trace().size() + 700;
            window.find(Text.class, "Find nodes").setText("node " + beyond);
            window.button("Break on it");
            window.button("Run to the next");
            assertThat(node(window)).isEqualTo(beyond);
            assertThat(window.explorer().run().get().state()).isEqualTo(Run.State.PAUSED);
        }
    }

    @Test
    void bookmarksAreSavedWithTheTraceAndNotLostUnasked() {
        try (Driver window = Driver.finished(TWELVE, ValueSelection.RLA_RF)) {
            window.press('s');
            int shapes = window.scene("Search tree").shapes().size();
            window.press('m');
            assertThat(window.scene("Search tree").shapes())
                    .as("the bookmark's mark")
                    .hasSize(shapes + 1);
            window.type("A note on this node", "first <tour> & \"more\"");
            int marked = node(window);
            window.protectBookmarks(true);
            window.choose("Value heuristic", "BIVS");
            assertThat(window.shell().getText()).startsWith("*").contains("RLA+RF");

            window.answerWith(folder.resolve("marked.jsonl"));
            window.menu("File", "Save Trace");
            window.tool("Open");
            window.press(SWT.SHIFT | 'm');
            assertThat(window.rows("Bookmarks")).containsExactly(marked + " | first <tour> & \"more\"");
            assertThat(node(window)).isEqualTo(marked);
        }
    }

    @Test
    void aPinnedNodesDomainsStandBesideAnothers() {
        try (Driver window = Driver.finished("sample:four-cities", ValueSelection.RLA_RF)) {
            window.press('p', 's');
            assertThat(window.rows("Domains")).contains("TotD | 48..80 | {56}");
        }
    }

    @Test
    void aLargeGraphIsGroupedSearchedOpenedAndWarmed() {
        try (Driver window = new Driver(TWELVE + ",cities=80", RunSettings.DEFAULT.withLimits(Limits.ofNodes(300)))) {
            window.awaitEnd();
            assertThat(window.texts(GRAPH))
                    .contains("circuit", "S", "element", "D", "80 variables", "sum", "TotD")
                    .anyMatch(text -> text.endsWith("1 of 80 active"));
            window.goTo("element17");
            assertThat(window.texts(GRAPH)).contains("element", "element17");
            window.press('k');
            assertThat(window.hotspot(GRAPH, new ClickTarget(ClickTarget.Kind.CONSTRAINT, 81))
                            .tooltip()
                            .get())
                    .endsWith("kept it, 100%");
            window.press('k', 'g');
            assertThat(window.texts(GRAPH))
                    .contains(
                            "S",
                            "element"
                                    + window.explorer()
                                            .cursor()
                                            .snapshot()
                                            .orElseThrow()
                                            .variable());
            window.press('g', SWT.SHIFT | 'g');
            assertThat(window.scene(GRAPH).hotspots().stream()
                            .filter(spot -> spot.target().kind() == ClickTarget.Kind.CONSTRAINT))
                    .hasSize(82);
            WindowTest.assertNoLabelsOverlap(window.labels(GRAPH));
        }
    }

    @Test
    void twoRunsShowWhereTheyPartAndHowEachDecided() {
        try (Driver window = Driver.finished("sample:four-cities", ValueSelection.BIVS)) {
            window.menu("Debug", "Compare with Smallest value");
            window.await(() -> window.text("Comparison").startsWith("Difference 1 of 1")
                    && window.texts("Both objectives").contains("B best 56"));
            assertThat(window.text("Sentence of A")).contains("BIVS picks S0 = 2");
            assertThat(window.text("Sentence of B")).contains("S0 = 1, the smallest");
            assertThat(window.texts("Look-aheads of A")).contains("60", "52", "56");
            assertThat(window.texts("Merged tree"))
                    .contains("A " + window.explorer().run().trace().size());
        }
    }

    @Test
    void aBranchByHandStartsASecondRunThatPartsThere() {
        try (Driver window = Driver.finished("sample:four-cities", ValueSelection.RLA_RF)) {
            window.press(SWT.ARROW_RIGHT, SWT.MOD1 | 'b');
            window.find(Combo.class, "Variable").setText("S2");
            window.find(Combo.class, "Value").setText("3");
            window.button("Branch");
            window.await(() -> window.text("Comparison").startsWith("Difference 1"));
            assertThat(window.text("Sentence of B")).isEqualTo("Node 1: S2 = 3, chosen by hand.");
            window.button("Open B");
            window.awaitEnd();
            assertThat(window.texts("Search tree")).contains("S2 = 3");
        }
    }

    private static void stream(int port) throws IOException {
        Model model = new Model("pairs");
        model.allDifferent(model.intVarArray("x", 2, 1, 2)).post();
        // The client forgets that it is connected, and would not hang up.
        try (CPProfiler client = new CPProfiler(model.getSolver(), -1, port, false) {
            {
                connected = true;
            }
        }) {
            assertThat(List.of(client, model.getSolver().findAllSolutions().size()))
                    .contains(2);
        }
    }

    @Test
    void anotherSolversTreeArrivesInTheWindow() throws IOException {
        ReceivedRuns receivedRuns = new ReceivedRuns(System.err::println);
        try (CpProfilerServer server = new CpProfilerServer(0, receivedRuns);
                Driver window = new Driver(new ChocoBackend(receivedRuns), receivedRuns.waiting(server.port()))) {
            assertThat(window.shell().getText()).startsWith("Waiting");
            stream(server.port());
            window.await(() -> window.text("Search").startsWith("Received")
                    && window.explorer().cursor().snapshot().isPresent());
            window.press('s');
            assertThat(window.text("Sentence"))
                    .startsWith("Node 2: a solution, after")
                    .contains("x[");
            assertThat(window.text("Search")).contains("2 solutions");
            assertThat(window.text("Notice")).isEmpty();
        }
    }

    @Test
    void skippedNodesAreCountedInTheLegendAndInSummary() {
        TraceRecorder received = new TraceRecorder(TraceHeader.foreign("jumps"));
        received.add(new SearchNode.Foreign(SearchNode.NO_PARENT, NodeOutcome.CHOICE, 3, "", ""));
        Stream.of(NodeOutcome.FAILED, NodeOutcome.SKIPPED, NodeOutcome.SKIPPED)
                .forEach(outcome -> received.add(new SearchNode.Foreign(0, outcome, 0, "", "")));
        assertThat(NodeMarks.legendOf(received.trace()).entries())
                .extracting(Legend.Entry::meaning)
                .contains("2 skipped");

        Path file = folder.resolve("jumps.jsonl");
        TraceFiles.save(received.trace(), file);
        assertThat(Invocation.json("summary", file).get("skipped").getAsInt()).isEqualTo(2);
        assertThat(Invocation.run("summary", file).out()).containsPattern("Skipped +2");
    }

    @Test
    @Timeout(100)
    void listenRecordsOneExecutionWithNoWindowAndExits() throws Exception {
        try (Subprocess listen =
                Subprocess.lookahead(folder, "128m", "listen", "--port", "0", "--trace", "other.jsonl")) {
            listen.awaitOutput("\n");
            stream(Integer.parseInt(
                    listen.output().lines().findFirst().orElseThrow().replaceFirst(".*:", "")));
            assertThat(listen.status()).isZero();
        }
        assertThat(Invocation.json("summary", folder.resolve("other.jsonl"))
                        .get("solutions")
                        .getAsInt())
                .isEqualTo(2);
    }
}
