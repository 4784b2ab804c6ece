package dev.lookahead.models;

import static java.util.stream.Collectors.joining;

import dev.lookahead.graph.IntList;
import dev.lookahead.io.InputException;
import dev.lookahead.models.dimacs.DimacsFormat;
import dev.lookahead.models.flatzinc.FlatZincFormat;
import dev.lookahead.models.flatzinc.MiniZinc;
import dev.lookahead.models.input.FileContents;
import dev.lookahead.models.input.ModelFormat;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.models.input.WordReader;
import dev.lookahead.models.jobshop.JobShopFormat;
import dev.lookahead.models.packing.BinPackingFormat;
import dev.lookahead.models.packing.KnapsackFormat;
import dev.lookahead.models.qap.QaplibFormat;
import dev.lookahead.models.tsp.TsplibFormat;
import dev.lookahead.models.xcsp.XcspFormat;
import dev.lookahead.search.Problem;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.TraceHeader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Opens models. Every failure is an {@link InputException}. A new format is a class and an entry here. */
public final class Models {
    /** The option that names a file's format, rather than have it recognised. */
    public static final String FORMAT = "format";

    private static final String WORDING = "wording";
    private static final String MINIZINC = "minizinc";

    // Formats with keywords come before those that are told apart by the shape of their numbers.
    private static final List<ModelFormat> FORMATS = List.of(
            new XcspFormat(),
            new FlatZincFormat(),
            new DimacsFormat(),
            new TsplibFormat(),
            new BinPackingFormat(),
            new QaplibFormat(),
            new KnapsackFormat(),
            new JobShopFormat());

    private Models() {}

    /** Opens a file, recognised by its content, or {@code sample:NAME}. */
    public static Problem open(String location) {
        return open(List.of(location), Map.of());
    }

    /** Opens a model, with its data files if it is a MiniZinc one. The options are {@link #FORMAT} and the format's own. */
    public static Problem open(List<String> locations, Map<String, String> options) {
        return open(locations, options, stage -> {});
    }

    /**
     * Like {@link #open(List, Map)}, and reports each stage. Interrupting the thread stops it, and any compiler too.
     */
    public static Problem open(List<String> locations, Map<String, String> options, Consumer<String> stage) {
        String location =
                locations.stream().filter(each -> !isData(each)).findFirst().orElse(locations.get(0));
        List<String> data = new ArrayList<>(locations);
        data.remove(location);
        return withinMemory(location, () -> {
            if (location.startsWith(Sample.PREFIX)) {
                requireNoData(data);
                return build(Sample.source(location), location, options, stage);
            }
            return openFile(location, data, options, stage);
        });
    }

    /**
     * The options for a search that is not recorded. They spare a MiniZinc model the time that its origins take, unless the
     * settings keep constraints, which they may name by line or group.
     */
    public static Map<String, String> unrecorded(Map<String, String> options, RunSettings settings) {
        return settings.widening().keep().isEmpty() ? withWording(options, MiniZinc.Wording.NAMES) : options;
    }

    private static Map<String, String> withWording(Map<String, String> options, MiniZinc.Wording wording) {
        Map<String, String> changed = new HashMap<>(options);
        changed.put(WORDING, wording.name());
        return changed;
    }

    /** What the model's own output item prints for a solution; empty without one. It runs {@code minizinc}. */
    public static Optional<String> output(TraceHeader header, IntList assignment) {
        return header.source().printer().flatMap(printer -> printer.print(header, assignment));
    }

    /** Builds a fresh copy of a model from its source alone. It reads no file and runs no command. */
    public static Problem build(ModelSource source) {
        return withinMemory(source.name(), () -> build(source, source.name()));
    }

    /** The same file as each of the problems that its format offers; none if there is no choice. */
    public static List<ModelSource> variants(ModelSource source) {
        return FORMATS.stream()
                .filter(format -> format.id().equals(source.format()))
                .flatMap(format -> format.problems().stream())
                .map(problem -> source.with(ModelSource.PROBLEM, problem))
                .toList();
    }

    /**
     * What a solution violates, by the format's own checker if it has one. A checker that cannot judge the file throws.
     */
    public static Optional<String> violation(ModelSource source, Map<String, String> values, OptionalInt objective) {
        return format(source.format(), source.name())
                .violation(ModelText.of(source.name(), source.content()), values, objective);
    }

    private static boolean isData(String location) {
        return location.toLowerCase(Locale.ROOT).endsWith(".dzn");
    }

    private static void requireNoData(List<String> data) {
        if (!data.isEmpty()) {
            throw new InputException(data.get(0), "only a MiniZinc model takes further files");
        }
    }

