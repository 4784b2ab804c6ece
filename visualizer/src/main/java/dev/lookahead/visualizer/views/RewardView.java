package dev.lookahead.visualizer.views;

import dev.lookahead.visualizer.learned.RewardsDiagram;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.session.Session;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The reward of each step on the way to the node. A click on a step goes there. */
public final class RewardView {
    private final DiagramCanvas canvas;

    public RewardView(Composite parent, Palette palette, Session session) {
        canvas = new DiagramCanvas(parent, palette, "Reward", DiagramCanvas.Gesture.NONE);
        canvas.onClick(target -> session.moveTo(Position.at(target.index())));
        Layouts.whileShown(
                control(),
                session,
                () -> canvas.show(session.snapshot().map(RewardsDiagram::of).orElse(Diagram.notice(""))));
    }

    public Control control() {
        return canvas.control();
    }
}
