package dev.lookahead.visualizer.study;

import dev.lookahead.io.InputException;
import dev.lookahead.visualizer.export.Exports;
import dev.lookahead.visualizer.export.SvgPainter;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.TextMetrics;
import dev.lookahead.visualizer.scene.Theme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes charts to files. */
public final class PlotFiles {
    private static final int HEIGHT = 540;
    private static final int WIDTH = 820;

    private PlotFiles() {}

    /** The pair is that of {@link StudyPlots#firstSolutions}. Makes the folder if need be, and returns the files. */
    public static List<Path> write(StudyPlots plots, List<Integer> pair, Theme theme, Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw InputException.of(folder, "write", e);
        }
        return List.of(
                write(plots.gapOverTime(), WIDTH, theme, folder.resolve("gap.svg")),
                write(plots.cactus(), WIDTH, theme, folder.resolve("cactus.svg")),
                write(
                        plots.firstSolutions(pair.get(0), pair.get(1)),
                        2 * HEIGHT,
                        theme,
                        folder.resolve("first-solution.svg")));
    }

    /** One chart, as SVG or PNG. */
    public static void write(Diagram plot, Theme theme, Path file) {
        write(plot, WIDTH, theme, file);
    }

    private static Path write(Diagram plot, int width, Theme theme, Path file) {
        Scene scene = new Scene(width, HEIGHT, TextMetrics.ESTIMATE);
        plot.draw(scene, new Camera(1, 1, 0, 0));
        Exports.picture(new SvgPainter(theme).add(scene, 0, 0), file);
        return file;
    }
}
