package dev.lookahead.visualizer;

import dev.lookahead.rule.RuleSource;
import dev.lookahead.visualizer.audit.AuditJob;
import dev.lookahead.visualizer.audit.AuditView;
import dev.lookahead.visualizer.audit.CauseView;
import dev.lookahead.visualizer.audit.RaceJob;
import dev.lookahead.visualizer.audit.VerdictView;
import dev.lookahead.visualizer.commentary.SentenceView;
import dev.lookahead.visualizer.core.CoreJob;
import dev.lookahead.visualizer.core.CoreView;
import dev.lookahead.visualizer.events.EventLoop;
import dev.lookahead.visualizer.events.FileSaver;
import dev.lookahead.visualizer.events.LongJob;
import dev.lookahead.visualizer.events.Notices;
import dev.lookahead.visualizer.export.ExportActions;
import dev.lookahead.visualizer.find.BookmarksView;
import dev.lookahead.visualizer.find.Breakpoints;
import dev.lookahead.visualizer.find.FindView;
import dev.lookahead.visualizer.graph.GraphView;
import dev.lookahead.visualizer.graph.PathsView;
import dev.lookahead.visualizer.learned.OpenedWeightsFile;
import dev.lookahead.visualizer.learned.RewardView;
import dev.lookahead.visualizer.learned.TrainingView;
import dev.lookahead.visualizer.lesson.LessonActions;
import dev.lookahead.visualizer.lesson.LessonPanel;
import dev.lookahead.visualizer.lesson.LessonPlayer;
import dev.lookahead.visualizer.lookahead.AlgorithmView;
import dev.lookahead.visualizer.lookahead.LookAheadView;
import dev.lookahead.visualizer.lookahead.PicksView;
import dev.lookahead.visualizer.lookahead.VariableChoiceView;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.problem.ProblemChoice;
import dev.lookahead.visualizer.problem.ProblemView;
import dev.lookahead.visualizer.problem.TourEditor;
import dev.lookahead.visualizer.profile.ProfileJob;
import dev.lookahead.visualizer.profile.ProfileView;
import dev.lookahead.visualizer.propagation.DomainsView;
import dev.lookahead.visualizer.propagation.PinnedDomains;
import dev.lookahead.visualizer.propagation.PropagationView;
import dev.lookahead.visualizer.rule.RuleActions;
import dev.lookahead.visualizer.rule.RuleFiles;
import dev.lookahead.visualizer.run.Backend;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.run.Preferences;
import dev.lookahead.visualizer.run.Run;
import dev.lookahead.visualizer.run.RunLoader;
import dev.lookahead.visualizer.search.SearchActions;
import dev.lookahead.visualizer.source.ModelWatcher;
import dev.lookahead.visualizer.source.ReloadView;
import dev.lookahead.visualizer.source.Selection;
import dev.lookahead.visualizer.source.SourceView;
import dev.lookahead.visualizer.study.OpenStudy;
import dev.lookahead.visualizer.study.StudyWindow;
import dev.lookahead.visualizer.timeline.TimelineView;
import dev.lookahead.visualizer.tree.OverviewView;
import dev.lookahead.visualizer.tree.RepeatsView;
import dev.lookahead.visualizer.tree.TreeView;
import dev.lookahead.visualizer.tuning.TuningJob;
import dev.lookahead.visualizer.tuning.TuningWindow;
import dev.lookahead.visualizer.tworuns.SubtreesActions;
import dev.lookahead.visualizer.tworuns.TwoRunsActions;
import dev.lookahead.visualizer.widgets.FileChooser;
import dev.lookahead.visualizer.workbench.ViewSite;
import dev.lookahead.visualizer.workbench.Workbench;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** The window with all its features. It makes each feature's state once, and hands each pane the little that it needs. */
public final class Explorer {
    private final Backend backend;
    private final Preferences preferences;
    private final EventLoop events;
    private final Notices notices;
    private final FileSaver saver;
    private final OpenRun run;
    private final Cursor cursor;
    private final RunLoader loader;
    private final AuditJob audit;
    private final RaceJob races;
    private final CoreJob core;
    private final ProfileJob profile;
    private final Breakpoints breakpoints;
    private final Selection selection;
    private final ModelWatcher watcher;
    private final RuleFiles rules;
    private final PinnedDomains pin;
    private final ProblemChoice problem;
    private final OpenedWeightsFile weights;
    private final OpenStudy study;
    private final TuningJob tuning;
    private final LessonPlayer lesson;
    private final Workbench workbench;

