package dev.lookahead.visualizer.lookahead;

import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A row for each look-ahead: its window on the objective's number line, and what it leaves of the variable's domain.
 * Where RF missed something, the unrestricted heuristic has a column of its own.
 */
final class WindowsDiagram extends LookAheadDiagram {
    private static final int MOST_VALUES = 6;
    private static final double TALLEST_ROW = 6;
    private static final int FEWEST_ROWS = 4;
    private static final double GUTTER = 1.5 * Theme.MARGIN;

    private final DomainStrip strip;

    /** One heuristic's decision, and where its outcomes are drawn. */
    private record Column(double left, double width, SearchNode.Decided decision, boolean isUnrestricted) {
        Box across(Box row) {
            return new Box(left, row.y(), width, row.height());
        }

        DomainStrip.Colours colours() {
            return isUnrestricted ? DomainStrip.Colours.UNRESTRICTED : DomainStrip.Colours.OWN;
        }
    }

    /** The extra height of a row that holds: for the domain to wrap or, if it is too large for that, for a caption. */
    private record ExtraRoom(double height, boolean isCaption) {}

    WindowsDiagram(Snapshot snapshot) {
        super(snapshot);
        strip = new DomainStrip(snapshot.graph(), node.choice());
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        Lettering text = new Lettering(scene);
        String tried =
                pairs.stream().allMatch(pair -> pair.first() instanceof LookAhead.OfWindow) ? "window" : "look-ahead";
        Box heading = drawHeading(
                text,
                "What each " + tried + " on " + narration.objectiveName() + " leaves of " + variableName(),
                "What each " + tried + " leaves of " + variableName());
        double labels = Math.min(
                heading.width() / 4,
                pairs.stream()
                        .mapToDouble(pair -> scene.width(label(pair.first(), false), text.plain()))
                        .max()
                        .orElse(0));
        double left = heading.x() + labels + GUTTER;
        double right = left + (heading.right() - left) * (unrestricted.isEmpty() ? 0.42 : 0.3);
        ObjectiveAxis axis = ObjectiveAxis.covering(pairs, node, direction(), left, right);
        List<Column> columns = columns(right, heading.right());
        Box titles = new Box(heading.x(), heading.bottom(), heading.width(), text.line() + 2);
        columns.forEach(column -> drawTitle(text, column, titles));
        axis.draw(scene, titles, direction().bound(node.low(), node.high()), text.small());

        Box body = new Box(
                heading.x(),
                titles.bottom() + 1,
                heading.width(),
                scene.frame().bottom() - titles.bottom() - text.line() - 5);
        double bottom = drawRows(text, body, axis, columns);
        if (isDecided()) {
            Box foot = new Box(heading.x(), bottom + 1, heading.width(), text.line());
            columns.forEach(column -> drawPick(text, column, foot));
        }
    }

    private List<Column> columns(double from, double to) {
        double width = (to - from) / (unrestricted.isEmpty() ? 1 : 2);
        Column own = new Column(from + GUTTER, width - GUTTER, node, false);
        return snapshot.unrestricted()
                .filter(any -> !unrestricted.isEmpty())
                .map(full -> List.of(own, new Column(own.left() + width, own.width(), full, true)))
                .orElse(List.of(own));
    }

    private void drawTitle(Lettering text, Column column, Box titles) {
        Box box = column.across(titles);
        TextStyle type = text.plain().bold(true);
        if (column.isUnrestricted()) {
            text.write(
                    box,
                    Scene.Anchor.START,
                    type.in(ColourRole.VIOLET),
                    unrestrictedTitle() + ", all constraints",
                    unrestrictedTitle());
        } else if (!unrestricted.isEmpty()) {
            text.write(box, Scene.Anchor.START, type, ownTitle());
        } else {
            String count = Phrases.count(node.choice().domain().size(), "value");
            text.write(box, Scene.Anchor.START, text.small(), variableName() + " has " + count, count);
        }
    }

    private long holding() {
        return pairs.stream()
                .filter(pair -> pair.both().anyMatch(each -> !each.failed()))
                .count();
    }

