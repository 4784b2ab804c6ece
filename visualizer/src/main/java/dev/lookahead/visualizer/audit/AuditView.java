package dev.lookahead.visualizer.audit;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Culprit;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.FindingCost;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.trace.inspection.RunAudit;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.widgets.Caption;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.widgets.VirtualTable;
import dev.lookahead.visualizer.workbench.Action;
import dev.lookahead.visualizer.workbench.Key;
import dev.lookahead.visualizer.workbench.MainMenu;
import dev.lookahead.visualizer.workbench.PaneLayout.Side;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;

/** The whole run's findings, as a list to sort and to go through, or summed by their culprits. */
public final class AuditView {
    private static final String TITLE = "Audit";

    private final Cursor cursor;
    private final AuditJob job;
    private final Button start;
    private final Caption caption;
    private final ProgressBar bar;
    private final Combo grouping;
    private final VirtualTable findings;
    private final VirtualTable shares;
    private List<Finding> listed = List.of();

    public AuditView(ViewSite site, Cursor cursor, AuditJob job) {
        Palette palette = site.palette();
        this.cursor = cursor;
        this.job = job;
        Composite control = site.panes().addTab(Side.LEFT, TITLE);
        Composite head = Layouts.bar(control, 4, 3);
        start = Layouts.button(head, "Audit the run", () -> {
            if (job.progress().isPresent()) {
                job.cancel();
            } else {
                job.start();
            }
        });
        bar = new ProgressBar(head, SWT.SMOOTH);
        bar.setLayoutData(new GridData());
        caption = new Caption(head, palette, "Audit summary", TextStyle.PLAIN);
        grouping = new Combo(head, SWT.READ_ONLY);
        grouping.setItems("Findings", "By constraint", "By group");
        grouping.select(0);
        grouping.addListener(SWT.Selection, event -> show());
        Layouts.name(grouping, "Grouping");
        Layouts.rule(control, palette);
        findings = new VirtualTable(control, palette, "Findings", 7, 14, 18, 31, 30);
        findings.titles("Node", "Finding", "About", "What followed", "Culprits");
        findings.onChoice(row -> cursor.moveTo(job.choose(row)));
        findings.onSort(
                3,
                (column, rising) ->
                        job.sortBy((rising ? order(column) : order(column).reversed()).thenComparing(Finding.BY_COST)));
        shares = new VirtualTable(control, palette, "Shares", 56, 22, 22);
        site.follow(job.changed(), this::show);
        addActions(site);
    }

    private void addActions(ViewSite site) {
        Runnable audit = () -> {
            site.panes().show(TITLE);
            site.panes().show(RemedyView.TITLE);
            job.start();
        };
        site.actions()
                .add(
                        MainMenu.AUDIT,
                        10,
                        Action.of("&Audit the Run", "audit", audit, Key.letter('a'))
                                .when(job::canStart),
                        Action.of("&Cancel", "", job::cancel)
                                .when(() -> job.progress().isPresent()));
        site.actions()
                .add(
                        MainMenu.AUDIT,
                        20,
                        goToFinding(site, "&Next Finding", "finding", 1, Key.letter('n')),
                        goToFinding(
                                site,
                                "&Previous Finding",
                                "",
                                -1,
                                Key.letter('n').shifted()));
    }

    private Action goToFinding(ViewSite site, String label, String icon, int by, Key key) {
        Runnable go = () -> {
            site.panes().show(CauseView.TITLE);
            cursor.moveTo(job.choose(job.current() + by));
        };
        return Action.of(label, icon, go, key)
                .when(() -> job.current() + by >= 0
                        && job.current() + by < job.findings().size());
    }

    private Comparator<Finding> order(int column) {
        Trace trace = cursor.trace();
        return switch (column) {
            case 0 -> Comparator.comparingInt(Finding::node);
            case 1 -> Comparator.comparing(Finding::kind);
            case 2 ->
                Comparator.comparingInt(
                        finding -> trace.choice(finding.node()).orElseThrow().variable());
            case 3 -> Finding.BY_COST;
            default ->
                Comparator.comparing((Finding finding) -> culprits(finding).isEmpty())
                        .thenComparing(this::culprits);
        };
    }

    @SuppressWarnings("ReferenceEquality") // The list is replaced whenever it changes.
    private void show() {

        Optional<Progress> progress = job.progress();
        Optional<RunAudit> audit = job.audit();
        start.setText(progress.isPresent() ? "Cancel" : "Audit the run");
        start.setEnabled(progress.isPresent() || job.canStart());
        Layouts.setShown(bar, progress.isPresent());
        progress.ifPresent(job -> bar.setSelection((int) (100 * job.fraction())));
        caption.set(progress.map(Progress::toString)
                .or(() -> audit.map(AuditNarration::ofRun))
                .orElse(
                        job.canStart()
                                ? "Repeats every look-ahead with all constraints, and ranks what RF missed."
                                : "Only BIVS+RF and RLA+RF, with an objective, can be audited."));
        Layouts.setShown(findings.table(), grouping.getSelectionIndex() == 0);
        Layouts.setShown(shares.table(), grouping.getSelectionIndex() != 0);
        if (job.findings() != listed) {
            List<Finding> rows = job.findings();
            listed = rows;
            findings.show(rows.size(), row -> cells(rows.get(row)));
        }
        findings.mark(job.current());
        if (progress.isEmpty()) {
            showShares(audit);
        }
    }

    private void showShares(Optional<RunAudit> audit) {
        ConstraintGraph graph = cursor.trace().graph();
        boolean byGroup = grouping.getSelectionIndex() == 2;
        List<RunAudit.Share> rows = audit.map(done -> byGroup ? done.byGroup(graph) : done.byConstraint(graph))
                .orElse(List.of());
        shares.titles(
                byGroup ? "Group of culprits" : "Culprit",
                "Of " + Phrases.count(audit.map(done -> done.explained().size()).orElse(0), "explained finding"),
                "Fruitless nodes after them");
        shares.show(
                rows.size(),
                row -> VirtualTable.cells(
                        TextStyle.PLAIN,
                        rows.get(row).label(),
                        Phrases.number(rows.get(row).findings()),
                        Phrases.number(rows.get(row).fruitlessNodes())));
    }

    private List<VirtualTable.Cell> cells(Finding finding) {
        AuditNarration narration = new AuditNarration(cursor.trace());
        String culprits = culprits(finding);
        return VirtualTable.cells(
                finding.cost().kind() == FindingCost.Kind.NOTHING ? TextStyle.QUIET : TextStyle.PLAIN,
                Integer.toString(finding.node()),
                AuditNarration.title(finding.kind()),
                narration.subject(finding),
                narration.cost(finding),
                culprits.isEmpty() ? "click to find" : culprits);
    }

    private String culprits(Finding finding) {
        return job.audit()
                .map(audit -> audit.explained().get(finding))
                .map(known -> new AuditNarration(cursor.trace()).names(Culprit.constraints(known)))
                .orElse("");
    }
}
