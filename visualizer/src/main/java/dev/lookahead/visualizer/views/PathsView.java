package dev.lookahead.visualizer.views;

import dev.lookahead.visualizer.graph.PathsDiagram;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Viewport;
import dev.lookahead.visualizer.session.BackgroundWorker;
import dev.lookahead.visualizer.session.Session;
import org.eclipse.swt.widgets.Composite;

/** The shortest paths from the branching variable to the objective. */
public final class PathsView {
    private final DiagramCanvas canvas;

    public PathsView(Composite parent, Palette palette, Session session) {
        canvas = new PictureFrame(parent, palette, "Shortest paths", PathsDiagram.LEGEND).canvas();
        canvas.onClick(target -> GraphView.poke(session, target));
        BackgroundWorker background = session.background("paths");
        session.listen(change -> {
            if (change == Session.Change.OPENED) {
                background.cancel();
                canvas.show(Diagram.notice(""));
                canvas.setMode(Viewport.Mode.READABLE);
            } else if (change == Session.Change.MOVED) {
                Snapshot snapshot = session.snapshot().orElseThrow();
                background.submit(() -> PathsDiagram.of(snapshot), canvas::show);
            }
        });
    }

    public DiagramCanvas canvas() {
        return canvas;
    }
}
