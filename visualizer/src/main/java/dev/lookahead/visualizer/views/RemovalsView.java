package dev.lookahead.visualizer.views;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.inspection.Propagation;
import dev.lookahead.trace.inspection.Removal;
import dev.lookahead.trace.inspection.Step;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.Commentary;
import dev.lookahead.visualizer.scene.Moment;
import dev.lookahead.visualizer.scene.Position;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.scene.Type;
import dev.lookahead.visualizer.session.Background;
import dev.lookahead.visualizer.session.Session;
import dev.lookahead.visualizer.words.Narration;
import dev.lookahead.visualizer.words.Plain;
import dev.lookahead.visualizer.words.StepNarration;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Every value that one variable has lost on the way to the position: to which constraint, and at which node. */
public final class RemovalsView {
    private static final int MOST_VALUES = 40;

    private final Session session;
    private final Composite control;
    private final Caption caption;
    private final Grid grid;
    private final Background background;
    private List<Row> rows = List.of();
    private List<Removal> known = List.of();
    private List<Object> knownFor = List.of();

    private record Row(Domain values, String actor, String place, Position position) {}

    public RemovalsView(Composite parent, Palette palette, Session session) {
        this.session = session;
        background = session.background("removals");
        control = Layouts.column(parent);
        caption = new Caption(Layouts.bar(control, 1, Theme.GAP), palette, "Removals caption", Type.PLAIN);
        Layouts.rule(control, palette);
        grid = new Grid(control, palette, "Removals", 38, 34, 28);
        grid.titles("Values", "Removed by", "At");
        grid.onOpen(row -> {
            session.inquiry().select(session.inquiry().selectedVariable());
            session.moveTo(rows.get(row).position());
        });
        Layouts.whileShown(control, session, this::show);
    }

    public Control control() {
        return control;
    }

    private void show() {
        Moment moment = session.moment().orElse(null);
        int variable = session.inquiry().selectedVariable();
        background.cancel();
        if (moment == null || variable == ConstraintGraph.NONE) {
            grid.show(0, row -> List.of());
            return;
        }
        caption.set(moment.graph().variable(variable).name() + ". Click another in the graph or in Domains.");
        int node = moment.position().node();
        List<Object> key = List.of(moment.trace(), node, variable);
        if (key.equals(knownFor)) {
            list(moment, variable);
        } else if (!session.inquiry().ask(background, inspector -> inspector.removals(node, variable), removals -> {
            known = removals;
            knownFor = key;
            list(moment, variable);
        })) {
            grid.show(0, row -> List.of());
        }
    }

    private void list(Moment moment, int variable) {
        Narration narration = new Narration(moment.trace());
        StepNarration steps = new StepNarration(moment.graph());
        List<Row> listed = new ArrayList<>();
        for (Removal removal : known) {
            listed.add(new Row(
                    removal.values(),
                    steps.actor(removal.step(), narration.branchTo(removal.node())),
                    "node " + removal.node(),
                    Position.at(removal.node()).atStep(Position.Fixpoint.OWN, removal.index())));
        }
        Position at = moment.position();
        List<Step> inLookAhead = moment.propagation()
                .filter(any -> at.isInLookAhead())
                .map(Propagation::steps)
                .orElse(List.of());
        for (int i = 0; i < inLookAhead.size(); i++) {
            Position there = at.atStep(at.fixpoint(), i);
            Step step = inLookAhead.get(i);
            step.changeOf(variable)
                    .ifPresent(change -> listed.add(new Row(
                            change.removed(),
                            steps.actor(step, new Commentary(moment).imposed()),
                            "this look-ahead",
                            there)));
        }
        rows = listed;
        grid.show(
                listed.size(),
                row -> Grid.cells(
                        Type.PLAIN,
                        Plain.values(moment.graph(), variable, listed.get(row).values(), MOST_VALUES),
                        listed.get(row).actor(),
                        listed.get(row).place()));
    }
}
