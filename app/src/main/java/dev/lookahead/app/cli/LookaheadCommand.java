package dev.lookahead.app.cli;

import static java.util.Objects.requireNonNull;

import dev.lookahead.app.flags.FlagSpelling;
import dev.lookahead.app.flags.SearchFlags;
import dev.lookahead.app.flags.UnusedFlagWarnings;
import dev.lookahead.app.wiring.ChocoBackend;
import dev.lookahead.app.wiring.UnloadedModel;
import dev.lookahead.app.wiring.WindowLauncher;
import dev.lookahead.experiments.study.StudyFolder;
import dev.lookahead.io.ErrorMessages;
import dev.lookahead.io.InputException;
import dev.lookahead.settings.NamedHeuristic;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.Settings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.visualizer.learned.OpenedWeightsFile;
import dev.lookahead.visualizer.run.Run;
import dev.lookahead.visualizer.study.OpenStudy;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The top command, which opens the window, and the rules that all commands share. */
@Command(
        name = "lookahead",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        versionProvider = LookaheadCommand.Version.class,
        description = "Shows why a constraint solver picked each value. Without a command, opens the window.")
public final class LookaheadCommand implements Callable<Integer> {
    private static final int FAILURE = 1;
    private static final int BAD_INPUT = 2;
    private static final String FIRST_MODEL = "sample:four-cities";
    private static final List<Class<?>> COMMANDS = List.of(
            SolveCommand.class,
            ExplainCommand.class,
            SummaryCommand.class,
            AuditCommand.class,
            ProfileCommand.class,
            CoreCommand.class,
            RenderCommand.class,
            CompareCommand.class,
            TuneCommand.class,
            JobCommand.class,
            TrainCommand.class,
            ListenCommand.class,
            RegisterCommand.class,
            FlatZincCommand.class,
            SamplesCommand.class,
            CompletionCommand.class);

    @Mixin
    private final ModelArgument model = new ModelArgument();

    @Mixin
    private final SearchFlags search = new SearchFlags();

    @Spec
    private @Nullable CommandSpec spec;

    private LookaheadCommand() {}

    /** Runs one command line, and returns its exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            // A line of only files has no command and no flag, and building the parser would delay the window.
            return Stream.of(arguments).allMatch(word -> word.matches("(?!-).*[.:/].*"))
                    ? openWindow(ModelArgument.ofFiles(List.of(arguments), err), SearchFlags::usualSettings, err)
                    : parser(out, err).execute(arguments);
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            return report(err, e);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static CommandLine parser(PrintWriter out, PrintWriter err) {
        CommandLine commands = new CommandLine(new LookaheadCommand());
        COMMANDS.forEach(commands::addSubcommand);
        return FlagSpelling.configure(commands)
                .setOut(out)
                .setErr(err)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((wrong, all) -> report(err, wrong))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(err, failure));
    }

    @Override
    public Integer call() {
        return openWindow(
                model, search::uncompiled, requireNonNull(spec).commandLine().getErr());
    }

    private static int openWindow(ModelArgument model, Supplier<RunSettings> search, PrintWriter err) {
        WindowLauncher.warmUp();
        List<String> given = model.orDefault(FIRST_MODEL);
        ChocoBackend backend = new ChocoBackend(model.loadLimit().millis());
        boolean study = OpenStudy.isStudy(given);
        List<String> files = study || OpenedWeightsFile.isWeights(given) ? List.of(FIRST_MODEL) : model.files();
        Map<String, String> options = study ? Map.of() : model.options();
        List<String> toOpen = new ArrayList<>(given);
        RunSettings settings = withoutBrokenRules(search.get(), toOpen, err);
        Run first = UnloadedModel.unlessLoaded(
                files,
                options,
                settings,
                () -> model.load(files.get(0), stage -> ChocoBackend.read(files, options, settings, stage)));

        if (first.loadError().isPresent()) {
            int status = report(err, first.loadError().get().cause());
            err.flush();
            return WindowLauncher.open(backend, first, toOpen).isPresent() ? status : 0;
        }
        TraceHeader header = first.trace().header();
        UnusedFlagWarnings unused = model.unusedFlags();
        boolean onTrace = files.equals(given) && model.isTrace();
        if (onTrace) {
            header.settings().allowRules(settings);
        }
        (onTrace
                        ? unused.onTrace(header.settings())
                        : unused.inSearches(List.of(header.settings()), header.direction()))
                .forEach(err::println);
        Optional<String> obstacle = study
                ? WindowLauncher.open(backend, first, StudyFolder.of(Path.of(given.get(0))))
                : WindowLauncher.open(backend, first, toOpen);
        obstacle.ifPresent(err::println);
        return obstacle.isPresent() ? FAILURE : 0;
    }

    /** The window starts without a rule that does not compile, and is given its file, to show the error in. */
    private static RunSettings withoutBrokenRules(RunSettings asked, List<String> toOpen, PrintWriter err) {
        RunSettings settings = asked;
        for (NamedHeuristic rule : asked.rules()) {
            try {
                rule.compile();
            } catch (InputException error) {
                report(err, error);
                toOpen.add(error.file());
                settings = rule instanceof ValueSelection
                        ? settings.with(Settings.VALUE, null)
                        : settings.withVariable(null);
            }
        }
        return settings;
    }

    private static int report(PrintWriter err, Throwable failure) {
        if (failure instanceof ParameterException wrong) {
            err.println("lookahead: " + Terminal.plain(String.valueOf(wrong.getMessage())));
            CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err);
            err.println("Try '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return BAD_INPUT;
        }
        if (failure instanceof CancellationException) {
            err.println("lookahead: stopped before there was an answer");
            return FAILURE;
        }
        err.println("lookahead: " + Terminal.plain(ErrorMessages.describe(failure)));
        ErrorMessages.debug(failure);
        return failure instanceof InputException ? BAD_INPUT : FAILURE;
    }

    /** The version that the build wrote. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Lookahead " + WindowLauncher.version()};
        }
    }
}
