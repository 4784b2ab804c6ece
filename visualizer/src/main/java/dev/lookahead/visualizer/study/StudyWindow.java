package dev.lookahead.visualizer.study;

import static java.util.Objects.requireNonNull;

import dev.lookahead.experiments.study.Job;
import dev.lookahead.experiments.study.JobResult;
import dev.lookahead.experiments.study.Standing;
import dev.lookahead.experiments.study.Standings;
import dev.lookahead.text.Phrases;
import dev.lookahead.visualizer.events.FileSaver;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.scene.chart.ChartRow;
import dev.lookahead.visualizer.widgets.Caption;
import dev.lookahead.visualizer.widgets.DiagramCanvas;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.widgets.Tabs;
import dev.lookahead.visualizer.workbench.Action;
import dev.lookahead.visualizer.workbench.MainMenu;
import dev.lookahead.visualizer.workbench.SecondWindow;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.nio.file.Path;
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

/** A study's tables and plots. */
public final class StudyWindow implements SecondWindow<StudyPlots> {
    private final Shell explorer;
    private final Shell shell;
    private final OpenStudy study;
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

    private StudyWindow(ViewSite site, OpenStudy study, FileSaver saver) {
        this.study = study;
        explorer = site.shell();
        Palette palette = site.palette();
        shell = Layouts.secondWindow(explorer, palette, study::close);
        Composite bar = Layouts.bar(shell, 5, Theme.GAP);
        plan = new Caption(bar, palette, "Plan", TextStyle.PLAIN.bold(true));
        progress = new Caption(bar, palette, "Progress", TextStyle.PLAIN);
        done = new ProgressBar(bar, SWT.NONE);
        done.setLayoutData(new GridData());
        Layouts.name(done, "Jobs done");
        stop = Layouts.button(bar, "Stop", study::stop);
        Layouts.button(
                bar,
                "Save the plots…",
                () -> site.files()
                        .folder(shell)
                        .map(Path::of)
                        .ifPresent(folder -> save(saver, palette.theme(), folder)));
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
                target -> explore(study.plots().orElseThrow().job(target));
        overTime = new DiagramCanvas(plots.parent(), palette, "Over time", DiagramCanvas.Gesture.NONE);
        overTime.onClick(onClick);
        plots.add("Over time", overTime.control());
        scatter = new ScatterView(plots.parent(), palette, onClick);
        plots.add("First solutions", scatter.control());
        // Room for eight contestants, and no more than there are.
        int lines = Math.max(
                5,
                Math.min(
                        8, study.plots().orElseThrow().standings().contestants().size()));
        rows.setWeights(14 + 3 * lines, 86 - 3 * lines);
    }

    /** Adds the actions on studies, and keeps a window open while a study is. */
    public static void contribute(ViewSite site, OpenRun run, OpenStudy study, FileSaver saver) {
        site.actions()
                .add(
                        MainMenu.FILE,
                        11,
                        Action.of(
                                "Open a St&udy…",
                                "",
                                () -> site.files()
                                        .folder(site.shell())
                                        .map(Path::of)
                                        .ifPresent(study::open)));
        site.actions()
                .add(
                        MainMenu.RUN,
                        21,
                        Action.of(
                                        "&Compare Heuristics…",
                                        "",
                                        () -> new StudyDialog(
                                                site.shell(),
                                                site.palette(),
                                                run.trace().header(),
                                                study,
                                                site.files()))
                                .when(() -> !study.isRunning()),
                        Action.of("Stop the Co&mparison", "", study::stop).when(study::isRunning));
        SecondWindow.follow(site, study.changed(), study::plots, () -> new StudyWindow(site, study, saver));
    }

    @Override
    public Shell shell() {
        return shell;
    }

    @Override
    public void show(StudyPlots plots) {
        Standings figures = plots.standings();
        Path folder = study.folder().toAbsolutePath().normalize();
        shell.setText("Study " + Objects.requireNonNullElse(folder.getFileName(), folder) + " - Lookahead");
        plan.set(StudyNarration.plan(figures.study().plan()));
        int jobs = figures.contestants().size() * figures.virtualBest().runs().size();
        int ended = figures.study().results().size();
        long failed = figures.contestants().stream().mapToLong(Standing::failed).sum();
        progress.set(
                (study.isRunning() ? "Running: " : "") + Phrases.number(ended) + " of " + Phrases.count(jobs, "job")
                        + " done" + (failed == 0 ? "" : ", " + Phrases.number(failed) + " failed")
                        + (ended < jobs ? ". The rest count as unsolved." : ""));
        done.setMaximum(jobs);
        done.setSelection(ended);
        Layouts.setShown(done, ended < jobs);
        Layouts.setShown(stop, study.isRunning());
        tell(doubts());
        standings.show(figures);
        results.show(figures);
        overTime.show(new ChartRow(List.of(plots.gapOverTime(), plots.cactus())));
        scatter.show(plots);
    }

    private String doubts() {
        if (!study.trouble().isEmpty()) {
            return study.trouble();
        }
        Standings figures = study.plots().orElseThrow().standings();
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
        if (study.explore(job)) {
            tell(doubts());
            Layouts.bringToFront(explorer);
        } else {
            Optional<JobResult> result =
                    study.plots().orElseThrow().standings().study().result(job);
            tell("There is no search to open: " + job.title()
                    + result.map(failed -> " failed: " + failed.reason()).orElse(" has no result."));
        }
    }

    private void save(FileSaver saver, Theme theme, Path folder) {
        StudyPlots plots = study.plots().orElseThrow();
        List<Integer> pair = scatter.pair();
        saver.write(folder, () -> PlotFiles.write(plots, pair, theme, folder), outcome -> {
            if (!shell.isDisposed()) {
                tell(outcome.text());
            }
        });
    }
}
