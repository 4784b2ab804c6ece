package dev.lookahead.visualizer.problem;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.DeclaredArray;
import dev.lookahead.trace.inspection.Propagation;
import dev.lookahead.trace.inspection.PropagationStep;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.position.GraphMarks;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Recomputation;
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

/** One of the model's arrays at the position, laid out for a pane of a given size, under a caption that sums it up. */
final class ArrayDiagram implements Diagram {
    static final Legend LEGEND = new Legend(
            entry(CellChange.Status.OPEN, "open"),
            entry(CellChange.Status.FIXED, "fixed"),
            entry(CellChange.Status.JUST_FIXED, "just fixed"),
            entry(CellChange.Status.NARROWED, "just narrowed"),
            entry(CellChange.Status.EMPTIED, "emptied"),
            new Legend.Entry(Shape.Form.SQUARE, ShapeStyle.line(ColourRole.AMBER, 2), "branching"));

    private static final double CAPTION = 42;
    private static final double LEAST_ROOM = 80;
    /** Squares smaller than this have no gap between them. */
    private static final double SMALLEST_APART = 5;
    /** Squares smaller than this are drawn in blocks, each as the most interesting of its squares. */
    private static final double SMALLEST_DRAWN = 3;

    private static final int NONE = ConstraintGraph.NONE;

    private final Snapshot snapshot;
    private final ArrayTable table;
    private final ArrayCells cells;
    private final TableLayout layout;
    private final Box extent;
    private final double marginX;
    private final int branching;
    private final int selected;
    private final String longestSliceName;
    private final String fixedCount;
    private final String changeCounts;

    /** {@code selectedVariable} is outlined, like the branching variable. */
    ArrayDiagram(Snapshot snapshot, ArrayTable table, ValueRange range, int selectedVariable, Box pane) {
        this.snapshot = snapshot;
        this.table = table;
        double width = Math.max(LEAST_ROOM, pane.width() - 2 * Theme.GAP);
        cells = ArrayCells.of(table, snapshot, range, width);
        layout = TableLayout.of(cells.measure(width), width, Math.max(LEAST_ROOM, pane.height() - CAPTION - Theme.GAP));
        extent = new Box(
                0,
                0,
                Math.max(pane.width(), layout.width() + 2 * Theme.GAP),
                Math.max(pane.height(), layout.height() + CAPTION + Theme.GAP));
        marginX = (extent.width() - layout.width()) / 2;
        branching = table.placeOf(snapshot.graph(), snapshot.variable()).orElse(NONE);
        selected = table.placeOf(snapshot.graph(), selectedVariable).orElse(NONE);
        longestSliceName = table.slices().stream()
                .map(ArrayTable.Slice::name)
                .max(Comparator.comparingInt(String::length))
                .orElseThrow();
        fixedCount = Phrases.number(cells.count(CellChange.Status::isFixed)) + " of "
                + Phrases.number(cells.count(any -> true)) + " fixed";
        changeCounts = changeCounts();
    }

    private static Legend.Entry entry(CellChange.Status status, String meaning) {
        return new Legend.Entry(Shape.Form.SQUARE, ShapeStyle.outlined(status.fill, status.strong, 2), meaning);
    }

    private String changeCounts() {
        List<String> counts = new ArrayList<>();
        addCount(counts, CellChange.Status.JUST_FIXED, "fixed");
        addCount(counts, CellChange.Status.NARROWED, "narrowed");
        addCount(counts, CellChange.Status.EMPTIED, "emptied");
        return counts.isEmpty() ? "no change" : String.join(", ", counts);
    }

    private void addCount(List<String> counts, CellChange.Status status, String word) {
        long count = cells.count(status::equals);
        if (count > 0) {
            counts.add(Phrases.number(count) + " " + word);
        }
    }

    @Override
    public Box extent() {
        return extent;
    }

    @Override
    public double readableScaleX() {
        return 1;
    }

    @Override
    public double readableScaleY() {
        return 1;
    }

