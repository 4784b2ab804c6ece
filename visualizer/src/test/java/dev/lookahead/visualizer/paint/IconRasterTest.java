package dev.lookahead.visualizer.paint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every icon keeps to the SVG that we can draw: it comes out as JSVG draws it. */
class IconRasterTest {
    private static final int SIZE = 66;

    static Stream<String> icons() {
        return Stream.of(new File("../icons/src/main/resources/dev/lookahead/icons").list())
                .map(file -> file.replace(".svg", ""));
    }

    @ParameterizedTest
    @MethodSource("icons")
    void anIconLooksAsItDoesInAFullRenderer(String name) {
        int[] ours = IconRaster.draw(name, SIZE, 0x1C2430);
        BufferedImage theirs = byJsvg(IconRaster.source(name).replace("currentColor", "#1C2430"));
        for (int i = 0; i < ours.length; i++) {
            for (int shift = 0; shift < 24; shift += 8) {
                // Edges are smoothed in another way, so a pixel there may differ by up to a third.
                int difference = onGrey(ours[i], shift) - onGrey(theirs.getRGB(i % SIZE, i / SIZE), shift);
                assertThat(difference).as("at %d, %d", i % SIZE, i / SIZE).isBetween(-42, 42);
            }
        }
    }

    private static int onGrey(int argb, int shift) {
        return 128 + (((argb >> shift) & 0xFF) - 128) * (argb >>> 24) / 255;
    }

    private static BufferedImage byJsvg(String svg) {
        System.setProperty("java.awt.headless", "true");
        BufferedImage image = new BufferedImage(SIZE, SIZE, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        String sized = svg.replace("<svg ", "<svg width=\"" + SIZE + "\" height=\"" + SIZE + "\" ");
        new SVGLoader()
                .load(new ByteArrayInputStream(sized.getBytes(UTF_8)), null, LoaderContext.createDefault())
                .render(null, graphics);
        graphics.dispose();
        return image;
    }
}
