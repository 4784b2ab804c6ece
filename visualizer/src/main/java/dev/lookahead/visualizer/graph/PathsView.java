package dev.lookahead.visualizer.graph;

import dev.lookahead.visualizer.events.BackgroundWorker;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Viewport;
import dev.lookahead.visualizer.widgets.DiagramCanvas;
import dev.lookahead.visualizer.workbench.ViewSite;

/** The shortest paths from the branching variable to the objective. */
public final class PathsView {

    public PathsView(ViewSite site, Cursor cursor) {
        DiagramCanvas canvas = site.panes()
                .addPicture("Shortest paths", 21, PathsDiagram.LEGEND)
                .canvas();
        canvas.onClick(target -> GraphView.onVertexClick(cursor, target));
        BackgroundWorker background = site.worker("paths");
        site.onOpened(() -> {
            background.cancel();
            canvas.show(Diagram.notice(""));
            canvas.setMode(Viewport.Mode.READABLE);
        });
        site.on(
                cursor.moved(),
                () -> cursor.snapshot()
                        .ifPresent(snapshot -> background.submit(() -> PathsDiagram.of(snapshot), canvas::show)));
    }
}