    /** The extent fills the pane as it is, so this only lets the user zoom in until the smallest cells can be read. */
    @Override
    public double largestFit() {
        return 10;
    }

    @Override
    public Optional<Box> focus() {
        return branching == NONE
                ? Optional.empty()
                : Optional.of(onScreen(boxOf(branching), new Camera(1, 1, marginX, CAPTION)));
    }

    /** In a domain grid, a cell is a whole row. */
    private Box boxOf(int place) {
        Box first = layout.cell(table.sliceOf(place), table.rowOf(place), table.columnOf(place));
        return new Box(
                first.x(),
                first.y(),
                first.width() * (table.isList() ? cells.columns().size() : 1),
                first.height());
    }

    private static Box onScreen(Box box, Camera camera) {
        return new Box(
                camera.x(box.x()), camera.y(box.y()), box.width() * camera.scaleX(), box.height() * camera.scaleY());
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        // When the picture is shrunk to fit, the caption and the first indices keep their size, and the cells give way.
        double liftX = (marginX + layout.left()) * Math.max(0, 1 - camera.scaleX());
        double liftY = (CAPTION + layout.top()) * Math.max(0, 1 - camera.scaleY());
        double scaleX =
                camera.scaleX() - Math.min(liftX / (extent.width() - marginX - layout.left()), camera.scaleX() / 2);
        double scaleY =
                camera.scaleY() - Math.min(liftY / (extent.height() - CAPTION - layout.top()), camera.scaleY() / 2);
        Camera inner = new Camera(
                scaleX,
                scaleY,
                camera.x(marginX + layout.left()) + liftX - layout.left() * scaleX,
                camera.y(CAPTION + layout.top()) + liftY - layout.top() * scaleY);
        Box body = new Box(0, CAPTION, scene.frame().width(), scene.frame().height() - CAPTION);
        for (int p = 0; p < layout.panels(); p++) {
            TableLayout.Panel panel = layout.panel(p);
            if (onScreen(panel.box(), inner).overlaps(body)) {
                drawPanel(scene, inner, panel, p % layout.across() == 0, p < layout.across());
            }
        }
        drawCaption(scene);
        drawScrollMarks(scene, body, onScreen(new Box(0, 0, layout.width(), layout.height()), inner));
    }

    private void drawPanel(Scene scene, Camera camera, TableLayout.Panel panel, boolean leftmost, boolean topmost) {
        Box box = onScreen(panel.box(), camera);
        double roomLeft = layout.roomLeft() * (leftmost ? Math.max(1, camera.scaleX()) : camera.scaleX());
        double roomAbove = layout.top() * (topmost ? Math.max(1, camera.scaleY()) : camera.scaleY());
        TableLayout.Table sizes = layout.table();
        double title = sizes.titled() && roomAbove >= TableLayout.LINE - 1 ? TableLayout.LINE : 0;
        double heading = sizes.headed() && roomAbove >= title + TableLayout.LINE - 1 ? TableLayout.LINE : 0;
        boolean squeezed = sizes.titled() && title == 0;
        double labels = roomLeft >= sizes.labelWidth() && !squeezed ? sizes.labelWidth() : 0;
        double left = Math.max(box.x(), Math.min(labels, box.right()));
        double top = Math.max(box.y(), Math.min(CAPTION + title + heading, box.bottom()));

        boolean here = branching != NONE && table.sliceOf(branching) == panel.slice();
        int markedRow = here ? table.rowOf(branching) : NONE;
        int markedColumn = here && !table.isList() ? table.columnOf(branching) : NONE;
        Box frame = scene.frame();
        PanelHeadings.Axis rows = PanelHeadings.Axis.within(
                table.rows(), panel.firstRow(), panel.rows(), box.y(), box.height(), top, frame.bottom(), markedRow);
        PanelHeadings.Axis columns = PanelHeadings.Axis.within(
                cells.columns(),
                panel.firstColumn(),
                panel.columns(),
                box.x(),
                box.width(),
                left,
                frame.right(),
                markedColumn);

        if (cells instanceof ValueCells) {
            scene.figure(
                    Shape.Form.SQUARE,
                    new Box(box.x() - 1, box.y() - 1, box.width() + 1, box.height() + 1),
                    ShapeStyle.line(ColourRole.RULE, 1));
        }
        drawCells(scene, panel.slice(), rows, columns);
        outline(scene, camera, panel, selected, ShapeStyle.line(ColourRole.TEXT, 1.5));
        outline(scene, camera, panel, branching, ShapeStyle.line(ColourRole.AMBER, 2));

        if (left > box.x() + 1) {
            ArrayCells.fill(
                    scene, new Box(0, top, left, Math.min(box.bottom(), frame.bottom()) - top), ColourRole.PAPER);
        }
        if (labels > 0) {
            PanelHeadings.rows(scene, rows, new Box(left - labels, top, labels, box.height()));
        }
        if (top > box.y() + 1) {
            ArrayCells.fill(
                    scene,
                    new Box(left - labels, 0, Math.min(box.right(), frame.right()) - left + labels + 2, top),
                    ColourRole.PAPER);
        }
        if (heading > 0) {
            PanelHeadings.columns(scene, columns, new Box(left, top - heading - 1, box.right() - left, heading));
        }
        if (title > 0) {
            Box strip = new Box(left, top - heading - title, box.width() + Theme.GAP, title);
            PanelHeadings.title(scene, table.slices().get(panel.slice()), longestSliceName, strip, here);
        }
    }

