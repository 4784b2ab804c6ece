package dev.lookahead.visualizer.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.Expression;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.Group;
import dev.lookahead.graph.IntList;
import dev.lookahead.graph.LoopValue;
import dev.lookahead.graph.Origin;
import dev.lookahead.graph.SourceFile;
import dev.lookahead.graph.Span;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.TextMetrics;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ListingTest {
    private static final String LINE = "constraint sum(d in 1..5)(cost[who[d]]) <= 9;";
    private static final int COST = LINE.indexOf("cost") + 1;

    /** Constraints 0 to 4 are the terms of a sum on the last line, 5 is the sum, and 6 is in no file. */
    private static ConstraintGraph graph(int lines) {
        Group group = new Group("budget", "budget", new Span("m.mzn", lines, 1, lines, LINE.length()));
        Expression term = new Expression("cost[who[d]]", new Span("m.mzn", lines, COST, lines, COST + 11), group);
        Expression sum = new Expression("sum(…) <= 9", new Span("m.mzn", lines, 12, lines, LINE.length() - 1), group);
        List<GraphConstraint> constraints = new ArrayList<>();
        for (int d = 1; d <= 5; d++) {
            constraints.add(constraint(new Origin(term, List.of(new LoopValue("d", Integer.toString(d))))));
        }
        constraints.add(constraint(new Origin(sum, List.of())));
        constraints.add(new GraphConstraint("range0", "range", "x in 1..9", "", IntList.EMPTY));
        SourceFile file =
                new SourceFile("m.mzn", SourceFile.Language.MINIZINC, "% a comment\n".repeat(lines - 1) + LINE + "\n");
        return new ConstraintGraph(List.of(), constraints, ConstraintGraph.NONE, List.of(), List.of(file));
    }

    private static GraphConstraint constraint(Origin origin) {
        return new GraphConstraint("c", "kind", "", "", IntList.EMPTY, origin);
    }

    private static Scene drawn(Listing listing, IntList selected, double width) {
        SourceMarks marks = new SourceMarks(listing, Optional.empty(), selected, new BitSet());
        Scene scene = new Scene(width, 200, TextMetrics.ESTIMATE);
        SourceLayout layout = new SourceLayout(
                listing.pages().get(0),
                new Annotations.OfRun(marks, new BitSet(), new BitSet(), Optional.empty()),
                scene);
        new SourceDiagram(layout, scene, 0).draw(layout.lastTop());
        return scene;
    }

    private static Box label(Scene scene, String text) {
        return scene.shapes().stream()
                .flatMap(shape ->
                        shape instanceof Shape.Label label && label.text().equals(text)
                                ? Stream.of(label.box())
                                : Stream.empty())
                .findFirst()
                .orElseThrow();
    }

    @Test
    void eachClickSelectsTheNextLargerPassage() {
        SourcePage page = new Listing(graph(1)).pages().get(0);
        IntList terms = page.selectionAfterClick(1, COST, IntList.EMPTY);
        assertThat(terms).containsExactly(0, 1, 2, 3, 4);
        IntList all = page.selectionAfterClick(1, COST, terms);
        assertThat(all).containsExactly(0, 1, 2, 3, 4, 5);
        assertThat(page.selectionAfterClick(1, COST, all)).isEmpty();
        assertThat(page.selectionAfterClick(1, 0, IntList.EMPTY))
                .as("in the margin")
                .isEqualTo(all);
    }

    @Test
    void aConstraintThatIsInNoFileIsListedWithItsFormula() {
        Listing listing = new Listing(graph(1));
        assertThat(listing.pages()).extracting(SourcePage::title).containsExactly("m.mzn", "Other constraints");
        assertThat(listing.pageOf(6).text().line(listing.spanOf(6).line())).isEqualTo("  range0: x in 1..9");
        assertThat(listing.neighbour(IntList.of(2), true, 1)).containsExactly(6);
        assertThat(listing.neighbour(IntList.of(6), true, 1)).hasSize(6);
    }

    @Test
    void aNoteFollowsItsLineIfThereIsRoomAndElseGoesBeneath() {
        Listing listing = new Listing(graph(1));
        String note = "3 of 6 selected: d = 1, 2 and 4";
        Scene wide = drawn(listing, IntList.of(0, 1, 3), 900);
        assertThat(label(wide, note).centreY())
                .isEqualTo(label(wide, "constraint").centreY());
        assertThat(label(wide, note).x()).isGreaterThan(label(wide, ";").right());
        Scene narrow = drawn(listing, IntList.of(0, 1, 3), 420);
        assertThat(label(narrow, note).y())
                .isGreaterThan(label(narrow, "constraint").bottom());
    }

    @Test
    void aFrameSurroundsJustItsExpression() {
        Scene scene = drawn(new Listing(graph(1)), IntList.of(0), 900);
        double cell = scene.width("0", SourceLayout.CODE);
        double left = label(scene, "constraint").x() + (COST - 1) * cell;
        assertThat(scene.shapes())
                .filteredOn(shape -> shape instanceof Shape.Figure figure && figure.form() == Shape.Form.ROUNDED)
                .singleElement()
                .satisfies(shape -> {
                    assertThat(((Shape.Figure) shape).box().x()).isBetween(left - cell / 2, left);
                    assertThat(((Shape.Figure) shape).box().width()).isBetween(12 * cell, 13 * cell);
                });
    }

    @Test
    void onlyTheLinesInSightOfALongFileAreDrawn() {
        Scene scene = drawn(new Listing(graph(100_000)), IntList.EMPTY, 900);
        assertThat(label(scene, "100000").bottom()).isLessThanOrEqualTo(200);
        assertThat(scene.shapes()).hasSizeLessThan(60);
    }
}
