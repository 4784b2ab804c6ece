package dev.lookahead.visualizer.propagation;

import dev.lookahead.trace.Domain;
import dev.lookahead.trace.inspection.Propagation;
import dev.lookahead.trace.inspection.PropagationStep;
import dev.lookahead.trace.inspection.Removal;
import dev.lookahead.visualizer.events.BackgroundWorker;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Every value that one variable has lost on the way to the position: to which constraint, and at which node. */
final class RemovalHistory {
    private final Cursor cursor;
    private final BackgroundWorker background;
    private List<Removal> known = List.of();
    private List<Object> knownFor = List.of();

    /** Values that went in one step, and the position of that step. */
    record Entry(Domain values, String actor, String place, Position position) {}

    RemovalHistory(Cursor cursor, BackgroundWorker background) {
        this.cursor = cursor;
        this.background = background;
    }

    /** Calls back with the history: at once if it is known. Returns whether it has called back already. */
    boolean ask(Snapshot snapshot, int variable, Consumer<List<Entry>> then) {
        int node = snapshot.position().node();
        List<Object> key = List.of(snapshot.trace(), node, variable);
        if (key.equals(knownFor)) {
            then.accept(entries(snapshot, variable));
            return true;
        }
        return cursor.ask(background, inspector -> inspector.removals(node, variable), removals -> {
            known = removals;
            knownFor = key;
            then.accept(entries(snapshot, variable));
        });
    }

    void cancel() {
        background.cancel();
    }

    private List<Entry> entries(Snapshot snapshot, int variable) {
        Narration narration = new Narration(snapshot.trace());
        StepNarration steps = new StepNarration(snapshot.graph());
        List<Entry> entries = new ArrayList<>();
        for (Removal removal : known) {
            entries.add(new Entry(
                    removal.values(),
                    steps.actor(removal.step(), narration.branchTo(removal.node())),
                    "at node " + removal.node(),
                    Position.at(removal.node()).atStep(Position.Fixpoint.OWN, removal.index())));
        }
        Position at = snapshot.position();
        List<PropagationStep> inLookAhead = snapshot.propagation()
                .filter(any -> at.isInLookAhead())
                .map(Propagation::steps)
                .orElse(List.of());
        for (int i = 0; i < inLookAhead.size(); i++) {
            Position there = at.atStep(at.fixpoint(), i);
            PropagationStep step = inLookAhead.get(i);
            step.changeOf(variable)
                    .ifPresent(change -> entries.add(new Entry(
                            change.removed(), steps.actor(step, snapshot.imposed()), "in this look-ahead", there)));
        }
        return entries;
    }
}
