package dev.lookahead.app.wiring;

import dev.lookahead.graph.SourceFile;
import dev.lookahead.io.InputException;
import dev.lookahead.models.Sample;
import dev.lookahead.models.input.FileContents;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.visualizer.run.ModelFiles;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the files that a model is made of, and reads one for showing. */
final class FilesOnDisk {
    private static final Pattern INCLUDE = Pattern.compile("\\binclude\\s*\"([^\"\\n]+)\"");

    private FilesOnDisk() {}

    /** Empty for a trace, a sample, or anything but regular files: reading a pipe would use it up. */
    static Optional<ModelFiles> of(List<String> locations, Map<String, String> options) {
        if (locations.stream()
                        .anyMatch(
                                each -> each.startsWith(Sample.PREFIX) || !Files.isRegularFile(FileContents.path(each)))
                || InputKinds.isTrace(locations, options)) {
            return Optional.empty();
        }
        Set<Path> paths = new LinkedHashSet<>();
        for (String location : locations) {
            Path path = FileContents.path(location).toAbsolutePath().normalize();
            addWithIncludes(path, path, paths);
        }
        return Optional.of(new ModelFiles(locations, options, paths));
    }

    static Optional<SourceFile> textAt(InputException error) {
        if (error.line() == 0) {
            return Optional.empty();
        }
        try {
            Path path = FileContents.path(error.file());
            return text(path)
                    .filter(text -> text.indexOf('\0') < 0)
                    .map(text -> new SourceFile(
                            String.valueOf(path.getFileName()),
                            languageOf(path, text),
                            text.replaceAll("\r\n?", "\n")));
        } catch (InputException notAFile) {
            return Optional.empty();
        }
    }

    /** MiniZinc looks for an included file beside the one that includes it, and beside the model. */
    private static void addWithIncludes(Path file, Path model, Set<Path> paths) {
        if (!paths.add(file) || !isNamed(file, "mzn")) {
            return;
        }
        Matcher include = INCLUDE.matcher(text(file).orElse(""));
        while (include.find()) {
            for (Path beside : List.of(file, model)) {
                try {
                    addWithIncludes(beside.resolveSibling(include.group(1)).normalize(), model, paths);
                } catch (InvalidPathException e) {
                    // The compiler will report it.
                }
            }
        }
    }

    private static Optional<String> text(Path file) {
        try {
            return Files.isRegularFile(file)
                    ? Optional.of(ModelText.of(file.toString(), FileContents.read(file))
                            .text())
                    : Optional.empty();
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }

    private static SourceFile.Language languageOf(Path file, String text) {
        if (isNamed(file, "[mdf]zn")) {
            return SourceFile.Language.MINIZINC;
        }
        return text.stripLeading().startsWith("<") ? SourceFile.Language.XML : SourceFile.Language.PLAIN;
    }

    private static boolean isNamed(Path file, String extension) {
        return file.toString().matches("(?is).*\\." + extension);
    }
}
