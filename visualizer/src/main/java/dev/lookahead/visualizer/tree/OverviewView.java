package dev.lookahead.visualizer.tree;

import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.SubtreeStatistics;
import dev.lookahead.trace.analysis.TreeOutline;
import dev.lookahead.visualizer.events.BackgroundWorker;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.widgets.DiagramCanvas;
import dev.lookahead.visualizer.workbench.SummaryUpdater;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;

/** The whole search as an icicle, with figures on the subtree at the position. */
public final class OverviewView {
    private final Cursor cursor;
    private final DiagramCanvas canvas;
    private final SummaryUpdater<TreeOutline> updater;
    private final BackgroundWorker counter;
    private List<Object> countedFor = List.of();
    private int countedTo;
    private Optional<SubtreeStatistics> figures = Optional.empty();

    public OverviewView(ViewSite site, Cursor cursor, OpenRun run) {
        Composite control = site.panes().addTab("Overview");
        this.cursor = cursor;
        counter = site.worker("subtree");
        canvas = new DiagramCanvas(control, site.palette(), "Overview", DiagramCanvas.Gesture.SCRUB);
        canvas.onClick(target -> cursor.moveTo(Position.at(target.index())));
        updater = new SummaryUpdater<>(site, run, control, trace -> TreeOutline.of(trace.tree()), this::show);
        site.followWhileShown(control, cursor.moved(), this::show);
    }

    private void show() {
        updater.summary().ifPresent(this::count);
        draw();
    }

    /** While the subtree grows, its earlier figures stay until the next are known. */
    private void count(TreeOutline outline) {
        Trace trace = cursor.trace();
        int node = cursor.position().node();
        List<Object> subtree = List.of(trace, node);
        int end = node < outline.tree().size() ? outline.tree().end(node) : 0;
        if (!subtree.equals(countedFor)) {
            counter.cancel();
            figures = Optional.empty();
        } else if (end == countedTo) {
            return;
        }
        countedFor = subtree;
        countedTo = end;
        if (end > 0) {
            counter.submit(() -> SubtreeStatistics.of(trace, node), counted -> {
                figures = Optional.of(counted);
                draw();
            });
        }
    }

    private void draw() {
        canvas.show(updater.summary()
                .<Diagram>map(outline -> new IcicleDiagram(
                        cursor.trace(), outline, cursor.position().node(), figures))
                .orElse(Diagram.notice("")));
    }
}
