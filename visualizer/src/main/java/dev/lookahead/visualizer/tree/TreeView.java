package dev.lookahead.visualizer.tree;

import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.RunAudit;
import dev.lookahead.visualizer.audit.AuditJob;
import dev.lookahead.visualizer.events.BackgroundWorker;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Viewport;
import dev.lookahead.visualizer.widgets.DiagramCanvas;
import dev.lookahead.visualizer.widgets.PictureFrame;
import dev.lookahead.visualizer.workbench.Action;
import dev.lookahead.visualizer.workbench.Key;
import dev.lookahead.visualizer.workbench.MainMenu;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The search tree. */
public final class TreeView {
    private final Cursor cursor;
    private final AuditJob audit;
    private final DiagramCanvas canvas;
    private final BackgroundWorker background;
    private Folding folding = Folding.DEFAULT;
    private @Nullable TreeLayout layout;
    private int current = Position.NONE;
    // Until the user first moves, the pane shows the whole tree, so that it can be seen to grow.
    private boolean overview;
    private boolean clickedWasFolded;

    public TreeView(ViewSite site, Cursor cursor, OpenRun run, AuditJob audit) {
        this.cursor = cursor;
        this.audit = audit;
        PictureFrame pane = site.panes().addPicture("Search tree", NodeMarks.legendOf(cursor.trace()), () -> true);
        canvas = pane.canvas();
        site.panes().setFocused(canvas);
        site.onOpened(() -> pane.setLegend(NodeMarks.legendOf(cursor.trace())));
        site.on(run.grew(), () -> {
            // Only the count of skipped nodes changes.
            if (cursor.trace().skipped() > 0) {
                pane.setLegend(NodeMarks.legendOf(cursor.trace()));
            }
        });
        background = site.worker("tree layout");
        canvas.onClick(target -> {
            clickedWasFolded = layout != null && layout.isFolded(target.index());
            cursor.moveTo(Position.at(target.index()));
        });
        canvas.onDoubleClick(target -> fold(folding.with(target.index(), !clickedWasFolded)));
        site.onOpened(this::reset);
        site.on(
                cursor.moved(),
                () -> cursor.snapshot()
                        .ifPresent(snapshot -> moveTo(snapshot.position().node())));
        site.on(run.bookmarks().changed(), () -> layOut(false));
        site.on(audit.changed(), () -> {
            if (layout != null && audit.progress().isEmpty()) {
                canvas.show(diagram(layout), 0, false);
            }
        });
        site.on(run.grew(), () -> {
            if (!background.isBusy() || !run.isGrowing()) {
                layOut(background.isBusy());
            }
        });
        TreeActions.contribute(site.actions(), cursor);
        site.actions()
                .add(
                        MainMenu.TREE,
                        20,
                        Action.of("Fold or Unfold &This Node", "", this::toggleCurrent, Key.letter('h'))
                                .when(() -> cursor.snapshot().isPresent()
                                        && cursor.trace()
                                                        .tree()
                                                        .subtreeSize(cursor.position()
                                                                .node())
                                                > 1),
                        Action.of("Fold Failed &Subtrees", "", this::toggleFailed, Key.letter('f'))
                                .checkedWhen(() -> folding.failed()));
    }

    /** Also forgets what was folded and unfolded by hand. */
    private void toggleFailed() {
        fold(new Folding(!folding.failed(), Map.of()));
    }

    private void toggleCurrent() {
        fold(folding.with(current, layout != null && !layout.isFolded(current)));
    }

    private void fold(Folding other) {
        folding = other;
        layOut(true);
    }

    private void reset() {
        background.cancel();
        layout = null;
        current = Position.NONE;
        folding = new Folding(folding.failed(), Map.of());
        overview = true;
        canvas.show(Diagram.notice("No node yet."));
        canvas.fit();
    }

    private void moveTo(int node) {
        boolean moved = node != current;
        current = node;
        layOut(moved || background.isBusy());
    }

    private Diagram diagram(TreeLayout placed) {
        return new TreeDiagram(
                cursor.trace(),
                placed,
                current,
                audit.audit().map(RunAudit::findingCounts).orElse(null));
    }

    private void layOut(boolean follow) {
        if (current == Position.NONE) {
            return;
        }
        Trace trace = cursor.trace();
        Folding folded =
                cursor.snapshot().filter(Snapshot::isConcealed).isPresent() ? folding.with(current, true) : folding;
        int node = current;
        if (layout != null && layout.isValidFor(trace, folded, node)) {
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
