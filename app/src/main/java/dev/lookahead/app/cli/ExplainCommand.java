package dev.lookahead.app.cli;

import dev.lookahead.app.flags.Converters;
import dev.lookahead.app.flags.SearchFlags;
import dev.lookahead.io.InputException;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.Setting;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Inspector;
import java.util.List;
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
        Trace trace = argument.trace(flags, terminal, node + 1L + (goesOn ? NODES_BEYOND : 0));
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
            return inspector.findings(node).stream()
                    .map(finding -> new FindingReport(trace, finding, inspector.culprits(finding)))
                    .toList();
        } catch (InputException noModel) {
            terminal.warn("The node is not audited: " + noModel.getMessage());
            return List.of();
        }
    }
}
