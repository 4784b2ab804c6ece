package dev.lookahead.visualizer.workbench;

import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.Ink;
import dev.lookahead.visualizer.scene.Position;
import dev.lookahead.visualizer.session.Session;
import dev.lookahead.visualizer.views.AuditView;
import dev.lookahead.visualizer.views.CauseView;
import dev.lookahead.visualizer.views.DiagramCanvas;
import dev.lookahead.visualizer.views.DomainsView;
import dev.lookahead.visualizer.views.GraphView;
import dev.lookahead.visualizer.views.Layouts;
import dev.lookahead.visualizer.views.LookAheadView;
import dev.lookahead.visualizer.views.PathsView;
import dev.lookahead.visualizer.views.PicksView;
import dev.lookahead.visualizer.views.PropagationView;
import dev.lookahead.visualizer.views.RemedyView;
import dev.lookahead.visualizer.views.RemovalsView;
import dev.lookahead.visualizer.views.TreeView;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;

/** The resizable middle of the window: three pictures side by side, and the details beneath them. */
final class Panes {
    private static final int SASH = 4;

    private final Tabs left;
    private final Tabs right;
    private boolean followedIntoSteps;
    private final TreeView tree;
    private DiagramCanvas focused;

    Panes(Composite column, Palette palette, Session session) {

        SashForm rows = sash(column, SWT.VERTICAL, palette);
        rows.setLayoutData(Layouts.filling());
        SashForm pictures = sash(rows, SWT.HORIZONTAL, palette);
        GraphView graph = new GraphView(pictures, palette, session);
        PathsView paths = new PathsView(pictures, palette, session);
        tree = new TreeView(pictures, palette, session);
        pictures.setWeights(36, 27, 37);
        focused = tree.canvas();
        for (DiagramCanvas canvas : List.of(graph.canvas(), paths.canvas(), tree.canvas())) {
            canvas.control().addListener(SWT.FocusIn, event -> focused = canvas);
        }

        SashForm details = sash(rows, SWT.HORIZONTAL, palette);
        left = new Tabs(details, palette);
        left.add("Look-ahead", tab -> new LookAheadView(tab, palette, session).control());
        left.add("Propagation", tab -> new PropagationView(tab, palette, session).control());
        left.add("Audit", tab -> new AuditView(tab, palette, session).control());
        right = new Tabs(details, palette);
        right.add(
                "Domains",
                tab -> new DomainsView(tab, palette, session)
                        .onOpen(() -> right.show("Removed"))
                        .control());
        right.add("Removed", tab -> new RemovalsView(tab, palette, session).control());
        right.add("Picks", tab -> new PicksView(tab, palette, session).control());
        right.add("Cause", tab -> new CauseView(tab, palette, session).control());
        right.add("Remedy", tab -> new RemedyView(tab, palette, session).control());
        details.setWeights(63, 37);
        rows.setWeights(60, 40);
        session.listen(Session.Change.MOVED, () -> follow(session.position()));
    }

    /** Stepping into a fixpoint brings its steps to the front, and stepping out puts the look-aheads back. */
    private void follow(Position position) {
        if (position.isInStep() && left.shows("Look-ahead") && !followedIntoSteps) {
            followedIntoSteps = true;
            left.show("Propagation");
        } else if (!position.isInStep() && followedIntoSteps) {
            followedIntoSteps = false;
            left.show("Look-ahead");
        }
    }

    List<String> tabTitles() {
        return Stream.concat(left.titles(), right.titles()).toList();
    }

    void show(String tab) {
        left.show(tab);
        right.show(tab);
    }

    TreeView tree() {
        return tree;
    }

    /** The picture that last had the focus: the one that the zoom keys work on. */
    DiagramCanvas focused() {
        return focused;
    }

    private static SashForm sash(Composite parent, int direction, Palette palette) {
        SashForm form = new SashForm(parent, direction | SWT.SMOOTH);
        form.setSashWidth(SASH);
        form.setBackground(palette.colour(Ink.RULE));
        return form;
    }
}
