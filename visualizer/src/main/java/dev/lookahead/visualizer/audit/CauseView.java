package dev.lookahead.visualizer.audit;

import dev.lookahead.graph.ConstraintPhrases;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.IntList;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.inspection.Culprit;
import dev.lookahead.trace.inspection.Propagation;
import dev.lookahead.trace.inspection.PropagationStep;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Recomputation;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.propagation.StepNarration;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.widgets.Caption;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.widgets.VirtualTable;
import dev.lookahead.visualizer.workbench.PaneLayout.Side;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** The finding at the position: its culprits, why RF dropped them, and the chain of removals that they lead to. */
public final class CauseView {
    static final String TITLE = "Cause";

    private final Cursor cursor;
    private final Caption caption;
    private final Button add;
    private final VirtualTable table;
    private List<Runnable> onRow = List.of();

    public CauseView(ViewSite site, Cursor cursor) {
        Palette palette = site.palette();
        this.cursor = cursor;
        Composite control = site.panes().addTab(Side.RIGHT, TITLE);
        Composite bar = Layouts.bar(control, 2, 3);
        caption = new Caption(bar, palette, "Cause caption", TextStyle.PLAIN);
        add = Layouts.button(
                bar,
                "What if they ran?",
                () -> cursor.snapshot()
                        .ifPresent(snapshot -> snapshot.diagnosis()
                                .ifPresent(cause -> cursor.showWhatIf(
                                        snapshot.activeSet().union(Culprit.constraints(cause.culprits()))))));
        Layouts.rule(control, palette);
        table = new VirtualTable(control, palette, "Cause", 32, 68);
        table.table().setHeaderVisible(false);
        control.addListener(
                SWT.Show,
                event -> control.getDisplay().asyncExec(() -> {
                    if (!control.isDisposed()) {
                        show();
                    }
                }));
        table.onChoice(row -> onRow.get(row).run());
        site.follow(cursor.moved(), this::show);
    }

    private void show() {
        Optional<Recomputation.Diagnosis> diagnosis = cursor.snapshot().flatMap(Snapshot::diagnosis);
        add.setEnabled(diagnosis.filter(cause -> !cause.culprits().isEmpty()).isPresent());
        List<List<VirtualTable.Cell>> rows = new ArrayList<>();
        onRow = new ArrayList<>();
        int current = Position.NONE;
        if (diagnosis.isPresent()) {
            Snapshot snapshot = cursor.snapshot().orElseThrow();
            caption.set(Phrases.capitalised(
                            AuditNarration.title(diagnosis.get().finding().kind())) + ": "
                    + new AuditNarration(snapshot.trace())
                            .subject(diagnosis.get().finding()));
            addCulprits(snapshot, diagnosis.get(), rows);
            current = addChain(snapshot, diagnosis.get(), rows);
        } else {
            caption.set(
                    !cursor.trace().header().settings().value().isRestricted()
                            ? "Only BIVS+RF and RLA+RF can miss something."
                            : cursor.snapshot().filter(Snapshot::isWhatIf).isPresent()
                                    ? "This is a what-if."
                                    : "No finding here.");
        }
        table.show(rows.size(), rows::get);
        table.mark(current);
        if (current == Position.NONE && !rows.isEmpty()) {
            table.table().setTopIndex(0);
        }
    }

    private void addCulprits(Snapshot snapshot, Recomputation.Diagnosis cause, List<List<VirtualTable.Cell>> rows) {
        add(
                rows,
                "What followed",
                new AuditNarration(snapshot.trace()).cost(cause.finding()),
                TextStyle.PLAIN,
                () -> {});
        ConstraintPhrases phrases = new ConstraintPhrases(snapshot.graph());
        for (IntList alike : phrases.split(Culprit.constraints(cause.culprits()))) {
            GraphConstraint first = snapshot.graph().constraint(alike.at(0));
            boolean placed = first.origin().span().isKnown();
            Runnable select = () -> cursor.selectConstraints(alike);
            add(
                    rows,
                    placed
                            ? Phrases.capitalised(
                                    snapshot.graph().place(first.origin().span()))
                            : first.name(),
                    placed ? phrases.wording(alike) : first.text(),
                    TextStyle.PLAIN.bold(true).in(ColourRole.VIOLET),
                    select);
            add(
                    rows,
                    "",
                    "dropped: " + AuditNarration.whyDropped(cause.culprits(), alike)
                            + (first.note().isEmpty() ? "" : "; " + first.note()),
                    TextStyle.QUIET,
                    select);
        }
    }

    /** Returns the row of the position's step, or none. */
    private int addChain(Snapshot snapshot, Recomputation.Diagnosis cause, List<List<VirtualTable.Cell>> rows) {
        add(rows, "With them added", "the removals go like this:", TextStyle.PLAIN.bold(true), () -> {});
        StepNarration narration = new StepNarration(snapshot.graph());
        String imposed = new Narration(snapshot.trace())
                .restriction(snapshot.choice().orElseThrow(), cause.finding().full());
        int current = Position.NONE;
        for (Propagation.Link link : cause.withCulprits()
                .chain(snapshot.graph(), IntList.of(snapshot.graph().objective(), snapshot.variable()))) {
            PropagationStep step = cause.withCulprits().steps().get(link.step());
            Position there = snapshot.position().atStep(Position.Fixpoint.WITH_CULPRITS, link.step());
            current = there.equals(snapshot.position()) ? rows.size() : current;
            boolean culprit = Culprit.constraints(cause.culprits()).contains(step.constraint());
            add(
                    rows,
                    narration.actor(step, imposed),
                    narration.effect(step, link.changes()),
                    TextStyle.PLAIN.in(step.failed() ? ColourRole.RED : culprit ? ColourRole.VIOLET : ColourRole.TEXT),
                    () -> cursor.moveTo(there));
        }
        return current;
    }

    private void add(List<List<VirtualTable.Cell>> rows, String first, String second, TextStyle type, Runnable action) {
        rows.add(List.of(new VirtualTable.Cell(first, type), new VirtualTable.Cell(second, type.bold(false))));
        onRow.add(action);
    }
}
