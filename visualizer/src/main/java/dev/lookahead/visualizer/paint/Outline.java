package dev.lookahead.visualizer.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An icon's shape as straight segments. */
final class Outline {
    private static final Pattern TOKEN = Pattern.compile("[A-Za-z]|-?\\d*\\.?\\d+");
    private static final int SEGMENTS_PER_QUARTER = 8;

    private final List<Segment> segments = new ArrayList<>();
    private double x;
    private double y;

    record Segment(double x1, double y1, double x2, double y2) {
        double length() {
            return Math.hypot(x2 - x1, y2 - y1);
        }

        /** Between two distances from its start. */
        Segment part(double from, double to) {
            double dx = (x2 - x1) / length();
            double dy = (y2 - y1) / length();
            return new Segment(x1 + from * dx, y1 + from * dy, x1 + to * dx, y1 + to * dy);
        }
    }

    private Outline() {}

    /** From SVG path data with the commands M, L, H, V, Q and Z, in either case. */
    static Outline ofPath(String data) {
        Outline outline = new Outline();
        Matcher tokens = TOKEN.matcher(data);
        double startX = 0;
        double startY = 0;
        char command = 'M';
        while (tokens.find()) {
            if (Character.isLetter(tokens.group().charAt(0))) {
                command = tokens.group().charAt(0);
                if (Character.toUpperCase(command) == 'Z') {
                    outline.lineTo(startX, startY);
                }
                continue;
            }
            boolean relative = Character.isLowerCase(command);
            double fromX = relative ? outline.x : 0;
            double fromY = relative ? outline.y : 0;
            double first = Double.parseDouble(tokens.group());
            switch (Character.toUpperCase(command)) {
                case 'M' -> {
                    startX = fromX + first;
                    startY = fromY + next(tokens);
                    outline.x = startX;
                    outline.y = startY;
                    command = relative ? 'l' : 'L';
                }
                case 'L' -> outline.lineTo(fromX + first, fromY + next(tokens));
                case 'H' -> outline.lineTo(fromX + first, outline.y);
                case 'V' -> outline.lineTo(outline.x, fromY + first);
                case 'Q' ->
                    outline.curveTo(fromX + first, fromY + next(tokens), fromX + next(tokens), fromY + next(tokens));
                default -> throw new IllegalArgumentException("an icon's path cannot use " + command + ": " + data);
            }
        }
        return outline;
    }

    /** A rectangle with round corners. A circle is a square whose corners meet. */
    static Outline ofRounded(double left, double top, double width, double height, double radius) {
        Outline outline = new Outline();
        outline.x = left + width;
        outline.y = top + radius;
        for (int corner = 0; corner < 4; corner++) {
            double centreX = corner == 0 || corner == 3 ? left + width - radius : left + radius;
            double centreY = corner < 2 ? top + height - radius : top + radius;
            for (int i = 0; i <= SEGMENTS_PER_QUARTER; i++) {
                double angle = Math.PI / 2 * (corner + (double) i / SEGMENTS_PER_QUARTER);
                outline.lineTo(centreX + radius * Math.cos(angle), centreY + radius * Math.sin(angle));
            }
        }
        return outline;
    }

    List<Segment> segments() {
        return segments;
    }

    /** The pattern starts afresh on each segment. */
    List<Segment> dashes(double dash, double gap) {
        List<Segment> dashes = new ArrayList<>();
        for (Segment segment : segments) {
            for (double from = 0; from < segment.length(); from += dash + gap) {
                dashes.add(segment.part(from, Math.min(segment.length(), from + dash)));
            }
        }
        return dashes;
    }

    private static double next(Matcher tokens) {
        if (!tokens.find()) {
            throw new IllegalArgumentException("an icon's path ends too soon");
        }
        return Double.parseDouble(tokens.group());
    }

    private void lineTo(double toX, double toY) {
        segments.add(new Segment(x, y, toX, toY));
        x = toX;
        y = toY;
    }

    private void curveTo(double controlX, double controlY, double toX, double toY) {
        double fromX = x;
        double fromY = y;
        for (int i = 1; i <= SEGMENTS_PER_QUARTER; i++) {
            double t = (double) i / SEGMENTS_PER_QUARTER;
            double s = 1 - t;
            lineTo(
                    s * s * fromX + 2 * s * t * controlX + t * t * toX,
                    s * s * fromY + 2 * s * t * controlY + t * t * toY);
        }
    }
}
