package dev.lookahead.visualizer.tree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.Legend;
import dev.lookahead.visualizer.scene.RandomTrees;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.TextMetrics;
import dev.lookahead.visualizer.scene.Viewport;
import java.awt.geom.Line2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TreeLayoutTest {
    @Property(seed = "8", tries = 200)
    void nothingOverlapsAndAParentIsCentredOrAboveItsDive(@ForAll long seed, @ForAll boolean foldFailed) {
        Trace trace = RandomTrees.trace(seed, 300, 0.48);
        int current = new Random(seed).nextInt(trace.size());
        TreeLayout layout = new TreeLayout(trace, Folding.DEFAULT.withFailed(foldFailed), current);
        Map<Double, Double> lastOnLevel = new HashMap<>();
        for (LaidOutNode item : layout.items()) {
            assertThat(item.x - lastOnLevel.getOrDefault(item.y, -1e9)).isGreaterThanOrEqualTo(LaidOutNode.SLOT - 1e-6);
            lastOnLevel.put(item.y, item.x);
            layout.items().stream()
                    .filter(child -> child.parent == item && (item.spine == null || item.spine == child))
                    .mapToDouble(child -> child.x)
                    .average()
                    .ifPresent(middle -> assertThat(Math.abs(middle - item.x)).isLessThan(1e-6));
        }
        assertThat(layout.item(current)).isPresent();
    }

    @Property(seed = "9", tries = 200)
    void exactlyTheFinishedSubtreesWithoutASolutionFold(@ForAll long seed) {
        Trace trace = RandomTrees.trace(seed, 300, 0.48);
        SearchTree tree = trace.tree();
        for (LaidOutNode item : new TreeLayout(trace, Folding.DEFAULT, 0).items()) {
            boolean barren = IntStream.range(item.node, tree.end(item.node))
                    .noneMatch(node -> tree.outcome(node) == NodeOutcome.SOLUTION);
            assertThat(item.kind == LaidOutNode.Kind.FOLDED)
                    .isEqualTo(barren && tree.subtreeSize(item.node) > 1 && tree.end(item.node) < tree.size());
        }
    }

    @Test
    void offThePathNoFoldsLabelCoversAnEdge() {
        int labels = 0;
        for (int seed = 0; seed < 60; seed++) {
            Trace trace = RandomTrees.trace(seed, 600, 0.6);
            TreeLayout layout = new TreeLayout(trace, Folding.DEFAULT, 0, Room.of(470, 220));
            TreeDiagram diagram = new TreeDiagram(trace, layout, 0, null);
            Scene scene = new Scene(2000, 2000, TextMetrics.ESTIMATE);
            diagram.draw(scene, new Camera(0.6, 0.6, 1000, 20));
            for (Shape shape : scene.shapes()) {
                if (shape instanceof Shape.Label label && label.text().contains(" levels")) {
                    Box box = label.box();
                    labels++;
                    assertThat(scene.shapes())
                            .noneMatch(other -> other instanceof Shape.Line line
                                    && new Line2D.Double(line.x1(), line.y1(), line.x2(), line.y2())
                                            .intersects(box.x(), box.y(), box.width(), box.height()));
                }
            }
        }
        assertThat(labels).isPositive();
    }

    @Property(seed = "10", tries = 300)
    void theRootAndTheCurrentNodeAreInSightAndClearOfTheMinimap(@ForAll long seed, @ForAll boolean foldFailed) {
        Random random = new Random(seed);
        Trace trace = RandomTrees.trace(seed, 600, 0.5 + 0.3 * random.nextDouble());
        Assume.that(trace.size() > Dives.SMALL_TREE);
        int width = 400 + random.nextInt(900);
        int height = 125 + random.nextInt(random.nextBoolean() ? 75 : 475);
        Room room = Room.of(width, height);
        Folding folding = Folding.DEFAULT.withFailed(foldFailed);
        Viewport viewport = new Viewport();
        viewport.resize(width, height);
        TreeLayout layout = new TreeLayout(trace, folding, 0, room);
        int current = 0;
        for (int move = 0; move < 10; move++) {
            current = (current + (move % 3 == 0 ? random.nextInt(trace.size()) : 1)) % trace.size();
            if (!layout.isValidFor(trace, folding, current, room)) {
                layout = new TreeLayout(trace, folding, current, room);
            }
            TreeDiagram diagram = new TreeDiagram(trace, layout, current, null);
            viewport.show(diagram, 0);
            viewport.follow();
            Scene scene = new Scene(width, height, TextMetrics.ESTIMATE);
            diagram.draw(scene, viewport.camera());

            List<Scene.Hotspot> nodes = scene.hotspots().stream()
                    .filter(spot -> spot.target().kind() == ClickTarget.Kind.NODE)
                    .filter(spot -> scene.frame()
                            .contains(spot.box().centreX(), spot.box().centreY()))
                    .toList();
            assertThat(nodes).extracting(spot -> spot.target().index()).contains(0, current);
            layout.minimap()
                    .strip(scene, viewport.camera())
                    .ifPresent(strip -> assertThat(nodes)
                            .noneMatch(spot -> spot.box().grown(-4).overlaps(strip)));
        }
    }

    @Property(seed = "11", tries = 200)
    void everyNodeAndSolutionIsDrawnOrCountedOnce(@ForAll long seed) {
        Trace trace = RandomTrees.trace(seed, 400, 0.6);
        SearchTree tree = trace.tree();
        int current = new Random(seed).nextInt(trace.size());
        int nodes = 0;
        int solutions = 0;
        for (LaidOutNode item : new TreeLayout(trace, Folding.DEFAULT, current, Room.of(470, 210)).items()) {
            if (item.kind != LaidOutNode.Kind.UNTRIED) {
                nodes += item.kind == LaidOutNode.Kind.FOLDED ? tree.subtreeSize(item.node) : 1;
                solutions += item.children.isEmpty() ? tree.solutionsBeneath(item.node) : 0;
            }
            if (item.foldedEdge != null) {
                nodes += item.foldedEdge.hiddenNodes(tree);
                solutions += item.foldedEdge.hiddenSolutions(tree);
                assertThat(item.foldedEdge.levels(tree))
                        .isEqualTo(tree.depth(item.node) - tree.depth(item.parent.node));
            }
        }
        assertThat(List.of(nodes, solutions)).containsExactly(tree.size(), tree.solutionCount());
    }

    @Property(seed = "12", tries = 200)
    void withUnlimitedRoomNoSolutionOrBookmarkIsHidden(@ForAll long seed) {
        Trace trace = RandomTrees.trace(seed, 400, 0.6);
        SearchTree tree = trace.tree();
        int marked = new Random(seed).nextInt(trace.size());
        trace.bookmarks().put(marked, "here");
        TreeLayout layout = new TreeLayout(trace, Folding.DEFAULT, 0);

        assertThat(IntStream.range(0, tree.solutionCount()).map(tree::solutionNode))
                .allMatch(node -> layout.item(node).isPresent());
        assertThat(layout.items())
                .anyMatch(item ->
                        item.node == marked || (layout.isFolded(item.node) && tree.contains(item.node, marked)));
    }

    @Test
    void aDiveIsStraightAndUnfoldsAHundredLevelsAtATime() {
        Trace trace = RandomTrees.trace(1, 1000, 1);
        Room room = Room.of(470, 210);
        TreeLayout folded = new TreeLayout(trace, Folding.DEFAULT, 999, room);
        LaidOutNode bottom = folded.item(0).orElseThrow().children.get(0);
        TreeLayout unfolded = new TreeLayout(trace, folded.unfoldEdge(Folding.DEFAULT, bottom.node), 999, room);

        assertThat(folded.item(999).orElseThrow().level()).isLessThanOrEqualTo(room.levels());
        assertThat(unfolded.item(bottom.node - 101)).isEmpty();
        assertThat(IntStream.rangeClosed(bottom.node - 100, 999))
                .allMatch(node -> unfolded.item(node).orElseThrow().x == 0);
    }

    @Test
    void theLegendListsOnlyWhatTheRunHas() {
        assertThat(NodeMarks.legendOf(RandomTrees.trace(1, 10, 1)).entries())
                .extracting(Legend.Entry::meaning)
                .containsExactly("choice", "not tried");
    }

    @Test
    void aVeryDeepTreeNeedsNoStack() {
        Trace trace = RandomTrees.trace(1, 100_000, 1);
        assertThat(new TreeLayout(trace, Folding.DEFAULT.withDives(false), 0)
                        .item(99_999)
                        .orElseThrow()
                        .y)
                .isEqualTo(99_999 * LaidOutNode.LEVEL);
    }
}
