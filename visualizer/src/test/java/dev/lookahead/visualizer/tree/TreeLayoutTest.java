package dev.lookahead.visualizer.tree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import dev.lookahead.visualizer.scene.RandomTrees;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TreeLayoutTest {
    @Property(seed = "8", tries = 200)
    void nothingOverlapsAndParentsAreCentred(@ForAll long seed, @ForAll boolean foldFailed) {
        Trace trace = RandomTrees.trace(seed, 300, 0.48);
        int current = new Random(seed).nextInt(trace.size());
        TreeLayout layout = new TreeLayout(trace, new Folding(foldFailed, Map.of()), current);
        Map<Double, Double> lastOnLevel = new HashMap<>();
        for (LaidOutNode item : layout.items()) {
            assertThat(item.x - lastOnLevel.getOrDefault(item.y, -1e9)).isGreaterThanOrEqualTo(LaidOutNode.SLOT - 1e-6);
            lastOnLevel.put(item.y, item.x);
            layout.items().stream()
                    .filter(child -> child.parent == item)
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
    void aVeryDeepTreeNeedsNoStack() {
        Trace trace = RandomTrees.trace(1, 100_000, 1);
        assertThat(new TreeLayout(trace, Folding.DEFAULT, 0).item(99_999).orElseThrow().y)
                .isEqualTo(99_999 * LaidOutNode.LEVEL);
    }
}
