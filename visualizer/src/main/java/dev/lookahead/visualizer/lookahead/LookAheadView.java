package dev.lookahead.visualizer.lookahead;

import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.widgets.DiagramCanvas;
import dev.lookahead.visualizer.workbench.ViewSite;
import org.eclipse.swt.widgets.Composite;

/** The current node's look-aheads. A click on one steps into it. */
public final class LookAheadView {
    private static final String TITLE = "Look-ahead";

    public LookAheadView(ViewSite site, Cursor cursor) {
        Composite control =
                site.panes().addTab(TITLE, () -> cursor.trace().header().hasModel());
        DiagramCanvas canvas = new DiagramCanvas(control, site.palette(), TITLE, DiagramCanvas.Gesture.NONE);
        canvas.onClick(target -> {
            switch (target.kind()) {
                case LOOK_AHEAD -> cursor.moveTo(new Position(cursor.position().node(), target.index()));
                case NODE -> cursor.moveTo(Position.at(target.index()));
                default -> cursor.select(target.index());
            }
        });
        site.follow(
                cursor.moved(),
                () -> canvas.show(cursor.snapshot().map(LookAheadDiagram::of).orElse(Diagram.notice(""))));
    }
}
