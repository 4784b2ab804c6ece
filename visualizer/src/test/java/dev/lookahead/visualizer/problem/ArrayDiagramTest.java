package dev.lookahead.visualizer.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.EncodedVariable;
import dev.lookahead.graph.GraphVariable;
import dev.lookahead.graph.IntList;
import dev.lookahead.graph.Origin;
import dev.lookahead.graph.ValueNames;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.ProblemPicture;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Split;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.TraceRecorder;
import dev.lookahead.trace.VariableRanking;
import dev.lookahead.trace.inspection.Propagation;
import dev.lookahead.trace.inspection.PropagationStep;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Recomputation;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextMetrics;
import dev.lookahead.visualizer.scene.Viewport;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Arrays of made-up models, at a root whose first fixpoint makes the changes that each test gives. */
class ArrayDiagramTest {
    private static final Box PANE = new Box(0, 0, 420, 400);
    private static final ValueNames PEOPLE = new ValueNames(1, List.of("Ann", "Bob", "Cy"));
    private static final Domain EITHER = Domain.range(0, 1);

    private final List<GraphVariable> variables = new ArrayList<>();
    private final List<EncodedVariable> encoded = new ArrayList<>();
    private final List<Domain> start = new ArrayList<>();
    private final List<PropagationStep.Change> changes = new ArrayList<>();
    private int branching;

    @Test
    void aMatrixShowsItsIndexSetsAndWhatChanged() {
        int old = declare("m[Mon,0]", Domain.of(15), Domain.of(15));
        int fresh = declare("m[Mon,1]", Domain.range(10, 40), Domain.of(20));
        int narrowed = declare("m[Tue,0]", Domain.range(10, 40), Domain.of(11, 30));
        branching = declare("m[Tue,1]", Domain.range(10, 40), Domain.range(10, 40));
        Scene scene = scene("");

        assertThat(texts(scene))
                .contains("m[Mon..Tue, 0..1]", "2 of 4 fixed", "The first fixpoint: 1 fixed, 1 narrowed");
        assertThat(Stream.of(old, fresh, narrowed, branching).map(variable -> textIn(scene, variable)))
                .containsExactly("15", "20", "11,30", "10..40");
        assertThat(Stream.of(old, fresh, narrowed, branching).map(variable -> fillOf(scene, variable)))
                .containsExactly(legend("fixed"), legend("just fixed"), legend("just narrowed"), legend("open"));
        assertThat(label(scene, "Tue").centreY()).isCloseTo(box(scene, narrowed).centreY(), within(2.0));
        assertThat(label(scene, "1").centreX()).isCloseTo(box(scene, fresh).centreX(), within(2.0));
        assertThat(figures(scene).filter(figure -> figure.paint().equals(ShapeStyle.line(ColourRole.AMBER, 2))))
                .singleElement()
                .matches(outline -> outline.box()
                        .contains(
                                box(scene, branching).centreX(),
                                box(scene, branching).centreY()));
    }

    @Test
    void aListOfEnumsIsAGridOfIndexAgainstValue() {
        declare("cook[Mon]", Domain.range(1, 3), Domain.of(2), PEOPLE);
        branching = declare("cook[Tue]", Domain.of(1, 3), Domain.of(1, 3), PEOPLE);
        Scene scene = scene("");
        assertThat(row(scene, "Mon")).containsExactly(ColourRole.HEAT_MIDDLE, ColourRole.AMBER, ColourRole.HEAT_MIDDLE);
        assertThat(row(scene, "Tue")).containsExactly(legend("open"), legend("open"));
        assertThat(texts(scene)).containsSubsequence("Ann", "Bob", "Cy");
    }

