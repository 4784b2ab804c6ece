package dev.lookahead.visualizer.lookahead;

import dev.lookahead.graph.SourceFile;
import dev.lookahead.rule.RuleSource;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.rule.RuleFiles;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.source.FilePanel;
import dev.lookahead.visualizer.widgets.Caption;
import dev.lookahead.visualizer.widgets.DiagramCanvas;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** The heuristic's pseudo-code; or the text of a user's rule, with the line that is at work or has failed. */
public final class AlgorithmView {
    private static final String TITLE = "Algorithm";

    private final Cursor cursor;
    private final RuleFiles rules;
    private final Composite bar;
    private final Caption caption;
    private final Button variableRule;
    private final DiagramCanvas canvas;
    private final Composite listing;
    private final FilePanel text;
    private RuleFiles.@Nullable Failure announced;
    private Position announcedAt = Position.ROOT;

    public AlgorithmView(ViewSite site, Cursor cursor, RuleFiles rules) {
        this.cursor = cursor;
        this.rules = rules;
        Composite control =
                site.panes().addTab(TITLE, () -> cursor.trace().header().hasModel());
        bar = Layouts.bar(control, 2, 2);
        caption = new Caption(bar, site.palette(), "Rule's file", TextStyle.SMALL);
        variableRule = new Button(bar, SWT.CHECK);
        variableRule.setText("Variable rule");
        variableRule.setLayoutData(new GridData());
        variableRule.addListener(SWT.Selection, event -> {
            show();
            site.afterUse();
        });
        canvas = new DiagramCanvas(control, site.palette(), TITLE, DiagramCanvas.Gesture.NONE);
        listing = Layouts.column(control);
        listing.setLayoutData(Layouts.filling());
        text = new FilePanel(listing, site.palette(), "Rule");
        site.followWhileShown(control, cursor.moved(), this::show);
        site.on(rules.changed(), () -> {
            RuleFiles.Failure failure = rules.failure().orElse(null);
            if (failure != null && !failure.equals(announced)) {
                announcedAt = cursor.position();
                site.panes().show(TITLE);
            }
            announced = failure;
            show();
        });
    }

    private void show() {
        Optional<RuleSource> value =
                withText(cursor.trace().header().settings().value().rule());
        Optional<RuleSource> order =
                withText(Optional.ofNullable(cursor.trace().header().settings().variable())
                        .flatMap(heuristic -> heuristic.rule()));
        Optional<RuleFiles.Failure> failure = rules.failure().filter(this::isInSight);
        boolean byTactic = cursor.snapshot()
                .flatMap(Snapshot::choice)
                .flatMap(new Narration(cursor.trace())::tactic)
                .isPresent();
        boolean ofOrder = order.isPresent() && variableRule.getSelection();
        Optional<RuleSource> source =
                failure.map(RuleFiles.Failure::source).or(() -> ofOrder ? order : value.filter(any -> !byTactic));
        Layouts.setShown(variableRule, order.isPresent() && failure.isEmpty());
        Layouts.setShown(bar, source.isPresent() || order.isPresent());
        Layouts.setShown(canvas.control(), source.isEmpty());
        Layouts.setShown(listing, source.isPresent());
        caption.set(source.map(AlgorithmView::describe).orElse(""));
        if (source.isEmpty()) {
            canvas.show(cursor.snapshot().<Diagram>map(AlgorithmDiagram::new).orElse(Diagram.notice("")));
            return;
        }
        SourceFile file = new SourceFile(
                source.get().name(), SourceFile.Language.JAVA, source.get().text());
        if (failure.isPresent()) {
            text.show(
                    file,
                    (int) Math.max(1, failure.get().cause().line()),
                    failure.get().cause().reason(),
                    true);
        } else {
            cursor.snapshot()
                    .filter(any -> !ofOrder)
                    .ifPresentOrElse(snapshot -> showLine(file, snapshot), () -> text.show(file, 0, "", false));
        }
    }

    /** The error that ended a run gives way when the user steps through what was recorded before it. */
    private boolean isInSight(RuleFiles.Failure failure) {
        return !rules.sources().contains(failure.source()) || cursor.position().equals(announcedAt);
    }

    private void showLine(SourceFile file, Snapshot snapshot) {
        Choice choice = snapshot.choice().orElse(null);
        Position at = snapshot.position();
        Narration narration = new Narration(snapshot.trace());
        if (choice != null && at.isInLookAhead()) {
            text.show(
                    file, choice.notes().lineOf(at.lookAhead()), narration.ofLookAhead(choice, at.lookAhead()), false);
        } else if (choice != null && !at.isInStep() && !snapshot.isConcealed()) {
            String outcome = snapshot.node().outcome() == NodeOutcome.REFUTED
                    ? "The node fails."
                    : narration.branch(choice, true);
            text.show(file, choice.notes().lineOf(choice.lookAheads().size()), outcome, false);
        } else {
            text.show(file, 0, "", false);
        }
    }

    private static Optional<RuleSource> withText(Optional<RuleSource> rule) {
        return rule.filter(source -> !source.text().isEmpty());
    }

    private static String describe(RuleSource source) {
        return source.name()
                + (source.canRun()
                        ? " runs again when you save it"
                        : ", from the trace, is not run until you open its file");
    }
}
