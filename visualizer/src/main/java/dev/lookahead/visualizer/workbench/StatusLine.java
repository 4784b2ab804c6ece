package dev.lookahead.visualizer.workbench;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Caveats;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.Solution;
import dev.lookahead.trace.analysis.RestartHistory;
import dev.lookahead.visualizer.events.Notices;
import dev.lookahead.visualizer.narration.RestartNarration;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Recomputation;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.run.Run;
import dev.lookahead.visualizer.widgets.Layouts;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Where the position is, and how the search stands. */
final class StatusLine {
    private final OpenRun open;
    private final Cursor cursor;
    private final Notices notices;
    private final Label place;
    private final Label search;

    StatusLine(Composite column, OpenRun open, Cursor cursor, Notices notices) {
        this.open = open;
        this.cursor = cursor;
        this.notices = notices;
        Composite bar = Layouts.bar(column, 2, 4);
        place = new Label(bar, SWT.NONE);
        place.setLayoutData(Layouts.wide());
        place.setData("name", "Place");
        search = new Label(bar, SWT.RIGHT);
        search.setData("name", "Search");
        search.setToolTipText(
                "Nodes are counted as Choco counts them: a branch that fails at once is a failure, not a node.");
    }

    void update() {
        place.setText(Layouts.literal(
                notices.activity().isEmpty()
                        ? cursor.snapshot().map(StatusLine::place).orElse("")
                        : notices.activity()));
        String state = Layouts.literal(state(open.get()));
        if (!state.equals(search.getText())) {
            search.setText(state);
            search.getParent().layout();
        }
    }

    private static String place(Snapshot snapshot) {
        Position position = snapshot.position();
        return "Node " + position.node() + ", depth " + snapshot.trace().tree().depth(position.node())
                + new RestartHistory(snapshot.trace())
                        .treeOf(position.node())
                        .map(tree -> ", " + new RestartNarration(snapshot.trace()).name(tree))
                        .orElse("")
                + (position.isInLookAhead()
                        ? "  ›  look-ahead " + (position.lookAhead() + 1) + " of "
                                + snapshot.lookAheads().size()
                        : "")
                + (position.isInStep()
                        ? "  ›  step " + (position.step() + 1) + " of "
                                + snapshot.propagation().orElseThrow().steps().size()
                        : "")
                + (snapshot.recomputation().filter(Recomputation::differs).isPresent()
                        ? "  (recomputed domains differ from the record)"
                        : "");
    }

    private static String verdict(RunResult end, ConstraintGraph graph) {
        String verdict =
                switch (end.status()) {
                    case OPTIMAL -> "Optimal";
                    case SATISFIABLE -> "All solutions found";
                    case UNSATISFIABLE -> "Unsatisfiable";
                    case UNKNOWN -> "No solution";
                };
        return verdict + Caveats.within(graph, end.assumed());
    }

    private static String state(Run run) {
        if (run.loadError().isPresent()) {
            return "Not loaded";
        }
        RunResult now = run.progress();
        String state =
                switch (run.state()) {
                    case RUNNING -> "Searching";
                    case PAUSED -> "Paused; F8 goes on";
                    case ARRIVING -> run.trace().header().hasModel() ? "Loading" : "Receiving";
                    case ENDED ->
                        !run.trace().header().reportsCompleteness()
                                ? "Received"
                                : now.complete() ? verdict(now, run.trace().graph()) : "Stopped";
                };
        return String.join(
                "  ·  ",
                state
                        + (now.objective().isEmpty()
                                ? ""
                                : (now.complete() ? ": " : "  ·  best ")
                                        + Solution.objective(
                                                        run.trace().header(),
                                                        now.objective().getAsInt())
                                                .text()),
                Phrases.count(now.nodes(), "node") + " + " + Phrases.count(now.failures(), "failure"),
                Phrases.count(now.solutions(), "solution"),
                Phrases.count(now.lookAheads(), "look-ahead"),
                String.format(Locale.ROOT, "%.1f s", now.seconds()));
    }
}
