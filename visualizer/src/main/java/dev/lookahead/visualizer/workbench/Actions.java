package dev.lookahead.visualizer.workbench;

import dev.lookahead.io.InputException;
import dev.lookahead.io.Keywords;
import dev.lookahead.trace.analysis.ConstraintHeat;
import dev.lookahead.trace.inspection.RunAudit;
import dev.lookahead.visualizer.lesson.Lesson;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Moves;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.session.Notice;
import dev.lookahead.visualizer.session.Run;
import dev.lookahead.visualizer.session.Session;
import dev.lookahead.visualizer.views.GraphView;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;

/** Everything that the user can do, once, for the menus, the toolbar and the keys. */
final class Actions {
    private final Shell shell;
    private final Session session;
    private final Map<String, List<Action>> menus = new LinkedHashMap<>();

    private final List<Action> exports;

    Actions(
            Shell shell,
            Palette palette,
            Session session,
            Panes panes,
            Player player,
            FileChooser files,
            HelpDialogs help,
            List<Action> appearance) {
        ExploreActions explore = new ExploreActions(shell, palette, session, panes, files);
        exports = new ExportActions(shell, palette, session, panes, files).all();
        this.shell = shell;
        this.session = session;
        menus.put("&File", file(files, palette));
        menus.put("&Run", run(files, palette));
        menus.put("&Step", step(player));
        menus.put("&Tree", explore.tree());
        menus.put("&Debug", explore.debug());
        menus.put("&Audit", audit(panes));
        menus.put("&View", view(panes, appearance));
        menus.put(
                "&Help",
                List.of(
                        Action.of("&Keys", "", () -> help.keys(menus), Key.function(1)),
                        Action.of("&About Lookahead", "", help::about)));
    }

    Map<String, List<Action>> menus() {
        return menus;
    }

    List<Action> exports() {
        return exports;
    }

    Stream<Action> all() {
        return menus.values().stream().flatMap(List::stream);
    }

    Action withIcon(String icon) {
        return all().filter(action -> action.icon().equals(icon)).findFirst().orElseThrow();
    }

    private List<Action> file(FileChooser files, Palette palette) {
        return List.of(
                Action.of(
                        "&Open Model or Trace…",
                        "open",
                        () -> Optional.of(files.toOpen(shell))
                                .filter(chosen -> !chosen.isEmpty())
                                .ifPresent(session.opening()::open),
                        Key.command('o')),
                Action.of(
                        "Open a St&udy…",
                        "",
                        () -> files.folder(shell).map(Path::of).ifPresent(session.studying()::open)),
                Action.of(
                        "&Save Trace…",
                        "save",
                        () -> files.toSave(shell, traceName())
                                .ifPresent(file -> session.saving().trace(Path.of(file))),
                        Key.command('s')),
                Action.SEPARATOR,
                Action.of("Start &Page", "", this::toggleStartPage, Key.command('l'))
                        .checkedWhen(session.teaching()::showsStartPage),
                Action.of(
                        "Open a &Lesson…",
                        "",
                        () -> files.toOpen(shell).stream().findFirst().ifPresent(this::openLesson)),
                Action.of("Edit the &Tour…", "", () -> TourEditor.open(shell, palette, session), Key.command('t')),
                Action.SEPARATOR,
                Action.of("&Quit", "", shell::close, Key.command('q')));
    }

    private void toggleStartPage() {
        session.teaching()
                .showStartPage(!session.teaching().showsStartPage()
                        || session.teaching().lesson().isPresent());
        session.teaching().stop();
    }

    private void openLesson(String file) {
        try {
            session.teaching().start(Lesson.read(Path.of(file)));
        } catch (InputException e) {
            session.tell(Notice.of(e));
        }
    }

    /** For a clicker: a lesson's pages if one is playing, else every step of the solver's. */
    private Action clicker(String label, Runnable inLesson, Function<Snapshot, Position> move, Key key) {
        return Action.of(
                label,
                "",
                () -> {
                    if (session.teaching().lesson().isPresent()) {
                        inLesson.run();
                    } else {
                        session.snapshot().map(move).ifPresent(session::moveTo);
                    }
                },
                key);
    }

