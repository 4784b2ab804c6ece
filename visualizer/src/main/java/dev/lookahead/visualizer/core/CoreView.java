package dev.lookahead.visualizer.core;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.IntList;
import dev.lookahead.trace.inspection.Core;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.widgets.Caption;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.widgets.VirtualTable;
import dev.lookahead.visualizer.workbench.Action;
import dev.lookahead.visualizer.workbench.Key;
import dev.lookahead.visualizer.workbench.MainMenu;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;

/** The constraints that leave the model without a solution. */
public final class CoreView {
    private static final String TITLE = "Core";

    private final Cursor cursor;
    private final CoreJob job;
    private final Button start;
    private final ProgressBar bar;
    private final Caption caption;
    private final Button light;
    private final VirtualTable members;

    public CoreView(ViewSite site, Cursor cursor, CoreJob job) {
        Palette palette = site.palette();
        this.cursor = cursor;
        this.job = job;
        Composite control = site.panes().addTab(TITLE, job::applies);
        Composite head = Layouts.bar(control, 4, 3);
        start = Layouts.button(head, "Find a core", () -> {
            if (job.progress().isPresent()) {
                job.cancel();
            } else {
                job.start();
            }
        });
        bar = new ProgressBar(head, SWT.INDETERMINATE);
        bar.setLayoutData(new GridData());
        caption = new Caption(head, palette, "Core summary", TextStyle.PLAIN);
        light = new Button(head, SWT.CHECK);
        light.setText("On the graph");
        light.setLayoutData(new GridData());
        light.addListener(SWT.Selection, event -> job.highlight(light.getSelection()));
        Layouts.rule(control, palette);
        members = new VirtualTable(control, palette, "Core", 36, 36, 28);
        members.onChoice(row -> job.core()
                .ifPresent(core ->
                        cursor.selectConstraints(IntList.of(core.members().at(row)))));
        site.follow(job.changed(), this::show);
        site.actions()
                .add(
                        MainMenu.AUDIT,
                        40,
                        Action.of(
                                        "Find an &Unsatisfiable Core",
                                        "",
                                        () -> {
                                            site.panes().show(TITLE);
                                            job.start();
                                        },
                                        Key.letter('u'))
                                .when(job::canStart));
    }

    private void show() {

        Optional<Progress> progress = job.progress();
        ConstraintGraph graph = cursor.trace().graph();
        IntList listed = job.core().map(Core::members).orElse(IntList.EMPTY);
        start.setText(progress.isPresent() ? "Stop" : "Find a core");
        start.setEnabled(progress.isPresent() || job.canStart());
        Layouts.setShown(bar, progress.isPresent());

        Layouts.setShown(light, !listed.isEmpty());
        light.setSelection(!job.highlighted().isEmpty());
        caption.set(progress.map(Progress::toString)
                .or(() -> job.core().map(core -> CoreNarration.of(core, graph)))
                .orElse("If the model has no solution, finds a minimal set of constraints that conflict."));
        boolean placed = graph.hasOrigins();
        members.titles("Constraint", placed ? "In" : "Says", "Note");
        members.show(listed.size(), row -> {
            GraphConstraint member = graph.constraint(listed.at(row));
            return VirtualTable.cells(
                    TextStyle.PLAIN,
                    member.name(),
                    placed ? graph.groupName(member.group()) : member.text(),
                    member.note());
        });
    }
}
