package dev.lookahead.visualizer.views;

import dev.lookahead.trace.analysis.TreeOutline;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.session.Session;
import dev.lookahead.visualizer.tree.IcicleDiagram;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The whole search as an icicle. */
public final class OverviewView {
    private final Session session;
    private final DiagramCanvas canvas;
    private final SummaryUpdater<TreeOutline> survey;

    public OverviewView(Composite parent, Palette palette, Session session) {
        this.session = session;
        canvas = new DiagramCanvas(parent, palette, "Overview", DiagramCanvas.Gesture.SCRUB);
        canvas.onClick(target -> session.moveTo(Position.at(target.index())));
        survey = new SummaryUpdater<>(session, control(), trace -> TreeOutline.of(trace.tree()), this::show);
        Layouts.whileShown(control(), session, this::show);
    }

    public Control control() {
        return canvas.control();
    }

    private void show() {
        canvas.show(survey.summary()
                .<Diagram>map(outline -> new IcicleDiagram(
                        session.trace(), outline, session.position().node()))
                .orElse(Diagram.notice("")));
    }
}
