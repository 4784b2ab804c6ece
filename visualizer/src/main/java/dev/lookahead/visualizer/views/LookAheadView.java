package dev.lookahead.visualizer.views;

import dev.lookahead.visualizer.lookahead.LookAheadDiagram;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.session.Session;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The current node's look-aheads. A click on one steps into it. */
public final class LookAheadView {
    private final DiagramCanvas canvas;

    public LookAheadView(Composite parent, Palette palette, Session session) {
        canvas = new DiagramCanvas(parent, palette, "Look-ahead", DiagramCanvas.Gesture.NONE);
        canvas.onClick(target -> {
            switch (target.kind()) {
                case LOOK_AHEAD ->
                    session.moveTo(new Position(session.position().node(), target.index()));
                case NODE -> session.moveTo(Position.at(target.index()));
                default -> session.inquiry().select(target.index());
            }
        });
        session.listen(
                Session.Change.MOVED,
                () -> canvas.show(session.snapshot().map(LookAheadDiagram::of).orElse(Diagram.notice(""))));
    }

    public Control control() {
        return canvas.control();
    }
}
