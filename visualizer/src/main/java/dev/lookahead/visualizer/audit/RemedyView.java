package dev.lookahead.visualizer.audit;

import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.trace.inspection.RunAudit;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.run.Run;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.widgets.VirtualTable;
import dev.lookahead.visualizer.workbench.Action;
import dev.lookahead.visualizer.workbench.MainMenu;
import dev.lookahead.visualizer.workbench.PaneLayout.Side;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The constraints that the audit proposes to keep, and what keeping them does to the run. */
public final class RemedyView {
    static final String TITLE = "Remedy";

    private final OpenRun run;
    private final AuditJob job;
    private final Label proposal;
    private final Button action;
    private final VirtualTable table;

    public RemedyView(ViewSite site, OpenRun run, AuditJob job) {
        Palette palette = site.palette();
        this.run = run;
        this.job = job;
        Composite control = site.panes().addTab(Side.RIGHT, TITLE);
        Composite bar = Layouts.bar(control, 2, 3);
        proposal = new Label(bar, SWT.WRAP);
        GridData data = Layouts.wide();
        data.widthHint = 1;
        proposal.setLayoutData(data);
        proposal.setForeground(palette.colour(ColourRole.TEXT));
        proposal.setData("name", "Proposal");
        action = Layouts.button(bar, "", this::act);
        Layouts.rule(control, palette);
        table = new VirtualTable(control, palette, "Trial", 40, 30, 30);
        table.titles("", "Before", "After");
        site.follow(job.changed(), this::show);
        site.actions()
                .add(
                        MainMenu.AUDIT,
                        30,
                        Action.of("&Run with the Proposed Constraints", "", () -> {
                                    site.panes().show(TITLE);
                                    job.tryRemedy();
                                })
                                .when(() -> job.canStart()
                                        && job.audit().flatMap(RunAudit::remedy).isPresent()));
    }

    private void act() {

        if (job.progress().isPresent()) {
            job.cancel();
        } else if (job.trial().isPresent()) {
            job.trial().filter(any -> run.mayReplace()).ifPresent(trial -> run.show(Run.finished(trial.traceAfter())));
        } else {
            job.tryRemedy();
        }
    }

    private void show() {

        Optional<RunAudit.Remedy> remedy = job.audit().flatMap(RunAudit::remedy);
        proposal.setText(Layouts.literal(job.progress()
                .map(Progress::toString)
                .or(() -> remedy.map(new AuditNarration(run.trace())::ofRemedy))
                .orElse(
                        job.audit().isPresent()
                                ? "There is nothing to propose."
                                : "Audit the run to get a proposal.")));
        action.setText(
                job.progress().isPresent() ? "Cancel" : job.trial().isPresent() ? "Open that run" : "Run with them");
        action.setEnabled(remedy.isPresent() || job.progress().isPresent());
        proposal.requestLayout();
        List<List<String>> rows = job.trial().map(AuditNarration::table).orElse(List.of());
        table.show(
                rows.size(),
                row -> VirtualTable.cells(TextStyle.PLAIN, rows.get(row).toArray(String[]::new)));
    }
}
