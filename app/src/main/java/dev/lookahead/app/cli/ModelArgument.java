package dev.lookahead.app.cli;

import static java.util.Objects.requireNonNull;

import dev.lookahead.app.flags.SearchFlags;
import dev.lookahead.app.flags.UnusedFlagWarnings;
import dev.lookahead.app.wiring.ChocoBackend;
import dev.lookahead.app.wiring.InputKinds;
import dev.lookahead.io.ErrorMessages;
import dev.lookahead.io.InputException;
import dev.lookahead.models.LoadProgress;
import dev.lookahead.models.ModelLoader;
import dev.lookahead.models.Models;
import dev.lookahead.models.input.FileContents;
import dev.lookahead.rule.RuleSource;
import dev.lookahead.search.Problem;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.NamedHeuristic;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Caveats;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.file.TraceFiles;
import dev.lookahead.trace.inspection.Inspector;
import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The model that a command is given: its files, and the flags on how to read them. */
final class ModelArgument {
    /** Most real searches never end, and an audit or a profile needs one that has. */
    private static final long NODES_WITHOUT_A_LIMIT = 50_000;

    @Parameters(
            arity = "0..*",
            paramLabel = "FILE",
            description = "A model file or sample:NAME; after a .mzn, its .dzn files. All but solve also take a trace.")
    private List<String> files = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description =
                    "Read as tsplib, xcsp3, flatzinc, minizinc, qaplib, jobshop, knapsack, binpacking or dimacs, whatever the content suggests.")
    private @Nullable String format;

    @Option(
            names = "--problem",
            paramLabel = "NAME",
            description = "For a DIMACS graph: coloring (default), independent-set or max-cut.")
    private @Nullable String problem;

    @Mixin
    private final LoadLimitFlag loadLimit = new LoadLimitFlag();

    @Spec(Spec.Target.MIXEE)
    private CommandLine.Model.@Nullable CommandSpec spec;

    /** Where warnings go if there is no parser. */
    private @Nullable PrintWriter err;

    /** For a command line of only files, which needs no parser. */
    static ModelArgument ofFiles(List<String> files, PrintWriter err) {
        ModelArgument model = new ModelArgument();
        model.files = files;
        model.err = err;
        return model;
    }

    /** Uses this location if the user gave no file. Returns the files that the user gave. */
    List<String> orDefault(String location) {
        List<String> given = files;
        files = given.isEmpty() ? List.of(location) : given;
        return given;
    }

    /** The files that the user gave, which may be none. */
    List<String> given() {
        return files;
    }

    List<String> files() {
        if (files.isEmpty()) {
            throw new CommandLine.ParameterException(
                    requireNonNull(spec).commandLine(),
                    "Missing required parameter: a model, such as sample:four-cities");
        }
        return files;
    }

    String location() {
        return files().get(0);
    }

    boolean isTrace() {
        return format == null && InputKinds.isTrace(location());
    }

    void requireNotATrace() {
        if (isTrace()) {
            throw new InputException(location(), "this is a trace, not a model; try 'lookahead summary'");
        }
    }

    Map<String, String> options() {
        Map<String, String> options = new HashMap<>();
        Optional.ofNullable(format).ifPresent(name -> options.put(Models.FORMAT, name));
        Optional.ofNullable(problem).ifPresent(name -> options.put(ModelSource.PROBLEM, name.toLowerCase(Locale.ROOT)));
        return options;
    }

    LoadLimitFlag loadLimit() {
        return loadLimit;
    }

    /** Loads under the command's load limit, with progress on standard error. */
    <T> T load(String name, Function<Consumer<String>, T> work) {
        OptionSpec timeLimit = spec == null ? null : spec.findOption("--time-limit");
        Long given = timeLimit == null ? null : timeLimit.getValue();
        long limit = loadLimit.millis(given == null ? 0 : given);
        return new ModelLoader(limit, new LoadProgress(name, limit, this::warn)).load(name, work);
    }

    /** Loads a model for searches that are not recorded. */
    Problem open(List<String> model, RunSettings settings) {
        return load(model.get(0), stage -> Models.open(model, Models.unrecorded(options(), settings), stage));
    }

    /** Loads the model for one search, and prints the warnings about the model and the flags. */
    TracedSearch search(RunSettings settings, boolean recorded) {
        Map<String, String> options = recorded ? options() : Models.unrecorded(options(), settings);
        TracedSearch search =
                load(location(), stage -> new TracedSearch(Models.open(files(), options, stage), settings));
        warnAbout(search.header());
        return search;
    }

    /** Newly built copies of a model. The first is loaded now, under the load limit. */
    Supplier<Problem> copies(ModelSource model) {
        Queue<Problem> first = new ArrayDeque<>();
        first.add(load(location(), stage -> Models.build(model)));
        return () -> first.isEmpty() ? Models.build(model) : first.remove();
    }

    /** A second model for a trace. */
    Inspector inspector(Trace trace) {
        return load(location(), stage -> new ChocoBackend().inspector(trace));
    }

    /** Reads the trace, and prints the warnings about its model. */
    Trace readTrace() {
        Trace trace = TraceFiles.read(FileContents.path(location()));
        Caveats.of(trace.header()).forEach(this::warn);
        return trace;
    }

    private void warnAbout(TraceHeader header) {
        Caveats.of(header).forEach(this::warn);
        unusedFlags().inSearches(List.of(header.settings()), header.direction()).forEach(this::warn);
    }

    UnusedFlagWarnings unusedFlags() {
        return spec == null
                ? new UnusedFlagWarnings(List.of())
                : UnusedFlagWarnings.of(spec.commandLine().getParseResult());
    }

    private void warn(String message) {
        (err != null ? err : requireNonNull(spec).commandLine().getErr()).println(Terminal.plain(message));
    }

    /** The trace in the file, or that of a search made now; {@code nodes} is as far as that needs to go, or 0. */
    Trace trace(SearchFlags flags, Terminal terminal, long nodes) {
        return trace(flags, terminal, nodes, Integer.MAX_VALUE);
    }

    /** The same, but a rule that fails after this node is only warned of. */
    @SuppressWarnings("try") // The monitor only needs to be open.
    Trace trace(SearchFlags flags, Terminal terminal, long nodes, int lastNeeded) {
        Trace trace;
        if (isTrace()) {
            trace = readTrace();
            trace.header().settings().allowRules(flags.uncompiled());
            unusedFlags().onTrace(trace.header().settings()).forEach(this::warn);
        } else {
            RunSettings settings = flags.settings();
            Limits limits = settings.limits();
            if (nodes > 0 && (limits.nodes() == 0 || nodes < limits.nodes())) {
                settings = settings.withLimits(new Limits(limits.millis(), nodes, limits.solutions()));
            }
            TracedSearch search = search(settings, true);
            trace = search.record();
            try (CommandMonitor monitor = CommandMonitor.of(search, terminal)) {
                search.run();
                search.stuckRule().ifPresent(this::warn);
            } catch (InputException failure) {
                if (settings.rules().isEmpty() || trace.size() <= lastNeeded) {
                    throw failure;
                }
                warn(ErrorMessages.describe(failure));
            }
        }
        Caveats.incomplete(trace).ifPresent(notice -> terminal.warn(location() + ": " + notice));
        return trace;
    }

    /** Like {@link #trace}, but a search without limits is stopped some way past this node. */
    Trace finiteTrace(SearchFlags flags, Terminal terminal, int node) {
        boolean unlimited = flags.settings().limits().equals(Limits.NONE) && !isTrace();
        long limit = node + NODES_WITHOUT_A_LIMIT;
        Trace trace = trace(flags, terminal, unlimited ? limit : 0);
        RunResult result = trace.result().orElseGet(trace::tally);
        if (unlimited && !result.complete() && result.nodes() >= limit) {
            terminal.warn("The search was stopped after " + Phrases.count(result.nodes(), "node")
                    + "; give --node-limit or --time-limit to change that.");
        }
        return trace;
    }

    /** For a trace whose rules cannot run, the rest of a sentence that starts with what needs them. */
    static Optional<String> rulesNeeded(Trace trace) {
        List<NamedHeuristic> missing = trace.header().settings().rules().stream()
                .filter(rule -> !rule.canRun())
                .toList();
        if (missing.isEmpty()) {
            return Optional.empty();
        }
        if (!missing.stream()
                .allMatch(
                        rule -> RuleSource.isFileName(rule.rule().orElseThrow().name()))) {
            return Optional.of(" the rule itself, which only the program that made the trace has");
        }
        return Optional.of(missing.stream()
                .map(rule -> UnusedFlagWarnings.flagOf(rule) + " "
                        + rule.rule().orElseThrow().name())
                .collect(Collectors.joining(
                        " ", " the rule itself, and a trace's own text is never run; name the file, as in ", "")));
    }

    void requireNode(Trace trace, int node) {
        if (node >= trace.size()) {
            throw new InputException(
                    location(),
                    "there is no node " + node
                            + (trace.size() == 0
                                    ? "; the trace has none"
                                    : "; the last is node " + (trace.size() - 1)));
        }
    }
}