    private String traceName() {
        String model = session.trace()
                .header()
                .source()
                .name()
                .replaceFirst("^sample:", "")
                .replaceFirst("\\..*", "")
                .replaceAll("[^\\p{L}\\p{N}_-]", "_");
        return model + "-" + Keywords.of(session.settings().value()) + ".jsonl.gz";
    }

    private List<Action> run(FileChooser files, Palette palette) {
        Runnable again = () -> session.opening().search(session.settings());
        return List.of(
                Action.of(
                                "&Run the Search",
                                "run",
                                () -> {
                                    if (isIn(Run.State.PAUSED)) {
                                        control(Run::resume);
                                    } else {
                                        again.run();
                                    }
                                },
                                Key.function(8))
                        .when(() -> !session.run().state().isGrowing() && canSearch()),
                Action.of("&Pause the Search", "pause", () -> control(Run::pause), Key.function(9))
                        .when(() -> isIn(Run.State.RUNNING)),
                Action.of(
                                "&Stop the Search",
                                "stop",
                                this::stop,
                                Key.function(8).shifted())
                        .when(() -> session.opening().isBusy() || isIn(Run.State.RUNNING) || isIn(Run.State.PAUSED)),
                Action.of("Run &Again from the Root", "", again, Key.command('r'))
                        .when(this::canSearch),
                Action.of("S&ettings…", "", () -> new SettingsDialog(shell, session, files), Key.command('e'))
                        .when(this::canSearch),
                Action.SEPARATOR,
                Action.of("T&une the Search…", "", () -> new TuneDialog(shell, session, files))
                        .when(() -> canSearch() && !session.tuner().isRunning()),
                Action.of("&Compare Heuristics…", "", () -> new StudyDialog(shell, palette, session, files))
                        .when(() -> !session.studying().isRunning()),
                Action.of("Stop the Co&mparison", "", session.studying()::stop).when(session.studying()::isRunning));
    }

    /** While a model loads, that is what stops, and the open run goes on. */
    private void stop() {
        if (session.opening().isBusy()) {
            session.opening().stop();
        } else {
            control(Run::stop);
        }
    }

    private void control(Consumer<Run> order) {
        session.debugger().cancel();
        order.accept(session.run());
        session.poll();
    }

    private boolean canSearch() {
        return !session.trace().header().isForeign();
    }

    private boolean isIn(Run.State state) {
        return session.run().state() == state;
    }

    private List<Action> step(Player player) {
        return List.of(
                move("Step &Over", "over", Moves::over, new Key(SWT.ARROW_RIGHT, "Right"), Key.function(6)),
                move(
                        "Step &Back",
                        "back",
                        Moves::back,
                        new Key(SWT.ARROW_LEFT, "Left"),
                        Key.function(6).shifted()),
                move("Step &Into", "into", Moves::into, new Key(SWT.ARROW_DOWN, "Down"), Key.function(5)),
                move("Step Into the Bran&ch", "", Moves::intoBranch, Key.letter('b')),
                move("Step O&ut", "out", Moves::out, new Key(SWT.ARROW_UP, "Up"), Key.function(7)),
                Action.SEPARATOR,
                clicker("On&ward", session.teaching()::next, Moves::onward, new Key(SWT.PAGE_DOWN, "Page Down")),
                clicker("Bac&kward", session.teaching()::previous, Moves::backward, new Key(SWT.PAGE_UP, "Page Up")),
                Action.SEPARATOR,
                move("&First Node", "first", at -> Position.ROOT, new Key(SWT.HOME, "Home")),
                move("&Last Node", "last", at -> Position.at(session.trace().size() - 1), new Key(SWT.END, "End")),
                move("&Next Solution", "solution", Moves::nextSolution, Key.letter('s')),
                move(
                        "P&revious Solution",
                        "",
                        Moves::previousSolution,
                        Key.letter('s').shifted()),
                Action.SEPARATOR,
                Action.of("&Play", "play", () -> player.setPlaying(!player.isPlaying()), new Key(' ', "Space"))
                        .checkedWhen(player::isPlaying),
                Action.of("Play &Through Look-aheads", "", () -> player.playLookAheads(!player.playsLookAheads()))
                        .checkedWhen(player::playsLookAheads),
                Action.of("F&aster", "", () -> player.setSpeed(player.speed() + 1), Key.letter('.'))
                        .when(() -> player.speed() < Player.FASTEST),
                Action.of("&Slower", "", () -> player.setSpeed(player.speed() - 1), Key.letter(','))
                        .when(() -> player.speed() > Player.SLOWEST));
    }

