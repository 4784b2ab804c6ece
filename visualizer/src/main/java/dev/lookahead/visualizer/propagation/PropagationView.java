package dev.lookahead.visualizer.propagation;

import dev.lookahead.trace.inspection.Propagation;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Recomputation;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.workbench.PaneLayout;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** The fixpoint at the position, step by step. Where RF missed something, the full fixpoint follows it. */
public final class PropagationView {
    public static final String TITLE = "Propagation";

    private final Cursor cursor;
    private final StepList list;

    /** While the position is in a fixpoint, the tab that this pane came in front of. */
    private @Nullable String covered;

    public PropagationView(ViewSite site, Cursor cursor) {

        Composite control =
                site.panes().addTab(TITLE, () -> cursor.trace().header().hasModel());
        this.cursor = cursor;
        list = new StepList(
                control, site.palette(), TITLE, (fixpoint, step) -> cursor.moveTo(shown().atStep(fixpoint, step)));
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

        Propagation steps = listed.flatMap(Snapshot::propagation).orElse(null);
        if (steps == null) {
            list.clear();
            return;
        }
        Snapshot snapshot = listed.orElseThrow();
        String imposed = snapshot.imposed();
        String title = diagnosis.isPresent()
                ? imposed + ", under RF"
                : snapshot.position().isInLookAhead()
                        ? "The look-ahead " + imposed
                        : new Narration(snapshot.trace())
                                .ofArrival(snapshot.position().node());
        list.show(
                new StepList.Content(
                        title,
                        snapshot.graph(),
                        imposed,
                        steps,
                        diagnosis.map(Recomputation.Diagnosis::full).orElse(null)),
                cursor.position());
    }
}
