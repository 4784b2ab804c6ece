package dev.lookahead.visualizer.tree;

import static java.util.Objects.requireNonNull;

import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.RestartHistory;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.TextMetrics;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The places of a tree's unfolded part. Its cost depends on that part alone, however large the tree. */
public final class TreeLayout {
    /** A dive of this many levels is drawn straight down. */
    private static final int SHORTEST_SPINE = 4;

    private static final int MOST_UNTRIED = 8;
    private static final int MOST_MEASURED = 40;
    private static final double WIDEST_LABEL = 4 * LaidOutNode.SLOT;

    private final SearchTree tree;
    private final Folding folding;
    private final Room room;
    private final boolean shortensPath;
    private final boolean finished;
    private final RestartHistory restartHistory;
    private final List<LaidOutNode> items = new ArrayList<>();
    private final Map<Integer, LaidOutNode> byNode = new HashMap<>();
    private final Box extent;
    private final double labelWidth;
    private final Minimap minimap;
    // The deepest node that is unfolded only because the position is at or beneath it.
    private int heldOpen = SearchNode.NO_PARENT;

    public TreeLayout(Trace trace, Folding folding, int current) {
        this(trace, folding, current, Room.UNLIMITED);
    }

    /** A layout in which the root and the current node are in sight together, in a pane with this room. */
    public TreeLayout(Trace trace, Folding folding, int current, Room room) {
        // The result first: it is written last, so a finished search's tree is then whole.
        finished = isFinished(trace);
        tree = trace.tree();
        this.folding = folding;
        this.room = room;
        restartHistory = new RestartHistory(trace);
        Dives dives = new Dives(trace, tree, folding, finished, current, room);
        shortensPath = dives.shortensPath();
        Deque<LaidOutNode> pending = new ArrayDeque<>(List.of(itemFor(0, null, current)));
        while (!pending.isEmpty()) {
            LaidOutNode item = pending.pop();
            items.add(item);
            if (item.kind == LaidOutNode.Kind.NODE && tree.outcome(item.node).branches()) {
                for (int child : tree.children(item.node)) {
                    int shown = dives.shownFor(child);
                    itemFor(shown, item, current).foldedEdge = shown == child ? null : new FoldedEdge(child, shown);
                }
                addUntried(trace, item);
                for (int i = item.children.size() - 1; i >= 0; i--) {
                    pending.push(item.children.get(i));
                }
            }
        }
        straightenDives(current);
        Box placed = LaidOutNode.place(
                items,
                byNode.getOrDefault(current, items.get(0)),
                shortensPath ? room.reach() : Room.UNLIMITED.reach());
        labelWidth = widestSpineLabel(trace, current);
        extent = withRoomForLabels(placed);
        minimap = new Minimap(items, extent, tree);
    }

    /** Whether the search was exhausted, so that no branch is left to try. */
    static boolean isFinished(Trace trace) {
        return trace.result()
                        .filter(end -> end.complete() || !trace.header().reportsCompleteness())
                        .isPresent()
                && !trace.isPartial();
    }

    /** Stands each node of a dive straight above the next. Parents come first in the items, so a dive is met at its top. */
    private void straightenDives(int current) {
        for (LaidOutNode top : items) {
            List<LaidOutNode> dive = new ArrayList<>();
            int levels = 0;
            for (LaidOutNode at = top; at != null && at.spine == null; at = wayOn(at, current)) {
                dive.add(at);
                levels += dive.size() == 1 ? 0 : at.foldedEdge == null ? 1 : SHORTEST_SPINE;
            }
            for (int i = 1; levels >= SHORTEST_SPINE && i < dive.size(); i++) {
                dive.get(i - 1).spine = dive.get(i);
            }
        }
    }

    /** A spine has its labels beside it. Only those above and beneath the current node are measured. */
    private double widestSpineLabel(Trace trace, int current) {
        Narration narration = new Narration(trace);
        return items.stream()
                .filter(item ->
                        item.spine != null && (tree.contains(item.node, current) || tree.contains(current, item.node)))
                .map(item -> requireNonNull(item.spine))
                .limit(MOST_MEASURED)
                .mapToDouble(item -> TextMetrics.ESTIMATE.width(narration.branchTo(item.node), TextStyle.SMALL))
                .map(width -> Math.min(WIDEST_LABEL, (width + 2 * Theme.MARGIN) / TreeDiagram.READABLE_X))
                .max()
                .orElse(0);
    }

    private Box withRoomForLabels(Box placed) {
        double left = placed.x();
        double right = placed.right();
        for (LaidOutNode item : items) {
            if (item.spine != null) {
                left = Math.min(left, item.x - labelWidth);
                right = Math.max(right, item.x + labelWidth);
            }
        }
        return new Box(left, placed.y(), right - left, placed.height());
    }