    @Test
    void setsFloatsAndOptionalValuesAreWhole() {
        int sure = declare("1 ∈ team", EITHER, Domain.of(1));
        int out = declare("2 ∈ team", EITHER, Domain.of(0));
        branching = declare("3 ∈ team", EITHER, EITHER);
        encoded.add(new EncodedVariable.SetOfIntegers(
                "team", "team", IntList.of(1, 2, 3), PEOPLE, IntList.of(sure, out, branching)));
        encoded.add(new EncodedVariable.Fractional("f", "f", declare("f", Domain.range(0, 9), Domain.range(2, 9)), 4));
        for (String name : List.of("maybe", "never")) {
            int occurs = declare("occurs(" + name + ")", EITHER, name.equals("never") ? Domain.of(0) : EITHER);
            int value = declare(
                    "deopt(" + name + ")",
                    Domain.range(0, 5),
                    Domain.range(0, 5),
                    new ValueNames(0, List.of("absent")));
            encoded.add(new EncodedVariable.OptionalValue(name, name, EncodedVariable.Presence.FLAGGED, occurs, value));
        }
        Scene scene = scene("");
        assertThat(texts(scene))
                .contains("{Ann,Cy?}", "0.5..2.25", "1..5 or absent", "absent", "1 of 4 fixed")
                .noneMatch(text -> text.contains("∈") || text.contains("occurs"));
        assertThat(hotspot(scene, sure).tooltip().get())
                .isEqualTo("team\nAs declared: {Ann?,Bob?,Cy?}\nAt node 0: {Ann,Cy?}");
    }

    @Test
    void aCellWhoseDomainEmptiesSaysSo() {
        branching = declare("m[1,1]", Domain.range(10, 40), Domain.range(10, 40));
        int emptied = declare("m[1,2]", Domain.range(10, 40), Domain.EMPTY);
        Scene scene = scene("");
        assertThat(textIn(scene, emptied)).isEqualTo("∅");
        assertThat(texts(scene)).contains("The first fixpoint fails: 1 emptied");
    }

    @Test
    void theUsualChoiceIsTheArrayOfTheBranchingVariable() {
        IntStream.range(0, 8).forEach(i -> declare("c[%d][%d][%d]".formatted(i / 4, i / 2 % 2, i % 2), EITHER, EITHER));
        declare("a[0]", EITHER, EITHER);
        branching = declare("a[1]", EITHER, EITHER);
        assertThat(texts(scene(""))).contains("a[0..1]");
        assertThat(texts(scene("c[0..1][0..1][0..1]"))).contains("c[0][][]", "c[1][][]");
    }

    @Test
    void aHugeMatrixIsDrawnAroundTheBranchingCellOrWholeWithoutHidingAChange() {
        int side = 250;
        IntStream.range(0, side * side)
                .forEach(i ->
                        declare("m[" + i / side + "," + i % side + "]", EITHER, i == 1234 ? Domain.of(1) : EITHER));
        branching = 200 * side + 210;
        Diagram diagram = diagram("");

        Scene near = scene(diagram, Viewport.Mode.READABLE);
        assertThat(PANE.contains(
                        box(near, branching).centreX(), box(near, branching).centreY()))
                .isTrue();
        assertThat(texts(near)).contains("200", "210");

        Scene whole = scene(diagram, Viewport.Mode.WHOLE);
        assertThat(whole.shapes()).hasSizeLessThan(side * side / 3);
        assertThat(fillOf(whole, 1234)).isEqualTo(ColourRole.AMBER);
    }

    @Test
    void aPaneNarrowerThanTheIndicesShowsNoCell() {
        IntStream.range(0, 40).forEach(i -> declare("m[Wednesday" + i / 10 + "," + i % 10 + "]", EITHER, EITHER));
        Scene sliver = new Scene(10, PANE.height(), TextMetrics.ESTIMATE);
        diagram("").draw(sliver, new Camera(1, 1, -150, 0));
        assertThat(sliver.hotspots()).isEmpty();
    }

    private int declare(String name, Domain before, Domain after) {
        return declare(name, before, after, ValueNames.NONE);
    }

    private int declare(String name, Domain before, Domain after, ValueNames names) {
        int index = variables.size();
        variables.add(new GraphVariable(name, GraphVariable.Role.DECISION, index, false, Origin.NONE, names));
        start.add(before);
        changes.add(new PropagationStep.Change(index, before, after));
        return index;
    }

