package dev.lookahead.app.cli;

import dev.lookahead.app.flags.Converters;
import dev.lookahead.app.flags.SearchFlags;
import dev.lookahead.audit.RemedyTester;
import dev.lookahead.audit.RunAuditor;
import dev.lookahead.audit.SolverRacetrack;
import dev.lookahead.io.InputException;
import dev.lookahead.race.RaceSchedule;
import dev.lookahead.race.Races;
import dev.lookahead.race.VerdictText;
import dev.lookahead.search.Problem;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.trace.inspection.RemedyTrial;
import dev.lookahead.trace.inspection.RunAudit;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lookahead audit}. */
@Command(
        name = "audit",
        description = "Tells what the restricted fixpoint missed, whether that matters, and what to run.")
final class AuditCommand implements Runnable {
    @Mixin
    private final ModelArgument argument = new ModelArgument();

    @Option(
            names = "--node",
            paramLabel = "N",
            converter = Converters.NotNegative.class,
            description = "Audit this node only.")
    private @Nullable Integer node;

    @Option(
            names = "--top",
            paramLabel = "N",
            converter = Converters.NotNegative.class,
            description =
                    "List the N worst decisions rather than their patterns. JSON has N findings (default: 20; at most 10,000).")
    private @Nullable Integer listed;

    @Option(
            names = "--try",
            description = "Race RF against other settings, for a verdict and advice. Takes up to 40 s.")
    private boolean race;

    @Option(
            names = "--try-for",
            paramLabel = "TIME",
            converter = Converters.Millis.class,
            description = "Like --try, with about this much time for the races: 20s, 5m.")
    private @Nullable Long raceMillis;

    @Mixin
    private final SearchFlags flags = new SearchFlags();

    @Mixin
    private final Terminal terminal = new Terminal();

    @Override
    @SuppressWarnings("try") // The monitor only needs to be open.
    public void run() {
        Trace trace = argument.finiteTrace(flags, terminal, node == null ? 0 : node);
        if (!trace.header().hasModel()) {
            throw new InputException(
                    argument.location(), "this is another solver's search, which has no look-aheads to audit");
        }
        if (!trace.header().settings().value().isRestricted()) {
            terminal.warn(
                    "This run does not use the restricted fixpoint, so there is nothing to miss; try --value rla-rf or bivs-rf.");
        }
        ModelArgument.rulesNeeded(trace).filter(any -> trace.header().usesRf()).ifPresent(needed -> {
            if ((race || raceMillis != null) && node == null) {
                throw new InputException(argument.location(), "the races need" + needed);
            }
            terminal.warn("Look-aheads are audited, but changed choices and regrets need" + needed + ".");
        });
        if (node != null) {
            argument.requireNode(trace, node);
            argument.unusedFlags().among("with --node", "--try", "--try-for").forEach(terminal::warn);
        }
        Supplier<Problem> problems = argument.copies(trace.header().source());
        int top = Objects.requireNonNullElse(listed, RunAuditor.TOP);
        Progress progress = new Progress();
        AtomicReference<String> reading = new AtomicReference<>("");
        try (CommandMonitor monitor = new CommandMonitor(terminal, () -> progress + reading.get(), progress::cancel)) {
            RunAuditor auditor = new RunAuditor(trace, problems.get(), progress);
            RunAudit audit = node == null ? auditor.audit(top) : auditor.audit(node, node + 1, top);
            // Only JSON has the remedy and its trial, for the scripts that read them.
            Optional<RemedyTrial> trial = audit.remedy()
                    .filter(any -> race && node == null && terminal.isJson())
                    .flatMap(remedy -> RemedyTester.run(
                            trace, audit.findingCounts(), remedy.widening(trace.header()), problems, progress));
            boolean asked = (race || raceMillis != null) && node == null;
            Optional<Races> races = asked && trace.header().usesRf()
                    ? Optional.of(SolverRacetrack.race(
                            trace.header(),
                            () -> Optional.of(audit),
                            problems,
                            Objects.requireNonNullElse(raceMillis, RaceSchedule.USUAL_MILLIS),
                            progress,
                            soFar -> reading.set(". " + new VerdictText(soFar).headline() + ".")))
                    : Optional.empty();
            VerdictReport verdict = new VerdictReport(trace.header(), audit.findingCounts(), asked, races);
            AuditReport report = new AuditReport(
                    trace, audit, new FindingsReport(trace, audit, top, listed != null), verdict, trial);
            terminal.answer(report::json, report::words);
        }
    }
}