    /** The child at the end of a folded edge to the current node, or else the only one that has children. */
    private @Nullable LaidOutNode wayOn(LaidOutNode item, int current) {
        if (item.children.isEmpty() || tree.outcome(item.node) == NodeOutcome.RESTARTS) {
            return null;
        }
        LaidOutNode way = null;
        int ways = 0;
        for (LaidOutNode child : item.children) {
            if (child.foldedEdge != null && tree.contains(child.node, current)) {
                return child;
            }
            if (!child.children.isEmpty()) {
                way = child;
                ways++;
            }
        }
        return ways == 1 ? way : null;
    }

    private LaidOutNode itemFor(int node, @Nullable LaidOutNode parent, int current) {
        boolean folded = folding.folds(tree, finished, node, current);
        if (!folded && tree.contains(node, current) && folding.folds(tree, finished, node, SearchNode.NO_PARENT)) {
            heldOpen = node;
        }
        LaidOutNode item = new LaidOutNode(folded ? LaidOutNode.Kind.FOLDED : LaidOutNode.Kind.NODE, node, parent);
        item.cutOff = folded && restartHistory.hasCutOff(tree, node);
        byNode.put(node, item);
        return item;
    }

    private void addUntried(Trace trace, LaidOutNode item) {
        if (restartHistory.cutOff(tree, item.node).isPresent()) {
            new LaidOutNode(LaidOutNode.Kind.UNTRIED, item.node, item).cutOff = true;
        } else if (!finished && tree.end(item.node) == tree.size()) {
            int branches = Math.min(MOST_UNTRIED, trace.node(item.node).branchCount());
            for (int i = item.children.size(); i < branches; i++) {
                new LaidOutNode(LaidOutNode.Kind.UNTRIED, item.node, item);
            }
        }
    }

    /** Whether this layout still serves. Keeping it holds the picture still while the position moves among what is shown. */
    boolean isValidFor(Trace trace, Folding wanted, int current, Room available) {
        return trace.size() == tree.size()
                && isFinished(trace) == finished
                && wanted.equals(folding)
                && available.equals(room)
                && item(current).filter(this::canBeCurrent).isPresent()
                && (heldOpen == SearchNode.NO_PARENT
                        || (tree.contains(heldOpen, current) && !wanted.isSetByHand(current)));
    }

    /** The current node shows its own branches, and is in sight with the root. */
    private boolean canBeCurrent(LaidOutNode item) {
        return item.kind == LaidOutNode.Kind.NODE
                && item.foldedEdge == null
                && item.children.stream().allMatch(child -> child.foldedEdge == null)
                && (!shortensPath
                        || (item.level() <= room.levels() - (item.children.isEmpty() ? 0 : 1)
                                && Math.abs(item.x) <= room.reach()));
    }

    /** A folding that also unfolds the edge above a node of this layout. */
    public Folding unfoldEdge(Folding from, int bottom) {
        return item(bottom)
                .map(item -> item.foldedEdge)
                .map(edge -> from.unfolding(tree, edge))
                .orElse(from);
    }

    /** Whether the tree has a triangle, or is large enough to have one at some position. */
    boolean hasTriangles() {
        return tree.size() > Dives.SMALL_TREE || items.stream().anyMatch(item -> item.kind == LaidOutNode.Kind.FOLDED);
    }

    public SearchTree tree() {
        return tree;
    }

    public boolean isFolded(int node) {
        return item(node).filter(item -> item.kind == LaidOutNode.Kind.FOLDED).isPresent();
    }

    /** How far a node, or its nearest ancestor in both, has moved sideways since an earlier layout of the same tree. */
    public double shiftSince(TreeLayout earlier, int node) {
        for (int at = node; at != SearchNode.NO_PARENT; at = tree.parent(at)) {
            LaidOutNode now = byNode.get(at);
            LaidOutNode then = earlier.byNode.get(at);
            if (now != null && then != null) {
                return now.x - then.x;
            }
        }
        return 0;
    }

    List<LaidOutNode> items() {
        return items;
    }

    Optional<LaidOutNode> item(int node) {
        return Optional.ofNullable(byNode.get(node));
    }

    Box extent() {
        return extent;
    }

    double readableScaleY() {
        return room.scaleY();
    }

    /** What to keep in sight on each side of the root and this item: room for labels, as far as the pane has it. */
    double marginAround(LaidOutNode item) {
        double spare =
                room.reach() + LaidOutNode.SLOT - Math.abs(item.x) / 2 - Minimap.STRIP / TreeDiagram.READABLE_X / 2;
        return Math.max(LaidOutNode.SLOT / 2, Math.min(spare, Math.max(1.5 * LaidOutNode.SLOT, labelWidth)));
    }

    Minimap minimap() {
        return minimap;
    }
}
