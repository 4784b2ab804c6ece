package dev.lookahead.visualizer.views;

import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.trace.inspection.RunAudit;
import dev.lookahead.visualizer.audit.AuditNarration;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.session.Auditing;
import dev.lookahead.visualizer.session.Run;
import dev.lookahead.visualizer.session.Session;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The constraints that the audit proposes to keep, and what keeping them does to the run. */
public final class RemedyView {
    private final Session session;
    private final Composite control;
    private final Label proposal;
    private final Button action;
    private final VirtualTable grid;

    public RemedyView(Composite parent, Palette palette, Session session) {
        this.session = session;
        control = Layouts.column(parent);
        Composite bar = Layouts.bar(control, 2, 3);
        proposal = new Label(bar, SWT.WRAP);
        GridData data = Layouts.wide();
        data.widthHint = 1;
        proposal.setLayoutData(data);
        proposal.setForeground(palette.colour(ColourRole.TEXT));
        proposal.setData("name", "Proposal");
        action = Layouts.button(bar, "", this::act);
        Layouts.rule(control, palette);
        grid = new VirtualTable(control, palette, "Trial", 40, 30, 30);
        grid.titles("", "Before", "After");
        session.listen(Session.Change.AUDITED, this::show);
    }

    public Control control() {
        return control;
    }

    private void act() {
        Auditing auditing = session.auditing();
        if (auditing.progress().isPresent()) {
            auditing.cancel();
        } else if (auditing.trial().isPresent()) {
            auditing.trial()
                    .filter(any -> session.mayReplace())
                    .ifPresent(trial -> session.show(Run.finished(trial.traceAfter())));
        } else {
            auditing.tryRemedy();
        }
    }

    private void show() {
        Auditing auditing = session.auditing();
        Optional<RunAudit.Remedy> remedy = auditing.audit().flatMap(RunAudit::remedy);
        proposal.setText(Layouts.literal(auditing.progress()
                .map(Progress::toString)
                .or(() -> remedy.map(new AuditNarration(session.trace())::ofRemedy))
                .orElse(
                        auditing.audit().isPresent()
                                ? "There is nothing to propose."
                                : "Audit the run to get a proposal.")));
        action.setText(
                auditing.progress().isPresent()
                        ? "Cancel"
                        : auditing.trial().isPresent() ? "Open that run" : "Run with them");
        action.setEnabled(remedy.isPresent() || auditing.progress().isPresent());
        proposal.requestLayout();
        List<List<String>> rows = auditing.trial().map(AuditNarration::table).orElse(List.of());
        grid.show(
                rows.size(),
                row -> VirtualTable.cells(TextStyle.PLAIN, rows.get(row).toArray(String[]::new)));
    }
}
