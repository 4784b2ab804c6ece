package dev.lookahead.visualizer.propagation;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.inspection.Propagation;
import dev.lookahead.trace.inspection.PropagationStep;
import dev.lookahead.trace.inspection.Removal;
import dev.lookahead.visualizer.events.BackgroundWorker;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.widgets.Caption;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.widgets.VirtualTable;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Composite;

/** Every value that one variable has lost on the way to the position: to which constraint, and at which node. */
public final class RemovalsView {
    static final String TITLE = "Removed";

    private static final int MOST_VALUES = 40;

    private final Cursor cursor;
    private final Caption caption;
    private final VirtualTable table;
    private final BackgroundWorker background;
    private List<Row> rows = List.of();
    private List<Removal> known = List.of();
    private List<Object> knownFor = List.of();

    private record Row(Domain values, String actor, String place, Position position) {}

    public RemovalsView(ViewSite site, Cursor cursor) {
        Palette palette = site.palette();
        this.cursor = cursor;
        background = site.worker("removals");
        Composite control =
                site.panes().addTab(TITLE, () -> cursor.trace().header().hasModel());
        caption = new Caption(Layouts.bar(control, 1, Theme.GAP), palette, "Removals caption", TextStyle.PLAIN);
        Layouts.rule(control, palette);
        table = new VirtualTable(control, palette, "Removals", 28, 52, 20);
        table.titles("Values", "Removed by", "At");
        table.onOpen(row -> {
            cursor.select(cursor.selectedVariable());
            cursor.moveTo(rows.get(row).position());
        });
        site.followWhileShown(control, cursor.moved(), this::show);
    }

    private void show() {
        Snapshot snapshot = cursor.snapshot().orElse(null);
        int variable = cursor.selectedVariable();
        background.cancel();
        if (snapshot == null || variable == ConstraintGraph.NONE) {
            table.show(0, row -> List.of());
            return;
        }
        caption.set(snapshot.graph().variable(variable).name() + ". Click another in the graph or in Domains.");
        int node = snapshot.position().node();
        List<Object> key = List.of(snapshot.trace(), node, variable);
        if (key.equals(knownFor)) {
            list(snapshot, variable);
        } else if (!cursor.ask(background, inspector -> inspector.removals(node, variable), removals -> {
            known = removals;
            knownFor = key;
            list(snapshot, variable);
        })) {
            table.show(0, row -> List.of());
        }
    }

    private void list(Snapshot snapshot, int variable) {
        Narration narration = new Narration(snapshot.trace());
        StepNarration steps = new StepNarration(snapshot.graph());
        List<Row> listed = new ArrayList<>();
        for (Removal removal : known) {
            listed.add(new Row(
                    removal.values(),
                    steps.actor(removal.step(), narration.branchTo(removal.node())),
                    "node " + removal.node(),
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
                    .ifPresent(change -> listed.add(new Row(
                            change.removed(), steps.actor(step, snapshot.imposed()), "this look-ahead", there)));
        }
        rows = listed;
        table.show(
                listed.size(),
                row -> VirtualTable.cells(
                        TextStyle.PLAIN,
                        listed.get(row).values().format(snapshot.graph(), variable, MOST_VALUES),
                        listed.get(row).actor(),
                        listed.get(row).place()));
    }
}
