package dev.lookahead.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.heuristic.HeuristicContext;
import dev.lookahead.heuristic.Pick;
import dev.lookahead.heuristic.ValueHeuristic;
import dev.lookahead.heuristic.ValueHeuristicDefinition;
import dev.lookahead.models.Models;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.explanation.CodeLine;
import dev.lookahead.trace.explanation.DecisionText;
import dev.lookahead.visualizer.lookahead.AlgorithmDiagram;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.TextMetrics;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A heuristic's class is all that the search and the window need to know about it. */
class HeuristicDefinitionTest {
    private static final class SecondSmallest extends ValueHeuristicDefinition {
        SecondSmallest() {
            super("second", "Second smallest");
        }

        @Override
        protected ValueHeuristic create(HeuristicContext context) {
            return x -> Pick.of(x.nextValue(x.getLB()));
        }

        @Override
        public String sentence(DecisionText text, SearchNode.Decided node) {
            return text.takenFromDomain(node.choice(), "the second smallest of");
        }

        @Override
        public List<CodeLine> pseudoCode(DecisionText text) {
            return List.of(CodeLine.of(0, "return the second smallest value of x", CodeLine.Stage.DECIDED));
        }
    }

    @Test
    void aHeuristicFromOutsideTheCatalogSearchesAndExplainsItself() {
        TracedSearch search = new TracedSearch(
                Models.open("sample:four-cities"), RunSettings.DEFAULT.withValue(new SecondSmallest()));
        Trace trace = search.record();
        // The optimum is that of the paper's worked example.
        assertThat(search.run().objective()).hasValue(56);
        assertThat(new Narration(trace).ofNode(0)).isEqualTo("Node 0: S0 = 2, the second smallest of {1, 2, 3}.");

        Scene scene = new Scene(600, 200, TextMetrics.ESTIMATE);
        new AlgorithmDiagram(new Snapshot(trace, Position.at(0), null)).draw(scene, new Camera(1, 1, 0, 0));
        assertThat(scene.shapes().stream()
                        .filter(Shape.Label.class::isInstance)
                        .map(label -> ((Shape.Label) label).text()))
                .containsExactly("▸", "return the second smallest value of x");
    }

    @Test
    void noTwoHeuristicsShareAKeyword() {
        assertThat(Stream.of(ValueSelection.values()).map(ValueSelection::keyword))
                .doesNotHaveDuplicates();
        assertThat(Stream.of(VariableOrder.values()).map(VariableOrder::keyword))
                .doesNotHaveDuplicates();
    }
}
