package dev.lookahead.visualizer.audit;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.AuditedDecision;
import dev.lookahead.trace.inspection.Culprit;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.FindingPattern;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.trace.inspection.Regret;
import dev.lookahead.trace.inspection.RunAudit;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Recomputation;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.widgets.Caption;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.widgets.VirtualTable;
import dev.lookahead.visualizer.workbench.Action;
import dev.lookahead.visualizer.workbench.Key;
import dev.lookahead.visualizer.workbench.MainMenu;
import dev.lookahead.visualizer.workbench.Perspective;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;

/** The whole run's findings, as a list of nodes to sort and to go through, as patterns, or summed by their culprits. */
public final class AuditView {
    private static final String TITLE = "Findings";
    private static final VirtualTable.Cell UNKNOWN = new VirtualTable.Cell("click to find", TextStyle.QUIET);

    private final Cursor cursor;
    private final AuditJob job;
    private final Button start;
    private final Caption caption;
    private final ProgressBar bar;
    private final Combo grouping;
    private final VirtualTable findings;
    private final VirtualTable shares;
    private final VirtualTable patterns;
    // What was found out on a visit, about nodes that the audit did not explain.
    private final Map<Finding, List<Culprit>> visitedCulprits = new HashMap<>();
    private final Map<Integer, Regret> visitedRegrets = new HashMap<>();
    private List<AuditedDecision> listed = List.of();
    private List<FindingPattern> listedPatterns = List.of();

    public AuditView(ViewSite site, Cursor cursor, AuditJob job) {
        Palette palette = site.palette();
        this.cursor = cursor;
        this.job = job;
        Composite control =
                site.panes().addTab(TITLE, () -> cursor.trace().header().usesRf());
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
        grouping.setItems("Findings", "Patterns", "By constraint", "By group");
        grouping.select(0);
        grouping.addListener(SWT.Selection, event -> show());
        Layouts.name(grouping, "Grouping");
        Layouts.rule(control, palette);
        findings = new VirtualTable(control, palette, "Findings", 7, 27, 21, 20, 25);
        findings.titles("Node", "Finding", "About", "Regret", "Culprits");
        findings.onChoice(row -> cursor.moveTo(job.choose(row)));
        findings.onSort(
                3,
                (column, rising) ->
                        job.sortBy((rising ? order(column) : order(column).reversed())
                                .thenComparing(AuditedDecision.WORST_FIRST)));
        patterns = new VirtualTable(control, palette, "Patterns", 46, 12, 11, 31);
        patterns.titles("Groups of culprits", "Decisions", "Costly", "Worst regret");
        patterns.onChoice(row -> cursor.moveTo(
                job.choose(job.decisions().indexOf(listedPatterns.get(row).worst()))));
        shares = new VirtualTable(control, palette, "Shares", 56, 22, 22);
        site.follow(job.changed(), this::show);
        site.on(cursor.moved(), () -> cursor.snapshot().ifPresent(this::remember));
        site.onOpened(() -> {
            visitedCulprits.clear();
            visitedRegrets.clear();
        });
        addActions(site);
    }

