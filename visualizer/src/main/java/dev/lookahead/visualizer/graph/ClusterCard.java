package dev.lookahead.visualizer.graph;

import static java.util.stream.Collectors.joining;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.text.Phrases;
import dev.lookahead.visualizer.position.GraphMarks;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One row of a {@link ColumnDiagram}: a sign to expand it, its label, line and counts, and a box for a what-if. */
final class ClusterCard {
    private static final String DOT = " · ";
    private static final double CHECK = 9;

    private final int index;
    private final ColumnLayout.Row row;
    private final Cluster cluster;
    private final boolean statement;
    private final Vertices vertices;
    private final VertexStyles looks;
    private final VertexStyles.Look look;
    private final Snapshot snapshot;
    private final boolean heated;
    private final boolean onParentsLine;
    private final boolean holdsBranching;

    ClusterCard(ColumnLayout layout, int index, VertexStyles looks, Snapshot snapshot, Highlights highlights) {
        this.index = index;
        this.looks = looks;
        this.snapshot = snapshot;
        row = layout.rows().get(index);
        cluster = row.cluster();
        statement = layout.isStatement(index);
        vertices = layout.units().vertices();
        look = looks.of(index);
        onParentsLine = row.parent() != Units.NONE
                && layout.rows().get(row.parent()).cluster().span().line()
                        == cluster.span().line();
        heated = highlights.heat() != null;
        holdsBranching = !looks.showsCore()
                && snapshot.variable() != ConstraintGraph.NONE
                && layout.units().holding(snapshot.graph().vertexOf(snapshot.variable())) == index;
    }

    /** The width that an array's card needs, whichever of its members it names. */
    double neededWidth(Scene scene, TextStyle type) {
        if (vertices.isIntroduced(cluster.first())) {
            return Math.min(scene.width(cluster.label(), type), 9 * type.size()) + type.size() + 12;
        }
        String member = vertices.name(cluster.members().at(cluster.members().size() - 1));
        double detail =
                cluster.isExpandable() ? Math.max(scene.width(member, type), scene.width(size(), smaller(type))) : 0;
        return Math.max(scene.width(cluster.label(), type), detail) + type.size() + 12;
    }

    /** One or two for the label, and one for the rest. */
    int neededLines(Scene scene, double width, TextStyle type) {
        if (!statement) {
            return cluster.isExpandable() ? 2 : 1;
        }
        int label = Labels.wrapped(scene, cluster.label(), width - type.size() - CHECK - 15, type, true)
                .size();
        return label + ((whereabouts() + counts()).isEmpty() ? 0 : 1);
    }

    private static TextStyle smaller(TextStyle type) {
        return new TextStyle(Math.max(Theme.SMALL_TYPE - 1, type.size() - 2), false, ColourRole.QUIET_TEXT);
    }

    /** What the reader should know of this card even when it is out of sight. */
    List<String> news() {
        List<String> news = new ArrayList<>();
        if (holdsBranching) {
            news.add(branching());
        }
        if (look.paint().equals(GraphMarks.FAILED)) {
            news.add("the failure");
        }
        if (look.culprits() > 0) {
            news.add("culprits");
        }
        if (look.marked() > 0) {
            news.add(looks.showsCore() ? "part of the core" : "active constraints");
        }
        return news;
    }

    void draw(Scene scene, Box box, TextStyle type) {
        looks.drawSelection(scene, index, box, 2.5);
        scene.figure(
                statement
                        ? Shape.Form.SQUARE
                        : box.height() > 2 * type.lineHeight() ? Shape.Form.ROUNDED : Shape.Form.PILL,
                box,
                paint(box, type));
        double from = box.x();
        double to = box.right();
        boolean legible = box.height() >= type.lineHeight() && box.width() > 4 * type.size();
        if (legible && cluster.isExpandable()) {
            from += type.size() + 5;
            drawSign(scene, new Box(box.x(), box.y(), from - box.x(), box.height()));
        }
        if (legible
                && statement
                && snapshot.allowsWhatIf()
                && !snapshot.position().isInStep()
                && !looks.showsCore()
                && !heated) {
            to -= CHECK + 10;
            drawCheck(scene, new Box(to, box.y(), box.right() - to, box.height()));
        }
        scene.hotspot(new Box(from, box.y(), to - from, box.height()), looks.target(index), () -> looks.tooltip(index));
        if (legible) {
            double start = from + (cluster.isExpandable() ? 0 : 7);
            Box room = new Box(start, box.y(), to - start - (to < box.right() ? 0 : 5), box.height());
            TextStyle ink = look.paint().equals(GraphMarks.DROPPED) ? type.in(ColourRole.QUIET_TEXT) : type;
            if (box.height() > 2 * type.lineHeight()) {
                writeLines(scene, room, ink);
            } else {
                writeLine(scene, room, ink);
            }
        }
    }

