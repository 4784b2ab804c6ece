package dev.lookahead.visualizer.lookahead;

import dev.lookahead.settings.ValueSelection;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Trace;
import dev.lookahead.visualizer.events.BackgroundWorker;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.widgets.VirtualTable;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;

/** What each of the four look-ahead heuristics would pick for this node's variable. */
public final class PicksView {
    private static final List<ValueSelection> HEURISTICS = Stream.of(ValueSelection.values())
            .filter(ValueSelection::looksAhead)
            .toList();

    private final Cursor cursor;
    private final VirtualTable table;
    private final BackgroundWorker background;
    private List<Object> shownFor = List.of();

    public PicksView(ViewSite site, Cursor cursor) {
        this.cursor = cursor;
        background = site.worker("picks");
        Composite control =
                site.panes().addTab("Picks", () -> cursor.trace().header().hasObjective());
        table = new VirtualTable(control, site.palette(), "Picks", 20, 32, 24, 24);
        table.titles("Heuristic", "Would pick", "Look-aheads", "Bound after");
        site.followWhileShown(control, cursor.moved(), this::show);
    }

    private void show() {
        Trace trace = cursor.trace();
        int node = cursor.position().node();
        List<Object> key = List.of(trace, node, cursor.snapshot().isPresent());
        if (key.equals(shownFor)) {
            return;
        }
        shownFor = key;
        background.cancel();
        if (cursor.snapshot().flatMap(Snapshot::choice).isEmpty()
                || trace.header().direction() == Direction.SATISFY) {
            table.show(
                    1,
                    row -> VirtualTable.cells(
                            TextStyle.QUIET,
                            "",
                            trace.header().direction() == Direction.SATISFY ? "No objective" : "No decision here"));
        } else if (!cursor.ask(
                background,
                inspector -> HEURISTICS.stream()
                        .map(heuristic -> inspector.decide(node, heuristic, null))
                        .toList(),
                picks -> table.show(picks.size(), row -> cells(trace, HEURISTICS.get(row), picks.get(row))))) {
            table.show(
                    HEURISTICS.size(),
                    row -> VirtualTable.cells(
                            TextStyle.QUIET, HEURISTICS.get(row).title(), "…"));
        }
    }

    private static List<VirtualTable.Cell> cells(
            Trace trace, ValueSelection heuristic, Optional<SearchNode.Decided> pick) {
        TextStyle type =
                TextStyle.PLAIN.bold(heuristic == trace.header().settings().value());
        return pick.map(node -> VirtualTable.cells(
                        type,
                        heuristic.title(),
                        node.refuted() ? "fails the node" : new Narration(trace).branch(node.choice(), true),
                        Phrases.number(node.choice().lookAheads().size()),
                        node.refuted() ? "" : Integer.toString(node.choice().boundAfter())))
                .orElseGet(() -> VirtualTable.cells(type, heuristic.title(), "not reached"));
    }
}
