package dev.lookahead.app.cli;

import dev.lookahead.app.flags.Converters;
import dev.lookahead.app.flags.SearchFlags;
import dev.lookahead.app.flags.TuneFlags;
import dev.lookahead.app.flags.UnusedFlagWarnings;
import dev.lookahead.experiments.tuning.ProbeAndSolve;
import dev.lookahead.experiments.tuning.TuningRun;
import dev.lookahead.experiments.tuning.TuningRunner;
import dev.lookahead.io.InputException;
import dev.lookahead.models.Models;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.Caveats;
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
    private final TuneFlags own = new TuneFlags();

    @Option(
            names = "--long-probes",
            paramLabel = "TIME",
            converter = Converters.Millis.class,
            description = "Afterwards, outside the time limit, repeat each probe for TIME and correlate the rankings.")
    private long longMillis;

    @Mixin
    private final SearchFlags flags = new SearchFlags();

    @Mixin
    private final Terminal terminal = new Terminal();

    @Override
    @SuppressWarnings("try") // The supervision works by being open.
    public Integer call() {
        model.requireNotATrace();
        TuningRunner search = new TuningRunner(
                () -> model.open(model.files()), Models::build, flags.settings(), own.settings(longMillis));

        ProbeAndSolve tuner = search.tuner();
        search.onFirstSearch(header -> Caveats.of(header).forEach(terminal::warn));
        warnOfIdleFlags(tuner.now());
        try (CommandMonitor commandMonitor =
                new CommandMonitor(terminal, () -> TuningNarration.progress(tuner.now()), tuner::stop)) {
            try {
                tuner.run();
            } catch (OutOfMemoryError | InputException e) {
                if (tuner.progress().solutions() > 0) {
                    report(search);
                }
                throw e;
            }
            return report(search);
        }
    }

    /** The seed and --value steer the tuning itself. The default pair counts too, since it may be all that runs. */
    private void warnOfIdleFlags(TuningRun tuning) {
        RunSettings shared = tuning.search();
        List<RunSettings> searches = Stream.concat(
                        Stream.of(shared),
                        tuning.settings().candidates().values().stream().map(shared::withValue))
                .toList();
        UnusedFlagWarnings idle = model.idleFlags();
        idle.except("--seed", "--value")
                .inSearches(searches, tuning.direction())
                .forEach(terminal::warn);
        if (own.listsBothKinds()) {
            idle.among("with both --probe-variables and --probe-values", "--candidates")
                    .forEach(terminal::warn);
        }
    }

    private int report(TuningRunner search) {
        TuningRun tuning = search.tuner().now();
        ResultReport answer = new ResultReport(search.header(), tuning.result());
        if (!answer.passesCheck(model.location(), terminal)) {
            return 1;
        }

        tuning.refused().values().stream().distinct().forEach(why -> terminal.warn("Not probed: " + why));
        TuneReport report = new TuneReport(answer, tuning);
        terminal.answer(report::json, report::words);
        return 0;
    }
}