    private ExtraRoom extraRoom(Lettering text, Box body, double width) {
        for (TextStyle type : List.of(text.small(), TextStyle.SMALL)) {
            double more = Math.max(
                    0,
                    strip.heightToWrite(text.scene(), width, type)
                            - text.plain().lineHeight());
            if (more == 0
                    || Math.max(1, holding()) * more + Math.min(FEWEST_ROWS, pairs.size()) * text.line()
                            <= body.height()) {
                return new ExtraRoom(more, false);
            }
        }
        return new ExtraRoom(text.small().lineHeight(), true);
    }

    /** Returns where the rows end. */
    private double drawRows(Lettering text, Box body, ObjectiveAxis axis, List<Column> columns) {
        ExtraRoom extra = extraRoom(text, body, columns.get(0).width());
        int most = (int) Math.max(1, (body.height() - Math.min(2, holding()) * extra.height()) / text.line());
        List<WindowRow> rows = WindowRow.of(pairs, snapshot.shownLookAhead(), most);
        long holding = rows.stream().filter(WindowRow::holds).count();
        if (body.height() - holding * extra.height()
                < rows.size() * text.plain().lineHeight()) {
            extra = new ExtraRoom(0, false);
        }
        double height = Math.min(TALLEST_ROW * text.line(), (body.height() - holding * extra.height()) / rows.size());
        double y = body.y();
        for (WindowRow row : rows) {
            Box box = new Box(body.x(), y, body.width(), height + (row.holds() ? extra.height() : 0));
            Box lane = Box.around(
                    box.centreX(),
                    y + height / 2,
                    box.width(),
                    Math.max(height * 0.72, Math.min(height - 3, text.line())));
            int index = row.pairs().get(0).index();
            if (row.last().own().isPresent()) {
                addSlot(text.scene(), new Box(Theme.GAP / 2.0, y, body.right(), box.height()), index);
            }
            if (isRevealed(row.last())) {
                drawRestriction(text, axis, lane, row);
                for (Column column : columns) {
                    drawOutcome(text, column, column.across(lane), row, extra);
                }
            } else if (index == snapshot.position().lookAhead() + 1) {
                text.write(lane, Scene.Anchor.START, text.plain().in(ColourRole.QUIET_TEXT), "?");
                strip.draw(
                        text.scene(),
                        columns.get(0).across(lane),
                        node.choice().domain(),
                        OptionalInt.empty(),
                        DomainStrip.Colours.UNTRIED,
                        text.plain());
            }
            y = box.bottom();
        }
        int omitted =
                pairs.size() - rows.stream().mapToInt(row -> row.pairs().size()).sum();
        if (omitted > 0) {
            text.write(
                    new Box(body.x(), y + 1, axis.right() - body.x(), text.line()),
                    Scene.Anchor.START,
                    text.small(),
                    Phrases.number(omitted) + " more do not fit");
        }
        return y;
    }

    private String label(LookAhead lookAhead, boolean folded) {
        return lookAhead instanceof LookAhead.OfWindow window
                ? (folded ? "δ ≤ " : "δ = ") + window.delta()
                : narration.restriction(node.choice(), lookAhead);
    }

    /** The row's label and, on the number line, its windows. A value that was tried has a mark at the bound that it gave. */
    private void drawRestriction(Lettering text, ObjectiveAxis axis, Box lane, WindowRow row) {
        Scene scene = text.scene();
        boolean own = row.last().own().isPresent();
        LookAhead widest = row.pairs().stream()
                .map(LookAheadPair::first)
                .max(Comparator.comparingLong(each -> each instanceof LookAhead.OfWindow window ? window.delta() : 0))
                .orElseThrow();
        text.write(
                new Box(lane.x(), lane.y(), axis.left() - lane.x() - Theme.GAP, lane.height()),
                Scene.Anchor.START,
                text.plain().in(own ? ColourRole.TEXT : ColourRole.VIOLET),
                label(widest, row.pairs().size() > 1));
        scene.line(axis.left(), lane.centreY(), axis.right(), lane.centreY(), ShapeStyle.line(ColourRole.FAINT, 1));
        ColourRole colour = !own ? ColourRole.VIOLET : widest.failed() ? ColourRole.RED : ColourRole.GREEN;
        ShapeStyle paint = widest.failed()
                ? ShapeStyle.outlined(own ? ColourRole.RED_TINT : ColourRole.VIOLET_TINT, colour, 1)
                : ShapeStyle.solid(colour);
        List<int[]> spans = row.pairs().stream()
                .map(pair -> pair.first() instanceof LookAhead.OfWindow window
                        ? new int[] {window.low(), window.high()}
                        : pair.first().bound().stream().toArray())
                .filter(ends -> ends.length > 0)
                .toList();
        if (spans.isEmpty()) {
            return;
        }
        spans.forEach(ends -> scene.figure(Shape.Form.SQUARE, axis.span(ends[0], ends[ends.length - 1], lane), paint));
        int low = spans.stream().flatMapToInt(IntStream::of).min().orElseThrow();
        int high = spans.stream().flatMapToInt(IntStream::of).max().orElseThrow();
        String range = widest instanceof LookAhead.OfWindow ? Phrases.range(low, high) : "bound " + low;
        Box bar = axis.span(low, high, lane);
        if (!writeRange(scene, axis, bar, range, text.small().in(colour), widest.failed())) {
            writeRange(scene, axis, bar, range, TextStyle.SMALL.in(colour), widest.failed());
        }
    }

