package dev.lookahead.visualizer.tree;

import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.SubtreeStatistics;
import dev.lookahead.visualizer.events.BackgroundWorker;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.widgets.VirtualTable;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.List;
import org.eclipse.swt.widgets.Composite;

/** Figures on the subtree at the position. */
public final class SubtreeView {
    private final Cursor cursor;
    private final VirtualTable table;
    private final BackgroundWorker background;
    private List<Object> shownFor = List.of();

    public SubtreeView(ViewSite site, Cursor cursor, OpenRun run) {
        this.cursor = cursor;
        background = site.worker("subtree");
        Composite control = site.panes().addTab("Subtree");
        table = new VirtualTable(control, site.palette(), "Subtree", 55, 45);
        site.followWhileShown(control, cursor.moved(), this::show);
        site.follow(run.grew(), () -> {
            if (control.getVisible() && (!background.isBusy() || !run.isGrowing())) {
                show();
            }
        });
    }

    private void show() {
        Trace trace = cursor.trace();
        int node = cursor.position().node();
        List<Object> key = List.of(
                trace, node, cursor.snapshot().isPresent() ? trace.tree().end(node) : 0);
        if (!key.equals(shownFor)) {
            shownFor = key;
            table.titles("From node " + node + " down", "");
            background.submit(
                    () -> node < trace.size()
                            ? rows(SubtreeStatistics.of(trace, node), trace.size())
                            : List.<String>of(),
                    rows -> table.show(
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