    private Diagram diagram(String choice) {
        TraceHeader header = new TraceHeader(
                ModelSource.none("made up"),
                RunSettings.DEFAULT,
                Direction.SATISFY,
                new ConstraintGraph(variables, List.of(), ConstraintGraph.NONE, List.of()),
                ProblemPicture.NONE,
                encoded);
        TraceRecorder recorder = new TraceRecorder(header);
        Domain values = start.get(branching);
        Choice decision = new Choice(
                branching,
                values,
                values.min(),
                Split.VALUE,
                Choice.Reason.NO_OBJECTIVE,
                -1,
                List.of(),
                0,
                VariableRanking.NONE,
                List.of());
        recorder.add(new SearchNode.Decided(SearchNode.NO_PARENT, 0, 0, decision, false));
        boolean fails = changes.stream().anyMatch(change -> change.after().isEmpty());
        Propagation root = new Propagation(
                start, List.of(new PropagationStep(PropagationStep.Cause.BRANCH, IntList.EMPTY, changes, fails)));
        Recomputation known =
                new Recomputation(root, false, Optional.empty(), Optional.empty(), Map.of(), Optional.empty());
        return new ProblemDrawing(header)
                .diagram(new Snapshot(recorder.trace(), Position.ROOT, known), choice, ConstraintGraph.NONE, PANE);
    }

    private Scene scene(String choice) {
        return scene(diagram(choice), Viewport.Mode.READABLE);
    }

    private static Scene scene(Diagram diagram, Viewport.Mode mode) {
        Viewport viewport = new Viewport();
        viewport.resize(PANE.width(), PANE.height());
        viewport.show(diagram, 0);
        viewport.setMode(mode);
        Scene scene = new Scene(PANE.width(), PANE.height(), TextMetrics.ESTIMATE);
        diagram.draw(scene, viewport.camera());
        return scene;
    }

    private static ColourRole legend(String meaning) {
        return ArrayDiagram.LEGEND.entries().stream()
                .filter(entry -> entry.meaning().equals(meaning))
                .findFirst()
                .orElseThrow()
                .paint()
                .fill();
    }

    private static Scene.Hotspot hotspot(Scene scene, int variable) {
        return scene.hotspots().stream()
                .filter(spot -> spot.target().index() == variable)
                .findFirst()
                .orElseThrow();
    }

    private static Box box(Scene scene, int variable) {
        return hotspot(scene, variable).box();
    }

    private static Stream<Shape.Label> labels(Scene scene) {
        return scene.shapes().stream().filter(Shape.Label.class::isInstance).map(Shape.Label.class::cast);
    }

    private static Stream<Shape.Figure> figures(Scene scene) {
        return scene.shapes().stream().filter(Shape.Figure.class::isInstance).map(Shape.Figure.class::cast);
    }

    private static List<String> texts(Scene scene) {
        return labels(scene).map(Shape.Label::text).toList();
    }

    private static Box label(Scene scene, String text) {
        return labels(scene)
                .filter(label -> label.text().equals(text))
                .findFirst()
                .orElseThrow()
                .box();
    }

    private static String textIn(Scene scene, int variable) {
        Box cell = box(scene, variable);
        return labels(scene)
                .filter(label ->
                        cell.contains(label.box().centreX(), label.box().centreY()))
                .map(Shape.Label::text)
                .collect(Collectors.joining(" "));
    }

    private static ColourRole fillOf(Scene scene, int variable) {
        Box cell = box(scene, variable);
        return fills(scene, box -> box.contains(cell.centreX(), cell.centreY())).get(0);
    }

    /** The colours of the squares beside a row's index. */
    private static List<ColourRole> row(Scene scene, String index) {
        double y = label(scene, index).centreY();
        return fills(scene, box -> box.contains(box.centreX(), y));
    }

    private static List<ColourRole> fills(Scene scene, Predicate<Box> where) {
        return figures(scene)
                .filter(figure -> figure.paint().fill() != ColourRole.NONE && where.test(figure.box()))
                .map(figure -> figure.paint().fill())
                .toList();
    }
}
