package dev.lookahead.visualizer.timeline;

import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.BoundHistory;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.widgets.DiagramCanvas;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.workbench.SummaryUpdater;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.List;
import org.eclipse.swt.layout.GridData;

/** The objective and its bound over the search. Dragging along it moves the position. */
public final class TimelineView {
    private static final int HEIGHT = 46;

    private final Cursor cursor;
    private final DiagramCanvas canvas;
    private final SummaryUpdater<BoundHistory> updater;

    public static void addUnlessPresenting(ViewSite site, Cursor cursor, OpenRun run) {
        if (!site.panes().isPresenting()) {
            new TimelineView(site, cursor, run);
        }
    }

    private TimelineView(ViewSite site, Cursor cursor, OpenRun run) {
        Palette palette = site.palette();
        this.cursor = cursor;
        canvas = new DiagramCanvas(site.panes().controls(), palette, "Timeline", DiagramCanvas.Gesture.SCRUB);
        GridData data = Layouts.wide();
        data.heightHint = palette.pixels(HEIGHT);
        canvas.control().setLayoutData(data);
        canvas.onClick(target -> cursor.moveTo(Position.at(target.index())));
        updater = new SummaryUpdater<>(site, run, canvas.control(), BoundHistory::of, this::show);
        site.follow(cursor.moved(), this::show);
        site.on(run.bookmarks().changed(), this::show);
    }

    private void show() {
        Trace trace = cursor.trace();
        canvas.show(updater.summary()
                .<Diagram>map(history -> new TimelineDiagram(
                        trace.header().direction(),
                        List.of(history),
                        Math.min(cursor.position().node(), history.size() - 1),
                        trace.bookmarks().keySet()))
                .orElse(Diagram.notice("")));
    }
}
