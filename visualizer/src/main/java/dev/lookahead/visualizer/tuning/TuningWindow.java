package dev.lookahead.visualizer.tuning;

import dev.lookahead.experiments.tuning.Probe;
import dev.lookahead.experiments.tuning.TuningRun;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.widgets.Caption;
import dev.lookahead.visualizer.widgets.DiagramCanvas;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.widgets.Tabs;
import dev.lookahead.visualizer.workbench.Action;
import dev.lookahead.visualizer.workbench.MainMenu;
import dev.lookahead.visualizer.workbench.SecondWindow;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;

/** A tuning run as it goes. */
public final class TuningWindow implements SecondWindow<TuningRun> {
    private static final int STEPS = 1000;

    private final Shell explorer;
    private final Shell shell;
    private final TuningJob job;
    private final Caption plan;
    private final Caption progress;
    private final ProgressBar done;
    private final Button stop;
    private final Caption story;
    private final DiagramCanvas estimates;
    private final DiagramCanvas charts;
    private final List<ProbesView> tables;
    private List<Object> drawn = List.of();

    private TuningWindow(Shell explorer, Palette palette, TuningJob job) {
        this.explorer = explorer;
        this.job = job;
        shell = Layouts.secondWindow(explorer, palette, job::close);
        shell.setText("Tuning " + job.model().title() + " - Lookahead");
        Composite bar = Layouts.bar(shell, 4, Theme.GAP);
        plan = new Caption(bar, palette, "Tuning plan", TextStyle.PLAIN.bold(true));
        progress = new Caption(bar, palette, "Tuning progress", TextStyle.PLAIN);
        done = new ProgressBar(bar, SWT.NONE);
        done.setLayoutData(new GridData());
        done.setMaximum(STEPS);
        Layouts.name(done, "Time used");
        stop = Layouts.button(bar, "Stop tuning", job::stop);
        Layouts.rule(shell, palette);

        SashForm rows = Layouts.sash(shell, SWT.VERTICAL, palette);
        rows.setLayoutData(Layouts.filling());
        SashForm upper = Layouts.sash(rows, SWT.HORIZONTAL, palette);
        estimates = canvas(upper, palette, "Estimates");
        Tabs tabs = new Tabs(upper, palette);
        tables = List.of(
                new ProbesView(tabs.parent(), palette, true, this::explore),
                new ProbesView(tabs.parent(), palette, false, this::explore));
        tabs.add("Ranking", tables.get(0).control());
        tabs.add("Every search, in order", tables.get(1).control());
        upper.setWeights(58, 42);
        charts = canvas(rows, palette, "Tuning charts");
        rows.setWeights(55, 45);
        Layouts.rule(shell, palette);
        story = new Caption(
                Layouts.bar(shell, 1, Theme.MARGIN),
                palette,
                "Tuning story",
                new TextStyle(Theme.LARGE_TYPE, false, ColourRole.TEXT));
    }

    /** Adds the action that starts tuning, and keeps a window open while there is a tuning run. */
    public static void contribute(ViewSite site, OpenRun run, TuningJob job) {
        site.actions()
                .add(
                        MainMenu.RUN,
                        20,
                        Action.of(
                                        "T&une the Search…",
                                        "",
                                        () -> new TuneDialog(site.shell(), run.model(), job, site.files()))
                                .when(() -> run.hasModel() && !job.isRunning()));
        SecondWindow.follow(
                site, job.changed(), job::tuning, () -> new TuningWindow(site.shell(), site.palette(), job));
    }

    @Override
    public Shell shell() {
        return shell;
    }

    private DiagramCanvas canvas(Composite parent, Palette palette, String name) {
        DiagramCanvas canvas = new DiagramCanvas(parent, palette, name, DiagramCanvas.Gesture.NONE);
        canvas.onClick(target -> explore(job.tuning().orElseThrow().searches().get(target.index())));
        return canvas;
    }

    @Override
    public void show(TuningRun tuning) {
        progress.set(TuningNarration.progress(tuning));
        done.setSelection((int)
                (STEPS * 1000 * tuning.result().seconds() / tuning.schedule().total()));
        // Painting takes the processor from the searches that are being timed.
        List<Object> state = List.of(tuning.phase(), tuning.searches().size(), tuning.current(), (long)
                tuning.result().seconds());
        if (state.equals(drawn)) {
            return;
        }
        drawn = state;
        plan.set(TuningNarration.plan(tuning));
        Layouts.setShown(done, job.isRunning());
        stop.setEnabled(job.isRunning());
        story.set(job.trouble().isEmpty() ? TuningNarration.story(tuning) : "The run ended early: " + job.trouble());
        tables.forEach(table -> table.show(tuning));
        estimates.show(new EstimatesDiagram(tuning));
        charts.show(new TuningPlots(tuning).charts());
    }

    private void explore(Probe search) {
        job.explore(search);
        Layouts.bringToFront(explorer);
    }
}