    /** Opens the window on a run. */
    public Explorer(
            Display display, Backend backend, Run first, FileChooser files, Preferences preferences, String version) {
        this.backend = backend;
        this.preferences = preferences;
        Shell shell = new Shell(display);
        events = new EventLoop(Workbench.uiThreadOf(shell));
        notices = new Notices(events);
        saver = new FileSaver(events, notices);
        run = new OpenRun(first, events, notices, () -> files.mayDiscardBookmarks(shell));
        cursor = new Cursor(run, backend, events, notices);
        loader = new RunLoader(run, backend, events, notices, preferences);
        audit = new AuditJob(run, backend, new LongJob("audit", events, notices));
        races = new RaceJob(run, audit, backend, new LongJob("races", events, notices));
        core = new CoreJob(run, backend, new LongJob("core", events, notices));
        profile = new ProfileJob(run, backend, new LongJob("profile", events, notices));
        breakpoints = new Breakpoints(run, cursor, events, notices);
        selection = new Selection(run, cursor, loader, breakpoints);
        watcher = new ModelWatcher(loader, events, notices);
        rules = new RuleFiles(run, loader, events, notices);
        pin = new PinnedDomains(run, cursor, events);
        problem = new ProblemChoice(run);
        weights = new OpenedWeightsFile(run, loader, events, notices);
        study = new OpenStudy(loader, backend, events, notices);
        tuning = new TuningJob(run, loader, backend, events, notices);
        lesson = new LessonPlayer(run, cursor, loader, events, notices, preferences);
        workbench = new Workbench(shell, files, preferences, version, events, notices, run, cursor, loader, backend);
        workbench.open(
                site -> {
                    addPanes(site);
                    addActions(site);
                },
                Perspectives::of,
                breakpoints::between,
                saver);
    }

    /** The one list of panes. The View menu, Quick Access and the lessons follow it; {@link Perspectives} places them. */
    private void addPanes(ViewSite site) {
        new GraphView(site, cursor, run, core);
        new PathsView(site, cursor);
        new TreeView(site, cursor, run, audit);
        new ProblemView(site, cursor, problem);

        new LookAheadView(site, cursor);
        new PropagationView(site, cursor);
        TwoRunsActions twoRuns = new TwoRunsActions(site, run, cursor, loader, backend, notices);
        new VerdictView(site, run, audit, races, twoRuns::compareWith);
        new AuditView(site, cursor, audit);
        new FindView(site, cursor, run, breakpoints);
        new OverviewView(site, cursor, run);
        new RepeatsView(site, cursor, run);
        new BookmarksView(site, cursor, run);
        new CoreView(site, cursor, core);
        new TrainingView(site, cursor, weights);
        new ProfileView(site, cursor, profile);

        new DomainsView(site, cursor, pin);

        new PicksView(site, cursor);
        new CauseView(site, cursor, new SubtreesActions(site, cursor).show());
        new AlgorithmView(site, cursor, rules);
        new VariableChoiceView(site, cursor);
        new RewardView(site, cursor);

        new SourceView(site, cursor, loader, selection, profile);
        new ReloadView(site, loader, watcher);
        new SentenceView(site, cursor, loader);
        TimelineView.addUnlessPresenting(site, cursor, run);
        new LessonPanel(site, lesson, loader, preferences);
    }

    /** The features that have no pane in the main window. */
    private void addActions(ViewSite site) {
        new SearchActions(site, run, loader, breakpoints::stopRunning);
        new RuleActions(site, run, rules, notices);
        new ExportActions(site, run, cursor, audit, saver, backend);
        new LessonActions(site, cursor, lesson, notices);
        TourEditor.contribute(site, run, loader, backend, notices);
        TuningWindow.contribute(site, run, tuning);
        StudyWindow.contribute(site, run, study, saver);
    }

    /** Takes the files that the first run came from. With none, shows the start page, unless the user has hidden it. */
    public void startWith(List<String> given) {
        // A rule that did not compile comes along, so that its error is shown and its file is watched.
        given.stream().filter(RuleSource::isFileName).findFirst().map(Path::of).ifPresent(rules::use);
        List<String> files =
                given.stream().filter(file -> !RuleSource.isFileName(file)).toList();
        if (OpenedWeightsFile.isWeights(files)) {
            loader.open(files);
        }
        loader.remember(files);
        if (files.isEmpty() && preferences.flag("startPage", true)) {
            lesson.showStartPage(true);
        }
    }

    /** Returns when the window is closed and every save has ended. */
    public void runUntilClosed() {
        Display display = shell().getDisplay();
        workbench.runUntilClosed();
        display.dispose();
    }

    public Shell shell() {
        return workbench.shell();
    }

    /** Whether an answer is on its way. */
    public boolean isBusy() {
        return events.isBusy();
    }

    public OpenRun run() {
        return run;
    }

    public Cursor cursor() {
        return cursor;
    }

    public RunLoader loader() {
        return loader;
    }

    public AuditJob audit() {
        return audit;
    }

    public RaceJob races() {
        return races;
    }

    public TuningJob tuning() {
        return tuning;
    }

    public LessonPlayer lesson() {
        return lesson;
    }
}