    /** An expanded cluster leaves the marks to its parts. A low card gets a thinner outline. */
    private ShapeStyle paint(Box box, TextStyle type) {
        ShapeStyle paint = row.expanded()
                ? ShapeStyle.outlined(ColourRole.PANEL, ColourRole.EDGE, 1)
                : holdsBranching && look.prominence() < 3 ? GraphMarks.BRANCHING : look.paint();
        return box.height() >= type.lineHeight() + 5
                ? paint
                : new ShapeStyle(
                        paint.fill(), paint.stroke(), Math.min(paint.width(), paint.width() / 2 + 0.5), paint.dashed());
    }

    private void drawSign(Scene scene, Box room) {
        double x = Math.round(room.centreX() + 1);
        double y = Math.round(room.centreY());
        ShapeStyle pen = ShapeStyle.line(ColourRole.QUIET_TEXT, 1.5);
        scene.polyline(
                row.expanded()
                        ? List.of(
                                new Shape.Corner(x - 4, y - 2),
                                new Shape.Corner(x, y + 2),
                                new Shape.Corner(x + 4, y - 2))
                        : List.of(
                                new Shape.Corner(x - 2, y - 4),
                                new Shape.Corner(x + 2, y),
                                new Shape.Corner(x - 2, y + 4)),
                pen);
        scene.hotspot(
                room, new ClickTarget(ClickTarget.Kind.EXPANDER, index), () -> row.expanded() ? "Collapse" : "Expand");
    }

    /** Full if all of the constraints are active, with a dash if some are. */
    private void drawCheck(Scene scene, Box room) {
        boolean all = look.marked() == cluster.members().size();
        Box box = Box.around(Math.round(room.centreX()) + 0.5, Math.round(room.centreY()) + 0.5, CHECK, CHECK);
        scene.figure(
                Shape.Form.SQUARE,
                box,
                ShapeStyle.outlined(
                        all ? ColourRole.BLUE : ColourRole.PAPER,
                        look.marked() > 0 ? ColourRole.BLUE : ColourRole.EDGE,
                        1));
        if (all) {
            scene.polyline(
                    List.of(
                            new Shape.Corner(box.x() + 2, box.y() + 5),
                            new Shape.Corner(box.x() + 4, box.y() + 7),
                            new Shape.Corner(box.x() + 7, box.y() + 2)),
                    ShapeStyle.line(ColourRole.PAPER, 1.5));
        } else if (look.marked() > 0) {
            scene.figure(
                    Shape.Form.SQUARE,
                    new Box(box.x() + 2, box.y() + 4, CHECK - 3, 2),
                    ShapeStyle.solid(ColourRole.BLUE));
        }
        scene.hotspot(
                room,
                new ClickTarget(ClickTarget.Kind.WHAT_IF, index),
                () -> "What if RF " + (all ? "dropped " : "ran ")
                        + (cluster.isExpandable()
                                ? "all " + Phrases.number(cluster.members().size()) + " of these"
                                : "this")
                        + " here? Click to see");
    }

    /** The label, and beneath it the place and the counts. */
    private void writeLines(Scene scene, Box room, TextStyle type) {
        TextStyle small = smaller(type);
        TextStyle counts = small.in(countsColour());
        List<String> label =
                Labels.wrapped(scene, cluster.label(), room.width(), type, room.height() > 3 * type.lineHeight());
        double y = room.centreY() - label.size() * type.lineHeight() / 2 + 0.5;
        for (String line : label) {
            scene.text(line, room.x(), y, Scene.Anchor.START, type);
            y += type.lineHeight() + 0.01;
        }
        if (statement) {
            Box right =
                    scene.text(scene.fitted(counts(), room.width(), counts), room.right(), y, Scene.Anchor.END, counts);
            scene.text(
                    scene.fitted(whereabouts(), right.x() - room.x() - Theme.GAP, small),
                    room.x(),
                    y,
                    Scene.Anchor.START,
                    small);
        } else {
            scene.text(
                    Labels.fittedMember(scene, subject().orElseGet(this::size), cluster.label(), room.width(), counts),
                    room.x(),
                    y,
                    Scene.Anchor.START,
                    counts);
        }
    }

