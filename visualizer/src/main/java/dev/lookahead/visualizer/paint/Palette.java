package dev.lookahead.visualizer.paint;

import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.TextMetrics;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;

/** A theme as SWT colours, fonts and icons. One per window, which disposes of it. */
public final class Palette implements TextMetrics {
    private static final int MOST_WIDTHS = 20_000;

    private final Display display;
    private final Theme theme;
    private final double scale;
    private final double pointsPerUnit;
    private final NativeColours nativeColours = new NativeColours(this);
    private final Map<Font, Integer> heights = new HashMap<>();
    private final Map<ColourRole, Color> colours = new EnumMap<>(ColourRole.class);
    private final Map<Face, Font> fonts = new HashMap<>();
    private final Map<String, Image> icons = new HashMap<>();
    private final Map<Measured, Integer> widths = new HashMap<>();
    private final Image scratch;
    private final GC ruler;

    private record Face(int size, boolean bold, boolean monospaced) {
        static Face of(TextStyle type) {
            return new Face(type.size(), type.bold(), type.monospaced());
        }
    }

    private record Measured(String text, Face face) {}

    /** The scale enlarges all type and pictures. It is {@link TextScale the desktop's}, or more for a lecture hall. */
    public Palette(Display display, Theme theme, double scale) {
        this.display = display;
        this.theme = theme;
        this.scale = scale;
        // The desktop enlarges a font itself, by its own share of the scale.
        pointsPerUnit = scale / TextScale.of(display) * 72 / TextScale.USUAL_DPI;
        NativeColours.preferDark(display, theme == Theme.DARK);
        if (theme == Theme.DARK && SWT.getPlatform().equals("win32")) {
            display.addListener(SWT.Skin, nativeColours);
        }
        scratch = new Image(display, 1, 1);
        ruler = new GC(scratch);
    }

    public Theme theme() {
        return theme;
    }

    public double scale() {
        return scale;
    }

    public int pixels(double size) {
        return (int) Math.round(size * scale);
    }

    /** An empty scene for a control of this size. A scene's units are enlarged by the scale when it is painted. */
    public Scene scene(Point size) {
        return new Scene(size.x / scale, size.y / scale, (text, type) -> width(text, type) / scale);
    }

    /** In pixels, as the font is drawn. */
    public int lineHeight(TextStyle type) {
        return lineHeight(font(type));
    }

    int lineHeight(Font font) {
        return heights.computeIfAbsent(font, any -> {
            ruler.setFont(font);
            return ruler.stringExtent("Ag").y;
        });
    }

    public Color colour(ColourRole colourRole) {
        return colours.computeIfAbsent(colourRole, any -> {
            int rgb = theme.rgb(colourRole);
            return new Color(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
        });
    }

    public Font font(TextStyle type) {
        int points = (int) Math.round(type.size() * pointsPerUnit);
        return fonts.computeIfAbsent(
                Face.of(type),
                any -> new Font(
                        display,
                        type.monospaced()
                                ? monospacedFamily()
                                : display.getSystemFont().getFontData()[0].getName(),
                        points,
                        type.bold() ? SWT.BOLD : SWT.NORMAL));
    }

    private static String monospacedFamily() {
        return switch (SWT.getPlatform()) {
            case "win32" -> "Consolas";
            case "cocoa" -> "Menlo";
            default -> "Monospace";
        };
    }

    /** An icon of the icon set, drawn afresh for each screen scale. */
    public Image icon(String name, int size) {
        return icons.computeIfAbsent(
                name + size,
                any -> new Image(display, (ImageDataProvider) zoom -> render(name, pixels(size) * zoom / 100)));
    }

    @Override
    public double width(String text, TextStyle type) {
        if (widths.size() > MOST_WIDTHS) {
            widths.clear();
        }
        return widths.computeIfAbsent(new Measured(text, Face.of(type)), any -> {
            ruler.setFont(font(type));
            return ruler.stringExtent(text).x;
        });
    }

    public void dispose() {
        display.removeListener(SWT.Skin, nativeColours);
        ruler.dispose();
        scratch.dispose();
        fonts.values().forEach(Font::dispose);
        icons.values().forEach(Image::dispose);
    }

    private ImageData render(String name, int size) {
        int[] argb = IconRaster.draw(name, size, theme.rgb(ColourRole.TEXT));
        ImageData image = new ImageData(size, size, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        image.setPixels(0, 0, argb.length, argb, 0);
        image.alphaData = new byte[argb.length];
        for (int i = 0; i < argb.length; i++) {
            image.alphaData[i] = (byte) (argb[i] >>> 24);
        }
        return image;
    }
}
