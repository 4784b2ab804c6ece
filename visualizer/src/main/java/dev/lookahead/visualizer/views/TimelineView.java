package dev.lookahead.visualizer.views;

import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.BoundHistory;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.session.Session;
import dev.lookahead.visualizer.timeline.TimelineDiagram;
import java.util.List;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;

/** The objective and its bound over the search. Dragging along it moves the position. */
public final class TimelineView {
    private static final int HEIGHT = 46;

    private final Session session;
    private final DiagramCanvas canvas;
    private final SummaryUpdater<BoundHistory> survey;

    public TimelineView(Composite column, Palette palette, Session session) {
        this.session = session;
        canvas = new DiagramCanvas(column, palette, "Timeline", DiagramCanvas.Gesture.SCRUB);
        GridData data = Layouts.wide();
        data.heightHint = palette.pixels(HEIGHT);
        canvas.control().setLayoutData(data);
        canvas.onClick(target -> session.moveTo(Position.at(target.index())));
        survey = new SummaryUpdater<>(session, canvas.control(), BoundHistory::of, this::show);
        session.listen(Session.Change.MOVED, this::show);
    }

    private void show() {
        Trace trace = session.trace();
        canvas.show(survey.summary()
                .<Diagram>map(course -> new TimelineDiagram(
                        trace.header().direction(),
                        List.of(course),
                        Math.min(session.position().node(), course.size() - 1),
                        trace.bookmarks().keySet()))
                .orElse(Diagram.notice("")));
    }
}
