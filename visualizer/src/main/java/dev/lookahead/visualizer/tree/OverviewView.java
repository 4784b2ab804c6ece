package dev.lookahead.visualizer.tree;

import dev.lookahead.trace.analysis.TreeOutline;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.widgets.DiagramCanvas;
import dev.lookahead.visualizer.workbench.SummaryUpdater;
import dev.lookahead.visualizer.workbench.ViewSite;
import org.eclipse.swt.widgets.Composite;

/** The whole search as an icicle. */
public final class OverviewView {
    private final Cursor cursor;
    private final DiagramCanvas canvas;
    private final SummaryUpdater<TreeOutline> updater;

    public OverviewView(ViewSite site, Cursor cursor, OpenRun run) {
        Composite control = site.panes().addTab("Overview");
        this.cursor = cursor;
        canvas = new DiagramCanvas(control, site.palette(), "Overview", DiagramCanvas.Gesture.SCRUB);
        canvas.onClick(target -> cursor.moveTo(Position.at(target.index())));
        updater = new SummaryUpdater<>(site, run, control, trace -> TreeOutline.of(trace.tree()), this::show);
        site.followWhileShown(control, cursor.moved(), this::show);
    }

    private void show() {
        canvas.show(updater.summary()
                .<Diagram>map(outline -> new IcicleDiagram(
                        cursor.trace(), outline, cursor.position().node()))
                .orElse(Diagram.notice("")));
    }
}