    /** Beside the bar, or else on it. Returns whether there was room. */
    private static boolean writeRange(
            Scene scene, ObjectiveAxis axis, Box bar, String range, TextStyle type, boolean hollow) {
        double width = scene.width(range, type) + Theme.GAP;
        if (bar.right() + width <= axis.right() + Theme.MARGIN) {
            return scene.tagIfFree(range, bar.right() + Theme.GAP, bar.centreY(), Scene.Anchor.START, type);
        }
        if (width <= bar.width()) {
            return scene.textIfFree(
                    range,
                    bar.centreX(),
                    bar.centreY(),
                    Scene.Anchor.MIDDLE,
                    hollow ? type : type.in(ColourRole.PAPER));
        }
        return scene.tagIfFree(range, bar.x() - Theme.GAP, bar.centreY(), Scene.Anchor.END, type);
    }

    private void drawOutcome(Lettering text, Column column, Box box, WindowRow row, ExtraRoom extra) {
        LookAhead outcome = (column.isUnrestricted()
                        ? row.last().unrestricted()
                        : row.last().own())
                .orElse(null);
        if (outcome == null) {
            return;
        }
        if (outcome.failed()) {
            ColourRole colour = column.isUnrestricted() ? ColourRole.VIOLET : ColourRole.RED;
            text.scene()
                    .figure(Shape.Form.SQUARE, box, ShapeStyle.line(colour, 1).withDashes());
            int count = row.pairs().size();
            text.write(
                    box,
                    Scene.Anchor.MIDDLE,
                    text.plain().in(colour),
                    count == 1 ? "fails" : count + " windows fail",
                    count == 1 ? "fails" : count + " fail");
            return;
        }
        Choice choice = column.decision().choice();
        boolean settles = isDecided()
                && outcome.equals(choice.lookAheads().get(choice.decisiveLookAhead()))
                && outcome.remaining().contains(choice.value());
        strip.draw(
                text.scene(),
                extra.isCaption() ? box : new Box(box.x(), box.y(), box.width(), box.height() + extra.height()),
                outcome.remaining(),
                settles ? OptionalInt.of(choice.value()) : OptionalInt.empty(),
                column.colours(),
                text.plain());
        if (extra.isCaption()) {
            Domain left = outcome.remaining();
            String values = left.format(snapshot.graph(), choice.variable(), MOST_VALUES);
            String share = Phrases.number(left.size()) + " of "
                    + Phrases.number(choice.domain().size());
            text.write(
                    new Box(box.x(), box.bottom() + 1, box.width(), extra.height()),
                    Scene.Anchor.START,
                    text.small().in(column.colours().strong()),
                    left.equals(choice.domain()) ? "leaves all of " + values : "leaves " + values,
                    "leaves " + share);
        }
    }

    private void drawPick(Lettering text, Column column, Box foot) {
        Choice choice = column.decision().choice();
        Box box = column.across(foot);
        TextStyle type = text.plain().in(column.isUnrestricted() ? ColourRole.VIOLET : ColourRole.TEXT);
        if (column.decision().refuted()) {
            text.write(box, Scene.Anchor.START, type, "fails the node");
            return;
        }
        String bound = ", bound " + choice.boundAfter();
        String value = snapshot.graph().label(choice.variable(), choice.value());
        text.write(
                box,
                Scene.Anchor.START,
                type,
                "picks " + narration.branch(choice, true) + bound,
                "picks " + value + bound,
                "picks " + value);
    }
}
