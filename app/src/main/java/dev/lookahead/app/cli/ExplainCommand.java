package dev.lookahead.app.cli;

import dev.lookahead.app.flags.Converters;
import dev.lookahead.app.flags.SearchFlags;
import dev.lookahead.io.InputException;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.Setting;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.Inspector;
import dev.lookahead.trace.inspection.Regret;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lookahead explain}. */
@Command(name = "explain", description = "Tells how one decision was made.")
final class ExplainCommand implements Runnable {
    private static final int NODES_BEYOND = 200;

    @Mixin
    private final ModelArgument argument = new ModelArgument();

    @Option(
            names = "--node",
            paramLabel = "N",
            converter = Converters.NotNegative.class,
            description = "The node, as the window numbers them. The root is 0 (default).")
    private int node;

    @Option(
            names = "--budget",
            paramLabel = "NODES",
            converter = Converters.Positive.class,
            description = "Measure the regret with this many nodes beneath each value (default: what is quick).")
    private @Nullable Long budget;

    @Mixin
    private final SearchFlags flags = new SearchFlags();

    @Mixin
    private final Terminal terminal = new Terminal();

    @Override
    public void run() {
        // The search goes on past the node, so that the report can say what came of the decision.
        RunSettings settings = flags.settings();
        boolean goesOn = settings.value().isRestricted()
                || settings.value().usesNetwork()
                || !settings.hasDefaults(Setting.Group.SEARCH_CONTROL);
        Trace trace = argument.trace(flags, terminal, node + 1L + (goesOn ? NODES_BEYOND : 0), node);
        argument.requireNode(trace, node);
        NodeReport report = new NodeReport(trace, node, findings(trace));
        terminal.answer(report::json, report::words);
    }

    private List<FindingReport> findings(Trace trace) {
        if (trace.choice(node)
                .filter(choice -> choice.activeSet() != Choice.ALL_CONSTRAINTS)
                .isEmpty()) {
            return List.of();
        }
        try {
            Inspector inspector = argument.inspector(trace);
            List<Finding> findings = inspector.findings(node);
            ModelArgument.rulesNeeded(trace)
                    .filter(any -> !findings.isEmpty())
                    .ifPresent(needed ->
                            terminal.warn("Whether RF changed the choice, and its regret, need" + needed + "."));
            OptionalLong nodes = budget == null ? OptionalLong.empty() : OptionalLong.of(budget);
            Optional<Regret> regret = findings.stream().findFirst().flatMap(any -> inspector.regret(any, nodes));
            return findings.stream()
                    .map(finding -> new FindingReport(trace, finding, inspector.culprits(finding), regret))
                    .toList();
        } catch (InputException noModel) {
            terminal.warn("The node is not audited: " + noModel.getMessage());
            return List.of();
        }
    }
}
