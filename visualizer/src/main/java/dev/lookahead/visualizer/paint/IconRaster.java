package dev.lookahead.visualizer.paint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lookahead.visualizer.paint.Outline.Segment;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Draws an icon into pixels. A full SVG renderer needs an XML parser and Java 2D, which are slow to start.
 * So icons keep to a little of SVG: paths, circles and rectangles, with round strokes.
 */
final class IconRaster {
    private static final double VIEW_BOX = 24;
    private static final Pattern TOKEN = Pattern.compile("<(\\w+)|([\\w-]+)=\"([^\"]*)\"|>");

    private final int size;
    private final double scale;
    private final int currentColour;
    private final int[] pixels;

    private IconRaster(int size, int currentColour) {
        this.size = size;
        this.currentColour = currentColour;
        scale = size / VIEW_BOX;
        pixels = new int[size * size];
    }

    /** Returns a square of ARGB pixels, row by row. */
    static int[] draw(String name, int size, int currentColour) {
        IconRaster raster = new IconRaster(size, currentColour);
        Map<String, String> inherited = Map.of();
        Map<String, String> attributes = new HashMap<>();
        String element = "";
        for (Matcher token = TOKEN.matcher(source(name)); token.find(); ) {
            if (token.group(1) != null) {
                element = token.group(1);
                attributes = new HashMap<>(inherited);
            } else if (token.group(2) != null) {
                attributes.put(token.group(2), token.group(3));
            } else if (element.equals("svg")) {
                inherited = attributes;
            } else if (!element.isEmpty()) {
                raster.draw(outline(element, attributes), attributes);
                element = "";
            }
        }
        return raster.pixels;
    }

    static String source(String name) {
        try (InputStream in =
                requireNonNull(IconRaster.class.getResourceAsStream("/dev/lookahead/icons/" + name + ".svg"), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Outline outline(String element, Map<String, String> of) {
        return switch (element) {
            case "path" -> Outline.ofPath(of.getOrDefault("d", ""));
            case "rect" ->
                Outline.ofRounded(
                        number(of, "x"), number(of, "y"), number(of, "width"), number(of, "height"), number(of, "rx"));
            case "circle" -> {
                double r = number(of, "r");
                yield Outline.ofRounded(number(of, "cx") - r, number(of, "cy") - r, 2 * r, 2 * r, r);
            }
            default -> throw new IllegalArgumentException("an icon cannot use " + element);
        };
    }

    private static double number(Map<String, String> attributes, String name) {
        return Double.parseDouble(attributes.getOrDefault(name, "0"));
    }

    private void draw(Outline outline, Map<String, String> attributes) {
        String fill = attributes.getOrDefault("fill", "none");
        if (!fill.equals("none")) {
            double[] distances = distances(outline.segments(), 1);
            negateInside(distances, outline.segments());
            paint(distances, 0, fill);
        }
        String stroke = attributes.getOrDefault("stroke", "none");
        if (!stroke.equals("none")) {
            double reach = number(attributes, "stroke-width") * scale / 2;
            String dashes = attributes.getOrDefault("stroke-dasharray", "");
            int space = dashes.indexOf(' ');
            List<Segment> drawn = space < 0
                    ? outline.segments()
                    : outline.dashes(
                            Double.parseDouble(dashes.substring(0, space)),
                            Double.parseDouble(dashes.substring(space)));
            paint(distances(drawn, reach + 1), reach, stroke);
        }
    }

    /** From each pixel's centre to the nearest segment, in pixels, and no more than {@code most}. */
    private double[] distances(List<Segment> segments, double most) {
        double[] distances = new double[pixels.length];
        Arrays.fill(distances, most);
        for (Segment segment : segments) {
            double x1 = segment.x1() * scale - 0.5;
            double y1 = segment.y1() * scale - 0.5;
            double dx = (segment.x2() - segment.x1()) * scale;
            double dy = (segment.y2() - segment.y1()) * scale;
            double squared = Math.max(1e-9, dx * dx + dy * dy);
            int left = within(x1 + Math.min(0, dx) - most);
            int right = within(x1 + Math.max(0, dx) + most);
            int bottom = within(y1 + Math.max(0, dy) + most);
            for (int y = within(y1 + Math.min(0, dy) - most); y < bottom; y++) {
                for (int x = left; x < right; x++) {
                    double along = Math.max(0, Math.min(1, ((x - x1) * dx + (y - y1) * dy) / squared));
                    double offX = x - x1 - along * dx;
                    double offY = y - y1 - along * dy;
                    distances[y * size + x] = Math.min(distances[y * size + x], Math.sqrt(offX * offX + offY * offY));
                }
            }
        }
        return distances;
    }

    /** A pixel is inside if an odd number of segments cross its row to its left. */
    private void negateInside(double[] distances, List<Segment> segments) {
        for (Segment segment : segments) {
            double y1 = segment.y1() * scale - 0.5;
            double y2 = segment.y2() * scale - 0.5;
            for (int y = within(Math.min(y1, y2)); y < within(Math.max(y1, y2)); y++) {
                double crossing = segment.x1() + (segment.x2() - segment.x1()) * (y - y1) / (y2 - y1);
                for (int x = within(crossing * scale - 0.5); x < size; x++) {
                    distances[y * size + x] = -distances[y * size + x];
                }
            }
        }
    }

    /** The first row or column at or after a coordinate. */
    private int within(double coordinate) {
        return Math.max(0, Math.min(size, (int) Math.ceil(coordinate)));
    }

    /** Colours what is within reach, with an edge that fades over one pixel. */
    private void paint(double[] distances, double reach, String colour) {
        int rgb = colour.equals("currentColor") ? currentColour : Integer.parseInt(colour.substring(1), 16);
        for (int i = 0; i < pixels.length; i++) {
            double cover = reach + 0.5 - distances[i];
            if (cover >= 1) {
                pixels[i] = 0xFF000000 | rgb;
            } else if (cover > 0) {
                pixels[i] = over(rgb, cover, pixels[i]);
            }
        }
    }

    private static int over(int rgb, double cover, int beneath) {
        double showing = (beneath >>> 24) / 255.0 * (1 - cover);
        int mixed = (int) Math.round(255 * (cover + showing)) << 24;
        for (int shift = 0; shift < 24; shift += 8) {
            double channel = ((rgb >> shift) & 0xFF) * cover + ((beneath >> shift) & 0xFF) * showing;
            mixed |= (int) Math.round(channel / (cover + showing)) << shift;
        }
        return mixed;
    }
}
