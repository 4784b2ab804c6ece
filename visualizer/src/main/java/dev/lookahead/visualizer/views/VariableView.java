package dev.lookahead.visualizer.views;

import dev.lookahead.visualizer.lookahead.ScoresDiagram;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.session.Session;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Why the current node branches on its variable. A click on a candidate selects it. */
public final class VariableView {
    private final DiagramCanvas canvas;

    public VariableView(Composite parent, Palette palette, Session session) {
        canvas = new DiagramCanvas(parent, palette, "Why this variable", DiagramCanvas.Gesture.NONE);
        canvas.onClick(target -> session.inquiry().select(target.index()));
        Layouts.whileShown(
                control(),
                session,
                () -> canvas.show(
                        session.snapshot().map(ScoresDiagram::ofVariables).orElse(Diagram.notice(""))));
    }

    public Control control() {
        return canvas.control();
    }
}
