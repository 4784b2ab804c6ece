package dev.lookahead.visualizer.source;

import static dev.lookahead.visualizer.source.SourceLayout.CODE;
import static dev.lookahead.visualizer.source.SourceLayout.ROW;
import static dev.lookahead.visualizer.source.SourceLayout.SIGN;

import dev.lookahead.graph.Span;
import dev.lookahead.visualizer.profile.ProfileHeat;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Legend;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextStyle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Draws the part of a page that is in sight: its text, marks and notes, its margin, and the ruler. */
final class SourceDiagram {
    private static final Legend.Entry BREAKS_ON_PRUNING = new Legend.Entry(
            Shape.Form.CIRCLE, ShapeStyle.outlined(ColourRole.NONE, ColourRole.TEAL, 2), "stops on pruning");
    private static final Legend.Entry BREAKS_ON_FAILING =
            new Legend.Entry(Shape.Form.CIRCLE, ShapeStyle.solid(ColourRole.RED), "stops on failing");
    private static final List<Mark> LEAST_IMPORTANT_FIRST =
            List.of(Mark.ACTIVE, Mark.SELECTED, Mark.CULPRIT, Mark.RUNNING, Mark.FAILED);
    private static final double SIGN_SIZE = 10;
    private static final double SHORTEST_THUMB = 10;
    /** A line with less of the profile than this has its figure, but no colour. */
    private static final double SLIGHT_SHARE = 0.01;

    /** A run of printable ASCII, or any other one character with its accents. */
    private static final Pattern PIECE = Pattern.compile("[!-~][ -~]*\\p{Mn}*|[^\\p{Cc} ]\\p{Mn}*");

    private final SourceLayout layout;
    private final SourceText text;
    private final Scene scene;
    private final int firstCell;

    /** {@code firstCell} is how far the text is scrolled sideways. */
    SourceDiagram(SourceLayout layout, Scene scene, int firstCell) {
        this.layout = layout;
        this.scene = scene;
        this.firstCell = firstCell;
        text = layout.page().text();
    }

    static Legend legend(Annotations annotations) {
        if (!(annotations instanceof Annotations.OfRun run)) {
            return new Legend(new Legend.Entry(
                    Mark.FAILED.sign().form(), Mark.FAILED.sign().paint(), "error"));
        }
        List<Legend.Entry> entries =
                new ArrayList<>(Stream.of(Mark.ACTIVE, Mark.RUNNING, Mark.FAILED, Mark.CULPRIT, Mark.SELECTED)
                        .map(Mark::sign)
                        .toList());
        if (!run.breaksOnPruning().isEmpty()) {
            entries.add(BREAKS_ON_PRUNING);
        }
        if (!run.breaksOnFailing().isEmpty()) {
            entries.add(BREAKS_ON_FAILING);
        }
        run.heat()
                .ifPresent(lines -> entries.add(new Legend.Entry(
                        Shape.Form.SQUARE,
                        ShapeStyle.solid(ColourRole.HEAT_MIDDLE),
                        lines.heat().meaning())));
        return new Legend(entries);
    }

    void draw(int top) {
        List<SourceLayout.Line> lines = layout.linesFrom(top);
        List<Passage> passages = layout.page().passages(top, top + lines.size());
        Map<Mark, List<Passage>> marked = new EnumMap<>(Mark.class);
        if (layout.annotations() instanceof Annotations.OfRun run) {
            LEAST_IMPORTANT_FIRST.forEach(mark -> marked.put(
                    mark,
                    passages.stream()
                            .filter(each -> each.hasAny(run.marks().with(mark)))
                            .toList()));
            drawMarks(lines, passages, marked, run.marks());
        } else if (layout.annotations() instanceof Annotations.OfLine error) {
            lines.stream()
                    .filter(line -> line.number() == error.line())
                    .forEach(line -> band(line, error.mark().tint()));
        }
        lines.forEach(this::drawText);
        fill(new Box(0, 0, layout.margin(), scene.frame().height()), ColourRole.PANEL);
        for (SourceLayout.Line line : lines) {
            drawMargin(line, marked);
            drawHeat(line);
            line.notes().forEach(note -> drawNote(note, line));
        }
        drawRuler(top, lines.size());
    }

    private void drawMarks(
            List<SourceLayout.Line> lines, List<Passage> passages, Map<Mark, List<Passage>> marked, SourceMarks marks) {
        List<Passage> selectedStatements = marked.getOrDefault(Mark.SELECTED, List.of()).stream()
                .filter(each -> each.isStatement() && each.isAllOf(marks.with(Mark.SELECTED)))
                .toList();
        Set<Passage> active = Collections.newSetFromMap(new IdentityHashMap<>());
        active.addAll(marked.getOrDefault(Mark.ACTIVE, List.of()));
        for (SourceLayout.Line line : lines) {
            if (selectedStatements.stream().anyMatch(each -> each.span().coversLine(line.number()))) {
                band(line, ColourRole.PANEL);
                fill(new Box(layout.margin(), line.y(), 2, line.bottom() - line.y()), Mark.SELECTED.colour());
            }
            drawActive(line, passages, active);
        }
        for (Mark mark : LEAST_IMPORTANT_FIRST.subList(1, LEAST_IMPORTANT_FIRST.size())) {
            List<Passage> framed = new ArrayList<>(mark == Mark.SELECTED ? selectedStatements : List.of());
            for (Passage passage : marked.getOrDefault(mark, List.of())) {
                if (!passage.isStatement() && framed.stream().noneMatch(outer -> outer.contains(passage.span()))) {
                    framed.add(passage);
                    lines.forEach(line -> drawFrame(line, passage.span(), mark));
                }
            }
        }
    }

