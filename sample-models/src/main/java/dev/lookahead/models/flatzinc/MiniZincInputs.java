package dev.lookahead.models.flatzinc;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What a {@code minizinc} command line compiles.
 *
 * @param assignments the values of {@code -D}
 * @param folders those of {@code -I}
 */
public record MiniZincInputs(List<Path> models, List<Path> data, List<String> assignments, List<Path> folders) {
    /** Flags that can be followed by a name like a model's or a data file's, which is neither. */
    private static final Set<String> OTHER_FILES = Set.of(
            "-o",
            "--output-to-file",
            "--output-raw",
            "--output-non-canonical",
            "--trace",
            "--param-file",
            "--param-file-no-push",
            "--solution-checker");

    /** Leaves out whatever is not a file or a folder. */
    public static MiniZincInputs of(List<String> arguments) {
        MiniZincInputs inputs =
                new MiniZincInputs(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Iterator<String> words = arguments.iterator(); words.hasNext(); ) {
            String word = words.next();
            if (OTHER_FILES.contains(word)) {
                value(word, words);
            } else if (word.startsWith("-D") || word.equals("--cmdline-data")) {
                inputs.assignments.add(value(word, words));
            } else if (word.startsWith("-I") || word.equals("--search-dir")) {
                path(value(word, words)).filter(Files::isDirectory).ifPresent(inputs.folders::add);
            } else {
                String file = word.startsWith("-d") ? value(word, words) : word;
                if (file.matches("(?s).*(?<!\\.mzc)\\.(mzn|dzn|json)")) {
                    path(file)
                            .filter(Files::isRegularFile)
                            .ifPresent((file.endsWith(".mzn") ? inputs.models : inputs.data)::add);
                }
            }
        }
        return inputs;
    }

    /** A one-letter flag may have its value in the same word. */
    private static String value(String flag, Iterator<String> rest) {
        if (!flag.startsWith("--") && flag.length() > 2) {
            return flag.substring(2);
        }
        return rest.hasNext() ? rest.next() : "";
    }

    static Optional<Path> path(String name) {
        try {
            return Optional.of(Path.of(name));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Whether they are one model and its data files, as Lookahead's own commands take them. */
    boolean areOnlyFiles() {
        return models.size() == 1 && assignments.isEmpty() && folders.isEmpty();
    }

    /** The arguments that give the compiler all but the first model and the data files. */
    List<String> furtherArguments() {
        List<String> words = new ArrayList<>();
        models.stream()
                .skip(1)
                .forEach(model -> words.add(model.toAbsolutePath().toString()));
        assignments.forEach(assignment -> words.addAll(List.of("-D", assignment)));
        folders.forEach(
                folder -> words.addAll(List.of("-I", folder.toAbsolutePath().toString())));
        return words;
    }
}
