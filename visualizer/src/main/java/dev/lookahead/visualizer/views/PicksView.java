package dev.lookahead.visualizer.views;

import dev.lookahead.trace.Direction;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.ValueSelection;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.Moment;
import dev.lookahead.visualizer.scene.Type;
import dev.lookahead.visualizer.session.Background;
import dev.lookahead.visualizer.session.Session;
import dev.lookahead.visualizer.words.Narration;
import dev.lookahead.visualizer.words.Plain;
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
    private final Grid grid;
    private final Background background;
    private List<Object> shownFor = List.of();

    public PicksView(Composite parent, Palette palette, Session session) {
        this.session = session;
        background = session.background("picks");
        control = Layouts.column(parent);
        grid = new Grid(control, palette, "Picks", 20, 32, 24, 24);
        grid.titles("Heuristic", "Would pick", "Look-aheads", "Bound after");
        Layouts.whileShown(control, session, this::show);
    }

    public Control control() {
        return control;
    }

    private void show() {
        Trace trace = session.trace();
        int node = session.position().node();
        List<Object> key = List.of(trace, node, session.moment().isPresent());
        if (key.equals(shownFor)) {
            return;
        }
        shownFor = key;
        background.cancel();
        if (session.moment().flatMap(Moment::choice).isEmpty() || trace.header().direction() == Direction.SATISFY) {
            grid.show(
                    1,
                    row -> Grid.cells(
                            Type.QUIET,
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
                    row -> Grid.cells(Type.QUIET, HEURISTICS.get(row).title(), "…"));
        }
    }

    private static List<Grid.Cell> cells(Trace trace, ValueSelection heuristic, Optional<SearchNode.Decided> pick) {
        Type type = Type.PLAIN.bold(heuristic == trace.header().settings().value());
        return pick.map(node -> Grid.cells(
                        type,
                        heuristic.title(),
                        node.refuted() ? "fails the node" : new Narration(trace).branch(node.choice(), true),
                        Plain.number(node.choice().lookAheads().size()),
                        node.refuted() ? "" : Integer.toString(node.choice().boundAfter())))
                .orElseGet(() -> Grid.cells(type, heuristic.title(), "not reached"));
    }
}
