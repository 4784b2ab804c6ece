package dev.lookahead.visualizer.workbench;

import static java.util.Objects.requireNonNull;

import dev.lookahead.experiments.study.Job;
import dev.lookahead.experiments.study.JobResult;
import dev.lookahead.experiments.study.Standing;
import dev.lookahead.experiments.study.Standings;
import dev.lookahead.text.Phrases;
import dev.lookahead.visualizer.export.PlotFiles;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.scene.chart.ChartRow;
import dev.lookahead.visualizer.session.Session;
import dev.lookahead.visualizer.session.Studying;
import dev.lookahead.visualizer.study.StudyNarration;
import dev.lookahead.visualizer.study.StudyPlots;
import dev.lookahead.visualizer.views.Caption;
import dev.lookahead.visualizer.views.DiagramCanvas;
import dev.lookahead.visualizer.views.Layouts;
import dev.lookahead.visualizer.views.ResultsView;
import dev.lookahead.visualizer.views.ScatterView;
import dev.lookahead.visualizer.views.StandingsView;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;

/** A study's tables and plots. It is no child of the explorer, which could then never come in front of it. */
final class StudyWindow {
    private final Shell explorer;
    private final Shell shell;
    private final Studying studying;
    private final Caption plan;
    private final Caption progress;
    private final Caption remark;
    private final Composite remarkBar;
    private final ProgressBar done;
    private final Button stop;
    private final StandingsView standings;
    private final ResultsView results;
    private final DiagramCanvas overTime;
    private final ScatterView scatter;

    private StudyWindow(Shell explorer, Palette palette, Session session, FileChooser files) {
        this.explorer = explorer;
        studying = session.studying();
        shell = new Shell(explorer.getDisplay());
        shell.setLayout(Layouts.grid(1, 0, 0, 0));
        shell.setImages(explorer.getImages());
        shell.setBackground(palette.colour(ColourRole.PANEL));
        shell.setBackgroundMode(SWT.INHERIT_DEFAULT);
        Composite bar = Layouts.bar(shell, 5, Theme.GAP);
        plan = new Caption(bar, palette, "Plan", TextStyle.PLAIN.bold(true));
        progress = new Caption(bar, palette, "Progress", TextStyle.PLAIN);
        done = new ProgressBar(bar, SWT.NONE);
        done.setLayoutData(new GridData());
        Layouts.name(done, "Jobs done");
        stop = Layouts.button(bar, "Stop", studying::stop);
        Layouts.button(
                bar,
                "Save the plots…",
                () -> files.folder(shell).map(Path::of).ifPresent(folder -> save(session, palette.theme(), folder)));
        remarkBar = Layouts.bar(shell, 1, Theme.GAP);
        remarkBar.setBackground(palette.colour(ColourRole.AMBER_TINT));
        remark = new Caption(remarkBar, palette, "Remark on the study", TextStyle.PLAIN);
        Layouts.rule(shell, palette);

        SashForm rows = Layouts.sash(shell, SWT.VERTICAL, palette);
        rows.setLayoutData(Layouts.filling());
        Tabs tables = new Tabs(rows, palette);
        standings = new StandingsView(tables.parent(), palette);
        tables.add("Standings", standings.control());
        results = new ResultsView(tables.parent(), palette, this::explore);
        tables.add("Results by instance", results.control());
        Tabs plots = new Tabs(rows, palette);
        Consumer<ClickTarget> onClick =
                target -> explore(studying.plots().orElseThrow().job(target));
        overTime = new DiagramCanvas(plots.parent(), palette, "Over time", DiagramCanvas.Gesture.NONE);
        overTime.onClick(onClick);
        plots.add("Over time", overTime.control());
        scatter = new ScatterView(plots.parent(), palette, onClick);
        plots.add("First solutions", scatter.control());
        // Room for eight contestants, and no more than there are.
        int lines = Math.max(
                5,
                Math.min(
                        8,
                        studying.plots().orElseThrow().standings().contestants().size()));
        rows.setWeights(14 + 3 * lines, 86 - 3 * lines);

        shell.addListener(SWT.Close, event -> {
            event.doit = false;
            studying.close();
        });
        shell.setSize(explorer.getSize().x * 19 / 20, explorer.getSize().y * 19 / 20);
    }

