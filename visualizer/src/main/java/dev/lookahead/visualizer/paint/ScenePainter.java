package dev.lookahead.visualizer.paint;

import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Rectangle;
import org.jspecify.annotations.Nullable;

/** Paints a scene with SWT. */
public final class ScenePainter {
    private static final int DASH = 4;
    private static final int DASH_GAP = 3;
    private static final int CORNER = 8;

    private final GC gc;
    private final Palette palette;
    private @Nullable ShapeStyle pen;

    public ScenePainter(GC gc, Palette palette) {
        this.gc = gc;
        this.palette = palette;
    }

    public void paint(Scene scene, ColourRole background) {
        gc.setBackground(palette.colour(background));
        gc.fillRectangle(0, 0, round(scene.frame().width()), round(scene.frame().height()));
        gc.setAntialias(SWT.ON);
        for (Shape shape : scene.shapes()) {
            if (shape instanceof Shape.Figure figure) {
                paint(figure);
            } else if (shape instanceof Shape.Line line) {
                usePen(line.paint());
                gc.drawLine(round(line.x1()), round(line.y1()), round(line.x2()), round(line.y2()));
            } else if (shape instanceof Shape.Polyline line) {
                usePen(line.paint());
                gc.drawPolyline(line.corners().stream()
                        .flatMapToInt(corner -> IntStream.of(round(corner.x()), round(corner.y())))
                        .toArray());
            } else {
                paint((Shape.Label) shape);
            }
        }
    }

    private void paint(Shape.Label label) {
        gc.setFont(palette.font(label.type()));
        gc.setForeground(palette.colour(label.type().colourRole()));
        pen = null;
        gc.drawString(
                label.text(),
                round(label.box().x()),
                round(label.box().centreY()) - palette.lineHeight(gc.getFont()) / 2,
                true);
    }

    private void paint(Shape.Figure figure) {
        ShapeStyle paint = figure.paint();
        if (paint.fill() != ColourRole.NONE) {
            gc.setBackground(palette.colour(paint.fill()));
            trace(figure, true);
        }
        if (paint.stroke() != ColourRole.NONE) {
            usePen(paint);
            trace(figure, false);
        }
    }

    private void trace(Shape.Figure figure, boolean fill) {
        int x = round(figure.box().x());
        int y = round(figure.box().y());
        int width = Math.max(1, round(figure.box().width()));
        int height = Math.max(1, round(figure.box().height()));
        switch (figure.form()) {
            case SQUARE -> rounded(new Rectangle(x, y, width, height), 0, fill);
            case ROUNDED -> rounded(new Rectangle(x, y, width, height), round(CORNER), fill);
            case PILL, CIRCLE -> rounded(new Rectangle(x, y, width, height), Math.min(width, height), fill);
            case DIAMOND ->
                polygon(
                        fill,
                        x + width / 2,
                        y,
                        x + width / 2 * 2,
                        y + height / 2,
                        x + width / 2,
                        y + height / 2 * 2,
                        x,
                        y + height / 2);
            case TRIANGLE -> polygon(fill, x + width / 2, y, x + width / 2 * 2, y + height, x, y + height);
        }
    }

    private void rounded(Rectangle box, int arc, boolean fill) {
        if (arc == 0 && fill) {
            gc.fillRectangle(box);
        } else if (arc == 0) {
            gc.drawRectangle(box);
        } else if (fill) {
            gc.fillRoundRectangle(box.x, box.y, box.width, box.height, arc, arc);
        } else {
            gc.drawRoundRectangle(box.x, box.y, box.width, box.height, arc, arc);
        }
    }

    private void polygon(boolean fill, int... corners) {
        if (fill) {
            gc.fillPolygon(corners);
        } else {
            gc.drawPolygon(corners);
        }
    }

    private void usePen(ShapeStyle paint) {
        if (!paint.equals(pen)) {
            gc.setForeground(palette.colour(paint.stroke()));
            gc.setLineAttributes(new LineAttributes(
                    (float) (paint.width() * palette.scale()),
                    SWT.CAP_FLAT,
                    SWT.JOIN_ROUND,
                    paint.dashed() ? SWT.LINE_CUSTOM : SWT.LINE_SOLID,
                    paint.dashed() ? new float[] {round(DASH), round(DASH_GAP)} : null,
                    0,
                    10));
            pen = paint;
        }
    }

    private int round(double value) {
        return palette.pixels(value);
    }
}
