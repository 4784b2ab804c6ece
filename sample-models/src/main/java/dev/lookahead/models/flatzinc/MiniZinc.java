package dev.lookahead.models.flatzinc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookahead.io.InputException;
import dev.lookahead.models.input.FileContents;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.trace.ModelSource;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Turns a MiniZinc model into FlatZinc, with the {@code minizinc} that is installed. */
public final class MiniZinc {
    private static final String PROGRAM = "minizinc";

    private final Path model;
    private final TempFolder scratch;

    /** For each file as the compiler knows it, the user's name for it. */
    private final Map<String, String> originals = new LinkedHashMap<>();

    private MiniZinc(Path model, TempFolder scratch) {
        this.model = model;
        this.scratch = scratch;
    }

    /** Whether the text is a MiniZinc model that is not already FlatZinc. */
    public static boolean recognises(ModelText text) {
        if (Dialect.of(text) == Dialect.MINIZINC) {
            return true;
        }
        if (!text.file().toLowerCase(Locale.ROOT).endsWith(".mzn")) {
            return false;
        }
        // The content is not clearly MiniZinc. A .mzn file is compiled unless it parses as FlatZinc.
        try {
            IntegerEncoding.of(Parser.parse(text), ModelSource.LATEST_REVISION);
            return false;
        } catch (InputException notFlat) {
            return true;
        }
    }

    /**
     * Relocates an error in the FlatZinc, which the user never sees, to the line of their model that it came from. This
     * compiles the model again with {@code --keep-paths}; doing so on every load would be slow, and would put local
     * folder names in traces.
     */
    public static InputException locate(InputException refusal, Path model, List<Path> data) {
        if (refusal.line() == 0) {
            return refusal;
        }
        try (TempFolder scratch = new TempFolder()) {
            MiniZinc compiler = new MiniZinc(model, scratch);
            ModelText flat = new ModelText(
                    model.toString(), new String(compiler.compile(data, PROGRAM, true, "--keep-paths"), UTF_8));
            Optional<SourcePlace> place = refusedItem(flat).flatMap(SourcePlace::of);
            if (place.isPresent()) {
                String file = place.get().file();
                return new InputException(
                        compiler.originals.getOrDefault(file, file), place.get().line(), refusal.reason());
            }
        } catch (IOException | InputException noPaths) {
            // Report the original error, without a line.
        }
        return new InputException(model.toString(), refusal.reason());
    }

    private static Optional<String> refusedItem(ModelText flat) {
        try {
            new FlatZincFormat().read(flat, Map.of(), new ProblemBuilder(ModelSource.none(flat.file())));
            return Optional.empty();
        } catch (InputException refusal) {
            return flat.text().lines().skip(Math.max(0, refusal.line() - 1)).findFirst();
        }
    }

    /** The FlatZinc of a model and its data files ({@code .dzn} or JSON), or an {@link InputException}. */
    public static byte[] flatten(Path model, List<Path> data) {
        return flatten(model, data, PROGRAM);
    }

    static byte[] flatten(Path model, List<Path> data, String executable) {
        return flatten(model, data, executable, true);
    }

    /** Without {@code keepGlobals}, every global is decomposed as MiniZinc's standard library defines it. */
    static byte[] flatten(Path model, List<Path> data, String executable, boolean keepGlobals) {
        try (TempFolder scratch = new TempFolder()) {
            return new MiniZinc(model, scratch).compile(data, executable, keepGlobals);
        } catch (IOException e) {
            throw InputException.of(model, "flatten", e);
        }
    }

    private byte[] compile(List<Path> data, String executable, boolean keepGlobals, String... flags)
            throws IOException {
        Path flat = scratch.resolve("flat.fzn");
        Path solver = MiniZincLibrary.install(scratch.resolve("library"), keepGlobals);
        List<String> command = new ArrayList<>(List.of(executable, "--compile", "--solver", solver.toString()));
        // This output mode marks every variable of the model for output, whatever its output item prints.
        command.addAll(List.of("--output-mode", "dzn", "--no-output-ozn", "--fzn", flat.toString()));
        command.addAll(List.of(flags));
        Path readable = readable(model, true);
        command.add(readable.toString());
        if (!readable.equals(model.toAbsolutePath())) {
            command.addAll(
                    List.of("-I", model.toAbsolutePath().resolveSibling("").toString()));
        }
        for (Path file : data) {
            command.add(readable(file, false).toString());
        }
        Path messages = scratch.resolve("messages.txt");
        int status = run(command, messages);
        if (status != 0 && MiniZincLibrary.failedOnEmptyArray(new String(FileContents.read(messages), UTF_8))) {
            command.add(Files.writeString(scratch.resolve("empty-arrays.mzn"), MiniZincLibrary.BOUNDS_OF_EMPTY_ARRAYS)
                    .toString());
            status = run(command, messages);
        }
        if (status != 0 || !Files.exists(flat)) {
            throw CompilerMessage.of(
                    model.toString(), new String(FileContents.read(messages), UTF_8), originals, status);
        }
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        CompilerMessage.inconsistency(new String(FileContents.read(messages), UTF_8), originals)
                .ifPresent(why -> text.writeBytes(
                        (FlatZincFormat.WARNING + why.replaceAll("\\p{Cc}", " ") + "\n").getBytes(UTF_8)));
        text.writeBytes(withoutHeading(FileContents.read(flat)));
        return text.toByteArray();
    }

    /** Newer compilers start with comments that name this machine's folders. */
    private static byte[] withoutHeading(byte[] flat) {
        int start = 0;
        for (int at = 0; at < flat.length && (flat[start] == '%' || flat[start] == '\n'); at++) {
            start = flat[at] == '\n' ? at + 1 : start;
        }
        return Arrays.copyOfRange(flat, start, flat.length);
    }

    /**
     * The file, or a copy of it if need be: the compiler reads only plain UTF-8, and goes by extensions. The path
     * is absolute, so it never looks like an option.
     */
    private Path readable(Path file, boolean isModel) throws IOException {
        byte[] content = FileContents.read(file);
        String text = !isModel && new String(content, UTF_8).isBlank()
                ? ""
                : ModelText.of(file.toString(), content).text();
        byte[] plain = text.replaceAll("\r\n?", "\n").replace("\u001A", "").getBytes(UTF_8);
        String extension = isModel ? ".mzn" : text.stripLeading().startsWith("{") ? ".json" : ".dzn";
        Path readable = file.toAbsolutePath();
        if (!Arrays.equals(plain, content) || !file.toString().endsWith(extension) || !Files.isRegularFile(file)) {
            readable = Files.write(scratch.resolve("input-" + originals.size() + extension), plain);
        }
        originals.put(readable.toString(), file.toString());
        return readable;
    }

    private int run(List<String> command, Path messages) throws IOException {
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(messages.toFile())
                    .start();
        } catch (IOException notInstalled) {
            throw new InputException(
                    model.toString(),
                    "a MiniZinc model needs the program " + command.get(0) + ", which cannot be started. Install it"
                            + " (apt-get install minizinc, brew install minizinc, or from minizinc.org) and put it on"
                            + " the PATH, or open a FlatZinc file instead");
        }
        try {
            process.getOutputStream().close();
            return process.waitFor();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InputException(model.toString(), "loading was stopped");
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            // Wait for it to exit, since it could still write to the scratch folder.
            process.destroyForcibly().onExit().join();
        }
    }
}
