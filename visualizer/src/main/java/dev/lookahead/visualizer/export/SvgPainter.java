package dev.lookahead.visualizer.export;

import static java.util.stream.Collectors.joining;

import dev.lookahead.io.Keywords;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.stream.DoubleStream;

/** Paints scenes as SVG. */
public final class SvgPainter {
    private final Theme theme;
    private final StringBuilder body = new StringBuilder();
    private double width;
    private double height;

    public SvgPainter(Theme theme) {
        this.theme = theme;
    }

    /** Text for XML or HTML, without the characters that XML cannot hold at all. */
    static String escape(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** Adds a scene with its top left corner here; it is cut to its frame. */
    public SvgPainter add(Scene scene, double x, double y) {
        width = Math.max(width, x + scene.frame().width());
        height = Math.max(height, y + scene.frame().height());
        element(
                        "svg",
                        "x",
                        x,
                        "y",
                        y,
                        "width",
                        scene.frame().width(),
                        "height",
                        scene.frame().height())
                .append(">\n");
        for (Shape shape : scene.shapes()) {
            if (shape instanceof Shape.Figure figure) {
                paint(figure);
            } else if (shape instanceof Shape.Line line) {
                finish(
                        element("line", "x1", line.x1(), "y1", line.y1(), "x2", line.x2(), "y2", line.y2()),
                        line.paint());
            } else if (shape instanceof Shape.Polyline line) {
                String points = line.corners().stream()
                        .map(corner -> number(corner.x()) + " " + number(corner.y()))
                        .collect(joining(" "));
                finish(element("polyline", "points", points, "stroke-linejoin", "round"), line.paint());
            } else {
                paint((Shape.Label) shape);
            }
        }
        body.append("</svg>\n");
        return this;
    }

    public String document() {
        String size = "width=\"" + Math.round(width) + "\" height=\"" + Math.round(height) + "\"";
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" " + size + " viewBox=\"0 0 " + Math.round(width) + " "
                + Math.round(height) + "\" font-family=\"DejaVu Sans, Verdana, sans-serif\">\n" + "<rect " + size
                + " fill=\"" + colour(ColourRole.PAPER) + "\"/>\n" + body + "</svg>\n";
    }

    private void paint(Shape.Figure figure) {
        Box box = figure.box();
        double corner =
                switch (figure.form()) {
                    case ROUNDED -> 4;
                    case PILL, CIRCLE -> Math.min(box.width(), box.height()) / 2;
                    default -> 0;
                };
        finish(
                switch (figure.form()) {
                    case DIAMOND ->
                        polygon(
                                box.centreX(),
                                box.y(),
                                box.right(),
                                box.centreY(),
                                box.centreX(),
                                box.bottom(),
                                box.x(),
                                box.centreY());
                    case TRIANGLE -> polygon(box.centreX(), box.y(), box.right(), box.bottom(), box.x(), box.bottom());
                    default ->
                        element(
                                "rect",
                                "x",
                                box.x(),
                                "y",
                                box.y(),
                                "width",
                                Math.max(0.5, box.width()),
                                "height",
                                Math.max(0.5, box.height()),
                                "rx",
                                corner);
                },
                figure.paint());
    }

    /** The reader's font may not be the one that was measured, so a text keeps its anchor rather than its box. */
    private void paint(Shape.Label label) {
        Box box = label.box();
        double x =
                switch (label.anchor()) {
                    case START -> box.x();
                    case MIDDLE -> box.centreX();
                    case END -> box.right();
                };
        element(
                        "text",
                        "x",
                        x,
                        "y",
                        box.centreY() + 0.36 * label.type().size(),
                        "font-size",
                        label.type().size(),
                        "text-anchor",
                        Keywords.of(label.anchor()),
                        "fill",
                        colour(label.type().colourRole()))
                .append(label.type().bold() ? " font-weight=\"bold\">" : ">")
                .append(escape(label.text()))
                .append("</text>\n");
    }

    private StringBuilder polygon(double... corners) {
        return element(
                "polygon",
                "points",
                DoubleStream.of(corners).mapToObj(SvgPainter::number).collect(joining(" ")));
    }

    private StringBuilder element(String name, Object... attributes) {
        body.append('<').append(name);
        for (int i = 0; i < attributes.length; i += 2) {
            body.append(' ')
                    .append(attributes[i])
                    .append("=\"")
                    .append(attributes[i + 1] instanceof Double value ? number(value) : attributes[i + 1])
                    .append('"');
        }
        return body;
    }

    private void finish(StringBuilder element, ShapeStyle paint) {
        element.append(" fill=\"").append(colour(paint.fill())).append('"');
        if (paint.stroke() != ColourRole.NONE) {
            element.append(" stroke=\"")
                    .append(colour(paint.stroke()))
                    .append("\" stroke-width=\"")
                    .append(number(paint.width()))
                    .append(paint.dashed() ? "\" stroke-dasharray=\"4 3\"" : "\"");
        }
        element.append("/>\n");
    }

    private String colour(ColourRole colourRole) {
        return colourRole == ColourRole.NONE ? "none" : theme.hex(colourRole);
    }

    private static String number(double value) {
        return Double.toString(Math.round(value * 10) / 10.0).replaceFirst("\\.0$", "");
    }
}
