package dev.lookahead.visualizer.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One picture: shapes from back to front, and the places that answer to the pointer. */
public final class Scene {
    private final TextMetrics metrics;
    private final Box frame;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<Hotspot> hotspots = new ArrayList<>();
    private final List<Box> taken = new ArrayList<>();
    private @Nullable BiFunction<Double, Double, Hotspot> locator;
    private @Nullable Box map;

    /** A place with a tooltip, made only when it is wanted. */
    public record Hotspot(Box box, ClickTarget target, Supplier<String> tooltip) {}

    /** Whether a text's x is its start, its middle or its end. */
    public enum Anchor {
        START,
        MIDDLE,
        END
    }

    public Scene(double width, double height, TextMetrics metrics) {
        this.frame = new Box(0, 0, width, height);
        this.metrics = metrics;
    }

    public Box frame() {
        return frame;
    }

    public List<Shape> shapes() {
        return Collections.unmodifiableList(shapes);
    }

    public List<Hotspot> hotspots() {
        return Collections.unmodifiableList(hotspots);
    }

    /** Of the hotspots under a point, the one whose centre is nearest. */
    public Optional<Hotspot> hotspotAt(double x, double y) {
        if (locator != null) {
            return Optional.of(locator.apply(x, y));
        }
        if (mapAt(x, y).isPresent()) {
            return Optional.empty();
        }
        return hotspots.stream()
                .filter(spot -> spot.box().contains(x, y))
                .min(Comparator.comparingDouble(
                        spot -> Math.hypot(spot.box().centreX() - x, spot.box().centreY() - y)));
    }

    public void figure(Shape.Form form, Box box, ShapeStyle paint) {
        if (box.grown(paint.width() + 1).overlaps(frame)) {
            shapes.add(new Shape.Figure(form, box, paint));
        }
    }

    /** Adds the part of a line that is in the frame: a painter would dash all of it, however far it runs. */
    public void line(double x1, double y1, double x2, double y2, ShapeStyle paint) {
        double dx = x2 - x1;
        double dy = y2 - y1;
        double from = Math.max(0, Math.max(entry(x1, dx, frame.width()), entry(y1, dy, frame.height())));
        double to = Math.min(1, 1 - Math.max(entry(x2, -dx, frame.width()), entry(y2, -dy, frame.height())));
        if (from <= to) {
            shapes.add(new Shape.Line(x1 + from * dx, y1 + from * dy, x1 + to * dx, y1 + to * dy, paint));
        }
    }

    /** Adds lines that are known to lie in the frame. */
    public void polyline(List<Shape.Corner> corners, ShapeStyle paint) {
        if (corners.size() > 1) {
            shapes.add(new Shape.Polyline(corners, paint));
        }
    }

    /** The fraction of a line at which it enters {@code 0..size} on one axis. */
    private static double entry(double start, double change, double size) {
        if (start >= 0 && start <= size) {
            return 0;
        }
        double fraction = ((start < 0 ? 0 : size) - start) / change;
        return fraction < 0 ? Double.POSITIVE_INFINITY : fraction;
    }

    public double width(String text, TextStyle type) {
        return metrics.width(text, type);
    }

    /** Adds a text whose middle is at height {@code y}, and returns its box. */
    public Box text(String text, double x, double y, Anchor anchor, TextStyle type) {
        Box box = measure(text, x, y, anchor, type);
        if (box.overlaps(frame) && !text.isEmpty()) {
            shapes.add(new Shape.Label(text.replaceAll("\\p{Cc}", " "), box, type, anchor));
            taken.add(box);
        }
        return box;
    }

    /** Like {@link #textIfFree}, but on a patch of background, so that lines do not run through it. */
    public boolean tagIfFree(String text, double x, double y, Anchor anchor, TextStyle type) {
        int behind = shapes.size();
        boolean added = textIfFree(text, x, y, anchor, type);
        if (added) {
            Box box = measure(text, x, y, anchor, type);
            shapes.add(
                    behind,
                    new Shape.Figure(
                            Shape.Form.ROUNDED,
                            new Box(box.x() - 1, box.y(), box.width() + 2, box.height()),
                            ShapeStyle.solid(ColourRole.PAPER)));
        }
        return added;
    }

