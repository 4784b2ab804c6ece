package dev.lookahead.app;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.graph.IntList;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.GraphMarks;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The graph and the paths of a model that is too large to draw constraint by constraint. */
class GraphWindowTest {
    private static final String GRAPH = "Constraint graph";
    private static final String PATHS = "Shortest paths";
    private static final int SIZE = 40;
    private static final IntList ORDERING = IntList.from(IntStream.range(0, SIZE - 1));

    @TempDir
    Path folder;

    /** Line 7 orders x; line 8 ties each x to a y; line 9 sums the y. */
    private Driver open() throws IOException {
        Path file = Files.writeString(folder.resolve("ramp.xml"), """
                <instance format="XCSP3" type="COP">
                <variables>
                <array id="x" size="[40]"> 0..9 </array>
                <array id="y" size="[40]"> 0..9 </array>
                </variables>
                <constraints>
                <group note="rising"><intension> le(%%0,%%1) </intension>%s</group>
                <group note="covered"><intension> le(%%0,%%1) </intension>%s<args> x[0] y[1] </args></group>
                </constraints><objectives><minimize type="sum" note="total"> y[] </minimize></objectives>
                </instance>
                """.formatted(
                        IntStream.range(0, SIZE - 1)
                                .mapToObj(i -> "<args> x[%d] x[%d] </args>".formatted(i, i + 1))
                                .collect(joining()),
                        IntStream.range(0, SIZE)
                                .mapToObj(i -> "<args> x[%d] y[%d] </args>".formatted(i, i))
                                .collect(joining())));
        Driver window = new Driver(
                file.toString(),
                RunSettings.DEFAULT.withVariable(VariableOrder.INPUT).withLimits(Limits.ofNodes(3)));
        window.awaitEnd();
        return window;
    }

    /** A target of this kind on the row that has the label. */
    private static ClickTarget beside(Driver window, String pane, String label, ClickTarget.Kind kind) {
        Box text = window.labels(pane).stream()
                .filter(each -> each.text().equals(label))
                .findFirst()
                .orElseThrow()
                .box();
        int row = window.scene(pane)
                .hotspotAt(text.centreX(), text.centreY())
                .orElseThrow()
                .target()
                .index();
        return new ClickTarget(kind, row);
    }

    @Test
    void itOpensAsArraysAndStatementsWhichExpandAndCollapse() throws IOException {
        try (Driver window = open()) {
            List<String> closed = window.texts(GRAPH);
            assertThat(closed)
                    .containsSubsequence(
                            "x",
                            "x[0]",
                            "y",
                            "40 variables",
                            "rising",
                            "0 of 39 active",
                            "line 7",
                            "covered",
                            "2 of 41 active",
                            "line 8",
                            "total");

            window.click(GRAPH, beside(window, GRAPH, "x", ClickTarget.Kind.EXPANDER));
            assertThat(window.texts(GRAPH)).contains("x[10..19]", "x[30..39]");
            window.click(GRAPH, beside(window, GRAPH, "x[10..19]", ClickTarget.Kind.GROUP));
            assertThat(window.texts(GRAPH)).contains("x[17]");
            WindowTest.assertNoLabelsOverlap(window.labels(GRAPH));

            window.click(GRAPH, beside(window, GRAPH, "x[30..39]", ClickTarget.Kind.EXPANDER));
            assertThat(window.texts(GRAPH))
                    .as("what is out of sight")
                    .contains("x[39]")
                    .anyMatch(text -> text.matches("↑ \\d+ more, with x\\[0].*"));
            WindowTest.assertNoLabelsOverlap(window.labels(GRAPH));

            window.menu("View", "Graph: Collapse All");
            assertThat(window.texts(GRAPH)).isEqualTo(closed);
        }
    }

    @Test
    void aClickSelectsAStatementAndItsBoxTriesAWhatIf() throws IOException {
        try (Driver window = open()) {
            Cursor cursor = window.explorer().cursor();
            ClickTarget rising = beside(window, GRAPH, "rising", ClickTarget.Kind.GROUP);
            window.click(GRAPH, rising);
            assertThat(cursor.selectedConstraints()).isEqualTo(ORDERING);
            assertThat(cursor.snapshot().orElseThrow().isWhatIf()).isFalse();
            assertThat(List.of(rings(window, GRAPH), rings(window, PATHS))).containsExactly(1L, 0L);
            assertThat(window.hotspot(GRAPH, rising).tooltip().get())
                    .startsWith("39 constraints, 0 active\nLine 7: rising\n")
                    .doesNotContain("c_");

            window.click(GRAPH, beside(window, GRAPH, "rising", ClickTarget.Kind.WHAT_IF));
            assertThat(window.texts(GRAPH)).contains("39 of 39 active");
            assertThat(cursor.snapshot().orElseThrow().activeSet()).containsAll(ORDERING);

            window.click(GRAPH, rising);
            assertThat(cursor.selectedConstraints()).isEmpty();
        }
    }

    @Test
    void parallelPathsShareCardsThatCanBeSelected() throws IOException {
        try (Driver window = open()) {
            assertThat(window.texts(PATHS))
                    .containsSubsequence("x[0]", "covered ×2", "y ×2", "2 paths of 2 constraints");
            window.click(PATHS, beside(window, PATHS, "covered ×2", ClickTarget.Kind.GROUP));
            assertThat(window.explorer().cursor().selectedConstraints()).containsExactly(SIZE - 1, 2 * SIZE - 1);
            assertThat(List.of(rings(window, GRAPH), rings(window, PATHS))).containsOnly(1L);
        }
    }

    private static long rings(Driver window, String pane) {
        return window.scene(pane).shapes().stream()
                .filter(shape -> shape instanceof Shape.Figure figure
                        && figure.paint().withDashes().equals(GraphMarks.SELECTED.withDashes()))
                .count();
    }
}
