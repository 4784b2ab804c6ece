package dev.lookahead.visualizer.learned;

import dev.lookahead.heuristic.learned.TrainedNetwork;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.visualizer.events.BackgroundWorker;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.widgets.DiagramCanvas;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;

/** The training curve of the network in use, or of a weights file that was opened since. */
public final class TrainingView {
    private static final String TITLE = "Training";

    private final Cursor cursor;
    private final OpenedWeightsFile weights;
    private final DiagramCanvas canvas;
    private final BackgroundWorker background;
    private List<Object> shownFor = List.of();

    public TrainingView(ViewSite site, Cursor cursor, OpenedWeightsFile weights) {
        Composite control = site.panes()
                .addTab(TITLE, () -> cursor.trace().header().settings().value().usesNetwork());
        this.cursor = cursor;
        this.weights = weights;
        background = site.worker("training curve");
        canvas = new DiagramCanvas(control, site.palette(), "Training", DiagramCanvas.Gesture.NONE);
        site.followWhileShown(control, cursor.moved(), this::show);
        site.on(
                weights.changed(),
                () -> weights.network().ifPresent(any -> {
                    show();
                    site.panes().show(TITLE);
                }));
    }

    private void show() {
        Optional<TrainedNetwork> opened = weights.network();
        TraceHeader header = cursor.trace().header();
        List<Object> key = List.of(cursor.trace(), opened);
        if (!key.equals(shownFor)) {
            shownFor = key;
            canvas.show(Diagram.notice(""));
            background.submit(
                    () -> opened.map(TrainingCurve::of).orElseGet(() -> TrainingCurve.of(header)), canvas::show);
        }
    }
}
