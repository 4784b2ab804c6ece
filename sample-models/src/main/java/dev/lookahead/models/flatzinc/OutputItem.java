package dev.lookahead.models.flatzinc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookahead.graph.IntList;
import dev.lookahead.graph.SourceFile;
import dev.lookahead.io.InputException;
import dev.lookahead.models.input.FileContents;
import dev.lookahead.models.minizinc.UserFiles;
import dev.lookahead.trace.SolutionPrinter;
import dev.lookahead.trace.TraceHeader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Prints a model's output item, by having MiniZinc and its Gecode solve the model with every variable fixed. A compiled output
 * model ({@code .ozn}) would be quicker, but prints enums as numbers and lacks the variables that only the output needs.
 */
final class OutputItem implements SolutionPrinter {
    private static final String END_OF_SOLUTION = "% end of Lookahead's solution";
    private static final int MOST_MILLIS = 30_000;

    private final Path model;
    private final List<Path> data;
    private final List<SourceFile> compiled;

    OutputItem(Path model, List<Path> data, List<SourceFile> compiled) {
        this.model = model;
        this.data = data;
        this.compiled = compiled;
    }

    @Override
    public Optional<String> print(TraceHeader header, IntList assignment) {
        try (MiniZincRuns runs = MiniZincRuns.on(model, data, MiniZinc.PROGRAM)) {
            UserFiles files = runs.userFiles();
            Optional<String> fixing = files.files().equals(compiled)
                    ? SolutionConstraints.of(header, assignment, files)
                    : Optional.empty();
            if (fixing.isEmpty()) {
                return Optional.empty();
            }
            Path printed = runs.file("output.txt");
            // The solution comes first, so that the compiler meets the model's constraints with their variables fixed.
            List<String> arguments = List.of(
                    "--solver",
                    "gecode",
                    "-G",
                    "std",
                    "--time-limit",
                    String.valueOf(MOST_MILLIS),
                    "--soln-sep",
                    END_OF_SOLUTION,
                    "-o",
                    printed.toString(),
                    Files.writeString(runs.file("solution.mzn"), fixing.get()).toString());
            MiniZincRuns.Run run = runs.start(arguments, List.of());
            if (run.await() != 0 && MiniZincLibrary.failedOnEmptyArray(run.messages())) {
                Path remedy = Files.writeString(runs.file("empty-arrays.mzn"), MiniZincLibrary.BOUNDS_OF_EMPTY_ARRAYS);
                runs.start(arguments, List.of(remedy.toString())).await();
            }
            String text = new String(FileContents.read(printed), UTF_8);
            int end = text.indexOf(END_OF_SOLUTION);
            return end < 0 ? Optional.empty() : Optional.of(text.substring(0, end));
        } catch (IOException | InputException unavailable) {
            return Optional.empty();
        }
    }
}
