package dev.lookahead.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.visualizer.audit.AuditJob;
import dev.lookahead.visualizer.position.GraphMarks;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

class AuditWindowTest {
    private static final String FOUR = "sample:four-cities";
    private static final String GRAPH = "Constraint graph";
    private static final ClickTarget CIRCUIT = new ClickTarget(ClickTarget.Kind.CONSTRAINT, 0);
    private static final ClickTarget ELEMENT_0 = new ClickTarget(ClickTarget.Kind.CONSTRAINT, 1);
    private static final ClickTarget ELEMENT_2 = new ClickTarget(ClickTarget.Kind.CONSTRAINT, 3);

    private static ShapeStyle paintOf(Driver window, ClickTarget target) {
        Box box = window.hotspot(GRAPH, target).box();
        return window.scene(GRAPH).shapes().stream()
                .filter(shape ->
                        shape instanceof Shape.Figure figure && figure.box().equals(box))
                .map(shape -> ((Shape.Figure) shape).paint())
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theMissedFailureIsToldMarkedAndTracedToItsCulprits() {
        try (Driver window = Driver.finished(FOUR, ValueSelection.RLA_RF)) {
            assertThat(window.text("Remark"))
                    .isEqualTo(
                            "RF missed a failure: with all constraints, TotD in 48..48 fails. The culprits are circuit and element2, which RF dropped.");
            assertThat(List.of(paintOf(window, CIRCUIT), paintOf(window, ELEMENT_2)))
                    .containsOnly(GraphMarks.CULPRIT.withDashes());
            window.pane("Cause");
            assertThat(window.rows("Cause"))
                    .containsSubsequence(
                            "sum | fixes D0 = 12 and D2 = 12", "element2 | fixes S2 = 0", "circuit | takes {2} from S0")
                    .contains(" | dropped: 1 constraint off the shortest paths")
                    .last()
                    .asString()
                    .contains("fails");
        }
    }

    @Test
    void bothFixpointsCanBeSteppedThroughInOneList() {
        try (Driver window = Driver.finished(FOUR, ValueSelection.RLA_RF)) {
            window.press(SWT.ARROW_DOWN, SWT.ARROW_DOWN, SWT.ARROW_RIGHT, SWT.ARROW_RIGHT);
            assertThat(window.text("Sentence")).isEqualTo("element0 fixes S0 = 2.");
            assertThat(paintOf(window, ELEMENT_0)).isEqualTo(GraphMarks.RUNNING);
            List<String> steps = window.rows("Propagation");
            assertThat(steps.get(0)).isEqualTo("1 | TotD in 48..48 | rules out 49..80");
            assertThat(steps.get(3)).isEqualTo(" | Without RF | differs from step 3 on");

            window.row("Propagation", steps.size() - 1);
            assertThat(window.text("Sentence")).startsWith("element1 fails");
            window.pane("Domains");
            assertThat(window.rows("Domains")).anyMatch(row -> row.endsWith("empty"));
            window.press(SWT.ARROW_LEFT);
            assertThat(window.rows("Domains")).noneMatch(row -> row.endsWith("empty"));
        }
    }

    @Test
    void aRemovedValueNamesItsConstraintAndNode() {
        try (Driver window = Driver.finished(FOUR, ValueSelection.RLA_RF)) {
            window.press('s');
            window.click(GRAPH, new ClickTarget(ClickTarget.Kind.VARIABLE, 2));
            window.pane("Domains");
            assertThat(window.rows("Domains"))
                    .map(String::strip)
                    .containsSequence(
                            "S2 | {1, 3} | {1}",
                            "lost {0} | to circuit | at node 1", "lost {3} | to circuit | at node 2");
        }
    }

    @Test
    void domainsStartWithTheBranchingVariableAndListTheUnchangedOnlyOnRequest() {
        try (Driver window = new Driver(
                "sample:twelve-cities,cities=30",
                RunSettings.DEFAULT.withValue(ValueSelection.BIVS_RF).withLimits(Limits.ofNodes(3)))) {
            window.awaitEnd();
            window.pane("Domains");
            window.press(SWT.ARROW_DOWN);
            String city = window.text("Sentence").replaceFirst("S(\\d+) .*", "$1");
            assertThat(window.rows("Domains"))
                    .map(row -> row.split(" ", -1)[0])
                    .startsWith("S" + city, "TotD", "D" + city);
            assertThat(window.rows("Domains")).last().asString().contains(" more | unchanged");

            window.button("All variables");
            Table table = window.find(Table.class, "Domains");
            assertThat(table.getItemCount()).isEqualTo(30 + 30 + 1);
            table.setTopIndex(40);
            window.press(SWT.ARROW_RIGHT);
            window.await(() -> table.getTopIndex() == 0);
        }
    }

    @Test
    void doubleClickingConstraintsChangesTheOutcomeAtOnceAndCanStartARun() {
        try (Driver window = Driver.finished(FOUR, ValueSelection.RLA_RF)) {
            window.doubleClick(GRAPH, CIRCUIT);
            assertThat(window.texts("Look-ahead"))
                    .containsSubsequence("48..48", "2")
                    .doesNotContain("fails");
            window.doubleClick(GRAPH, ELEMENT_2);
            assertThat(window.texts("Look-ahead")).containsSubsequence("48..48", "fails");
            window.doubleClick(GRAPH, ELEMENT_0);
            assertThat(window.text("Remark"))
                    .startsWith("What if RF ran with circuit and element2, and without element0?");
            window.button("Keep them");
            window.awaitEnd();
            assertThat(window.explorer().run().settings().widening().keep()).containsExactly("circuit", "element2");
            assertThat(window.explorer()
                            .run()
                            .trace()
                            .choice(0)
                            .orElseThrow()
                            .lookAheads()
                            .get(0)
                            .failed())
                    .isTrue();
        }
    }

    @Test
    void picksShowAllFourHeuristicsOfTheWorkedExample() {
        try (Driver window = Driver.finished(FOUR, ValueSelection.MIN)) {
            window.pane("Picks");
            assertThat(window.rows("Picks"))
                    .containsExactly(
                            "BIVS | S0 = 2 | 3 | 48",
                            "BIVS+RF | S0 = 2 | 3 | 48",
                            "RLA | S0 = 2 | 3 | 51",
                            "RLA+RF | S0 = 2 | 1 | 48");
        }
    }

    @Test
    void theSettingsDialogWidensTheActiveSet() {
        try (Driver window = Driver.finished(FOUR, ValueSelection.RLA_RF)) {
            window.menu("Run", "Settings");
            window.find(Spinner.class, "RF's slack, in constraints").setSelection(1);
            window.find(Spinner.class, "RF's slack, in constraints").notifyListeners(SWT.Modify, new Event());
            window.button("Run with these settings");
            window.awaitEnd();
            assertThat(window.shell().getText()).contains("slack 1");
            assertThat(window.text("Sentence")).contains("rises from 48 to 51");
        }
    }

    @Test
    void aWholeRunIsAuditedSortedAndWalked() {
        try (Driver window = Driver.finished("sample:twelve-cities", ValueSelection.RLA_RF)) {
            AuditJob auditing = window.explorer().audit();
            window.press('a');
            window.await(() -> auditing.audit().isPresent());
            assertThat(window.text("Audit summary")).contains("missed failures");
            assertThat(window.hotspot("Search tree", new ClickTarget(ClickTarget.Kind.NODE, 0))
                            .tooltip()
                            .get())
                    .contains("RF missed");
            window.press('n');
            assertThat(window.explorer().cursor().position())
                    .isEqualTo(Position.of(auditing.decisions().get(0).lead()));
            assertThat(window.text("Cause caption")).startsWith("Different choice");

            window.select(window.find(Table.class, "Findings").getColumn(0));
            assertThat(window.rows("Findings").stream()
                            .map(row -> Integer.parseInt(row.split(" ")[0]))
                            .toList())
                    .isSorted()
                    .doesNotHaveDuplicates();
            window.row("Findings", 0);
            window.press('n', SWT.SHIFT | 'n');
            assertThat(window.explorer().cursor().position().node()).isZero();
            window.choose("Grouping", "By group");
            assertThat(window.rows("Shares")).anyMatch(row -> row.startsWith("circuit"));
        }
    }
}