    /** From the right: the line's number, the counts, and the label in what is left. */
    private void writeLine(Scene scene, Box room, TextStyle type) {
        TextStyle small = smaller(type);
        double y = room.centreY();
        double end = room.right();
        if (statement && cluster.span().isKnown() && !onParentsLine) {
            String line = (room.width() > 26 * type.size() ? "line " : ":")
                    + cluster.span().line();
            end = scene.text(line, end, y, Scene.Anchor.END, small).x() - Theme.GAP;
        }
        String label = subject().orElse(cluster.label());
        String count = statement
                ? briefCounts()
                : cluster.isExpandable() && subject().isEmpty()
                        ? "×" + Phrases.number(cluster.members().size())
                        : "";
        if (!count.isEmpty()
                && (statement || scene.width(label, type) + scene.width(count, small) + Theme.GAP < room.width())) {
            end = scene.text(count, end, y, Scene.Anchor.END, small.in(countsColour()))
                            .x()
                    - Theme.GAP;
        }
        String note = !statement
                ? ""
                : cluster.bundled().isEmpty()
                        ? (cluster.note().isEmpty() ? "" : "for " + cluster.note())
                        : "+" + (cluster.bundled().size() - 1);
        note = scene.fitted(note, 0.6 * (end - room.x()), small);
        double width = end - room.x() - (note.isEmpty() ? 0 : scene.width(note, small) + Theme.GAP);
        Box written = scene.text(
                statement ? Labels.fitted(scene, label, width, type) : Labels.fittedCell(scene, label, width, type),
                room.x(),
                y,
                Scene.Anchor.START,
                type);
        scene.text(note, written.right() + Theme.GAP, y, Scene.Anchor.START, small);
    }

    private ColourRole countsColour() {
        if (look.culprits() > 0) {
            return ColourRole.VIOLET;
        }
        return subject().isPresent() || look.marked() > 0 ? ColourRole.TEXT : ColourRole.QUIET_TEXT;
    }

    private String whereabouts() {
        String place = cluster.span().isKnown() ? snapshot.graph().place(cluster.span()) : formula();
        return cluster.bundled().isEmpty()
                ? joined(holdsBranching ? branching() : "", place, cluster.note())
                : joined(Phrases.count(cluster.bundled().size(), "statement"), place);
    }

    /** Without a source to point to, a card says what its most prominent constraint does. */
    private String formula() {
        String more = cluster.isExpandable() ? ", …" : "";
        if (vertices.isExpression(look.subject())) {
            return cluster.isExpandable() ? vertices.name(look.subject()) + more : "";
        }
        return snapshot.graph()
                        .constraint(vertices.constraintOf(look.subject()))
                        .text()
                + more;
    }

    private String branching() {
        return snapshot.graph().variable(snapshot.variable()).name();
    }

    /** The member of an array that the position is about. */
    private Optional<String> subject() {
        if (statement || row.expanded() || !cluster.isExpandable()) {
            return Optional.empty();
        }
        return holdsBranching
                        && !look.paint().equals(GraphMarks.FAILED)
                        && !look.paint().equals(GraphMarks.FOUND)
                ? Optional.of(branching())
                : Optional.of(vertices.name(look.subject()))
                        .filter(any -> look.prominence() == 3 && !looks.showsCore());
    }

    private String size() {
        return Phrases.count(
                cluster.members().size(),
                statement ? "constraint" : vertices.isIntroduced(cluster.first()) ? "term" : "variable");
    }

    /** Such as "2 culprits · 3 of 40 active". */
    private String counts() {
        if (heated) {
            return joined(looks.heatShare(index), cluster.isExpandable() ? size() : "");
        }
        String event = look.paint().equals(GraphMarks.FAILED)
                ? "failed"
                : look.paint().equals(GraphMarks.RUNNING) ? "running" : "";
        if (!cluster.isExpandable()) {
            return !event.isEmpty() ? event : look.culprits() > 0 ? "culprit" : look.marked() > 0 ? marking() : "";
        }
        return joined(
                event.isEmpty() && look.culprits() > 0 ? Phrases.count(look.culprits(), "culprit") : event,
                isCounted()
                        ? Phrases.number(look.marked()) + " of "
                                + Phrases.number(cluster.members().size()) + " " + marking()
                        : size());
    }

    private String briefCounts() {
        if (heated || !cluster.isExpandable()) {
            return looks.heatShare(index);
        }
        return (isCounted() ? Phrases.number(look.marked()) + "/" : "×")
                + Phrases.number(cluster.members().size());
    }

    /** Whether there is an active set or a core to count. */
    private boolean isCounted() {
        return looks.showsCore() || look.marked() > 0 || snapshot.isDropped(vertices.constraintOf(cluster.first()));
    }

    private String marking() {
        return looks.showsCore() ? "in the core" : "active";
    }

    private static String joined(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(joining(DOT));
    }
}