    /** A character is active if the innermost expression around it is, so a dropped term shows within an active sum. */
    private void drawActive(SourceLayout.Line line, List<Passage> passages, Set<Passage> active) {
        int number = line.number();
        BitSet characters = new BitSet();
        for (Passage passage : passages) {
            if (!passage.isStatement() && passage.span().coversLine(number)) {
                int from = text.from(passage.span(), number);
                characters.set(from, Math.max(from, text.to(passage.span(), number)), active.contains(passage));
            }
        }
        Cells cells = new Cells(text.line(number));
        for (int from = characters.nextSetBit(0);
                from >= 0;
                from = characters.nextSetBit(characters.nextClearBit(from))) {
            Box box = box(line, cells, from, characters.nextClearBit(from));
            fill(box, Mark.ACTIVE.tint());
            fill(new Box(box.x(), box.bottom() - 1, box.width(), 1), Mark.ACTIVE.colour());
        }
    }

    private void drawFrame(SourceLayout.Line line, Span span, Mark mark) {
        int number = line.number();
        if (span.coversLine(number) && text.from(span, number) < text.to(span, number)) {
            Box box = box(line, new Cells(text.line(number)), text.from(span, number), text.to(span, number));
            ShapeStyle frame = mark.frame();
            scene.figure(
                    Shape.Form.ROUNDED,
                    new Box(box.x() - 2, box.y(), box.width() + 3, box.height()),
                    new ShapeStyle(mark.tint(), frame.stroke(), frame.width(), frame.dashed()));
        }
    }

    private void drawText(SourceLayout.Line line) {
        String characters = text.line(line.number());
        Cells cells = new Cells(characters);
        int first = cells.indexAt(firstCell);
        int last = cells.indexAt(firstCell + layout.cellsInSight() + 1);
        boolean isHeading = layout.page().kind() == SourcePage.Kind.FORMULAS && !characters.startsWith(" ");
        for (Syntax.Token token : text.tokens(line.number())) {
            if (token.to() > first && token.from() < last) {
                Matcher piece =
                        PIECE.matcher(characters).region(Math.max(first, token.from()), Math.min(last, token.to()));
                while (piece.find()) {
                    scene.text(
                            piece.group(),
                            x(cells.of(piece.start())),
                            line.y() + ROW / 2,
                            Scene.Anchor.START,
                            isHeading ? CODE.bold(true) : styleOf(token.kind()));
                }
            }
        }
    }

    private static TextStyle styleOf(Syntax.Kind kind) {
        return switch (kind) {
            case PLAIN -> CODE;
            case KEYWORD -> CODE.in(ColourRole.BLUE).bold(true);
            case TYPE -> CODE.in(ColourRole.TEAL);
            case NUMBER -> CODE.in(ColourRole.BROWN);
            case STRING -> CODE.in(ColourRole.GREEN);
            case COMMENT -> CODE.in(ColourRole.QUIET_TEXT);
            case PARAMETER -> CODE.in(ColourRole.PINK).bold(true);
        };
    }

    private void drawNote(SourceLayout.PlacedNote note, SourceLayout.Line line) {
        double x = note.row() == 0 ? note.x() - firstCell * layout.cell() : note.x();
        double y = line.y() + note.row() * ROW;
        if (x >= layout.margin()) {
            boolean isQuiet = note.mark() == Mark.ACTIVE || note.mark() == Mark.SELECTED;
            if (!isQuiet) {
                scene.figure(
                        Shape.Form.ROUNDED,
                        new Box(x, y + 1, note.width(), ROW - 2),
                        ShapeStyle.solid(note.mark().tint()));
            }
            scene.text(
                    note.text(),
                    x + SourceLayout.NOTE_PADDING,
                    y + ROW / 2,
                    Scene.Anchor.START,
                    isQuiet ? SourceLayout.NOTE.in(note.mark().colour()) : SourceLayout.NOTE);
        }
    }

