package dev.lookahead.visualizer.learned;

import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.widgets.DiagramCanvas;
import dev.lookahead.visualizer.workbench.ViewSite;
import org.eclipse.swt.widgets.Composite;

/** The reward of each step on the way to the node. A click on a step goes there. */
public final class RewardView {

    public RewardView(ViewSite site, Cursor cursor) {
        Composite control = site.panes()
                .addTab(
                        "Reward",
                        () -> cursor.trace().header().settings().value().usesNetwork());
        DiagramCanvas canvas = new DiagramCanvas(control, site.palette(), "Reward", DiagramCanvas.Gesture.NONE);
        canvas.onClick(target -> cursor.moveTo(Position.at(target.index())));
        site.followWhileShown(
                control,
                cursor.moved(),
                () -> canvas.show(cursor.snapshot().map(RewardsDiagram::of).orElse(Diagram.notice(""))));
    }
}
