package dev.lookahead.visualizer.workbench;

import dev.lookahead.graph.IntList;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Moves;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.session.Debugger;
import dev.lookahead.visualizer.session.Run;
import dev.lookahead.visualizer.session.Session;
import dev.lookahead.visualizer.views.TreeView;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;

/** The actions for finding one's way in a large search: the Tree and Debug menus. */
record ExploreActions(Shell shell, Palette palette, Session session, Panes panes, FileChooser files) {
    List<Action> tree() {
        TreeView tree = panes.tree();
        return List.of(
                go("&Parent", SearchTree::parent, new Key(SWT.ARROW_UP, "Up").withCommand()),
                go(
                        "First &Child",
                        (shape, node) -> shape.subtreeSize(node) > 1 ? node + 1 : node,
                        new Key(SWT.ARROW_DOWN, "Down").withCommand()),
                go(
                        "&Left Sibling",
                        (shape, node) -> sibling(shape, node, -1),
                        new Key(SWT.ARROW_LEFT, "Left").withCommand()),
                go(
                        "&Right Sibling",
                        (shape, node) -> sibling(shape, node, 1),
                        new Key(SWT.ARROW_RIGHT, "Right").withCommand()),
                Action.move(session, "Next Tr&ee", "", Moves::nextTree, Key.letter('r')),
                Action.move(
                        session,
                        "Pre&vious Tree",
                        "",
                        Moves::previousTree,
                        Key.letter('r').shifted()),
                Action.move(session, "&Where This Nogood Was Learnt", "", Moves::toNogood, Key.letter('l')),
                Action.of("Wh&y This Variable?", "", () -> panes.show("Variable"), Key.letter('v')),
                Action.of("&Find Nodes…", "", panes::find, Key.command('f')),
                Action.SEPARATOR,
                Action.of("Fold or Unfold &This Node", "", tree::toggleCurrent, Key.letter('h'))
                        .when(() -> session.snapshot().isPresent()
                                && session.trace()
                                                .tree()
                                                .subtreeSize(session.position().node())
                                        > 1),
                Action.of("Fold Failed &Subtrees", "", () -> tree.foldFailed(!tree.foldsFailed()), Key.letter('f'))
                        .checkedWhen(tree::foldsFailed),
                Action.SEPARATOR,
                Action.of("&Bookmark This Node", "", panes::bookmark, Key.letter('m'))
                        .when(() -> session.snapshot().isPresent()),
                go(
                        "&Next Bookmark",
                        (shape, node) -> Stream.of(
                                        session.trace().bookmarks().higherKey(node),
                                        session.trace().bookmarks().ceilingKey(0),
                                        node)
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElseThrow(),
                        Key.letter('m').shifted()),
                Action.of(
                                "Pin to Compare &Domains",
                                "",
                                () -> {
                                    session.inquiry().togglePin();
                                    panes.show("Domains");
                                },
                                Key.letter('p'))
                        .checkedWhen(() -> session.inquiry().pinned().isPresent())
                        .when(() -> session.snapshot()
                                .flatMap(Snapshot::recomputation)
                                .isPresent()));
    }

    List<Action> debug() {
        Debugger debugger = session.debugger();
        List<Action> actions = new ArrayList<>(List.of(
                Action.of("&Run to the Next Breakpoint", "", debugger::toggleRun, Key.function(4))
                        .when(() -> !debugger.breakpoints().isEmpty())
                        .checkedWhen(debugger::isRunning),
                breakOn("Break on a &Solution", () -> "solution"),
                breakOn("Break on a &Failure", () -> "failure"),
                breakOn("Break on a &Missed Failure", () -> "miss")
                        .when(() -> session.settings().value().isRestricted()),
                breakOn(
                                "Break on This &Variable",
                                () -> session.trace()
                                        .graph()
                                        .variable(
                                                session.snapshot().orElseThrow().variable())
                                        .name())
                        .when(() -> session.snapshot().flatMap(Snapshot::choice).isPresent()),
                Action.of("Break on Something &Else…", "", panes::find),
                Action.of("&Clear the Breakpoints", "", debugger::clear)
                        .when(() -> !debugger.breakpoints().isEmpty()),
                Action.SEPARATOR,
                Action.of(
                                "&Branch by Hand…",
                                "",
                                () -> BranchDialog.open(
                                        shell,
                                        session.snapshot().orElseThrow(),
                                        steer -> compareWith(session.settings().withManualBranch(steer))),
                                Key.command('b'))
                        .when(() -> session.snapshot()
                                .filter(snapshot -> snapshot.choice().isPresent()
                                        && snapshot.node().outcome() != NodeOutcome.PROBED
                                        && snapshot.recomputation().isPresent())
                                .isPresent()),
                Action.SEPARATOR));
        Stream.of(ValueSelection.values())
                .filter(value -> value.looksAhead()
                        || value == ValueSelection.MIN
                        || value == ValueSelection.GREEDY
                        || value == ValueSelection.LEARNED)
                .forEach(value -> actions.add(Action.of(
                                "Compare with " + value.title(),
                                "",
                                () -> compareWith(session.settings().withValue(value)))
                        .when(() -> !session.trace().header().isForeign())));
        actions.add(Action.of(
                "Compare with a &Trace…",
                "",
                () -> files.toOpen(shell).stream()
                        .findFirst()
                        .ifPresent(file -> session.opening()
                                .second(
                                        () -> session.backend().open(List.of(file), session.settings()),
                                        this::compare))));
        return actions;
    }

    private void compareWith(RunSettings settings) {
        ModelSource model = session.trace().header().source();
        session.opening().second(() -> session.backend().search(model, settings), this::compare);
    }

    private void compare(Run second) {
        new TwoRunsWindow(shell, palette, session, second);
    }

    private Action breakOn(String label, Supplier<String> query) {
        return Action.of(label, "", () -> {
            session.debugger().add(query.get());
            panes.show("Find");
        });
    }

    private Action go(String label, BiFunction<SearchTree, Integer, Integer> move, Key key) {
        return Action.move(
                session,
                label,
                "",
                snapshot -> {
                    int node = move.apply(
                            snapshot.trace().tree(), snapshot.position().node());
                    return node < 0 || node == snapshot.position().node() ? snapshot.position() : Position.at(node);
                },
                key);
    }

    private static int sibling(SearchTree tree, int node, int by) {
        IntList siblings = node == 0 ? IntList.of(0) : tree.children(tree.parent(node));
        int index = siblings.indexOf(node) + by;
        return index >= 0 && index < siblings.size() ? siblings.at(index) : node;
    }
}
