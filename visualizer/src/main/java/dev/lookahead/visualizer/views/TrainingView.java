package dev.lookahead.visualizer.views;

import dev.lookahead.heuristic.learned.TrainedNetwork;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.visualizer.learned.TrainingCurve;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.session.BackgroundWorker;
import dev.lookahead.visualizer.session.Session;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The training curve of the network in use, or of a weights file that was opened since. */
public final class TrainingView {
    private final Session session;
    private final DiagramCanvas canvas;
    private final BackgroundWorker background;
    private List<Object> shownFor = List.of();

    public TrainingView(Composite parent, Palette palette, Session session) {
        this.session = session;
        background = session.background("training curve");
        canvas = new DiagramCanvas(parent, palette, "Training", DiagramCanvas.Gesture.NONE);
        Layouts.whileShown(control(), session, this::show);
        session.listen(change -> {
            if (change == Session.Change.TRAINED) {
                show();
            }
        });
    }

    public Control control() {
        return canvas.control();
    }

    private void show() {
        Optional<TrainedNetwork> opened = session.learning().opened();
        TraceHeader run = session.trace().header();
        List<Object> key = List.of(session.trace(), opened);
        if (!key.equals(shownFor)) {
            shownFor = key;
            canvas.show(Diagram.notice(""));
            background.submit(() -> opened.map(TrainingCurve::of).orElseGet(() -> TrainingCurve.of(run)), canvas::show);
        }
    }
}
