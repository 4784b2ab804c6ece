package dev.lookahead.visualizer.problem;

import dev.lookahead.trace.TraceHeader;
import dev.lookahead.visualizer.events.BackgroundWorker;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Legend;
import dev.lookahead.visualizer.scene.Viewport;
import dev.lookahead.visualizer.widgets.DiagramCanvas;
import dev.lookahead.visualizer.widgets.PictureFrame;
import dev.lookahead.visualizer.workbench.ViewSite;

/** The problem in its own terms. */
public final class ProblemView {

    public ProblemView(ViewSite site, Cursor cursor) {
        PictureFrame pane = site.panes().addPicture("Problem", 22, new Legend());
        DiagramCanvas canvas = pane.canvas();
        BackgroundWorker background = site.worker("problem");
        canvas.onClick(target -> cursor.select(target.index()));
        site.onOpened(() -> {
            background.cancel();
            TraceHeader header = cursor.trace().header();
            pane.setLegend(
                    header.hasModel()
                            ? ProblemDiagram.legendOf(header.problemPicture().kind())
                            : new Legend());
            canvas.show(Diagram.notice(""));
            canvas.setMode(Viewport.Mode.READABLE);
        });
        // Until the domains are known, the last picture stays rather than blink.
        site.on(
                cursor.moved(),
                () -> cursor.snapshot()
                        .filter(snapshot -> snapshot.recomputation().isPresent()
                                || !snapshot.trace().header().hasModel())
                        .ifPresent(snapshot -> background.submit(() -> ProblemDiagram.of(snapshot), canvas::show)));
    }
}
