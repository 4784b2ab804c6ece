package dev.lookahead.visualizer.views;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.IntList;
import dev.lookahead.trace.inspection.Core;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.visualizer.core.CoreNarration;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.session.CoreSearch;
import dev.lookahead.visualizer.session.Session;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ProgressBar;

/** The constraints that leave the model without a solution. */
public final class CoreView {
    private final Session session;
    private final Composite control;
    private final Button start;
    private final ProgressBar bar;
    private final Caption caption;
    private final Button light;
    private final VirtualTable members;

    public CoreView(Composite parent, Palette palette, Session session) {
        this.session = session;
        control = Layouts.column(parent);
        Composite head = Layouts.bar(control, 4, 3);
        start = Layouts.button(head, "Find a core", () -> {
            if (session.coreSearch().progress().isPresent()) {
                session.coreSearch().cancel();
            } else {
                session.coreSearch().start();
            }
        });
        bar = new ProgressBar(head, SWT.INDETERMINATE);
        bar.setLayoutData(new GridData());
        caption = new Caption(head, palette, "Core summary", TextStyle.PLAIN);
        light = new Button(head, SWT.CHECK);
        light.setText("On the graph");
        light.setLayoutData(new GridData());
        light.addListener(SWT.Selection, event -> session.coreSearch().light(light.getSelection()));
        Layouts.rule(control, palette);
        members = new VirtualTable(control, palette, "Core", 20, 42, 38);
        members.titles("Constraint", "Says", "Note");
        session.listen(Session.Change.BLAMED, this::show);
    }

    public Control control() {
        return control;
    }

    private void show() {
        CoreSearch search = session.coreSearch();
        Optional<Progress> progress = search.progress();
        ConstraintGraph graph = session.trace().graph();
        IntList listed = search.core().map(Core::members).orElse(IntList.EMPTY);
        start.setText(progress.isPresent() ? "Stop" : "Find a core");
        start.setEnabled(progress.isPresent() || search.canStart());
        Layouts.setShown(bar, progress.isPresent());

        Layouts.setShown(light, !listed.isEmpty());
        light.setSelection(!search.lit().isEmpty());
        caption.set(progress.map(Progress::toString)
                .or(() -> search.core().map(core -> CoreNarration.of(core, graph)))
                .orElse("If the model has no solution, finds a minimal set of constraints that conflict."));
        members.show(listed.size(), row -> {
            GraphConstraint member = graph.constraint(listed.at(row));
            return VirtualTable.cells(TextStyle.PLAIN, member.name(), member.text(), member.note());
        });
    }
}
