package dev.lookahead.visualizer.views;

import dev.lookahead.trace.analysis.Silhouette;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Position;
import dev.lookahead.visualizer.scene.tree.IcicleDiagram;
import dev.lookahead.visualizer.session.Session;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The whole search as an icicle. */
public final class OverviewView {
    private final Session session;
    private final DiagramCanvas canvas;
    private final Survey<Silhouette> survey;

    public OverviewView(Composite parent, Palette palette, Session session) {
        this.session = session;
        canvas = new DiagramCanvas(parent, palette, "Overview", DiagramCanvas.Gesture.SCRUB);
        canvas.onClick(target -> session.moveTo(Position.at(target.index())));
        survey = new Survey<>(session, control(), trace -> Silhouette.of(trace.tree()), this::show);
        Layouts.whileShown(control(), session, this::show);
    }

    public Control control() {
        return canvas.control();
    }

    private void show() {
        canvas.show(survey.summary()
                .<Diagram>map(silhouette -> new IcicleDiagram(
                        session.trace(), silhouette, session.position().node()))
                .orElse(Diagram.notice("")));
    }
}
