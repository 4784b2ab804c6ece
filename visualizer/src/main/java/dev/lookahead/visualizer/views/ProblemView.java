package dev.lookahead.visualizer.views;

import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.problem.ProblemDiagram;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Legend;
import dev.lookahead.visualizer.scene.Viewport;
import dev.lookahead.visualizer.session.BackgroundWorker;
import dev.lookahead.visualizer.session.Session;
import org.eclipse.swt.widgets.Composite;

/** The problem in its own terms. */
public final class ProblemView {
    private final PictureFrame pane;

    public ProblemView(Composite parent, Palette palette, Session session) {
        pane = new PictureFrame(parent, palette, "Problem", new Legend());
        BackgroundWorker background = session.background("problem");
        canvas().onClick(target -> session.inquiry().select(target.index()));
        session.listen(change -> {
            if (change == Session.Change.OPENED) {
                background.cancel();
                pane.setLegend(
                        session.trace().header().isForeign()
                                ? new Legend()
                                : ProblemDiagram.legendOf(session.trace()
                                        .header()
                                        .problemPicture()
                                        .kind()));
                canvas().show(Diagram.notice(""));
                canvas().setMode(Viewport.Mode.READABLE);
            } else if (change == Session.Change.MOVED) {
                // Until the domains are known, the last picture stays rather than blink.
                session.snapshot()
                        .filter(snapshot -> snapshot.recomputation().isPresent()
                                || snapshot.trace().header().isForeign())
                        .ifPresent(snapshot -> background.submit(() -> ProblemDiagram.of(snapshot), canvas()::show));
            }
        });
    }

    public DiagramCanvas canvas() {
        return pane.canvas();
    }
}
