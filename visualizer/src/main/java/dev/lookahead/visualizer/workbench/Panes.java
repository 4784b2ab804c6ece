package dev.lookahead.visualizer.workbench;

import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.Position;
import dev.lookahead.visualizer.session.Session;
import dev.lookahead.visualizer.views.AuditView;
import dev.lookahead.visualizer.views.BookmarksView;
import dev.lookahead.visualizer.views.CauseView;
import dev.lookahead.visualizer.views.DiagramCanvas;
import dev.lookahead.visualizer.views.DomainsView;
import dev.lookahead.visualizer.views.FindView;
import dev.lookahead.visualizer.views.GraphView;
import dev.lookahead.visualizer.views.Layouts;
import dev.lookahead.visualizer.views.LookAheadView;
import dev.lookahead.visualizer.views.OverviewView;
import dev.lookahead.visualizer.views.PathsView;
import dev.lookahead.visualizer.views.PicksView;
import dev.lookahead.visualizer.views.PropagationView;
import dev.lookahead.visualizer.views.RemedyView;
import dev.lookahead.visualizer.views.RemovalsView;
import dev.lookahead.visualizer.views.RepeatsView;
import dev.lookahead.visualizer.views.SubtreeView;
import dev.lookahead.visualizer.views.TreeView;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;

/** The resizable middle of the window: three pictures side by side, and the details beneath them. */
final class Panes {
    private final GraphView graph;
    private final FindView find;
    private final BookmarksView bookmarks;

    private final Tabs left;
    private final Tabs right;
    private boolean followedIntoSteps;
    private final TreeView tree;
    private DiagramCanvas focused;

    Panes(Composite column, Palette palette, Session session) {

        SashForm rows = Layouts.sash(column, SWT.VERTICAL, palette);
        rows.setLayoutData(Layouts.filling());
        SashForm pictures = Layouts.sash(rows, SWT.HORIZONTAL, palette);
        graph = new GraphView(pictures, palette, session);
        PathsView paths = new PathsView(pictures, palette, session);
        tree = new TreeView(pictures, palette, session);
        pictures.setWeights(36, 27, 37);
        focused = tree.canvas();
        for (DiagramCanvas canvas : List.of(graph.canvas(), paths.canvas(), tree.canvas())) {
            canvas.control().addListener(SWT.FocusIn, event -> focused = canvas);
        }

        SashForm details = Layouts.sash(rows, SWT.HORIZONTAL, palette);
        left = new Tabs(details, palette);
        left.add("Look-ahead", new LookAheadView(left.parent(), palette, session).control());
        left.add("Propagation", new PropagationView(left.parent(), palette, session).control());
        left.add("Audit", new AuditView(left.parent(), palette, session).control());
        find = new FindView(left.parent(), palette, session);
        left.add("Find", find.control());
        left.add("Overview", new OverviewView(left.parent(), palette, session).control());
        left.add("Repeats", new RepeatsView(left.parent(), palette, session).control());
        right = new Tabs(details, palette);
        right.add(
                "Domains",
                new DomainsView(right.parent(), palette, session)
                        .onOpen(() -> right.show("Removed"))
                        .control());
        right.add("Removed", new RemovalsView(right.parent(), palette, session).control());
        right.add("Picks", new PicksView(right.parent(), palette, session).control());
        right.add("Cause", new CauseView(right.parent(), palette, session).control());
        right.add("Remedy", new RemedyView(right.parent(), palette, session).control());
        right.add("Subtree", new SubtreeView(right.parent(), palette, session).control());
        bookmarks = new BookmarksView(right.parent(), palette, session);
        right.add("Bookmarks", bookmarks.control());
        details.setWeights(59, 41);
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

    List<String> tabTitles(boolean onTheLeft) {
        return (onTheLeft ? left : right).titles().toList();
    }

    void find() {
        left.show("Find");
        find.focus();
    }

    void bookmark() {
        right.show("Bookmarks");
        bookmarks.begin();
    }

    GraphView graph() {
        return graph;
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
}
