package dev.lookahead.visualizer.tree;

import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.FindingCounts;
import dev.lookahead.trace.inspection.RunAudit;
import dev.lookahead.visualizer.audit.AuditJob;
import dev.lookahead.visualizer.events.BackgroundWorker;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Legend;
import dev.lookahead.visualizer.scene.Viewport;
import dev.lookahead.visualizer.widgets.DiagramCanvas;
import dev.lookahead.visualizer.widgets.PictureFrame;
import dev.lookahead.visualizer.workbench.Action;
import dev.lookahead.visualizer.workbench.Key;
import dev.lookahead.visualizer.workbench.MainMenu;
import dev.lookahead.visualizer.workbench.ViewSite;
import org.jspecify.annotations.Nullable;

/** The search tree. */
public final class TreeView {
    private final Cursor cursor;
    private final AuditJob audit;
    private final PictureFrame pane;
    private final DiagramCanvas canvas;
    private final BackgroundWorker background;
    private Folding folding = Folding.DEFAULT;
    private Room room = Room.UNLIMITED;
    private @Nullable TreeLayout layout;
    private int current = Position.NONE;
    // Until the user first moves, the pane shows the whole tree, so that it can be seen to grow.
    private boolean overview;
    private boolean clickedWasFolded;

    public TreeView(ViewSite site, Cursor cursor, OpenRun run, AuditJob audit) {
        this.cursor = cursor;
        this.audit = audit;
        pane = site.panes().addPicture("Search tree", new Legend(), () -> true);
        canvas = pane.canvas();
        site.panes().setFocused(canvas);
        background = site.worker("tree layout");
        canvas.onClick(this::click);
        canvas.onDoubleClick(target -> {
            if (target.kind() == ClickTarget.Kind.NODE) {
                fold(folding.with(target.index(), !clickedWasFolded));
            }
        });
        canvas.onFit(this::measureRoom);
        site.onOpened(this::reset);
        site.on(
                cursor.moved(),
                () -> cursor.snapshot()
                        .ifPresent(snapshot -> moveTo(snapshot.position().node())));
        site.on(run.bookmarks().changed(), () -> layOut(false));
        site.on(audit.changed(), () -> {
            if (layout != null && audit.progress().isEmpty()) {
                show(layout, false);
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
                                .checkedWhen(() -> folding.failed()),
                        Action.of(
                                        "Fold &Dives",
                                        "",
                                        this::toggleDives,
                                        Key.letter('f').shifted())
                                .checkedWhen(() -> folding.foldsAllDives()));
    }

    private void click(ClickTarget target) {
        if (layout != null && target.kind() == ClickTarget.Kind.EXPANDER) {
            fold(layout.unfoldEdge(folding, target.index()));
        } else {
            clickedWasFolded = layout != null && layout.isFolded(target.index());
            cursor.moveTo(Position.at(target.index()));
        }
    }

    /** Zooming and panning by hand keep the room as it was, so that nothing folds under the pointer. */
    private void measureRoom() {
        Room before = room;
        room = switch (canvas.mode()) {
            case READABLE -> Room.of(canvas.frame().width(), canvas.frame().height());
            case WHOLE -> Room.UNLIMITED;
            case BY_HAND -> room;
        };
        if (!room.equals(before)) {
            layOut(true);
        }
    }

    private void toggleDives() {
        fold(folding.withDives(!folding.foldsAllDives()));
    }

    /** Also forgets what was folded and unfolded by hand. */
    private void toggleFailed() {
        fold(folding.withFailed(!folding.failed()));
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
        folding = folding.withFailed(folding.failed()).withDives(folding.dives());
        overview = true;
        canvas.show(Diagram.notice("No node yet."));
        canvas.fit();
    }

    private void moveTo(int node) {
        boolean moved = node != current;
        current = node;
        layOut(moved || background.isBusy());
    }

    private void layOut(boolean follow) {
        if (current == Position.NONE) {
            return;
        }
        Trace trace = cursor.trace();
        Folding folded =
                cursor.snapshot().filter(Snapshot::isConcealed).isPresent() ? folding.with(current, true) : folding;
        int node = current;
        Room available = room;
        if (layout != null && layout.isValidFor(trace, folded, node, available)) {
            background.cancel();
            show(layout, follow);
        } else {
            background.submit(() -> new TreeLayout(trace, folded, node, available), done -> show(done, follow));
        }
    }

    private void show(TreeLayout placed, boolean follow) {
        FindingCounts findings = audit.audit().map(RunAudit::findingCounts).orElse(null);
        canvas.show(
                new TreeDiagram(cursor.trace(), placed, current, findings),
                layout == null ? 0 : placed.shiftSince(layout, current),
                follow);
        layout = placed;
        // Last, since either can change the room, and so lay the tree out again.
        pane.setLegend(NodeMarks.legendOf(cursor.trace(), placed.hasTriangles(), findings));
        if (overview && current != 0) {
            overview = false;
            canvas.setMode(canvas.mode() == Viewport.Mode.WHOLE ? Viewport.Mode.READABLE : canvas.mode());
        }
    }
}
