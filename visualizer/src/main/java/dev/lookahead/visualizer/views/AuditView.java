package dev.lookahead.visualizer.views;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Culprit;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.FindingCost;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.trace.inspection.RunAudit;
import dev.lookahead.visualizer.audit.AuditNarration;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.session.Auditing;
import dev.lookahead.visualizer.session.Session;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ProgressBar;

/** The whole run's findings, as a list to sort and to go through, or summed by their culprits. */
public final class AuditView {
    private final Session session;
    private final Composite control;
    private final Button start;
    private final Caption caption;
    private final ProgressBar bar;
    private final Combo grouping;
    private final VirtualTable findings;
    private final VirtualTable shares;
    private List<Finding> listed = List.of();

    public AuditView(Composite parent, Palette palette, Session session) {
        this.session = session;
        control = Layouts.column(parent);
        Composite head = Layouts.bar(control, 4, 3);
        start = Layouts.button(head, "Audit the run", () -> {
            if (session.auditing().progress().isPresent()) {
                session.auditing().cancel();
            } else {
                session.auditing().start();
            }
        });
        bar = new ProgressBar(head, SWT.SMOOTH);
        bar.setLayoutData(new GridData());
        caption = new Caption(head, palette, "Audit summary", TextStyle.PLAIN);
        grouping = new Combo(head, SWT.READ_ONLY);
        grouping.setItems("Findings", "By constraint", "By kind");
        grouping.select(0);
        grouping.addListener(SWT.Selection, event -> show());
        Layouts.name(grouping, "Grouping");
        Layouts.rule(control, palette);
        findings = new VirtualTable(control, palette, "Findings", 8, 15, 18, 40, 19);
        findings.titles("Node", "Finding", "About", "What followed", "Culprits");
        findings.onChoice(row -> session.moveTo(session.auditing().choose(row)));
        findings.onSort(
                3,
                (column, rising) -> session.auditing()
                        .sortBy((rising ? order(column) : order(column).reversed()).thenComparing(Finding.BY_COST)));
        shares = new VirtualTable(control, palette, "Shares", 40, 30, 30);
        session.listen(Session.Change.AUDITED, this::show);
    }

    public Control control() {
        return control;
    }

    private Comparator<Finding> order(int column) {
        Trace trace = session.trace();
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
        Auditing auditing = session.auditing();
        Optional<Progress> progress = auditing.progress();
        Optional<RunAudit> audit = auditing.audit();
        start.setText(progress.isPresent() ? "Cancel" : "Audit the run");
        start.setEnabled(progress.isPresent() || auditing.canStart());
        Layouts.setShown(bar, progress.isPresent());
        progress.ifPresent(job -> bar.setSelection((int) (100 * job.fraction())));
        caption.set(progress.map(Progress::toString)
                .or(() -> audit.map(AuditNarration::ofRun))
                .orElse(
                        auditing.canStart()
                                ? "Repeats every look-ahead with all constraints, and ranks what RF missed."
                                : "Only BIVS+RF and RLA+RF, with an objective, can be audited."));
        Layouts.setShown(findings.table(), grouping.getSelectionIndex() == 0);
        Layouts.setShown(shares.table(), grouping.getSelectionIndex() != 0);
        if (auditing.findings() != listed) {
            List<Finding> rows = auditing.findings();
            listed = rows;
            findings.show(rows.size(), row -> cells(rows.get(row)));
        }
        findings.mark(auditing.current());
        if (progress.isEmpty()) {
            showShares(audit);
        }
    }

    private void showShares(Optional<RunAudit> audit) {
        ConstraintGraph graph = session.trace().graph();
        boolean byKind = grouping.getSelectionIndex() == 2;
        List<RunAudit.Share> rows = audit.map(done -> byKind ? done.byKind(graph) : done.byConstraint(graph))
                .orElse(List.of());
        shares.titles(
                byKind ? "Kind of culprit" : "Culprit",
                "Of " + Phrases.count(audit.map(done -> done.explained().size()).orElse(0), "explained finding"),
                "Fruitless nodes after them");
        shares.show(
                rows.size(),
                row -> VirtualTable.cells(
                        TextStyle.PLAIN,
                        rows.get(row).name(),
                        Phrases.number(rows.get(row).findings()),
                        Phrases.number(rows.get(row).fruitlessNodes())));
    }

    private List<VirtualTable.Cell> cells(Finding finding) {
        AuditNarration narration = new AuditNarration(session.trace());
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
        return session.auditing()
                .audit()
                .map(audit -> audit.explained().get(finding))
                .map(known -> new AuditNarration(session.trace()).names(Culprit.constraints(known)))
                .orElse("");
    }
}
