package dev.lookahead.visualizer.graph;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Domain;
import dev.lookahead.visualizer.position.GraphMarks;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Legend;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The shortest paths from the branching variable to the objective, with what the fixpoint did along them. */
public final class PathsDiagram implements Diagram {
    public static final Legend LEGEND = new Legend(
            new Legend.Entry(Shape.Form.CIRCLE, GraphMarks.VARIABLE, "variable: before → after"),
            new Legend.Entry(Shape.Form.SQUARE, GraphMarks.ACTIVE, "constraint"));

    private static final double COLUMN = 300;
    private static final double NARROWEST_CARD = 125;
    private static final double LAYER = 72;
    private static final double CAPTION = 24;
    private static final int MOST_COLUMNS = 40;
    private static final int MOST_VALUES = 5;
    private static final int SUMMARY = -1;

    private final Snapshot snapshot;
    private final ConstraintGraph graph;
    private final List<IntList> layers;
    private final Optional<Snapshot.Comparison> domains;
    private final Box extent;

    /** A member of a layer on screen, or the {@link #SUMMARY} of those there is no room for. */
    private record Card(int member, Box box) {}

    private PathsDiagram(Snapshot snapshot, List<IntList> layers) {
        this.snapshot = snapshot;
        this.layers = layers;
        graph = snapshot.graph();
        domains = snapshot.shownDomains();
        int columns = Math.min(
                MOST_COLUMNS, layers.stream().mapToInt(List::size).max().orElse(1));
        extent = new Box(0, -CAPTION, columns * COLUMN, layers.size() * LAYER + CAPTION);
    }

    public static Diagram of(Snapshot snapshot) {
        ConstraintGraph graph = snapshot.graph();
        List<IntList> layers = PathLayers.of(graph, snapshot.variable()).layers();
        if (!layers.isEmpty()) {
            return new PathsDiagram(snapshot, layers);
        }
        return Diagram.notice(
                !snapshot.trace().header().hasModel()
                        ? "Without the model there are no paths to show."
                        : graph.objective() == ConstraintGraph.NONE
                                ? "This model has no objective, so there are no paths to it."
                                : snapshot.variable() == ConstraintGraph.NONE
                                        ? "No variable is chosen here."
                                        : "No path leads from "
                                                + graph.variable(snapshot.variable())
                                                        .name() + " to the objective.");
    }

    @Override
    public Box extent() {
        return extent;
    }

    @Override
    public double readableScaleY() {
        return 0.38;
    }

    @Override
    public Optional<Box> focus() {
        return Optional.of(Box.around(extent.centreX(), 0, 1, 1));
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        TextStyle type = new TextStyle(
                (int) Math.max(
                        Theme.SMALL_TYPE,
                        Math.min(24, Theme.TYPE * Math.min(camera.scaleY(), Math.max(1, camera.scaleX())))),
                false,
                ColourRole.TEXT);
        List<List<Card>> cards = IntStream.range(0, layers.size())
                .mapToObj(layer -> cards(layer, camera, type))
                .toList();
        for (int layer = 1; layer < layers.size(); layer++) {
            for (Card upper : cards.get(layer - 1)) {
                for (Card lower : cards.get(layer)) {
                    connect(scene, upper, lower, PathLayers.holdsConstraints(layer));
                }
            }
        }
        for (int layer = 0; layer < layers.size(); layer++) {
            for (Card card : cards.get(layer)) {
                if (card.box().overlaps(scene.frame())) {
                    draw(
                            scene,
                            card,
                            layer,
                            layers.get(layer).size() - cards.get(layer).size() + 1,
                            type);
                }
            }
        }
        domains.ifPresent(shown -> scene.textIfFree(
                scene.fitted(
                        shown.beforeTitle() + " → " + Phrases.uncapitalised(shown.afterTitle()),
                        scene.frame().width() - 2 * Theme.MARGIN,
                        TextStyle.SMALL),
                scene.frame().centreX(),
                camera.y(-CAPTION / 2 + 3),
                Scene.Anchor.MIDDLE,
                TextStyle.SMALL));
    }

