package dev.lookahead.models.flatzinc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookahead.io.InputException;
import dev.lookahead.models.input.FileContents;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.models.minizinc.UserFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs {@code minizinc} on one model and its data, several times at once if need be. Closing it ends whatever still runs. */
final class MiniZincRuns implements AutoCloseable {
    private final String executable;
    private final Path model;
    private final TempFolder scratch;
    private final List<Process> processes = new ArrayList<>();

    /** For each file as the compiler reads it, the user's own. The model comes first. */
    private final Map<Path, Path> inputs = new LinkedHashMap<>();

    /** One run of the program. */
    record Run(Process process, Path printed, String model) {
        /** Waits for the exit status. */
        int await() {
            try {
                return process.waitFor();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InputException(model, "loading was stopped");
            }
        }

        /** Waits, and returns its standard output and error. */
        String messages() {
            await();
            return new String(FileContents.read(printed), UTF_8);
        }
    }

    private MiniZincRuns(String executable, Path model) throws IOException {
        this.executable = executable;
        this.model = model;
        scratch = new TempFolder();
    }

    static MiniZincRuns on(Path model, List<Path> data, String executable) throws IOException {
        MiniZincRuns runs = new MiniZincRuns(executable, model);
        try {
            runs.addInput(model, true);
            for (Path file : data) {
                runs.addInput(file, false);
            }
            return runs;
        } catch (IOException | InputException e) {
            runs.close();
            throw e;
        }
    }

    /** A path in the scratch folder. */
    Path file(String name) {
        return scratch.resolve(name);
    }

    /** The flags that make the compiler say where each item comes from. Left to itself, it writes a file beside the model. */
    List<String> keepPaths() {
        return List.of(
                "--keep-paths", "--output-paths-to-file", file("symbols.paths").toString());
    }

    UserFiles userFiles() {
        return new UserFiles(inputs);
    }

    /** For each file as the compiler's messages name it, the user's name for it. */
    Map<String, String> originals() {
        Map<String, String> names = new LinkedHashMap<>();
        inputs.forEach((compiled, given) -> names.put(compiled.toString(), given.toString()));
        return names;
    }

    /**
     * Adds the file, or a copy of it if need be: the compiler reads only plain UTF-8, and goes by extensions. The path
     * is absolute, so it never looks like an option.
     */
    private void addInput(Path file, boolean isModel) throws IOException {
        byte[] content = FileContents.read(file);
        String text = !isModel && new String(content, UTF_8).isBlank()
                ? ""
                : ModelText.of(file.toString(), content).text();
        byte[] plain = text.replaceAll("\r\n?", "\n").replace("\u001A", "").getBytes(UTF_8);
        String extension = isModel ? ".mzn" : text.stripLeading().startsWith("{") ? ".json" : ".dzn";
        Path readable = file.toAbsolutePath();
        if (!Arrays.equals(plain, content) || !file.toString().endsWith(extension) || !Files.isRegularFile(file)) {
            readable = Files.write(scratch.resolve("input-" + inputs.size() + extension), plain);
        }
        inputs.put(readable, file);
    }

    /** Starts the program with the user's files between these arguments. */
    Run start(List<String> before, List<String> after) throws IOException {
        List<String> command = new ArrayList<>(List.of(executable));
        command.addAll(before);
        inputs.forEach((compiled, given) -> {
            command.add(compiled.toString());
            if (given.equals(model) && !compiled.equals(model.toAbsolutePath())) {
                command.addAll(
                        List.of("-I", model.toAbsolutePath().resolveSibling("").toString()));
            }
        });
        command.addAll(after);
        Path printed = scratch.resolve("printed-" + processes.size() + ".txt");
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(printed.toFile())
                    .start();
        } catch (IOException notInstalled) {
            throw new InputException(
                    model.toString(),
                    "a MiniZinc model needs the program " + executable + ", which cannot be started. Install it"
                            + " (apt-get install minizinc, brew install minizinc, or from minizinc.org) and put it on"
                            + " the PATH, or open a FlatZinc file instead");
        }
        processes.add(process);
        process.getOutputStream().close();
        return new Run(process, printed, model.toString());
    }

    /** Ends every run, and waits for it, since it could still write to the scratch folder. */
    void stopAll() {
        for (Process process : processes) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
    }

    @Override
    public void close() throws IOException {
        stopAll();
        scratch.close();
    }
}
