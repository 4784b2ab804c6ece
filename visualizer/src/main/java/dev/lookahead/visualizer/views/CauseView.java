package dev.lookahead.visualizer.views;

import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.IntList;
import dev.lookahead.trace.inspection.Culprit;
import dev.lookahead.trace.inspection.Propagation;
import dev.lookahead.trace.inspection.Step;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.Ink;
import dev.lookahead.visualizer.scene.Insight;
import dev.lookahead.visualizer.scene.Moment;
import dev.lookahead.visualizer.scene.Position;
import dev.lookahead.visualizer.scene.Type;
import dev.lookahead.visualizer.session.Session;
import dev.lookahead.visualizer.words.AuditNarration;
import dev.lookahead.visualizer.words.Narration;
import dev.lookahead.visualizer.words.Plain;
import dev.lookahead.visualizer.words.StepNarration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The finding at the position: its culprits, why RF dropped them, and the chain of removals that they lead to. */
public final class CauseView {
    private final Session session;
    private final Composite control;
    private final Caption caption;
    private final Button add;
    private final Grid grid;
    private List<Runnable> onRow = List.of();

    public CauseView(Composite parent, Palette palette, Session session) {
        this.session = session;
        control = Layouts.column(parent);
        Composite bar = Layouts.bar(control, 2, 3);
        caption = new Caption(bar, palette, "Cause caption", Type.PLAIN);
        add = Layouts.button(
                bar,
                "What if they ran?",
                () -> session.moment()
                        .ifPresent(moment -> moment.diagnosis()
                                .ifPresent(cause -> session.inquiry()
                                        .suppose(moment.activeSet().union(Culprit.constraints(cause.culprits()))))));
        Layouts.rule(control, palette);
        grid = new Grid(control, palette, "Cause", 32, 68);
        grid.table().setHeaderVisible(false);
        control.addListener(
                SWT.Show,
                event -> control.getDisplay().asyncExec(() -> {
                    if (!control.isDisposed()) {
                        show();
                    }
                }));
        grid.onChoice(row -> onRow.get(row).run());
        session.listen(Session.Change.MOVED, this::show);
    }

    public Control control() {
        return control;
    }

    private void show() {
        Optional<Insight.Diagnosis> diagnosis = session.moment().flatMap(Moment::diagnosis);
        add.setEnabled(diagnosis.filter(cause -> !cause.culprits().isEmpty()).isPresent());
        List<List<Grid.Cell>> rows = new ArrayList<>();
        onRow = new ArrayList<>();
        int current = Position.NONE;
        if (diagnosis.isPresent()) {
            Moment moment = session.moment().orElseThrow();
            caption.set(Plain.capitalised(
                            AuditNarration.title(diagnosis.get().finding().kind())) + ": "
                    + new AuditNarration(moment.trace()).subject(diagnosis.get().finding()));
            addCulprits(moment, diagnosis.get(), rows);
            current = addChain(moment, diagnosis.get(), rows);
        } else {
            caption.set(
                    !session.settings().value().isRestricted()
                            ? "Only BIVS+RF and RLA+RF can miss something."
                            : session.moment().filter(Moment::isWhatIf).isPresent()
                                    ? "This is a what-if."
                                    : "No finding here.");
        }
        grid.show(rows.size(), rows::get);
        grid.mark(current);
        if (current == Position.NONE && !rows.isEmpty()) {
            grid.table().setTopIndex(0);
        }
    }

    private void addCulprits(Moment moment, Insight.Diagnosis cause, List<List<Grid.Cell>> rows) {
        add(rows, "What followed", new AuditNarration(moment.trace()).cost(cause.finding()), Type.PLAIN, () -> {});
        for (Culprit culprit : cause.culprits()) {
            GraphConstraint constraint = moment.graph().constraint(culprit.constraint());
            add(
                    rows,
                    constraint.name(),
                    constraint.text(),
                    Type.PLAIN.bold(true).in(Ink.VIOLET),
                    () -> {});
            add(
                    rows,
                    "",
                    "dropped: " + AuditNarration.whyDropped(culprit)
                            + (constraint.note().isEmpty() ? "" : "; " + constraint.note()),
                    Type.QUIET,
                    () -> {});
        }
    }

    /** Returns the row of the position's step, or none. */
    private int addChain(Moment moment, Insight.Diagnosis cause, List<List<Grid.Cell>> rows) {
        add(rows, "With them added", "the removals go like this:", Type.PLAIN.bold(true), () -> {});
        StepNarration narration = new StepNarration(moment.graph());
        String imposed = new Narration(moment.trace())
                .restriction(moment.choice().orElseThrow(), cause.finding().full());
        int current = Position.NONE;
        for (Propagation.Link link : cause.withCulprits()
                .chain(moment.graph(), IntList.of(moment.graph().objective(), moment.variable()))) {
            Step step = cause.withCulprits().steps().get(link.step());
            Position there = moment.position().atStep(Position.Fixpoint.WITH_CULPRITS, link.step());
            current = there.equals(moment.position()) ? rows.size() : current;
            boolean culprit = Culprit.constraints(cause.culprits()).contains(step.constraint());
            add(
                    rows,
                    narration.actor(step, imposed),
                    narration.effect(step, link.changes()),
                    Type.PLAIN.in(step.failed() ? Ink.RED : culprit ? Ink.VIOLET : Ink.TEXT),
                    () -> session.moveTo(there));
        }
        return current;
    }

    private void add(List<List<Grid.Cell>> rows, String first, String second, Type type, Runnable action) {
        rows.add(List.of(new Grid.Cell(first, type), new Grid.Cell(second, type.bold(false))));
        onRow.add(action);
    }
}
