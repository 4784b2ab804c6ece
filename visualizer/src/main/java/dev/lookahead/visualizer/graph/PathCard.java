package dev.lookahead.visualizer.graph;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.Expression;
import dev.lookahead.graph.Group;
import dev.lookahead.graph.IntList;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Domain;
import dev.lookahead.visualizer.position.GraphMarks;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One card of a {@link PathsDiagram}: a variable with its domain before and after, a constraint, or several folded. */
final class PathCard {
    private static final int MOST_VALUES = 5;
    private static final String DOT = " · ";

    private final FoldedPaths.Card card;
    private final int unit;
    private final Vertices vertices;
    private final ConstraintGraph graph;
    private final VertexStyles looks;
    private final Snapshot snapshot;
    private final Optional<Snapshot.Comparison> domains;
    private final IntList constraints;
    /** The variables that it ends in; none if it ends in constraints. */
    private final IntList results;

    private final Cluster named;

    PathCard(FoldedPaths.Card card, int unit, Vertices vertices, VertexStyles looks, Snapshot snapshot) {
        this.card = card;
        this.unit = unit;
        this.vertices = vertices;
        this.looks = looks;
        this.snapshot = snapshot;
        graph = vertices.graph();
        domains = snapshot.shownDomains();
        constraints = vertices.constraintsOf(card.members());
        results = vertices.isConstraint(card.lastStep().at(0)) ? IntList.EMPTY : card.lastStep();
        named = named(card.steps().get(0));
    }

    /** Members of one expression go by that, and any others by their array or statement. */
    private Cluster named(IntList members) {
        int first = members.at(0);
        Expression expression = vertices.origin(first).expression();
        if (members.size() == 1
                || (vertices.isExpression(first)
                        && members.ints()
                                .allMatch(v -> vertices.origin(v).expression().equals(expression)))) {
            return new ClusterParts(vertices).cluster("", members);
        }
        Group group = vertices.group(first);
        boolean one = members.ints().allMatch(v -> vertices.group(v).equals(group));
        return new Cluster("", members, group.label() + (one ? "" : ", …"), "", group.span());
    }

    IntList constraints() {
        return constraints;
    }

    /** Greater for a card that should keep its place when a row is too narrow for all. */
    int importance() {
        return 2 * looks.of(unit).prominence() + (results.ints().anyMatch(this::changed) ? 1 : 0);
    }

    void draw(Scene scene, Box box, TextStyle type) {
        Shape.Form form = constraints.isEmpty() ? Shape.Form.PILL : Shape.Form.SQUARE;
        boolean emptied = constraints.isEmpty()
                && domains.filter(shown -> results.ints()
                                .anyMatch(v -> shown.after().get(v).isEmpty()))
                        .isPresent();
        ShapeStyle paint = emptied ? GraphMarks.FAILED : looks.of(unit).paint();
        if (card.width() > 1) {
            scene.figure(
                    form,
                    new Box(box.x() + 3, box.y() - 3, box.width(), box.height()),
                    ShapeStyle.outlined(ColourRole.PANEL, ColourRole.EDGE, 1));
        }
        looks.drawSelection(scene, unit, box, 3.5);
        scene.figure(form, box, paint);
        double width = textWidth(box.width(), box.height());
        boolean changed = results.ints().anyMatch(this::changed);
        TextStyle detailType = new TextStyle(
                constraints.isEmpty() ? type.size() : Math.max(Theme.SMALL_TYPE, type.size() - 1),
                false,
                changed ? ColourRole.TEXT : ColourRole.QUIET_TEXT);
        write(scene, Box.around(box.centreX(), box.centreY(), width, box.height()), type, detailType);
        scene.hotspot(box, looks.target(unit), this::tooltip);
    }

    /** Whether the label needs a second line on a card of this width. */
    boolean wraps(Scene scene, double width, TextStyle type) {
        return !constraints.isEmpty() && scene.width(named.label() + count(), type) > textWidth(width, 0);
    }