    private void drawCells(Scene scene, int slice, PanelHeadings.Axis rows, PanelHeadings.Axis columns) {
        int down = (int) Math.ceil(SMALLEST_DRAWN / rows.size());
        int along = (int) Math.ceil(SMALLEST_DRAWN / columns.size());
        double gapY = rows.size() >= SMALLEST_APART ? 1 : 0;
        double gapX = columns.size() >= SMALLEST_APART ? 1 : 0;
        for (int row = rows.from(); row < rows.to(); row += down) {
            int endRow = Math.min(row + down, rows.to());
            for (int column = columns.from(); column < columns.to(); column += along) {
                int endColumn = Math.min(column + along, columns.to());
                Box box = new Box(
                        Math.rint(columns.at(column)),
                        Math.rint(rows.at(row)),
                        columns.pixels(column, endColumn) - gapX,
                        rows.pixels(row, endRow) - gapY);
                drawBlock(scene, box, mostInteresting(slice, row, endRow, column, endColumn));
            }
        }
    }

    /** A square of the grid, by its place in the table and its column. */
    private record Square(int place, int column) {}

    private Square mostInteresting(int slice, int fromRow, int toRow, int fromColumn, int toColumn) {
        Square best = new Square(cells.place(slice, fromRow, fromColumn), fromColumn);
        int interest = -1;
        for (int row = fromRow; row < toRow; row++) {
            for (int column = fromColumn; column < toColumn; column++) {
                int place = cells.place(slice, row, column);
                int own = cells.status(place, column).map(Enum::ordinal).orElse(-1);
                if (own > interest) {
                    interest = own;
                    best = new Square(place, column);
                }
            }
        }
        return best;
    }

    private void drawBlock(Scene scene, Box box, Square square) {
        if (cells.status(square.place(), square.column()).isPresent()) {
            cells.draw(scene, box, square.place(), square.column());
        }
        int variable = cells.variable(square.place(), square.column());
        if (variable != NONE) {
            scene.hotspot(
                    box.grown(0.5),
                    new ClickTarget(ClickTarget.Kind.VARIABLE, variable),
                    () -> tooltip(cells.change(square.place()).orElseThrow()));
        }
    }

    private String tooltip(CellChange change) {
        if (!(change.cell() instanceof DeclaredArray.Encoded encoded)) {
            return GraphMarks.variableTooltip(
                    snapshot, change.cell().variables().at(0));
        }
        Snapshot.Comparison domains = snapshot.shownDomains().orElseThrow();
        boolean emptied = change.status() == CellChange.Status.EMPTIED;
        return encoded.whole().name() + "\n" + domains.beforeTitle() + ": "
                + change.before().texts(snapshot.graph()).get(0) + "\n" + domains.afterTitle() + ": "
                + (emptied
                        ? "no value is left"
                        : change.after().texts(snapshot.graph()).get(0));
    }

