package dev.lookahead.visualizer.tree;

import dev.lookahead.graph.IntList;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Moves;
import dev.lookahead.visualizer.workbench.Action;
import dev.lookahead.visualizer.workbench.Actions;
import dev.lookahead.visualizer.workbench.Key;
import dev.lookahead.visualizer.workbench.MainMenu;
import java.util.function.BiFunction;
import org.eclipse.swt.SWT;

/** The moves along the tree's edges, and between the trees of a search with restarts. */
final class TreeActions {
    private TreeActions() {}

    static void contribute(Actions actions, Cursor cursor) {
        actions.add(
                MainMenu.TREE,
                10,
                go(cursor, "&Parent", SearchTree::parent, new Key(SWT.ARROW_UP, "Up")),
                go(
                        cursor,
                        "First &Child",
                        (tree, node) -> tree.subtreeSize(node) > 1 ? node + 1 : node,
                        new Key(SWT.ARROW_DOWN, "Down")),
                go(cursor, "&Left Sibling", (tree, node) -> sibling(tree, node, -1), new Key(SWT.ARROW_LEFT, "Left")),
                go(cursor, "&Right Sibling", (tree, node) -> sibling(tree, node, 1), new Key(SWT.ARROW_RIGHT, "Right")),
                Action.move(cursor, "Next Tr&ee", "", Moves::nextTree, Key.letter('r')),
                Action.move(
                        cursor,
                        "Pre&vious Tree",
                        "",
                        Moves::previousTree,
                        Key.letter('r').shifted()),
                Action.move(cursor, "&Where This Nogood Was Learnt", "", Moves::toNogood, Key.letter('l')));
    }

    private static Action go(Cursor cursor, String label, BiFunction<SearchTree, Integer, Integer> move, Key arrow) {
        return Action.jump(
                cursor,
                label,
                snapshot ->
                        move.apply(snapshot.trace().tree(), snapshot.position().node()),
                arrow.withCommand());
    }

    private static int sibling(SearchTree tree, int node, int by) {
        IntList siblings = node == 0 ? IntList.of(0) : tree.children(tree.parent(node));
        int index = siblings.indexOf(node) + by;
        return index >= 0 && index < siblings.size() ? siblings.at(index) : node;
    }
}