    /** Adds a text only if it is whole in the frame and touches nothing that was claimed. */
    public boolean textIfFree(String text, double x, double y, Anchor anchor, TextStyle type) {
        // Measuring text is slow, and in a crowded picture most texts already collide at their anchor.
        if (!frame.contains(x, y) || !isFree(Box.around(x, y, 1, type.lineHeight()))) {
            return false;
        }
        Box box = measure(text, x, y, anchor, type);
        if (!frame.contains(box.x(), box.y())
                || !frame.contains(box.right(), box.bottom())
                || !isFree(new Box(box.x() - 2, box.y(), box.width() + 4, box.height()))) {
            return false;
        }
        text(text, x, y, anchor, type);
        return true;
    }

    /** Makes every point clickable, with a hotspot that is computed from its coordinates. */
    public void everywhere(BiFunction<Double, Double, Hotspot> locate) {
        locator = locate;
    }

    /** Says that a box is a small map of the diagram's whole extent. */
    public void map(Box box) {
        map = box;
    }

    public Optional<Box> mapAt(double x, double y) {
        return Optional.ofNullable(map).filter(box -> box.contains(x, y));
    }

    /** Keeps optional texts off a place. */
    public void claim(Box box) {
        if (box.overlaps(frame)) {
            taken.add(box);
        }
    }

    public void hotspot(Box box, ClickTarget target, Supplier<String> tooltip) {
        if (box.overlaps(frame)) {
            hotspots.add(new Hotspot(box, target, tooltip));
        }
    }

    public String fitted(String text, double width, TextStyle type) {
        return metrics.fitted(text, width, type);
    }

    /** Writes, in the middle of an empty picture, why it is empty. */
    public void notice(String message) {
        List<String> lines = new ArrayList<>(List.of(""));
        for (String word : message.split(" ", -1)) {
            String longer = (lines.get(lines.size() - 1) + " " + word).strip();
            if (width(longer, TextStyle.QUIET) > Math.min(frame.width() - 4 * Theme.MARGIN, 560)) {
                lines.add(word);
            } else {
                lines.set(lines.size() - 1, longer);
            }
        }
        for (int i = 0; i < lines.size(); i++) {
            text(
                    lines.get(i),
                    frame.centreX(),
                    frame.centreY() + (i - (lines.size() - 1) / 2.0) * 1.5 * Theme.TYPE,
                    Anchor.MIDDLE,
                    TextStyle.QUIET);
        }
    }

    /** Whether a box touches no text, and nothing that was claimed. */
    public boolean isFree(Box box) {
        for (int i = taken.size() - 1; i >= 0; i--) {
            if (taken.get(i).overlaps(box)) {
                return false;
            }
        }
        return true;
    }

    /** Whether any line that was added so far runs through a box. */
    public boolean isCrossed(Box box) {
        return shapes.stream().anyMatch(shape -> shape instanceof Shape.Line line && crosses(line, box));
    }

    private static boolean crosses(Shape.Line line, Box box) {
        double dx = line.x2() - line.x1();
        double dy = line.y2() - line.y1();
        double before =
                Math.max(entry(line.x1() - box.x(), dx, box.width()), entry(line.y1() - box.y(), dy, box.height()));
        double after =
                Math.max(entry(line.x2() - box.x(), -dx, box.width()), entry(line.y2() - box.y(), -dy, box.height()));
        return before + after <= 1;
    }

    private Box measure(String text, double x, double y, Anchor anchor, TextStyle type) {
        double width = width(text, type);
        double left =
                switch (anchor) {
                    case START -> x;
                    case MIDDLE -> x - width / 2;
                    case END -> x - width;
                };
        return new Box(left, y - type.lineHeight() / 2, width, type.lineHeight());
    }
}