    /** Keeps a window open while a study is. What it returns takes the window down, and leaves the study as it is. */
    static Runnable follow(Shell explorer, Palette palette, Session session, FileChooser files) {
        List<StudyWindow> open = new ArrayList<>();
        Runnable takeDown = () -> {
            open.forEach(window -> window.shell.dispose());
            open.clear();
        };
        session.listen(change -> {
            if (change != Session.Change.STUDIED) {
                return;
            }
            Optional<StudyPlots> plots = session.studying().plots();
            if (plots.isEmpty()) {
                takeDown.run();
            } else if (open.isEmpty()) {
                open.add(new StudyWindow(explorer, palette, session, files));
                open.get(0).show(plots.get());
                open.get(0).shell.open();
            } else {
                open.get(0).show(plots.get());
            }
        });
        return takeDown;
    }

    private void show(StudyPlots plots) {
        Standings figures = plots.standings();
        Path folder = studying.folder().toAbsolutePath().normalize();
        shell.setText("Study " + Objects.requireNonNullElse(folder.getFileName(), folder) + " - Lookahead");
        plan.set(StudyNarration.plan(figures.study().plan()));
        int jobs = figures.contestants().size() * figures.virtualBest().runs().size();
        int ended = figures.study().results().size();
        long failed = figures.contestants().stream().mapToLong(Standing::failed).sum();
        progress.set(
                (studying.isRunning() ? "Running: " : "") + Phrases.number(ended) + " of " + Phrases.count(jobs, "job")
                        + " done" + (failed == 0 ? "" : ", " + Phrases.number(failed) + " failed")
                        + (ended < jobs ? ". The rest count as unsolved." : ""));
        done.setMaximum(jobs);
        done.setSelection(ended);
        Layouts.setShown(done, ended < jobs);
        Layouts.setShown(stop, studying.isRunning());
        tell(doubts());
        standings.show(figures);
        results.show(figures);
        overTime.show(new ChartRow(List.of(plots.gapOverTime(), plots.cactus())));
        scatter.show(plots);
    }

    private String doubts() {
        if (!studying.trouble().isEmpty()) {
            return studying.trouble();
        }
        Standings figures = studying.plots().orElseThrow().standings();
        int damaged = figures.study().damaged().size();
        List<String> refuted = figures.contradicted().stream()
                .map(run -> requireNonNull(run.job()).title())
                .toList();
        return ((damaged == 0
                                ? ""
                                : Phrases.count(damaged, "result file")
                                        + " cannot be read; the results by instance say why. ")
                        + (refuted.isEmpty()
                                ? ""
                                : "Another job's solution refutes the proof of " + Phrases.list(refuted, 2) + ". ")
                        + StudyNarration.assumptions(figures).orElse(""))
                .strip();
    }

    private void tell(String text) {
        remark.set(text);
        Layouts.setShown(remarkBar, !text.isEmpty());
    }

    private void explore(Job job) {
        if (studying.explore(job)) {
            tell(doubts());
            explorer.setMinimized(false);
            explorer.forceActive();
            explorer.moveAbove(null);
        } else {
            Optional<JobResult> result =
                    studying.plots().orElseThrow().standings().study().result(job);
            tell("There is no search to open: " + job.title()
                    + result.map(failed -> " failed: " + failed.reason()).orElse(" has no result."));
        }
    }

    private void save(Session session, Theme theme, Path folder) {
        StudyPlots plots = studying.plots().orElseThrow();
        List<Integer> pair = scatter.pair();
        session.saving().write(folder, () -> PlotFiles.write(plots, pair, theme, folder), outcome -> {
            if (!shell.isDisposed()) {
                tell(outcome.text());
            }
        });
    }
}