    private Action move(String label, String icon, Function<Snapshot, Position> move, Key... keys) {
        return Action.move(session, label, icon, move, keys);
    }

    private List<Action> audit(Panes panes) {
        return List.of(
                Action.of(
                                "&Audit the Run",
                                "audit",
                                () -> {
                                    panes.show("Audit");
                                    panes.show("Remedy");
                                    session.auditing().start();
                                },
                                Key.letter('a'))
                        .when(() -> session.auditing().canStart()),
                Action.of("&Cancel", "", () -> session.auditing().cancel())
                        .when(() -> session.auditing().progress().isPresent()),
                Action.SEPARATOR,
                finding("&Next Finding", "finding", 1, panes, Key.letter('n')),
                finding("&Previous Finding", "", -1, panes, Key.letter('n').shifted()),
                Action.SEPARATOR,
                Action.of("&Run with the Proposed Constraints", "", () -> {
                            panes.show("Remedy");
                            session.auditing().tryRemedy();
                        })
                        .when(() -> session.auditing().canStart()
                                && session.auditing()
                                        .audit()
                                        .flatMap(RunAudit::remedy)
                                        .isPresent()),
                Action.of("&End the What-if", "", () -> session.inquiry().suppose(null), new Key(SWT.ESC, "Esc"))
                        .when(() ->
                                session.snapshot().filter(Snapshot::isWhatIf).isPresent()),
                Action.SEPARATOR,
                Action.of(
                                "Find an &Unsatisfiable Core",
                                "",
                                () -> {
                                    panes.show("Core");
                                    session.coreSearch().start();
                                },
                                Key.letter('u'))
                        .when(() -> session.coreSearch().canStart()));
    }

    private Action finding(String label, String icon, int by, Panes panes, Key key) {
        IntSupplier target = () -> session.auditing().current() + by;
        return Action.of(
                        label,
                        icon,
                        () -> {
                            panes.show("Cause");
                            session.moveTo(session.auditing().choose(target.getAsInt()));
                        },
                        key)
                .when(() -> target.getAsInt() >= 0
                        && target.getAsInt() < session.auditing().findings().size());
    }

    private List<Action> view(Panes panes, List<Action> appearance) {
        List<Action> actions = new ArrayList<>(appearance);
        actions.add(Action.of("&Maximise This Pane", "", panes::toggleMaximised, Key.command('m'))
                .checkedWhen(panes::isMaximised));
        actions.addAll(pictures(panes));
        for (int side = 0; side < 2; side++) {
            actions.add(Action.SEPARATOR);
            List<String> tabs = panes.tabTitles(side == 0);
            for (String tab : tabs) {
                Key digit = Key.letter((char) ('1' + tabs.indexOf(tab)));
                actions.add(
                        Action.of(tab, "", () -> panes.show(tab), side == 0 ? digit.withCommand() : digit.withAlt()));
            }
        }
        return actions;
    }

    private List<Action> pictures(Panes panes) {
        GraphView graph = panes.graph();
        return List.of(
                Action.of("Zoom &In", "", () -> panes.focused().zoom(1), Key.letter('+'), Key.letter('=')),
                Action.of("Zoom &Out", "", () -> panes.focused().zoom(-1), Key.letter('-')),
                Action.of("&Fit to the Pane", "", () -> panes.focused().fit(), Key.letter('0')),
                Action.SEPARATOR,
                Action.of(
                                "Graph: &Neighbourhood Only",
                                "",
                                () -> graph.showNeighbourhood(!graph.showsNeighbourhood()),
                                Key.letter('g'))
                        .checkedWhen(graph::showsNeighbourhood),
                heat("Graph: &Heat by Failures", graph, ConstraintHeat.Kind.FAILURES, Key.letter('x')),
                heat("Graph: Heat by RF's &Keeping", graph, ConstraintHeat.Kind.KEPT, Key.letter('k')),
                Action.of("Graph: &Close the Groups", "", graph::closeGroups).when(graph::hasOpenGroups));
    }

    private static Action heat(String label, GraphView graph, ConstraintHeat.Kind kind, Key key) {
        return Action.of(label, "", () -> graph.toggleHeat(kind), key).checkedWhen(() -> graph.showsHeat(kind));
    }
}
