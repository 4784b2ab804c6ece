package dev.lookahead.visualizer.views;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Target;
import dev.lookahead.visualizer.scene.Viewport;
import dev.lookahead.visualizer.scene.graph.GraphDiagram;
import dev.lookahead.visualizer.scene.graph.GraphLayout;
import dev.lookahead.visualizer.session.Background;
import dev.lookahead.visualizer.session.Session;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** The constraint graph. */
public final class GraphView {
    private final Session session;
    private final DiagramCanvas canvas;
    private final Background background;
    private @Nullable GraphLayout layout;

    public GraphView(Composite parent, Palette palette, Session session) {
        this.session = session;
        canvas = new Pane(parent, palette, "Constraint graph", GraphDiagram.LEGEND).canvas();
        canvas.onClick(target -> poke(session, target));
        background = session.background("graph layout");
        session.listen(change -> {
            if (change == Session.Change.OPENED) {
                layOut(session.trace().graph());
            } else if (change == Session.Change.MOVED) {
                show();
            }
        });
    }

    public DiagramCanvas canvas() {
        return canvas;
    }

    /** A click on a constraint adds it to the active set or drops it; one on a variable selects it. */
    static void poke(Session session, Target target) {
        if (target.kind() == Target.Kind.CONSTRAINT) {
            session.inquiry().toggle(target.index());
        } else {
            session.inquiry().select(target.index());
        }
    }

    private void layOut(ConstraintGraph graph) {
        layout = null;
        canvas.show(Diagram.notice("Laying out the graph…"));
        canvas.setMode(Viewport.Mode.READABLE);
        background.submit(() -> new GraphLayout(graph), done -> {
            layout = done;
            show();
        });
    }

    private void show() {
        GraphLayout known = layout;
        if (known != null) {
            session.moment().ifPresent(moment -> canvas.show(new GraphDiagram(known, moment)));
        }
    }
}