    private static Problem openFile(
            String location, List<String> data, Map<String, String> options, Consumer<String> stage) {
        Path path = FileContents.path(location);
        if (Files.notExists(path)
                && Sample.all().stream()
                        .anyMatch(
                                sample -> sample.location().equals(Sample.PREFIX + location.replaceFirst(",.*", "")))) {
            throw new InputException(
                    location, "cannot read: no such file or folder; did you mean " + Sample.PREFIX + location + "?");
        }
        stage.accept("reading the file");
        byte[] content = FileContents.read(path);
        ModelText text = ModelText.of(location, content);
        String name = String.valueOf(path.getFileName());
        String named = options.get(FORMAT);
        if (named == null
                ? !new XcspFormat().recognises(text) && MiniZinc.recognises(text)
                : named.equalsIgnoreCase(MINIZINC)) {
            return compile(location, data.stream().map(FileContents::path).toList(), options, stage);
        }
        ModelFormat format = named != null
                ? format(named, location)
                : FORMATS.stream()
                        .filter(candidate -> candidate.recognises(text))
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                location,
                                1,
                                "not a model in a format that Lookahead reads (MiniZinc, "
                                        + FORMATS.stream()
                                                .map(ModelFormat::title)
                                                .collect(joining(", ")) + ")"));
        requireNoData(data);
        return build(described(format, name, content, text), location, options, stage);
    }

    /** Only the FlatZinc and its notes are kept, so that a trace can be opened without running anything. */
    private static Problem compile(
            String location, List<Path> data, Map<String, String> options, Consumer<String> stage) {
        Path model = FileContents.path(location);
        MiniZinc.Wording wording =
                MiniZinc.Wording.valueOf(options.getOrDefault(WORDING, MiniZinc.Wording.ORIGINS.name()));
        stage.accept("compiling with MiniZinc");
        MiniZinc.Compiled compiled = MiniZinc.compile(model, data, wording, stage);
        Problem problem;
        try {
            byte[] flat = compiled.flatZinc();
            ModelSource source = described(
                    new FlatZincFormat(), String.valueOf(model.getFileName()), flat, ModelText.of(location, flat));
            problem = build(compiled.printer().map(source::withPrinter).orElse(source), location, options, stage);
        } catch (InputException refusal) {
            stage.accept("compiling again, to find the line that is refused");
            throw MiniZinc.locate(refusal, model, data);
        }
        // The warning about an assumed range names its variable, which may be an expression.
        return wording == MiniZinc.Wording.NAMES && problem.assumesRangeWithoutOrigin()
                ? compile(location, data, withWording(options, MiniZinc.Wording.ORIGINS), stage)
                : problem;
    }

    private static Problem build(
            ModelSource source, String location, Map<String, String> options, Consumer<String> stage) {
        List<String> problems = format(source.format(), location).problems();
        String problem = options.get(ModelSource.PROBLEM);
        if (problem != null && !problems.contains(problem)) {
            throw new InputException(
                    location,
                    problems.isEmpty()
                            ? "only a DIMACS graph has a choice of problem"
                            : "'" + problem + "' is not one of " + String.join(", ", problems));
        }
        stage.accept("building the model");
        return build(problem == null ? source : source.with(ModelSource.PROBLEM, problem), location);
    }

    private static ModelSource described(ModelFormat format, String name, byte[] content, ModelText text) {
        Map<String, String> options = new HashMap<>();
        format.problems().stream().findFirst().ifPresent(problem -> options.put(ModelSource.PROBLEM, problem));
        format.caveat(text).ifPresent(caveat -> options.put(ModelSource.CAVEAT, caveat));
        return new ModelSource(name, format.id(), options, content);
    }

    private static ModelFormat format(String id, String file) {
        return FORMATS.stream()
                .filter(format -> format.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file,
                        id.isEmpty()
                                ? "the model was built in code, and only the program that has its factory can rebuild it"
                                : "there is no format " + WordReader.quote(id) + "; there are "
                                        + FORMATS.stream().map(ModelFormat::id).collect(joining(", ")) + ", "
                                        + MINIZINC));
    }

    private static Problem build(ModelSource source, String file) {
        ModelFormat format = format(source.format(), file);
        ProblemBuilder builder = new ProblemBuilder(source);
        format.read(ModelText.of(file, source.content()), source.options(), builder);
        return "input".equals(source.options().get(Sample.ORDER))
                ? builder.build().withDefaultOrder(VariableOrder.INPUT)
                : builder.build();
    }

    private static Problem withinMemory(String file, Supplier<Problem> building) {
        try {
            return building.get();
        } catch (OutOfMemoryError e) {
            throw new InputException(
                    file,
                    "the model does not fit Java's heap of "
                            + (Runtime.getRuntime().maxMemory() >> 20) + " MiB; give it more, as in JAVA_OPTS=-Xmx8g");
        }
    }
}
