package dev.lookahead.visualizer.workbench;

import dev.lookahead.trace.Keywords;
import dev.lookahead.visualizer.scene.Position;
import dev.lookahead.visualizer.session.Run;
import dev.lookahead.visualizer.session.Session;
import dev.lookahead.visualizer.views.TreeView;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;

/** Everything that the user can do, once, for the menus, the toolbar and the keys. */
final class Actions {
    private final Shell shell;
    private final Session session;
    private final Map<String, List<Action>> menus = new LinkedHashMap<>();

    Actions(Shell shell, Session session, Panes panes, Player player, FileChooser files, HelpDialogs help) {
        this.shell = shell;
        this.session = session;
        menus.put("&File", file(files));
        menus.put("&Run", run());
        menus.put("&Step", step(player));
        menus.put("&View", view(panes));
        menus.put(
                "&Help",
                List.of(
                        Action.of("&Keys", "", () -> help.keys(menus), Key.function(1)),
                        Action.of("&About Lookahead", "", help::about)));
    }

    Map<String, List<Action>> menus() {
        return menus;
    }

    Stream<Action> all() {
        return menus.values().stream().flatMap(List::stream);
    }

    Action withIcon(String icon) {
        return all().filter(action -> action.icon().equals(icon)).findFirst().orElseThrow();
    }

    private List<Action> file(FileChooser files) {
        return List.of(
                Action.of(
                        "&Open Model or Trace…",
                        "open",
                        () -> files.toOpen(shell).ifPresent(session::open),
                        Key.command('o')),
                Action.of(
                        "&Save Trace…",
                        "save",
                        () -> files.toSave(shell, traceName()).ifPresent(file -> session.save(Path.of(file))),
                        Key.command('s')),
                Action.SEPARATOR,
                Action.of("&Quit", "", shell::close, Key.command('q')));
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

    private List<Action> run() {
        Runnable again = () -> session.search(session.settings());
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
                        .when(() -> !isIn(Run.State.RUNNING)),
                Action.of("&Pause the Search", "pause", () -> control(Run::pause), Key.function(9))
                        .when(() -> isIn(Run.State.RUNNING)),
                Action.of(
                                "&Stop the Search",
                                "stop",
                                () -> control(Run::stop),
                                Key.function(8).shifted())
                        .when(() -> !isIn(Run.State.ENDED)),
                Action.of("Run &Again from the Root", "", again, Key.command('r')));
    }

    private void control(Consumer<Run> order) {
        order.accept(session.run());
        session.poll();
    }

    private boolean isIn(Run.State state) {
        return session.run().state() == state;
    }

    private List<Action> step(Player player) {
        return List.of(
                move(
                        "Step &Over",
                        "over",
                        at -> at.over(session.trace()),
                        new Key(SWT.ARROW_RIGHT, "Right"),
                        Key.function(6)),
                move(
                        "Step &Back",
                        "back",
                        Position::back,
                        new Key(SWT.ARROW_LEFT, "Left"),
                        Key.function(6).shifted()),
                move(
                        "Step &Into",
                        "into",
                        at -> at.into(session.trace()),
                        new Key(SWT.ARROW_DOWN, "Down"),
                        Key.function(5)),
                move("Step O&ut", "out", Position::out, new Key(SWT.ARROW_UP, "Up"), Key.function(7)),
                Action.SEPARATOR,
                move("&First Node", "first", at -> Position.ROOT, new Key(SWT.HOME, "Home")),
                move("&Last Node", "last", at -> Position.at(session.trace().size() - 1), new Key(SWT.END, "End")),
                move(
                        "&Next Solution",
                        "solution",
                        at -> at.nextSolution(session.trace().tree()),
                        Key.letter('s')),
                move(
                        "P&revious Solution",
                        "",
                        at -> at.previousSolution(session.trace().tree()),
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

    private Action move(String label, String icon, UnaryOperator<Position> move, Key... keys) {
        return Action.of(label, icon, () -> session.moveTo(move.apply(session.position())), keys)
                .when(() -> session.moment().isPresent()
                        && !move.apply(session.position()).equals(session.position()));
    }

    private List<Action> view(Panes panes) {
        TreeView tree = panes.tree();
        return List.of(
                Action.of("Zoom &In", "", () -> panes.focused().zoom(1), Key.letter('+'), Key.letter('=')),
                Action.of("Zoom &Out", "", () -> panes.focused().zoom(-1), Key.letter('-')),
                Action.of("&Fit to the Pane", "", () -> panes.focused().fit(), Key.letter('0')),
                Action.SEPARATOR,
                Action.of("Fold or Unfold &This Node", "", tree::toggleCurrent, Key.letter('h'))
                        .when(() -> session.moment().isPresent()
                                && session.trace()
                                                .tree()
                                                .subtreeSize(session.position().node())
                                        > 1),
                Action.of("Fold Failed &Subtrees", "", () -> tree.foldFailed(!tree.foldsFailed()), Key.letter('f'))
                        .checkedWhen(tree::foldsFailed));
    }
}
