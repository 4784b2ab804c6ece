package dev.lookahead.visualizer.views;

import dev.lookahead.graph.IntList;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.analysis.NodeQuery;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.session.BackgroundWorker;
import dev.lookahead.visualizer.session.Debugger;
import dev.lookahead.visualizer.session.Session;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** Finds nodes, folded or not, and turns what is asked for into a breakpoint. */
public final class FindView {
    private static final int MOST_FOUND = 1000;
    private static final String HINT =
            "Such as: 120, S3, S3=5, solution, failure, bound>=60, delta>8, depth<4, miss, nogood";

    private final Session session;
    private final Composite control;
    private final Text query;
    private final Caption breakpoints;
    private final Button run;
    private final Button clear;
    private final VirtualTable grid;
    private final BackgroundWorker background;
    private IntList found = IntList.EMPTY;

    public FindView(Composite parent, Palette palette, Session session) {
        this.session = session;
        background = session.background("find");
        control = Layouts.column(parent);
        Composite bar = Layouts.bar(control, 3, 3);
        query = Layouts.field(bar, "Find nodes");
        query.setMessage(HINT);
        query.addListener(SWT.DefaultSelection, event -> find());
        Layouts.button(bar, "Find", this::find);
        Layouts.button(
                bar,
                "Break on it",
                () -> parse().ifPresent(
                                any -> session.debugger().add(query.getText().strip())));
        Layouts.rule(control, palette);
        grid = new VirtualTable(control, palette, "Found", 12, 88);
        grid.onChoice(row -> session.moveTo(Position.at(found.at(row))));
        Layouts.rule(control, palette);
        Composite foot = Layouts.bar(control, 3, 3);
        breakpoints = new Caption(foot, palette, "Breakpoints", TextStyle.PLAIN);
        run = Layouts.button(foot, "", () -> session.debugger().toggleRun());
        clear = Layouts.button(foot, "Clear", () -> session.debugger().clear());
        session.listen(Session.Change.TOLD, this::showBreakpoints);
        session.listen(Session.Change.OPENED, () -> {
            background.cancel();
            list(IntList.EMPTY, "");
        });
    }

    public Control control() {
        return control;
    }

    public void focus() {
        query.setFocus();
        query.selectAll();
    }

    private Optional<NodeQuery> parse() {
        try {
            return Optional.of(new NodeQuery(session.trace(), query.getText()));
        } catch (IllegalArgumentException e) {
            list(IntList.EMPTY, e.getMessage() + " " + HINT);
            return Optional.empty();
        }
    }

    private void find() {
        int size = session.trace().size();
        parse().map(session.inquiry()::matcher).ifPresent(matches -> {
            list(IntList.EMPTY, "Looking…");
            background.submit(
                    () -> IntList.from(IntStream.range(0, size).filter(matches).limit(MOST_FOUND)), nodes -> {
                        list(
                                nodes,
                                nodes.size() == MOST_FOUND
                                        ? "The first " + Phrases.number(MOST_FOUND) + "; add node>"
                                                + nodes.at(MOST_FOUND - 1) + " for more"
                                        : Phrases.count(nodes.size(), "node") + " found");
                        if (!nodes.isEmpty()) {
                            grid.mark(0);
                            session.moveTo(Position.at(nodes.at(0)));
                        }
                    });
        });
    }

    private void list(IntList nodes, String title) {
        found = nodes;
        Narration narration = new Narration(session.trace());
        grid.titles("Node", title);
        grid.show(
                nodes.size(),
                row -> VirtualTable.cells(
                        TextStyle.PLAIN,
                        nodes.get(row).toString(),
                        narration.ofNode(nodes.at(row)).replaceFirst("^Node \\d+: ", "")));
    }

    private void showBreakpoints() {
        Debugger debugger = session.debugger();
        breakpoints.set(
                debugger.breakpoints().isEmpty()
                        ? "No breakpoints."
                        : "Break on: " + String.join("  |  ", debugger.breakpoints()));
        String text = debugger.isRunning() ? "Stop running" : "Run to the next";
        if (!text.equals(run.getText())) {
            run.setText(text);
            run.requestLayout();
        }
        run.setEnabled(!debugger.breakpoints().isEmpty());
        clear.setEnabled(!debugger.breakpoints().isEmpty());
    }
}
