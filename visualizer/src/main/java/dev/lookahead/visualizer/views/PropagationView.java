package dev.lookahead.visualizer.views;

import dev.lookahead.trace.inspection.Propagation;
import dev.lookahead.visualizer.commentary.Commentary;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Recomputation;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.session.Session;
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
        control.setBackground(palette.colour(ColourRole.RULE));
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
        return session.snapshot()
                .filter(snapshot -> snapshot.diagnosis().isPresent() && !inBranch)
                .map(snapshot -> new Position(at.node(), snapshot.shownLookAhead()))
                .orElse(at.whole());
    }

    private void show() {
        Optional<Snapshot> listed = session.snapshot()
                .map(snapshot -> new Snapshot(
                        snapshot.trace(), shown(), snapshot.recomputation().orElse(null)));
        Optional<Recomputation.Diagnosis> diagnosis =
                listed.filter(snapshot -> snapshot.position().isInLookAhead()).flatMap(Snapshot::diagnosis);
        Layouts.setShown(full.control(), diagnosis.isPresent());
        Propagation steps = listed.flatMap(Snapshot::propagation).orElse(null);
        if (steps == null) {
            own.clear();
            return;
        }
        Snapshot snapshot = listed.orElseThrow();
        String imposed = new Commentary(snapshot).imposed();
        String title = diagnosis.isPresent()
                ? "Restricted fixpoint"
                : snapshot.position().isInLookAhead()
                        ? "The look-ahead " + imposed
                        : new Narration(snapshot.trace())
                                .ofArrival(snapshot.position().node());
        own.show(
                new StepList.Content(title, snapshot.graph(), imposed, steps, StepList.all(steps), Position.NONE),
                session.position(),
                Position.Fixpoint.OWN);
        diagnosis.ifPresent(cause -> {
            int parting = cause.full().partingFrom(steps).orElse(Position.NONE);
            String fullTitle =
                    "Full fixpoint" + (parting == Position.NONE ? "" : ": they part at step " + (parting + 1));
            full.show(
                    new StepList.Content(
                            fullTitle, snapshot.graph(), imposed, cause.full(), StepList.all(cause.full()), parting),
                    session.position(),
                    Position.Fixpoint.FULL);
        });
    }
}
