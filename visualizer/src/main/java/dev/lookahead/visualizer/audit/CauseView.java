package dev.lookahead.visualizer.audit;

import dev.lookahead.graph.ConstraintPhrases;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.IntList;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.inspection.Culprit;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.Propagation;
import dev.lookahead.trace.inspection.PropagationStep;
import dev.lookahead.trace.inspection.Regret;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.narration.RestartNarration;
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
import dev.lookahead.visualizer.workbench.Action;
import dev.lookahead.visualizer.workbench.Key;
import dev.lookahead.visualizer.workbench.MainMenu;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The finding at the position: its regret, its culprits, why RF dropped them, and the removals that they lead to. */
public final class CauseView {
    static final String TITLE = "Cause";

    private final Cursor cursor;
    private final Caption caption;
    private final VirtualTable table;
    private List<Runnable> onRow = List.of();

    /** {@code showSubtrees} opens the two searches behind a regret. */
    public CauseView(ViewSite site, Cursor cursor, Action showSubtrees) {
        Palette palette = site.palette();
        this.cursor = cursor;
        Composite control =
                site.panes().addTab(TITLE, () -> cursor.trace().header().usesRf());
        Composite bar = Layouts.bar(control, 4, 3);
        caption = new Caption(bar, palette, "Cause caption", TextStyle.PLAIN);
        Action whatIf =
                Action.of("&What if the Culprits Ran?", "", this::runCulprits).when(this::canRunCulprits);
        Action further = Action.of(
                        "Search &Further for the Regret",
                        "",
                        () -> largerBudget().ifPresent(cursor::measureRegret),
                        Key.letter('t').shifted())
                .when(() -> largerBudget().isPresent());
        site.actions().add(MainMenu.AUDIT, 21, showSubtrees, further, whatIf);
        site.addButton(bar, "Both subtrees", showSubtrees);
        site.addButton(bar, "Search further", further);
        site.addButton(bar, "What if they ran?", whatIf);
        Layouts.rule(control, palette);
        table = new VirtualTable(control, palette, "Cause", 32, 68);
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

    /** A what-if can add constraints, but not nogoods. */
    private boolean canRunCulprits() {
        return cursor.snapshot()
                .flatMap(Snapshot::diagnosis)
                .map(Recomputation.Diagnosis::culprits)
                .filter(culprits ->
                        !culprits.isEmpty() && Culprit.nogoods(culprits).isEmpty())
                .isPresent();
    }

    private void runCulprits() {
        cursor.snapshot()
                .ifPresent(snapshot -> snapshot.diagnosis()
                        .ifPresent(cause ->
                                cursor.showWhatIf(snapshot.activeSet().union(Culprit.constraints(cause.culprits())))));
    }

    private OptionalLong largerBudget() {
        return cursor.snapshot()
                .flatMap(Snapshot::regret)
                .map(Regret::largerBudget)
                .orElse(OptionalLong.empty());
    }

    private void show() {
        Optional<Recomputation.Diagnosis> diagnosis = cursor.snapshot().flatMap(Snapshot::diagnosis);
        List<List<VirtualTable.Cell>> rows = new ArrayList<>();
        onRow = new ArrayList<>();
        int current = Position.NONE;
        if (diagnosis.isPresent()) {
            Snapshot snapshot = cursor.snapshot().orElseThrow();
            caption.set(Phrases.capitalised(
                            AuditNarration.title(diagnosis.get().finding().kind())) + ": "
                    + new AuditNarration(snapshot.trace())
                            .subject(diagnosis.get().finding()));
            addRegret(snapshot, diagnosis.get().finding(), rows);
            addCulprits(snapshot, diagnosis.get(), rows);
            current = addChain(snapshot, diagnosis.get(), rows);
        } else {
            caption.set(
                    !cursor.trace().header().settings().value().isRestricted()
                            ? "Only a heuristic with RF can miss something."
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

    private void addRegret(Snapshot snapshot, Finding finding, List<List<VirtualTable.Cell>> rows) {
        Regret regret = finding.mayHaveRegret() ? snapshot.regret().orElse(null) : Regret.NONE;
        if (regret == null) {
            add(rows, "Regret", whyNoRegret(snapshot, finding), TextStyle.QUIET.bold(true), () -> {});
            return;
        }
        RegretNarration words = new RegretNarration(snapshot.trace(), finding, regret);
        TextStyle type = TextStyle.PLAIN.bold(true).in(regret.isCost() ? ColourRole.VIOLET : ColourRole.TEXT);
        add(rows, "Regret", words.summary(), type, () -> {});
        words.details().forEach(row -> add(rows, row.getKey(), row.getValue(), TextStyle.PLAIN, () -> {}));
    }

    private static String whyNoRegret(Snapshot snapshot, Finding finding) {
        if (!snapshot.trace().header().settings().canRun()) {
            return "needs the rule itself: Run → Use a Heuristic's File";
        }
        if (finding.effect() == Finding.Effect.UNKNOWN) {
            return "unknown, since the rule does not repeat its own decision";
        }
        return snapshot.trace().header().hasObjective() ? "searching…" : "none without an objective";
    }

    private void addCulprits(Snapshot snapshot, Recomputation.Diagnosis cause, List<List<VirtualTable.Cell>> rows) {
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
        RestartNarration restarts = new RestartNarration(snapshot.trace());
        for (int learntAt : Culprit.nogoods(cause.culprits())) {
            Runnable go = () -> cursor.moveTo(Position.at(learntAt));
            add(
                    rows,
                    "Nogood of node " + learntAt,
                    "forbids " + String.join(" ∧ ", restarts.literals(learntAt)),
                    TextStyle.PLAIN.bold(true).in(ColourRole.VIOLET),
                    go);
            add(rows, "", "dropped: RF runs no nogood; " + restarts.origin(learntAt), TextStyle.QUIET, go);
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
            boolean culprit = step.cause() == PropagationStep.Cause.NOGOODS
                    || Culprit.constraints(cause.culprits()).contains(step.constraint());
            add(
                    rows,
                    narration.actor(step, imposed),
                    narration.effect(step, imposed, link.changes()),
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
