package dev.lookahead.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.app.wiring.ChocoBackend;
import dev.lookahead.app.wiring.UnloadedModel;
import dev.lookahead.graph.IntList;
import dev.lookahead.settings.RfWidening;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.run.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceWindowTest {
    private static final String MODEL = """
            include "alldifferent.mzn";
            array[1..4, 1..4] of int: cost;
            array[1..4] of var 1..4: who;
            constraint alldifferent(who);
            constraint forall(d in 1..3)(who[d] != who[d + 1] + 1);
            solve minimize sum(d in 1..4)(cost[d, who[d]]);
            """;
    private static final String DATA = "cost = [| 1, 5, 9, 7 | 2, 8, 4, 9 | 3, 4, 9, 6 | 2, 9, 7, 8 |];\n";
    private static final RunSettings IN_ORDER = RunSettings.DEFAULT.withVariable(VariableOrder.INPUT);

    @TempDir
    Path folder;

    private Path model;
    private Path data;

    @BeforeEach
    void writeModel() throws IOException {
        model = Files.writeString(folder.resolve("rota.mzn"), MODEL);
        data = Files.writeString(folder.resolve("week.dzn"), DATA);
    }

    private List<String> files() {
        return List.of(model.toString(), data.toString());
    }

    private Driver open() {
        Driver window = new Driver(new ChocoBackend(), new ChocoBackend().open(files(), IN_ORDER));
        window.awaitEnd();
        return window;
    }

    /** Saves as many editors do: by renaming a new file over the old. */
    private void save(Path file, String text) throws IOException {
        Files.move(Files.writeString(folder.resolve("swap"), text), file, StandardCopyOption.REPLACE_EXISTING);
    }

    private static void acceptReload(Driver window, String offer) {
        window.await(() -> window.find(Label.class, "Changed files").isVisible());
        assertThat(window.text("Changed files")).isEqualTo(offer);
        window.button("Reload and run again");
    }

    private static Snapshot snapshot(Driver window) {
        return window.explorer().cursor().snapshot().orElseThrow();
    }

    private static List<Integer> lines(Driver window, IntList constraints) {
        return constraints.stream()
                .map(c -> snapshot(window).graph().constraint(c).origin().span().line())
                .toList();
    }

    private static List<Integer> keptLines(Driver window) {
        return lines(
                window,
                window.explorer()
                        .run()
                        .settings()
                        .widening()
                        .kept(snapshot(window).graph(), ""));
    }

    @Test
    void theModelsTextIsInFrontAndItsExpressionsCanBeSelected() {
        try (Driver window = open()) {
            SourcePane source = new SourcePane(window);
            assertThat(source.rows()).anyMatch(row -> row.startsWith("4constraintalldifferent(who);"));
            window.maximise("Source");
            assertThat(source.notes()).as("the term of who[1], and the sum").contains("2 of 5 active: d = 1");

            source.click("who[d] !=");
            assertThat(lines(window, window.explorer().cursor().selectedConstraints()))
                    .containsExactly(5, 5, 5);
            window.press('w');
            assertThat(snapshot(window).isWhatIf()).isTrue();
            assertThat(source.notes()).contains("all 3 active");
            window.press(SWT.ESC);
            assertThat(window.explorer().cursor().selectedConstraints()).hasSize(3);

            window.button("Keep in RF");
            window.awaitEnd();
            assertThat(keptLines(window)).containsExactly(5, 5, 5);
            assertThat(source.notes()).contains("all 3 active, kept in RF");
            window.press('j', 'j');
            source.contextMenu("Keep the Selection");
            window.awaitEnd();
            assertThat(keptLines(window)).isEmpty();
        }
    }

    @Test
    void aSelectionMadeElsewhereIsRevealedInItsFile() throws IOException {
        Files.writeString(folder.resolve("rules.mzn"), "\n".repeat(200) + "constraint who[1] < who[4];\n");
        Files.writeString(model, MODEL + "include \"rules.mzn\";\n");
        try (Driver window = open()) {
            window.explorer()
                    .cursor()
                    .selectConstraints(RfWidening.named(snapshot(window).graph(), "rules.mzn:201"));
            assertThat(window.find(Combo.class, "File").getText()).isEqualTo("rules.mzn");
            assertThat(new SourcePane(window).rows()).anyMatch(row -> row.startsWith("201constraintwho[1]<who[4];"));

            save(folder.resolve("rules.mzn"), "constraint who[1] > who[4];\n");
            acceptReload(window, "rules.mzn has changed on disk.");
            window.awaitEnd();
            window.choose("File", "rules.mzn");
            assertThat(new SourcePane(window).rows()).anyMatch(row -> row.startsWith("1constraintwho[1]>who[4];"));
        }
    }

    @Test
    void aModelWithoutFilesListsItsFormulas() {
        try (Driver window = Driver.finished("sample:four-cities", ValueSelection.RLA_RF)) {
            window.pane("Source");
            window.press(SWT.ARROW_DOWN, SWT.ARROW_DOWN, SWT.ARROW_RIGHT, SWT.ARROW_RIGHT);
            assertThat(new SourcePane(window).rows())
                    .contains(
                            "element0:D0=distancefromcity0toS0runningactive",
                            "element1:D1=distancefromcity1toS1",
                            "element2:D2=distancefromcity2toS2culprit");
        }
    }

    @Test
    void reloadingKeepsSettingsAndBreakpointsWithTheirStatements() throws IOException {
        try (Driver window = open()) {
            SourcePane source = new SourcePane(window);
            window.explorer()
                    .loader()
                    .search(IN_ORDER.withSeed(7).withWidening(new RfWidening(List.of("line:4", "line:5"), 0)));
            window.awaitEnd();
            source.click("alldifferent(who)");
            window.press(SWT.F2);
            source.clickMarginOf("forall");

            save(model, "% two more\n% lines\n" + MODEL.replaceFirst("constraint forall.*\n", ""));
            acceptReload(window, "rota.mzn has changed on disk.");
            window.awaitEnd();
            assertThat(window.explorer().run().settings().seed()).isEqualTo(7);
            assertThat(keptLines(window)).containsExactly(6);
            assertThat(window.text("Notice")).contains("no longer keeps line:5", "(line 5) is cleared");
            assertThat(window.find(Label.class, "Breakpoints").getToolTipText())
                    .isEqualTo("Break on: ‘alldifferent(who)’ (line 6) prunes");
            window.press(SWT.F4);
            assertThat(lines(window, snapshot(window).step().orElseThrow().constraints()))
                    .containsExactly(6);
            assertThat(source.rows()).anyMatch(row -> row.startsWith("6constraintalldifferent(who);running"));

            save(data, DATA.replace("1, 5, 9, 7", "101, 105, 109, 107"));
            acceptReload(window, "week.dzn has changed on disk.");
            window.awaitEnd();
            assertThat(window.text("Search")).as("the days go to 1, 3, 2 and 4").startsWith("Optimal: 117");
        }
    }

    @Test
    void aCompileErrorIsShownAtItsLineAndTheOldRunStays() throws IOException {
        try (Driver window = open()) {
            SourcePane source = new SourcePane(window);
            Run before = window.explorer().run().get();
            save(model, MODEL + "\n".repeat(50) + "constraint whom[1] = 2;\n");
            acceptReload(window, "rota.mzn has changed on disk.");
            assertThat(source.rows()).contains("57constraintwhom[1]=2;");
            assertThat(String.join(" ", source.notes())).contains("undefined identifier `whom'");
            assertThat(window.explorer().run().get()).isSameAs(before);
            assertThat(window.text("Notice")).endsWith("The results shown are from the last version that loaded.");

            window.press(SWT.ARROW_RIGHT);
            assertThat(source.rows()).anyMatch(row -> row.startsWith("6solve"));
            window.choose("File", "rota.mzn (does not load)");
            assertThat(source.rows()).contains("57constraintwhom[1]=2;");

            window.explorer().cursor().moveTo(Position.at(2));
            save(model, MODEL + "constraint who[1] > who[2];\n");
            acceptReload(window, "rota.mzn has changed on disk.");
            window.awaitEnd();
            assertThat(window.explorer().cursor().position()).isEqualTo(Position.at(2));
            assertThat(window.explorer().run().get()).isNotSameAs(before);
            assertThat(window.find(Combo.class, "File").getItems()).doesNotContain("rota.mzn (does not load)");
        }
    }

    @Test
    void aModelThatNeverLoadedCanBeMendedAndKeepsItsFlags() throws IOException {
        Files.writeString(model, MODEL.replace("alldifferent(who)", "alldifferent(whom)"));
        RunSettings flags = IN_ORDER.withValue(ValueSelection.BIVS);
        Run first = UnloadedModel.unlessLoaded(files(), Map.of(), flags, () -> new ChocoBackend().open(files(), flags));
        try (Driver window = new Driver(new ChocoBackend(), first)) {
            assertThat(new SourcePane(window).rows()).contains("4constraintalldifferent(whom);");
            assertThat(window.text("Notice")).contains("rota.mzn, line 4");
            assertThat(window.text("Search")).isEqualTo("Not loaded");
            save(model, MODEL);
            acceptReload(window, "rota.mzn has changed on disk.");
            window.awaitEnd();
            assertThat(window.explorer().run().settings().value()).isEqualTo(ValueSelection.BIVS);
            assertThat(new SourcePane(window).rows()).anyMatch(row -> row.startsWith("4constraintalldifferent(who);"));
        }
    }

    @Test
    void aBreakpointOnOneLineOfAnXcspGroupFollowsThatLine() throws IOException {
        String xml = """
                <instance format="XCSP3" type="CSP">
                  <variables> <array id="x" size="[4]"> 0..5 </array> </variables>
                  <constraints> <group>
                    <intension> lt(%0,%1) </intension>
                    <args> x[0] x[1] </args>
                    <args> x[2] x[3] </args>
                  </group> </constraints>
                </instance>
                """;
        Path chain = Files.writeString(folder.resolve("chain.xml"), xml);
        try (Driver window = Driver.finished(chain.toString(), ValueSelection.MIN)) {
            window.press('i', 'i', SWT.F2);
            save(chain, xml.replace("<args> x[2]", "<args> x[1] x[2] </args>\n<args> x[2]"));
            acceptReload(window, "chain.xml has changed on disk.");
            window.awaitEnd();
            window.press(SWT.F4);
            assertThat(new SourcePane(window).rows()).anyMatch(row -> row.startsWith("7<args>x[2]x[3]</args>running"));
        }
    }

    @Test
    void aTraceShowsItsSourceButWatchesNoFile() {
        Path trace = folder.resolve("rota.trace");
        assertThat(Invocation.run("solve", model, data, "--trace", trace).status())
                .isZero();
        try (Driver window = open()) {
            assertThat(window.explorer().loader().files()).isPresent();
            window.answerWith(trace);
            window.menu("File", "Open Model or Trace");
            assertThat(window.explorer().loader().files()).isEmpty();
            assertThat(new SourcePane(window).rows()).anyMatch(row -> row.startsWith("4constraintalldifferent(who);"));
        }
    }
}
