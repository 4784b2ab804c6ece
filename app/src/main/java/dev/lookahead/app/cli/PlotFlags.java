package dev.lookahead.app.cli;

import dev.lookahead.experiments.study.Contestant;
import dev.lookahead.experiments.study.Standings;
import dev.lookahead.experiments.study.StudyPlan;
import dev.lookahead.io.InputException;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.study.PlotFiles;
import dev.lookahead.visualizer.study.StudyPlots;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code compare} that ask for its plots. */
final class PlotFlags {
    @Option(
            names = "--plots",
            paramLabel = "FOLDER",
            description = "Also write gap.svg, cactus.svg and first-solution.svg into FOLDER.")
    private @Nullable Path folder;

    @Option(
            names = "--scatter",
            paramLabel = "A,B",
            description =
                    "The contestants whose first solutions are plotted (default: bivs,bivs-rf, or else the first and the last).")
    private @Nullable String pair;

    @Option(names = "--dark", description = "Plot in the dark theme.")
    private boolean dark;

    /** Call before a study runs, so that a mistake is not found only hours later. */
    void check(StudyPlan plan, boolean reports) {
        if (folder == null && (pair != null || dark)) {
            throw new InputException(dark ? "--dark" : "--scatter", "it needs --plots");
        }
        if (folder != null && !reports) {
            throw new InputException("--plots", "--write-jobs runs nothing; give it to --merge");
        }
        if (folder != null && Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder.toString(), "cannot write the plots: it is not a folder");
        }
        chosen(plan);
    }

    void write(Standings standings) {
        if (folder != null) {
            StudyPlots plots = new StudyPlots(standings);
            PlotFiles.write(
                    plots,
                    chosen(standings.study().plan()).orElseGet(plots::usualPair),
                    dark ? Theme.DARK : Theme.LIGHT,
                    folder);
        }
    }

    /** A name may itself have a comma, so each comma is tried. */
    private Optional<List<Integer>> chosen(StudyPlan plan) {
        List<String> names = plan.contestants().stream().map(Contestant::name).toList();
        return Optional.ofNullable(pair)
                .map(both -> IntStream.range(0, both.length())
                        .filter(at -> both.charAt(at) == ',')
                        .mapToObj(at ->
                                List.of(names.indexOf(both.substring(0, at)), names.indexOf(both.substring(at + 1))))
                        .filter(places -> !places.contains(-1))
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                "--scatter", "'" + both + "' is not two of " + String.join(", ", names))));
    }
}
