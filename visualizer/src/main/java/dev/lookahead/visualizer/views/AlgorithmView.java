package dev.lookahead.visualizer.views;

import dev.lookahead.visualizer.lookahead.AlgorithmDiagram;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.session.Session;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The heuristic's pseudo-code. */
public final class AlgorithmView {
    private final DiagramCanvas canvas;

    public AlgorithmView(Composite parent, Palette palette, Session session) {
        canvas = new DiagramCanvas(parent, palette, "Algorithm", DiagramCanvas.Gesture.NONE);
        Layouts.whileShown(
                control(),
                session,
                () -> canvas.show(
                        session.snapshot().<Diagram>map(AlgorithmDiagram::new).orElse(Diagram.notice(""))));
    }

    public Control control() {
        return canvas.control();
    }
}
