package dev.lookahead.app.cli;

import dev.lookahead.app.wiring.InputKinds;
import dev.lookahead.experiments.study.StudyFolder;
import dev.lookahead.experiments.study.StudyPlan;
import dev.lookahead.io.AtomicFile;
import dev.lookahead.io.InputException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag of {@code compare} that asks for a table of its jobs. */
final class CsvFlag {
    @Option(names = "--csv", paramLabel = "FILE", description = "Also write a row for each job to FILE.")
    private @Nullable Path csv;

    /** Call before a study runs, so that a mistake is not found only hours later. */
    void check(StudyPlan plan, StudyFolder folder, boolean reports) {
        if (csv == null) {
            return;
        }
        if (!reports) {
            throw new InputException("--csv", "--write-jobs runs nothing; give it to --merge");
        }
        requireNotAModel(csv, plan);
        Path parent = csv.toAbsolutePath().normalize().resolveSibling("");
        if (Files.isDirectory(csv)) {
            throw new InputException(csv.toString(), "cannot write: it is a folder");
        }
        if (!Files.isDirectory(parent)
                && !folder.path().toAbsolutePath().normalize().startsWith(parent)) {
            throw new InputException(csv.toString(), "cannot write: no such file or folder");
        }
    }

    void write(StudyReport report) {
        if (csv != null) {
            requireNotAModel(csv, report.standings().study().plan());
            AtomicFile.writeText(csv, report.csv());
        }
    }

    private static void requireNotAModel(Path file, StudyPlan plan) {
        if (plan.instances().stream()
                .flatMap(instance -> instance.files().stream())
                .anyMatch(model -> new File(model).exists() && InputKinds.isSameFile(model, file))) {
            throw new InputException(file.toString(), "the table would overwrite a model; give --csv another name");
        }
    }
}