    private void outline(Scene scene, Camera camera, TableLayout.Panel panel, int place, ShapeStyle paint) {
        if (place != NONE
                && panel.box().contains(boxOf(place).centreX(), boxOf(place).centreY())) {
            Box box = onScreen(boxOf(place), camera);
            // Around a tiny cell the outline stands off, so that it hides nothing and catches the eye.
            double off = Math.min(box.width(), box.height()) < 2 * SMALLEST_APART ? 2 : 0;
            Box around = new Box(box.x() - 0.5, box.y() - 0.5, box.width(), box.height()).grown(off);
            scene.figure(Shape.Form.SQUARE, around.grown(-1), ShapeStyle.line(ColourRole.PAPER, 2));
            scene.figure(Shape.Form.SQUARE, around.grown(0.5), paint);
        }
    }

    /** Thin bars along the edges say which part of a large array is in sight. */
    private static void drawScrollMarks(Scene scene, Box body, Box all) {
        if (all.height() > body.height() + 1) {
            double share = body.height() / all.height();
            double y = body.y() + (body.y() - all.y()) * share;
            ArrayCells.fill(
                    scene,
                    new Box(body.right() - 4, Math.max(body.y(), y), 3, Math.max(4, body.height() * share)),
                    ColourRole.EDGE);
        }
        if (all.width() > body.width() + 1) {
            double share = body.width() / all.width();
            ArrayCells.fill(
                    scene,
                    new Box(-all.x() * share, body.bottom() - 4, Math.max(4, body.width() * share), 3),
                    ColourRole.EDGE);
        }
    }

    private void drawCaption(Scene scene) {
        double width = scene.frame().width() - 2 * Theme.MARGIN;
        ArrayCells.fill(scene, new Box(0, 0, scene.frame().width(), CAPTION - 3), ColourRole.PAPER);
        TextStyle bold = TextStyle.PLAIN.bold(true);
        double rest = width - scene.width(fixedCount, TextStyle.SMALL) - Theme.GAP;
        boolean both = scene.width(table.title(), bold) <= rest;
        scene.text(scene.fitted(table.title(), width, bold), Theme.MARGIN, 13, Scene.Anchor.START, bold);
        if (both) {
            scene.text(fixedCount, Theme.MARGIN + width, 13, Scene.Anchor.END, TextStyle.SMALL);
        }
        boolean fails = failed();
        String outcome = (fails ? " fails: " : ": ") + changeCounts;
        TextStyle type = fails ? TextStyle.SMALL.in(ColourRole.RED) : TextStyle.SMALL;
        String cause = scene.fitted(cause(), Math.max(width / 3, width - scene.width(outcome, type)), type);
        scene.text(scene.fitted(cause + outcome, width, type), Theme.MARGIN, 30, Scene.Anchor.START, type);
    }

    /** What made the changes that are shown. */
    private String cause() {
        if (snapshot.position().isInStep()) {
            return "Step " + (snapshot.position().step() + 1);
        }
        if (snapshot.shownLookAhead() != Position.NONE) {
            return "With "
                    + new Narration(snapshot.trace())
                            .restriction(
                                    snapshot.choice().orElseThrow(),
                                    snapshot.lookAheads().get(snapshot.shownLookAhead()));
        }
        return snapshot.position().node() == 0 ? "The first fixpoint" : snapshot.imposed();
    }

    private boolean failed() {
        if (snapshot.position().isInStep()) {
            return snapshot.step().filter(PropagationStep::failed).isPresent();
        }
        Optional<Propagation> shown = snapshot.shownLookAhead() == Position.NONE
                ? snapshot.propagation()
                : snapshot.recomputation().flatMap(Recomputation::lookAhead);
        return shown.filter(Propagation::failed).isPresent();
    }
}