    private double textWidth(double width, double height) {
        return width - (constraints.isEmpty() ? height / 2 : Theme.MARGIN);
    }

    private String count() {
        return card.width() > 1 ? " ×" + Phrases.number(card.width()) : "";
    }

    private String tooltip() {
        int length = (card.steps().size() + 1) / 2;
        return looks.tooltip(unit)
                + (length > 1 ? "\nCounts as " + length + " constraints on a path" : "")
                + (constraints.isEmpty() || results.isEmpty()
                        ? ""
                        : "\n\n" + GraphMarks.variablesTooltip(snapshot, results));
    }

    private void write(Scene scene, Box room, TextStyle type, TextStyle detailType) {
        TextStyle title = type.bold(!vertices.isExpression(named.first()));
        if (room.height() >= 2 * type.lineHeight()) {
            List<String> lines = new ArrayList<>(
                    Labels.wrapped(scene, named.label(), room.width(), title, room.height() >= 3 * type.lineHeight()));
            String last = lines.remove(lines.size() - 1);
            lines.add(Labels.fitted(scene, last, room.width() - scene.width(count(), title), title) + count());
            String detail = detail(scene, room.width(), detailType);
            double y = room.centreY() - (lines.size() - (detail.isEmpty() ? 1 : 0)) * type.lineHeight() / 2;
            for (String line : lines) {
                y = scene.text(line, room.centreX(), y, Scene.Anchor.MIDDLE, title)
                                .bottom()
                        + type.lineHeight() / 2
                        + 0.01;
            }
            scene.text(detail, room.centreX(), y, Scene.Anchor.MIDDLE, detailType);
        } else if (room.height() >= type.lineHeight()) {
            String name =
                    Labels.fitted(scene, named.label(), room.width() - scene.width(count(), title), title) + count();
            double nameWidth = scene.width(name, title) + Theme.GAP;
            String detail = room.width() - nameWidth > 5 * type.size()
                    ? detail(scene, room.width() - nameWidth, detailType)
                    : "";
            double x = room.centreX()
                    - (detail.isEmpty() ? nameWidth - Theme.GAP : nameWidth + scene.width(detail, detailType)) / 2;
            scene.text(name, x, room.centreY(), Scene.Anchor.START, title);
            scene.text(detail, x + nameWidth, room.centreY(), Scene.Anchor.START, detailType);
        }
    }

    /** What became of its variables, after its place if there is room for both. */
    private String detail(Scene scene, double width, TextStyle type) {
        String change = change(scene, width, type);
        String place = constraints.isEmpty() ? "" : graph.place(named.span());
        if (place.isEmpty() && constraints.size() == 1 && !vertices.isExpression(named.first())) {
            place = graph.constraint(constraints.at(0)).text();
        }
        String both = place.isEmpty() || change.isEmpty() ? place + change : place + DOT + change;
        return scene.fitted(change.isEmpty() || scene.width(both, type) <= width ? both : change, width, type);
    }

    /** "before → after", with as many values spelled out as fit; for variables that differ, how many were narrowed. */
    private String change(Scene scene, double width, TextStyle type) {
        if (domains.isEmpty() || results.isEmpty()) {
            return "";
        }
        Snapshot.Comparison shown = domains.get();
        int variable = results.at(0);
        Domain before = shown.before().get(variable);
        Domain after = shown.after().get(variable);
        if (!results.ints()
                .allMatch(v -> shown.before().get(v).equals(before)
                        && shown.after().get(v).equals(after))) {
            long narrowed = results.ints().filter(this::changed).count();
            return (narrowed == 0 ? "none" : Phrases.number(narrowed)) + " narrowed";
        }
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

    private boolean changed(int variable) {
        return domains.filter(shown ->
                        !shown.before().get(variable).equals(shown.after().get(variable)))
                .isPresent();
    }

    private String brief(int variable, Domain domain, int most) {
        return domain.rangeCount() > Math.max(most, 1)
                ? Phrases.count(domain.size(), "value")
                : domain.format(graph, variable, 3 * Math.max(most, 1));
    }
}