    /** As many members as fit at this zoom; if not all, those where something happened. */
    private List<Card> cards(int layer, Camera camera, TextStyle type) {
        double width = extent.width() * camera.scaleX();
        int room = Math.max(2, (int) (width / NARROWEST_CARD));
        List<Integer> members = new ArrayList<>(layers.get(layer));
        if (members.size() > room) {
            members.sort(Comparator.comparing(member -> !standsOut(layer, member)));
            members = new ArrayList<>(
                    members.subList(0, room - 1).stream().sorted().toList());
            members.add(SUMMARY);
        }
        double pitch = Math.min(width / members.size(), COLUMN * type.size() / Theme.TYPE);
        double height = Math.min(2.5 * type.size() + 10, LAYER * camera.scaleY() * 0.8);
        List<Card> cards = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            double x = camera.x(extent.centreX()) + (i - (members.size() - 1) / 2.0) * pitch;
            cards.add(new Card(
                    members.get(i),
                    Box.around(x, camera.y((layer + 0.5) * LAYER), Math.max(4, pitch - 2 * Theme.GAP), height)));
        }
        return cards;
    }

    private boolean standsOut(int layer, int member) {
        if (PathLayers.holdsConstraints(layer)) {
            return member == snapshot.failedConstraint()
                    || graph.constraint(member).scope().ints().allMatch(this::changed);
        }
        return changed(member);
    }

    private boolean changed(int variable) {
        return domains.filter(shown ->
                        !shown.before().get(variable).equals(shown.after().get(variable)))
                .isPresent();
    }

    private void connect(Scene scene, Card upper, Card lower, boolean constraintBelow) {
        boolean summary = upper.member() == SUMMARY || lower.member() == SUMMARY;
        int constraint = constraintBelow ? lower.member() : upper.member();
        int variable = constraintBelow ? upper.member() : lower.member();
        if (summary || graph.constraint(constraint).scope().contains(graph.vertexOf(variable))) {
            scene.line(
                    upper.box().centreX(),
                    upper.box().bottom(),
                    lower.box().centreX(),
                    lower.box().y(),
                    summary ? ShapeStyle.line(ColourRole.FAINT, 1) : ShapeStyle.line(ColourRole.BLUE, 2));
        }
    }

    private void draw(Scene scene, Card card, int layer, int summarised, TextStyle type) {
        Box box = card.box();
        int member = card.member();
        boolean constraint = PathLayers.holdsConstraints(layer);
        Shape.Form form = constraint ? Shape.Form.SQUARE : Shape.Form.PILL;
        if (member == SUMMARY) {
            scene.figure(form, box, ShapeStyle.outlined(ColourRole.PANEL, ColourRole.RULE, 1));
            write(
                    scene,
                    box,
                    "+ " + Phrases.number(summarised),
                    constraint ? "constraints" : "variables",
                    type,
                    type.in(ColourRole.QUIET_TEXT));
        } else if (constraint) {
            scene.figure(form, box, GraphMarks.ofConstraint(snapshot, member));
            write(
                    scene,
                    box,
                    graph.constraint(member).name(),
                    graph.constraint(member).text(),
                    type,
                    new TextStyle(Math.max(Theme.SMALL_TYPE, type.size() - 1), false, ColourRole.QUIET_TEXT));
            scene.hotspot(
                    box,
                    new ClickTarget(ClickTarget.Kind.CONSTRAINT, member),
                    () -> GraphMarks.constraintTooltip(snapshot, member));
        } else {
            boolean emptied =
                    domains.filter(shown -> shown.after().get(member).isEmpty()).isPresent();
            scene.figure(form, box, emptied ? GraphMarks.FAILED : GraphMarks.ofVariable(snapshot, member));
            write(
                    scene,
                    box,
                    graph.variable(member).name(),
                    change(scene, member, box.width() - box.height() / 2, type),
                    type,
                    changed(member) ? type : type.in(ColourRole.QUIET_TEXT));
            scene.hotspot(
                    box,
                    new ClickTarget(ClickTarget.Kind.VARIABLE, member),
                    () -> GraphMarks.variableTooltip(snapshot, member));
        }
    }

    /** "before → after", with as many values spelled out as fit. */
    private String change(Scene scene, int variable, double width, TextStyle type) {
        if (domains.isEmpty()) {
            return "";
        }
        Domain before = domains.get().before().get(variable);
        Domain after = domains.get().after().get(variable);
        String text = "";
        for (int most = MOST_VALUES; most >= 0; most--) {
            text = brief(variable, before, most)
                    + (before.equals(after) ? "" : " → " + brief(variable, after, Math.max(most, 1)));
            if (scene.width(text, type) <= width) {
                break;
            }
        }
        return text;
    }

    private String brief(int variable, Domain domain, int most) {
        return domain.rangeCount() > Math.max(most, 1)
                ? Phrases.count(domain.size(), "value")
                : domain.format(graph, variable, 3 * Math.max(most, 1));
    }

    private static void write(Scene scene, Box box, String name, String detail, TextStyle type, TextStyle detailType) {
        double width = box.width() - box.height() / 2;
        boolean twoLines = !detail.isEmpty() && box.height() >= 2 * type.lineHeight();
        double nameWidth = scene.width(name, type.bold(true)) + Theme.GAP;
        if (!twoLines && !detail.isEmpty() && nameWidth < width / 2) {
            String rest = scene.fitted(detail, width - nameWidth, detailType);
            double x = box.centreX() - (nameWidth + scene.width(rest, detailType)) / 2;
            scene.text(name, x, box.centreY(), Scene.Anchor.START, type.bold(true));
            scene.text(rest, x + nameWidth, box.centreY(), Scene.Anchor.START, detailType);
        } else if (box.height() >= type.lineHeight()) {
            scene.text(
                    scene.fitted(name, width, type.bold(true)),
                    box.centreX(),
                    box.centreY() - (twoLines ? type.lineHeight() / 2 : 0),
                    Scene.Anchor.MIDDLE,
                    type.bold(true));
        }
        if (twoLines) {
            scene.text(
                    scene.fitted(detail, width, detailType),
                    box.centreX(),
                    box.centreY() + type.lineHeight() / 2,
                    Scene.Anchor.MIDDLE,
                    detailType);
        }
    }
}
