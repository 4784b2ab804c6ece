package dev.lookahead.visualizer.views;

import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.SubtreeStatistics;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.session.BackgroundWorker;
import dev.lookahead.visualizer.session.Session;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Figures on the subtree at the position. */
public final class SubtreeView {
    private final Session session;
    private final Composite control;
    private final VirtualTable grid;
    private final BackgroundWorker background;
    private List<Object> shownFor = List.of();

    public SubtreeView(Composite parent, Palette palette, Session session) {
        this.session = session;
        background = session.background("subtree");
        control = Layouts.column(parent);
        grid = new VirtualTable(control, palette, "Subtree", 55, 45);
        Layouts.whileShown(control, session, this::show);
        session.listen(Session.Change.GREW, () -> {
            if (control.getVisible()
                    && (!background.isBusy() || !session.run().state().isGrowing())) {
                show();
            }
        });
    }

    public Control control() {
        return control;
    }

    private void show() {
        Trace trace = session.trace();
        int node = session.position().node();
        List<Object> key = List.of(
                trace, node, session.snapshot().isPresent() ? trace.tree().end(node) : 0);
        if (!key.equals(shownFor)) {
            shownFor = key;
            grid.titles("From node " + node + " down", "");
            background.submit(
                    () -> node < trace.size()
                            ? rows(SubtreeStatistics.of(trace, node), trace.size())
                            : List.<String>of(),
                    rows -> grid.show(
                            rows.size() / 2,
                            row -> VirtualTable.cells(TextStyle.PLAIN, rows.get(2 * row), rows.get(2 * row + 1))));
        }
    }

    private static List<String> rows(SubtreeStatistics figures, int whole) {
        return List.of(
                "Tree nodes",
                Phrases.number(figures.size()) + " (" + 100L * figures.size() / whole + "%)",
                "Choices",
                Phrases.number(figures.choices()),
                "Failures",
                Phrases.number(figures.failures()),
                "Solutions",
                Phrases.number(figures.solutions())
                        + (figures.best().isPresent()
                                ? ", best " + figures.best().getAsInt()
                                : ""),
                "Levels beneath",
                Phrases.number(figures.height()),
                "Look-aheads",
                Phrases.number(figures.lookAheads()));
    }
}
