package dev.lookahead.app.cli;

import dev.lookahead.app.flags.Converters;
import dev.lookahead.app.flags.SearchFlags;
import dev.lookahead.app.flags.TuneFlags;
import dev.lookahead.app.flags.UnusedFlagWarnings;
import dev.lookahead.experiments.tuning.ProbeAndSolve;
import dev.lookahead.experiments.tuning.TuneSettings;
import dev.lookahead.experiments.tuning.TuningRun;
import dev.lookahead.experiments.tuning.TuningRunner;
import dev.lookahead.io.InputException;
import dev.lookahead.models.Models;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.Caveats;
import dev.lookahead.trace.RunResult;
import dev.lookahead.visualizer.tuning.TuningNarration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lookahead tune}. */
@Command(
        name = "tune",
        description = "Probes pairs of variable and value heuristic, then solves with the best; in 60 s by default.")
final class TuneCommand implements Callable<Integer> {
    @Mixin
    private final ModelArgument model = new ModelArgument();

    @Mixin
    private final TuneFlags tuneFlags = new TuneFlags();

    @Option(
            names = "--long-probes",
            paramLabel = "TIME",
            converter = Converters.Millis.class,
            description = "Afterwards, outside the time limit, repeat each probe for TIME and correlate the rankings.")
    private long longMillis;

    @Mixin
    private final SearchFlags flags = new SearchFlags(TuneSettings.PRESET);

    @Mixin
    private final Terminal terminal = new Terminal();

    @Override
    @SuppressWarnings("try") // The monitor only needs to be open.
    public Integer call() {
        model.requireNotATrace();
        TuningRunner runner = new TuningRunner(
                () -> model.open(model.files(), flags.settings()),
                Models::build,
                flags.settings(),
                tuneFlags.settings(longMillis));

        ProbeAndSolve tuner = runner.tuner();
        runner.onFirstSearch(header -> Caveats.of(header).forEach(terminal::warn));
        warnOfUnusedFlags(tuner.now());
        try (CommandMonitor monitor =
                new CommandMonitor(terminal, () -> TuningNarration.progress(tuner.now()), tuner::stop)) {
            try {
                tuner.run();
            } catch (OutOfMemoryError | InputException e) {
                if (tuner.progress().solutions() > 0) {
                    report(runner);
                }
                throw e;
            }
            return report(runner);
        }
    }

    /** The seed and --value are used by the tuning itself. The default pair counts too, since it may be all that runs. */
    private void warnOfUnusedFlags(TuningRun tuning) {
        RunSettings shared = tuning.search();
        List<RunSettings> searches = Stream.concat(
                        Stream.of(shared),
                        tuning.settings().candidates().values().stream().map(shared::withValue))
                .toList();
        UnusedFlagWarnings unused = model.unusedFlags();
        unused.except("--seed", "--value")
                .inSearches(searches, tuning.direction())
                .forEach(terminal::warn);
        if (tuneFlags.listsBothKinds()) {
            unused.among("with both --probe-variables and --probe-values", "--candidates")
                    .forEach(terminal::warn);
        }
    }

    private int report(TuningRunner runner) {
        TuningRun tuning = runner.tuner().now();
        RunResult result = tuning.result();
        ResultReport answer = new ResultReport(
                runner.header(),
                result.solutions() == 0
                        ? result
                        : result.withOutput(Models.output(runner.header(), result.assignment())));
        if (!answer.passesCheck(model.location(), terminal)) {
            return 1;
        }

        tuning.refused().values().stream().distinct().forEach(why -> terminal.warn("Not probed: " + why));
        TuneReport report = new TuneReport(answer, tuning);
        terminal.answer(report::json, report::words);
        return 0;
    }
}
