package dev.lookahead.visualizer.views;

import dev.lookahead.settings.ValueSelection;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Trace;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.session.BackgroundWorker;
import dev.lookahead.visualizer.session.Session;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** What each of the four look-ahead heuristics would pick for this node's variable. */
public final class PicksView {
    private static final List<ValueSelection> HEURISTICS = Stream.of(ValueSelection.values())
            .filter(ValueSelection::looksAhead)
            .toList();

    private final Session session;
    private final Composite control;
    private final VirtualTable grid;
    private final BackgroundWorker background;
    private List<Object> shownFor = List.of();

    public PicksView(Composite parent, Palette palette, Session session) {
        this.session = session;
        background = session.background("picks");
        control = Layouts.column(parent);
        grid = new VirtualTable(control, palette, "Picks", 20, 32, 24, 24);
        grid.titles("Heuristic", "Would pick", "Look-aheads", "Bound after");
        Layouts.whileShown(control, session, this::show);
    }

    public Control control() {
        return control;
    }

    private void show() {
        Trace trace = session.trace();
        int node = session.position().node();
        List<Object> key = List.of(trace, node, session.snapshot().isPresent());
        if (key.equals(shownFor)) {
            return;
        }
        shownFor = key;
        background.cancel();
        if (session.snapshot().flatMap(Snapshot::choice).isEmpty()
                || trace.header().direction() == Direction.SATISFY) {
            grid.show(
                    1,
                    row -> VirtualTable.cells(
                            TextStyle.QUIET,
                            "",
                            trace.header().direction() == Direction.SATISFY ? "No objective" : "No decision here"));
        } else if (!session.inquiry()
                .ask(
                        background,
                        inspector -> HEURISTICS.stream()
                                .map(heuristic -> inspector.decide(node, heuristic, null))
                                .toList(),
                        picks -> grid.show(picks.size(), row -> cells(trace, HEURISTICS.get(row), picks.get(row))))) {
            grid.show(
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
