package dev.lookahead.app.cli;

import dev.lookahead.app.flags.Converters;
import dev.lookahead.app.flags.SearchFlags;
import dev.lookahead.experiment.TunedSearch;
import dev.lookahead.models.Models;
import dev.lookahead.trace.InputException;
import dev.lookahead.tuning.ProbeAndSolve;
import dev.lookahead.tuning.Tuning;
import dev.lookahead.visualizer.words.TuningWords;
import java.util.concurrent.Callable;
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
        if (model.isTrace()) {
            throw new InputException(model.location(), "this is a trace, not a model; try 'lookahead summary'");
        }
        TunedSearch search = new TunedSearch(model::open, Models::build, flags.settings(), own.settings(longMillis));
        terminal.warnAbout(search.header());
        ProbeAndSolve tuner = search.tuner();
        try (Supervision supervision =
                new Supervision(terminal, () -> TuningWords.progress(tuner.now()), tuner::stop)) {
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

    private int report(TunedSearch search) {
        Tuning tuning = search.tuner().now();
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
