package dev.lookahead.models.flatzinc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookahead.graph.SourceFile;
import dev.lookahead.graph.Span;
import dev.lookahead.io.InputException;
import dev.lookahead.models.flatzinc.MiniZincRuns.Run;
import dev.lookahead.models.input.FileContents;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.models.minizinc.CompilerNotes;
import dev.lookahead.models.minizinc.LineOrigin;
import dev.lookahead.models.minizinc.LineOrigins;
import dev.lookahead.models.minizinc.ModelQuery;
import dev.lookahead.models.minizinc.OptionalVariable;
import dev.lookahead.models.minizinc.UserFiles;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.SolutionPrinter;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Turns a MiniZinc model into FlatZinc, with the {@code minizinc} that is installed. */
public final class MiniZinc {
    static final String PROGRAM = "minizinc";

    private final Path model;
    private final MiniZincRuns runs;
    private final UserFiles userFiles;
    private final Path solver;

    /** How much of the model's own wording to keep. The FlatZinc, and so the search, is the same for all. */
    public enum Wording {
        NONE,
        /** Enough to print a solution: enums, index sets and optional variables. */
        NAMES,
        /** Also where each constraint and variable comes from, which takes a second, slower compilation. */
        ORIGINS
    }

    /** The FlatZinc, with its {@link CompilerNotes}; and the printer, if the model has an output item. */
    @SuppressWarnings("ArrayRecordComponent") // It is handed on at once, and never compared.
    public record Compiled(byte[] flatZinc, Optional<SolutionPrinter> printer) {}

