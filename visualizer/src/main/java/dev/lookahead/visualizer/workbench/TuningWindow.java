package dev.lookahead.visualizer.workbench;

import dev.lookahead.experiments.tuning.Probe;
import dev.lookahead.experiments.tuning.TuningRun;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.session.Session;
import dev.lookahead.visualizer.session.Tuner;
import dev.lookahead.visualizer.tuning.EstimatesDiagram;
import dev.lookahead.visualizer.tuning.TuningNarration;
import dev.lookahead.visualizer.tuning.TuningPlots;
import dev.lookahead.visualizer.views.Caption;
import dev.lookahead.visualizer.views.DiagramCanvas;
import dev.lookahead.visualizer.views.Layouts;
import dev.lookahead.visualizer.views.ProbesView;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;

/** A tuning run as it goes. Like a study's window, it is no child of the explorer. */
final class TuningWindow {
    private static final int STEPS = 1000;

    private final Shell explorer;
    private final Shell shell;
    private final Tuner tuner;
    private final Caption plan;
    private final Caption progress;
    private final ProgressBar done;
    private final Button stop;
    private final Caption story;
    private final DiagramCanvas estimates;
    private final DiagramCanvas charts;
    private final List<ProbesView> tables;
    private List<Object> drawn = List.of();

    private TuningWindow(Shell explorer, Palette palette, Tuner tuner) {
        this.explorer = explorer;
        this.tuner = tuner;
        shell = new Shell(explorer.getDisplay());
        shell.setLayout(Layouts.grid(1, 0, 0, 0));
        shell.setImages(explorer.getImages());
        shell.setBackground(palette.colour(ColourRole.PANEL));
        shell.setBackgroundMode(SWT.INHERIT_DEFAULT);
        shell.setText("Tuning " + tuner.model().title() + " - Lookahead");
        Composite bar = Layouts.bar(shell, 4, Theme.GAP);
        plan = new Caption(bar, palette, "Tuning plan", TextStyle.PLAIN.bold(true));
        progress = new Caption(bar, palette, "Tuning progress", TextStyle.PLAIN);
        done = new ProgressBar(bar, SWT.NONE);
        done.setLayoutData(new GridData());
        done.setMaximum(STEPS);
        Layouts.name(done, "Time used");
        stop = Layouts.button(bar, "Stop tuning", tuner::stop);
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

        shell.addListener(SWT.Close, event -> {
            event.doit = false;
            tuner.close();
        });
        shell.setSize(explorer.getSize().x * 19 / 20, explorer.getSize().y * 19 / 20);
    }

    /** Keeps a window open while there is a run. What it returns takes the window down, and leaves the run going. */
    static Runnable follow(Shell explorer, Palette palette, Session session) {
        List<TuningWindow> open = new ArrayList<>();
        Runnable takeDown = () -> {
            open.forEach(window -> window.shell.dispose());
            open.clear();
        };
        session.listen(change -> {
            if (change == Session.Change.TUNED) {
                session.tuner()
                        .tuning()
                        .ifPresentOrElse(
                                tuning -> {
                                    if (open.isEmpty()) {
                                        open.add(new TuningWindow(explorer, palette, session.tuner()));
                                        open.get(0).shell.open();
                                    }
                                    open.get(0).show(tuning);
                                },
                                takeDown);
            }
        });
        return takeDown;
    }

    private DiagramCanvas canvas(Composite parent, Palette palette, String name) {
        DiagramCanvas canvas = new DiagramCanvas(parent, palette, name, DiagramCanvas.Gesture.NONE);
        canvas.onClick(target -> explore(tuner.tuning().orElseThrow().searches().get(target.index())));
        return canvas;
    }

    private void show(TuningRun tuning) {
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
        Layouts.setShown(done, tuner.isRunning());
        stop.setEnabled(tuner.isRunning());
        story.set(
                tuner.trouble().isEmpty() ? TuningNarration.story(tuning) : "The run ended early: " + tuner.trouble());
        tables.forEach(table -> table.show(tuning));
        estimates.show(new EstimatesDiagram(tuning));
        charts.show(new TuningPlots(tuning).charts());
    }

    private void explore(Probe search) {
        tuner.explore(search);
        explorer.setMinimized(false);
        explorer.forceActive();
        explorer.moveAbove(null);
    }
}
