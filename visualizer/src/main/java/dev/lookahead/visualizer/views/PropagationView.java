package dev.lookahead.visualizer.views;

import dev.lookahead.trace.inspection.Propagation;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.Commentary;
import dev.lookahead.visualizer.scene.Ink;
import dev.lookahead.visualizer.scene.Insight;
import dev.lookahead.visualizer.scene.Moment;
import dev.lookahead.visualizer.scene.Position;
import dev.lookahead.visualizer.session.Session;
import dev.lookahead.visualizer.words.Narration;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The fixpoint at the position, step by step. Where RF missed something, the full fixpoint stands beside it. */
public final class PropagationView {
    private final Session session;
    private final Composite control;
    private final StepList own;
    private final StepList full;

    public PropagationView(Composite parent, Palette palette, Session session) {
        this.session = session;
        control = new Composite(parent, SWT.NONE);
        GridLayout layout = Layouts.grid(2, 0, 0, 1);
        control.setLayout(layout);
        control.setBackground(palette.colour(Ink.RULE));
        own = new StepList(
                control, palette, "Propagation", step -> session.moveTo(shown().atStep(Position.Fixpoint.OWN, step)));
        full = new StepList(
                control,
                palette,
                "Full fixpoint",
                step -> session.moveTo(shown().atStep(Position.Fixpoint.FULL, step)));
        session.listen(Session.Change.MOVED, this::show);
    }

    public Control control() {
        return control;
    }

    /** The look-ahead or branch whose steps are listed. At a node with a finding, that is the finding's look-ahead. */
    private Position shown() {
        Position at = session.position();
        boolean inBranch = at.isInStep() && at.fixpoint() == Position.Fixpoint.OWN;
        return session.moment()
                .filter(moment -> moment.diagnosis().isPresent() && !inBranch)
                .map(moment -> new Position(at.node(), moment.shownLookAhead()))
                .orElse(at.whole());
    }

    private void show() {
        Optional<Moment> listed = session.moment()
                .map(moment ->
                        new Moment(moment.trace(), shown(), moment.insight().orElse(null)));
        Optional<Insight.Diagnosis> diagnosis =
                listed.filter(moment -> moment.position().isInLookAhead()).flatMap(Moment::diagnosis);
        Layouts.setShown(full.control(), diagnosis.isPresent());
        Propagation steps = listed.flatMap(Moment::propagation).orElse(null);
        if (steps == null) {
            own.clear();
            return;
        }
        Moment moment = listed.orElseThrow();
        String imposed = new Commentary(moment).imposed();
        String title = diagnosis.isPresent()
                ? "Restricted fixpoint"
                : moment.position().isInLookAhead()
                        ? "The look-ahead " + imposed
                        : new Narration(moment.trace())
                                .ofArrival(moment.position().node());
        own.show(
                new StepList.Content(title, moment.graph(), imposed, steps, StepList.all(steps), Position.NONE),
                session.position(),
                Position.Fixpoint.OWN);
        diagnosis.ifPresent(cause -> {
            int parting = cause.full().partingFrom(steps).orElse(Position.NONE);
            String fullTitle =
                    "Full fixpoint" + (parting == Position.NONE ? "" : ": they part at step " + (parting + 1));
            full.show(
                    new StepList.Content(
                            fullTitle, moment.graph(), imposed, cause.full(), StepList.all(cause.full()), parting),
                    session.position(),
                    Position.Fixpoint.FULL);
        });
    }
}
