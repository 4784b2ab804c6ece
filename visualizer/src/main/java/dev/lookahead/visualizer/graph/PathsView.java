package dev.lookahead.visualizer.graph;

import dev.lookahead.graph.IntList;
import dev.lookahead.visualizer.events.BackgroundWorker;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Viewport;
import dev.lookahead.visualizer.widgets.DiagramCanvas;
import dev.lookahead.visualizer.workbench.ViewSite;
import org.jspecify.annotations.Nullable;

/** The shortest paths from the branching variable to the objective. */
public final class PathsView {
    private final Cursor cursor;
    private final DiagramCanvas canvas;
    private final BackgroundWorker drawing;
    private @Nullable Picture shown;

    private record Picture(Vertices vertices, Diagram diagram) {}

    public PathsView(ViewSite site, Cursor cursor) {
        this.cursor = cursor;
        canvas = site.panes()
                .addPicture(
                        "Shortest paths",
                        PathsDiagram.LEGEND,
                        () -> cursor.trace().header().hasObjective())
                .canvas();
        drawing = site.worker("paths");
        canvas.onClick(this::onClick);
        canvas.onDoubleClick(target -> {
            if (!constraintsAt(target).isEmpty()) {
                cursor.toggleWhatIf(constraintsAt(target));
            }
        });
        site.onOpened(() -> {
            drawing.cancel();
            shown = null;
            canvas.show(Diagram.notice(""));
            canvas.setMode(Viewport.Mode.READABLE);
        });
        site.on(cursor.moved(), () -> cursor.snapshot().ifPresent(this::show));
    }

    private void onClick(ClickTarget target) {
        if (target.kind() == ClickTarget.Kind.VARIABLE) {
            cursor.select(target.index());
        } else if (!constraintsAt(target).isEmpty()) {
            GraphView.toggleSelection(cursor, constraintsAt(target));
        }
    }

    private IntList constraintsAt(ClickTarget target) {
        return target.kind() != ClickTarget.Kind.VARIABLE
                        && shown != null
                        && shown.diagram() instanceof PathsDiagram paths
                ? paths.constraintsAt(target)
                : IntList.EMPTY;
    }

    private void show(Snapshot snapshot) {
        Picture last = shown;
        IntList selected = cursor.selectedConstraints();
        drawing.submit(
                () -> {
                    Vertices vertices = last == null ? new Vertices(snapshot.graph()) : last.vertices();
                    return new Picture(vertices, PathsDiagram.of(vertices, snapshot, selected));
                },
                picture -> {
                    shown = picture;
                    canvas.show(picture.diagram());
                });
    }
}
