package dev.lookahead.visualizer.lookahead;

import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.widgets.DiagramCanvas;
import dev.lookahead.visualizer.workbench.ViewSite;
import org.eclipse.swt.widgets.Composite;

/** The heuristic's pseudo-code. */
public final class AlgorithmView {

    public AlgorithmView(ViewSite site, Cursor cursor) {
        Composite control =
                site.panes().addTab("Algorithm", () -> cursor.trace().header().hasModel());
        DiagramCanvas canvas = new DiagramCanvas(control, site.palette(), "Algorithm", DiagramCanvas.Gesture.NONE);
        site.followWhileShown(
                control,
                cursor.moved(),
                () -> canvas.show(
                        cursor.snapshot().<Diagram>map(AlgorithmDiagram::new).orElse(Diagram.notice(""))));
    }
}