    private void addActions(ViewSite site) {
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
            site.panes().show(CauseView.TITLE, Perspective.AUDIT);
            cursor.moveTo(job.choose(job.current() + by));
        };
        return Action.of(label, icon, go, key)
                .when(() -> job.current() + by >= 0
                        && job.current() + by < job.decisions().size());
    }

    private Comparator<AuditedDecision> order(int column) {
        Trace trace = cursor.trace();
        return switch (column) {
            case 0 -> Comparator.comparingInt(AuditedDecision::node);
            case 1 -> Comparator.comparing(decision -> decision.lead().kind());
            case 2 ->
                Comparator.comparingInt(
                        decision -> trace.choice(decision.node()).orElseThrow().variable());
            case 3 -> Comparator.comparing(decision -> regret(decision).orElse(Regret.NONE), Regret.WORST_FIRST);
            default ->
                Comparator.comparing(
                                (AuditedDecision decision) -> culprits(decision).isEmpty())
                        .thenComparing(decision -> culprits(decision).orElse(""));
        };
    }

    private void remember(Snapshot snapshot) {
        if (!listed.isEmpty() && snapshot.diagnosis().isPresent()) {
            Recomputation.Diagnosis cause = snapshot.diagnosis().get();
            visitedCulprits.put(cause.finding(), cause.culprits());
            snapshot.regret()
                    .ifPresent(regret -> visitedRegrets.put(cause.finding().node(), regret));
            showDecisions();
        }
    }

    private void showDecisions() {
        List<AuditedDecision> rows = listed;
        findings.show(rows.size(), row -> cells(rows.get(row)));
    }

    @SuppressWarnings("ReferenceEquality") // The list is replaced whenever it changes.
    private void show() {

        Optional<Progress> progress = job.progress();
        Optional<RunAudit> audit = job.audit();
        start.setText(progress.isPresent() ? "Cancel" : "Audit the run");
        start.requestLayout();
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
        Layouts.setShown(patterns.table(), grouping.getSelectionIndex() == 1);
        Layouts.setShown(shares.table(), grouping.getSelectionIndex() > 1);
        if (job.decisions() != listed) {
            listed = job.decisions();
            showDecisions();
            List<FindingPattern> rows =
                    audit.map(done -> done.patterns(cursor.trace().graph())).orElse(List.of());
            listedPatterns = rows;
            patterns.show(rows.size(), row -> cells(rows.get(row)));
        }
        findings.mark(job.current());
        if (progress.isEmpty()) {
            showShares(audit);
        }
    }

    private void showShares(Optional<RunAudit> audit) {
        ConstraintGraph graph = cursor.trace().graph();
        boolean byGroup = grouping.getSelectionIndex() == 3;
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

    private List<VirtualTable.Cell> cells(AuditedDecision decision) {
        int others = decision.findings().size() - 1;
        TextStyle type = decision.lead().effect() == Finding.Effect.NONE ? TextStyle.QUIET : TextStyle.PLAIN;
        return List.of(
                new VirtualTable.Cell(Integer.toString(decision.node()), type),
                new VirtualTable.Cell(
                        AuditNarration.title(decision.lead().kind()) + (others == 0 ? "" : ", +" + others + " more"),
                        type),
                new VirtualTable.Cell(new AuditNarration(cursor.trace()).subject(decision.lead()), type),
                regretCell("", decision),
                culprits(decision)
                        .map(names -> new VirtualTable.Cell(names, type))
                        .orElse(UNKNOWN));
    }

    private List<VirtualTable.Cell> cells(FindingPattern pattern) {
        return List.of(
                VirtualTable.Cell.of(new AuditNarration(cursor.trace()).groups(pattern)),
                VirtualTable.Cell.of(Phrases.number(pattern.decisions().size())),
                VirtualTable.Cell.of(Phrases.number(pattern.costly())),
                regretCell("node " + pattern.worst().node() + ": ", pattern.worst()));
    }

    private VirtualTable.Cell regretCell(String prefix, AuditedDecision decision) {
        return regret(decision)
                .map(regret -> new VirtualTable.Cell(
                        prefix + new RegretNarration(cursor.trace(), decision.lead(), regret).briefly(),
                        regret.isCost() ? TextStyle.PLAIN.in(ColourRole.VIOLET) : TextStyle.QUIET))
                .orElse(UNKNOWN);
    }

    private Optional<Regret> regret(AuditedDecision decision) {
        return Optional.ofNullable(visitedRegrets.get(decision.node())).or(decision::regret);
    }

    private Optional<String> culprits(AuditedDecision decision) {
        return decision.culprits()
                .or(() -> Optional.ofNullable(visitedCulprits.get(decision.lead())))
                .map(new AuditNarration(cursor.trace())::culpritNames);
    }
}
