package dev.lookahead.visualizer.views;

import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.RunAudit;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Viewport;
import dev.lookahead.visualizer.session.BackgroundWorker;
import dev.lookahead.visualizer.session.Session;
import dev.lookahead.visualizer.tree.Folding;
import dev.lookahead.visualizer.tree.NodeMarks;
import dev.lookahead.visualizer.tree.TreeDiagram;
import dev.lookahead.visualizer.tree.TreeLayout;
import java.util.Map;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** The search tree. */
public final class TreeView {
    private final Session session;
    private final DiagramCanvas canvas;
    private final BackgroundWorker background;
    private Folding folding = Folding.DEFAULT;
    private @Nullable TreeLayout layout;
    private int current = Position.NONE;
    // Until the user first moves, the pane shows the whole tree, so that it can be seen to grow.
    private boolean overview;
    private boolean clickedWasFolded;

    public TreeView(Composite parent, Palette palette, Session session) {
        this.session = session;
        PictureFrame pane = new PictureFrame(parent, palette, "Search tree", NodeMarks.legendOf(session.trace()));
        canvas = pane.canvas();
        session.listen(Session.Change.OPENED, () -> pane.setLegend(NodeMarks.legendOf(session.trace())));
        session.listen(Session.Change.GREW, () -> {
            // Only the count of skipped nodes changes.
            if (session.trace().skipped() > 0) {
                pane.setLegend(NodeMarks.legendOf(session.trace()));
            }
        });
        background = session.background("tree layout");
        canvas.onClick(target -> {
            clickedWasFolded = layout != null && layout.isFolded(target.index());
            session.moveTo(Position.at(target.index()));
        });
        canvas.onDoubleClick(target -> fold(folding.with(target.index(), !clickedWasFolded)));
        session.listen(this::onChange);
    }

    public DiagramCanvas canvas() {
        return canvas;
    }

    public boolean foldsFailed() {
        return folding.failed();
    }

    /** Also forgets what was folded and unfolded by hand. */
    public void foldFailed(boolean fold) {
        fold(new Folding(fold, Map.of()));
    }

    public void toggleCurrent() {
        fold(folding.with(current, layout != null && !layout.isFolded(current)));
    }

    private void fold(Folding other) {
        folding = other;
        layOut(true);
    }

    private void onChange(Session.Change change) {
        if (change == Session.Change.OPENED) {
            background.cancel();
            layout = null;
            current = Position.NONE;
            folding = new Folding(folding.failed(), Map.of());
            overview = true;
            canvas.show(Diagram.notice("No node yet."));
            canvas.fit();
        } else if (change == Session.Change.MOVED) {
            boolean moved = session.position().node() != current;
            current = session.position().node();
            layOut(moved || background.isBusy());
        } else if (change == Session.Change.AUDITED
                && layout != null
                && session.auditing().progress().isEmpty()) {
            canvas.show(diagram(layout), 0, false);
        } else if (change == Session.Change.GREW
                && (!background.isBusy() || !session.run().state().isGrowing())) {
            layOut(background.isBusy());
        }
    }

    private Diagram diagram(TreeLayout placed) {
        return new TreeDiagram(
                session.trace(),
                placed,
                current,
                session.auditing().audit().map(RunAudit::findingCounts).orElse(null));
    }

    private void layOut(boolean follow) {
        if (current == Position.NONE) {
            return;
        }
        Trace trace = session.trace();
        Folding folded =
                session.snapshot().filter(Snapshot::isConcealed).isPresent() ? folding.with(current, true) : folding;
        int node = current;
        if (layout != null && layout.serves(trace, folded, node)) {
            background.cancel();
            show(layout, follow);
        } else {
            background.submit(() -> new TreeLayout(trace, folded, node), done -> show(done, follow));
        }
    }

    private void show(TreeLayout placed, boolean follow) {
        canvas.show(diagram(placed), layout == null ? 0 : placed.shiftSince(layout, current), follow);
        layout = placed;
        if (overview && current != 0) {
            overview = false;
            canvas.setMode(canvas.mode() == Viewport.Mode.WHOLE ? Viewport.Mode.READABLE : canvas.mode());
        }
    }
}