    private MiniZinc(Path model, MiniZincRuns runs, boolean keepGlobals) throws IOException {
        this.model = model;
        this.runs = runs;
        userFiles = runs.userFiles();
        solver = MiniZincLibrary.install(runs.file("library"), keepGlobals);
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

    /** Compiles a model and its data files ({@code .dzn} or JSON), or throws an {@link InputException}. */
    public static Compiled compile(Path model, List<Path> data, Wording wording, Consumer<String> stage) {
        try (MiniZincRuns runs = MiniZincRuns.on(model, data, PROGRAM)) {
            MiniZinc compiler = new MiniZinc(model, runs, true);
            byte[] flat = compiler.compile(wording, List.of(), stage);
            return new Compiled(
                    flat,
                    wording != Wording.NONE && compiler.userFiles.hasOutputItem()
                            ? Optional.of(new OutputItem(model, data, compiler.userFiles.files()))
                            : Optional.empty());
        } catch (IOException e) {
            throw InputException.of(model, "flatten", e);
        }
    }

    /** Gives a bundled model that was compiled from one MiniZinc file the printer of its output item. Any other is left as it is. */
    public static ModelSource withOutputItem(ModelSource sample) {
        List<SourceFile> files =
                CompilerNotes.of(ModelText.of(sample.name(), sample.content())).files();
        return files.size() != 1
                ? sample
                : sample.withPrinter((header, assignment) -> {
                    try (TempFolder folder = new TempFolder()) {
                        Path model = Files.writeString(
                                folder.resolve(files.get(0).name()),
                                files.get(0).text());
                        return new OutputItem(model, List.of(), files).print(header, assignment);
                    } catch (IOException e) {
                        return Optional.empty();
                    }
                });
    }

    /** Moves an error in the FlatZinc, which the user never sees, to the line of their model that it came from. */
    public static InputException locate(InputException refusal, Path model, List<Path> data) {
        if (refusal.line() == 0) {
            return refusal;
        }
        try (MiniZincRuns runs = MiniZincRuns.on(model, data, PROGRAM)) {
            MiniZinc compiler = new MiniZinc(model, runs, true);
            ModelText flat = ModelText.of(model.toString(), compiler.compile(Wording.ORIGINS, List.of(), stage -> {}));
            Span place = CompilerNotes.of(flat).ofLine(refusal.line()).origin().span();
            if (place.isKnown()) {
                return new InputException(compiler.userFiles.location(place.file()), place.line(), refusal.reason());
            }
        } catch (IOException | InputException noOrigins) {
            // Report the original error, without a line.
        }
        return new InputException(model.toString(), refusal.reason());
    }

    /** The FlatZinc alone. */
    static byte[] flatten(Path model, List<Path> data) {
        return flatten(model, data, PROGRAM);
    }

    static byte[] flatten(Path model, List<Path> data, String executable) {
        return flatten(model, data, executable, true);
    }

    /** Without {@code keepGlobals}, every global is decomposed as MiniZinc's standard library defines it. */
    static byte[] flatten(Path model, List<Path> data, String executable, boolean keepGlobals) {
        try (MiniZincRuns runs = MiniZincRuns.on(model, data, executable)) {
            return new MiniZinc(model, runs, keepGlobals).compile(Wording.NONE, List.of(), stage -> {});
        } catch (IOException e) {
            throw InputException.of(model, "flatten", e);
        }
    }

    private byte[] compile(Wording wording, List<String> moreFiles, Consumer<String> stage) throws IOException {
        Path flat = runs.file("flat.fzn");
        Path outputModel = runs.file("flat.ozn");
        Path withPaths = runs.file("paths.fzn");
        boolean hasOptionals = wording != Wording.NONE && userFiles.mentions("opt");
        Run plain = start(
                flat, hasOptionals ? List.of("--ozn", outputModel.toString()) : List.of("--no-output-ozn"), moreFiles);
        Run paths = wording == Wording.ORIGINS
                ? start(
                        withPaths,
                        Stream.concat(Stream.of("--no-output-ozn"), runs.keepPaths().stream())
                                .toList(),
                        moreFiles)
                : null;
        ModelQuery query = new ModelQuery(userFiles);
        Optional<String> question = wording == Wording.NONE ? Optional.empty() : query.text(wording == Wording.ORIGINS);
        if (question.isPresent()) {
            String first =
                    Files.writeString(runs.file("query.mzn"), question.get()).toString();
            query.read(start(runs.file("query.fzn"), List.of("--no-output-ozn", first), moreFiles)
                    .messages());
        }
        int status = plain.await();
        if (status != 0 && moreFiles.isEmpty() && MiniZincLibrary.failedOnEmptyArray(plain.messages())) {
            runs.stopAll();
            Path remedy = Files.writeString(runs.file("empty-arrays.mzn"), MiniZincLibrary.BOUNDS_OF_EMPTY_ARRAYS);
            return compile(wording, List.of(remedy.toString()), stage);
        }
        if (status != 0 || !Files.exists(flat)) {
            throw CompilerMessage.of(model.toString(), plain.messages(), runs.originals(), status);
        }
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        CompilerMessage.inconsistency(plain.messages(), runs.originals())
                .ifPresent(why -> text.writeBytes(
                        (FlatZincFormat.WARNING + why.replaceAll("\\p{Cc}", " ") + "\n").getBytes(UTF_8)));
        text.writeBytes(withoutHeading(FileContents.read(flat)));
        if (wording != Wording.NONE) {
            List<LineOrigin> lines = List.of();
            if (paths != null) {
                stage.accept("compiling, to learn where each constraint comes from");
                lines = paths.await() == 0 ? origins(text.toByteArray(), withPaths, query) : lines;
            }
            List<OptionalVariable> optionals = Files.exists(outputModel)
                    ? OptionalVariable.allOf(
                            new String(FileContents.read(outputModel), UTF_8),
                            query.variables().keySet())
                    : List.of();
            text.writeBytes(new CompilerNotes(userFiles.files(), query.variables(), optionals, lines)
                    .asComment()
                    .getBytes(UTF_8));
        }
        return text.toByteArray();
    }

    private Run start(Path flat, List<String> arguments, List<String> moreFiles) throws IOException {
        // This output mode marks every variable of the model for output, whatever its output item prints.
        List<String> before = new ArrayList<>(
                List.of("--compile", "--solver", solver.toString(), "--output-mode", "dzn", "--fzn", flat.toString()));
        before.addAll(arguments);
        return runs.start(before, moreFiles);
    }

    /** The file with paths is many times the size of the model, so it is never in memory as a whole. */
    private List<LineOrigin> origins(byte[] flat, Path withPaths, ModelQuery query) throws IOException {
        try (BufferedReader plain = new BufferedReader(new InputStreamReader(new ByteArrayInputStream(flat), UTF_8));
                BufferedReader paths =
                        new BufferedReader(new InputStreamReader(Files.newInputStream(withPaths), UTF_8))) {
            return LineOrigins.of(plain.lines(), paths.lines(), userFiles, query);
        }
    }

    /** Newer compilers start with comments that name this machine's folders. */
    private static byte[] withoutHeading(byte[] flat) {
        int start = 0;
        for (int at = 0; at < flat.length && (flat[start] == '%' || flat[start] == '\n'); at++) {
            start = flat[at] == '\n' ? at + 1 : start;
        }
        return Arrays.copyOfRange(flat, start, flat.length);
    }
}
