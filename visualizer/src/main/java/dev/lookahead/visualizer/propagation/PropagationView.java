package dev.lookahead.visualizer.propagation;

import dev.lookahead.trace.inspection.Propagation;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Recomputation;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.workbench.PaneLayout;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** The fixpoint at the position, step by step. Where RF missed something, the full fixpoint stands beside it. */
public final class PropagationView {
    public static final String TITLE = "Propagation";

    private final Cursor cursor;
    private final StepList own;
    private final StepList full;

    /** While the position is in a fixpoint, the tab that this pane came in front of. */
    private @Nullable String covered;

    public PropagationView(ViewSite site, Cursor cursor) {
        Palette palette = site.palette();
        Composite control =
                site.panes().addTab(TITLE, () -> cursor.trace().header().hasModel());
        this.cursor = cursor;
        control.setLayout(Layouts.grid(2, 0, 0, 1));
        control.setBackground(palette.colour(ColourRole.RULE));
        own = new StepList(
                control, palette, "Propagation", step -> cursor.moveTo(shown().atStep(Position.Fixpoint.OWN, step)));
        full = new StepList(
                control, palette, "Full fixpoint", step -> cursor.moveTo(shown().atStep(Position.Fixpoint.FULL, step)));
        site.followWhileShown(control, cursor.moved(), this::show);
        site.follow(cursor.moved(), () -> follow(site.panes(), cursor.position()));
    }

    /** Stepping into a fixpoint brings its steps to the front, and stepping out puts the tab before back. */
    private void follow(PaneLayout panes, Position position) {
        if (position.isInStep() && covered == null) {
            // The source marks the running statement, and the cause lists steps of its own, so those stay in front.
            covered = Stream.of(DomainsView.TITLE, "Problem")
                    .filter(title -> panes.covers(title, TITLE))
                    .findFirst()
                    .orElse(TITLE);
            if (!covered.equals(TITLE)) {
                panes.show(TITLE);
            }
        } else if (!position.isInStep() && covered != null) {
            if (panes.covers(TITLE, covered)) {
                panes.show(covered);
            }
            covered = null;
        }
    }

    /** The look-ahead or branch whose steps are listed. At a node with a finding, that is the finding's look-ahead. */
    private Position shown() {
        Position at = cursor.position();
        boolean inBranch = at.isInStep() && at.fixpoint() == Position.Fixpoint.OWN;
        return cursor.snapshot()
                .filter(snapshot -> snapshot.diagnosis().isPresent() && !inBranch)
                .map(snapshot -> new Position(at.node(), snapshot.shownLookAhead()))
                .orElse(at.whole());
    }

    private void show() {
        Optional<Snapshot> listed = cursor.snapshot()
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
        String imposed = snapshot.imposed();
        String title = diagnosis.isPresent()
                ? "Restricted fixpoint"
                : snapshot.position().isInLookAhead()
                        ? "The look-ahead " + imposed
                        : new Narration(snapshot.trace())
                                .ofArrival(snapshot.position().node());
        own.show(
                new StepList.Content(title, snapshot.graph(), imposed, steps, StepList.all(steps), Position.NONE),
                cursor.position(),
                Position.Fixpoint.OWN);
        diagnosis.ifPresent(cause -> {
            int parting = cause.full().firstDifferenceFrom(steps).orElse(Position.NONE);
            String fullTitle = parting == Position.NONE ? "Full fixpoint" : "Full: differs at step " + (parting + 1);
            full.show(
                    new StepList.Content(
                            fullTitle, snapshot.graph(), imposed, cause.full(), StepList.all(cause.full()), parting),
                    cursor.position(),
                    Position.Fixpoint.FULL);
        });
    }
}
