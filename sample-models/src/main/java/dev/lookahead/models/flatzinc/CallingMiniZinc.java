package dev.lookahead.models.flatzinc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.lookahead.graph.SourceFile;
import dev.lookahead.io.InputException;
import dev.lookahead.models.input.FileContents;
import dev.lookahead.models.minizinc.CompilerNotes;
import dev.lookahead.models.minizinc.LineOrigins;
import dev.lookahead.models.minizinc.ModelQuery;
import dev.lookahead.models.minizinc.OptionalVariable;
import dev.lookahead.models.minizinc.UserFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The {@code minizinc} that runs Lookahead as its solver, and the way back from its FlatZinc to the modeller's words. The
 * paths in the FlatZinc name the model's files. Enums and index sets can depend on the data, which only the command line
 * names; without it they go by number.
 *
 * @param library the folder of MiniZinc's own files
 */
public record CallingMiniZinc(String executable, Path library, MiniZincInputs inputs) {
    private static final Pattern PATH = Pattern.compile("::\\s*mzn_path\\(\"[^\"\\\\]*+(?:\\\\.[^\"\\\\]*+)*+\"\\)");
    private static final Pattern FILE_ON_PATH = Pattern.compile("[\";]([^\";|]++)\\|");
    private static final Pattern INCLUDE = Pattern.compile("\\binclude\\s*\"([^\"\\n]+)\"");

    /** FlatZinc without paths, which name this machine's folders, and what they said. */
    record Noted(String flatZinc, CompilerNotes notes, boolean hasOutputItem) {}

    Noted read(Path withPaths) {
        try {
            String flat;
            try (Stream<String> lines = lines(withPaths)) {
                flat = withoutPaths(lines);
            }
            List<Path> models = models(withPaths);
            if (models.isEmpty()) {
                return new Noted(flat, CompilerNotes.NONE, false);
            }
            try (MiniZincRuns runs = MiniZincRuns.on(models.get(0), inputs.data(), executable);
                    Stream<String> lines = lines(withPaths)) {
                UserFiles files = userFiles(models, runs.file("all models"));
                ModelQuery query = new ModelQuery(files);
                Optional<String> question = query.text(true);
                if (question.isPresent()) {
                    Path first = Files.writeString(runs.file("query.mzn"), question.get());
                    query.read(
                            compile(runs, "--no-output-ozn", first.toString()).messages());
                }
                List<SourceFile> sources =
                        files.files().subList(1, files.files().size());
                CompilerNotes notes = new CompilerNotes(
                        sources,
                        query.variables(),
                        files.mentions("opt") ? optionals(runs, flat, query) : List.of(),
                        LineOrigins.of(flat.lines(), lines, files, query));
                return new Noted(flat, notes, files.hasOutputItem());
            }
        } catch (IOException e) {
            throw InputException.of(withPaths, "read", e);
        }
    }

    /** The modeller's files: those on the command line, those on a path, and what they include through {@code -I}. */
    private List<Path> models(Path withPaths) throws IOException {
        Set<String> named = new LinkedHashSet<>();
        try (Stream<String> lines = lines(withPaths)) {
            lines.flatMap(line -> FILE_ON_PATH.matcher(line).results()).forEach(file -> named.add(file.group(1)));
        }
        Path own = library.toRealPath();
        List<Path> models = new ArrayList<>();
        inputs.models().forEach(model -> addWithIncludes(model, models));
        for (String name : named) {
            Optional<Path> file =
                    MiniZincInputs.path(name.replace("\\\\", "\\")).filter(Files::isRegularFile);
            if (file.isPresent()
                    && !file.get().toRealPath().startsWith(own)
                    && !file.get().resolveSibling("").endsWith(MiniZincLibrary.REGISTERED)) {
                addWithIncludes(file.get(), models);
            }
        }
        return models;
    }

    private void addWithIncludes(Path file, List<Path> models) {
        Path model = file.toAbsolutePath().normalize();
        if (models.contains(model)) {
            return;
        }
        models.add(model);
        INCLUDE.matcher(new String(FileContents.read(model), UTF_8))
                .results()
                .flatMap(include -> MiniZincInputs.path(include.group(1)).stream())
                .flatMap(name -> inputs.folders().stream()
                        .map(folder -> folder.resolve(name))
                        .filter(Files::isRegularFile)
                        .limit(1))
                .forEach(included -> addWithIncludes(included, models));
    }

    /**
     * The first file is a root that includes the models, and is never compiled. It has the word {@code add_to_output}, since
     * here too only some variables are output, and the query must ask for the index sets of the others.
     */
    private UserFiles userFiles(List<Path> models, Path root) throws IOException {
        String includes = models.stream()
                .map(model -> "include \""
                        + model.toString().replace(model.getFileSystem().getSeparator(), "/") + "\";\n")
                .collect(joining());
        Map<Path, Path> all = new LinkedHashMap<>();
        all.put(Files.writeString(root, includes + "annotation add_to_output;\n"), root);
        inputs.data().forEach(file -> all.put(file, file));
        return new UserFiles(all);
    }

    /** Only the output model pairs an optional variable's parts. It is of use if compiling again gives the same FlatZinc. */
    private List<OptionalVariable> optionals(MiniZincRuns runs, String flat, ModelQuery query) throws IOException {
        Path outputModel = runs.file("again.ozn");
        List<String> arguments = new ArrayList<>(runs.keepPaths());
        arguments.addAll(List.of("--ozn", outputModel.toString()));
        if (compile(runs, arguments.toArray(String[]::new)).await() != 0) {
            return List.of();
        }
        try (Stream<String> again = lines(runs.file("again.fzn"))) {
            return withoutPaths(again).equals(flat)
                    ? OptionalVariable.allOf(
                            new String(FileContents.read(outputModel), UTF_8),
                            query.variables().keySet())
                    : List.of();
        }
    }

    private MiniZincRuns.Run compile(MiniZincRuns runs, String... arguments) throws IOException {
        Path solver = MiniZincLibrary.install(runs.file("library"), true);
        List<String> before = new ArrayList<>(List.of(
                "--compile",
                "--solver",
                solver.toString(),
                "--fzn",
                runs.file("again.fzn").toString()));
        before.addAll(List.of(arguments));
        return runs.start(before, inputs.furtherArguments());
    }

    private static String withoutPaths(Stream<String> lines) {
        return lines.filter(line -> !line.isEmpty() && !line.startsWith("%"))
                .map(line -> PATH.matcher(line).replaceAll("") + "\n")
                .collect(joining());
    }

    /** The file with paths is many times the size of the model, so it is never in memory as a whole. */
    private static Stream<String> lines(Path file) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8));
        return reader.lines().onClose(() -> {
            try {
                reader.close();
            } catch (IOException e) {
                throw InputException.of(file, "read", e);
            }
        });
    }
}