    private void drawMargin(SourceLayout.Line line, Map<Mark, List<Passage>> marked) {
        int number = line.number();
        double y = line.y() + ROW / 2;
        double signX = layout.margin() - SIGN / 2 - 1;
        if (layout.page().kind() != SourcePage.Kind.FORMULAS) {
            scene.text(
                    Integer.toString(number),
                    layout.margin() - SIGN - 3,
                    y,
                    Scene.Anchor.END,
                    CODE.in(ColourRole.QUIET_TEXT));
        }
        Stream.of(Mark.FAILED, Mark.RUNNING, Mark.CULPRIT, Mark.ACTIVE)
                .filter(mark -> marked.getOrDefault(mark, List.of()).stream()
                        .anyMatch(each -> each.span().line() == number))
                .findFirst()
                .ifPresent(mark -> drawSign(mark.sign(), signX, y, SIGN_SIZE));
        if (layout.annotations() instanceof Annotations.OfRun run) {
            boolean onPruning = hasBreakpoint(number, run.breaksOnPruning());
            if (onPruning) {
                drawSign(BREAKS_ON_PRUNING, SIGN / 2 + 2, y, SIGN_SIZE + 2);
            }
            if (hasBreakpoint(number, run.breaksOnFailing())) {
                drawSign(BREAKS_ON_FAILING, SIGN / 2 + 2, y, onPruning ? SIGN_SIZE - 4 : SIGN_SIZE + 2);
            }
        } else if (layout.annotations() instanceof Annotations.OfLine error && error.line() == number) {
            drawSign(error.mark().sign(), signX, y, SIGN_SIZE);
        }
    }

    private void drawHeat(SourceLayout.Line line) {
        layout.annotations()
                .heat()
                .map(heat -> heat.on(layout.page()).get(line.number()))
                .ifPresent(share -> {
                    Box box = new Box(SIGN + 2, line.y() + 1, SourceLayout.HEAT - 2, ROW - 2);
                    boolean isSlight = share < SLIGHT_SHARE;
                    if (!isSlight) {
                        fill(box, ProfileHeat.colour(share));
                    }
                    scene.text(
                            ProfileHeat.text(share),
                            box.x() + box.width() - 3,
                            box.centreY(),
                            Scene.Anchor.END,
                            isSlight ? TextStyle.SMALL : SourceLayout.NOTE);
                });
    }

    /** A breakpoint on a whole statement is shown once, at its first line. */
    private boolean hasBreakpoint(int line, BitSet constraints) {
        if (constraints.isEmpty()) {
            return false;
        }
        return layout.page().passages(line, line).stream()
                .filter(each -> each.isStatement()
                        ? each.isAllOf(constraints)
                        : each.span().line() == line && each.hasAny(constraints))
                .findFirst()
                .filter(each -> each.span().line() == line)
                .isPresent();
    }

    private void drawRuler(int top, int linesInSight) {
        double height = scene.frame().height();
        double perLine = height / text.lineCount();
        fill(new Box(layout.textRight(), 0, SourceLayout.RULER, height), ColourRole.PANEL);
        if (layout.lastTop() == 1) {
            return;
        }
        double thumb = Math.max(SHORTEST_THUMB, linesInSight * perLine);
        scene.figure(
                Shape.Form.SQUARE,
                new Box(
                        layout.textRight(),
                        Math.min(height - thumb - 1, (top - 1) * perLine),
                        SourceLayout.RULER - 1,
                        thumb),
                ShapeStyle.outlined(ColourRole.FAINT, ColourRole.EDGE, 1));
        if (!(layout.annotations() instanceof Annotations.OfRun run)) {
            return;
        }
        run.heat()
                .ifPresent(heat -> heat.on(layout.page()).entrySet().stream()
                        .filter(line -> line.getValue() >= SLIGHT_SHARE)
                        .sorted(Map.Entry.comparingByValue())
                        .forEach(line -> fill(
                                new Box(
                                        layout.textRight(),
                                        Math.min(height - 5, (line.getKey() - 0.5) * perLine - 1),
                                        SourceLayout.RULER,
                                        5),
                                ProfileHeat.colour(line.getValue()))));
        for (Mark mark : LEAST_IMPORTANT_FIRST) {
            double inset = mark == Mark.ACTIVE ? 3 : mark == Mark.SELECTED ? 5 : 0;
            run.marks().lines(layout.page(), mark).stream()
                    .map(line -> (int) Math.min(height - 3, (line - 0.5) * perLine) / 2 * 2)
                    .distinct()
                    .forEach(y -> fill(
                            new Box(layout.textRight() + inset, y, SourceLayout.RULER - 2 * inset, 3), mark.colour()));
        }
    }

    private void drawSign(Legend.Entry sign, double x, double y, double size) {
        scene.figure(sign.form(), Box.around(x, y, size, size), sign.paint());
    }

    private void band(SourceLayout.Line line, ColourRole colour) {
        fill(new Box(0, line.y(), scene.frame().width(), line.bottom() - line.y()), colour);
    }

    private void fill(Box box, ColourRole colour) {
        scene.figure(Shape.Form.SQUARE, box, ShapeStyle.solid(colour));
    }

    /** The box of some characters, cut to a little more than the pane. */
    private Box box(SourceLayout.Line line, Cells cells, int from, int to) {
        double left = Math.max(-SIGN, x(cells.of(from)));
        return new Box(left, line.y() + 1, Math.min(scene.frame().width() + SIGN, x(cells.of(to))) - left, ROW - 2);
    }

    private double x(int cell) {
        return layout.textLeft() + (cell - firstCell) * layout.cell();
    }
}
