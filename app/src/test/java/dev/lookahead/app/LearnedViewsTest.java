package dev.lookahead.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import dev.lookahead.app.wiring.ChocoBackend;
import dev.lookahead.heuristic.learned.PropagationReward;
import dev.lookahead.heuristic.learned.TrainedNetwork;
import dev.lookahead.models.Models;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.ScoredItem;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Trace;
import dev.lookahead.visualizer.learned.BranchReward;
import dev.lookahead.visualizer.learned.LearnedNarration;
import dev.lookahead.visualizer.learned.RewardsDiagram;
import dev.lookahead.visualizer.lookahead.LookAheadDiagram;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Recomputer;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.TextMetrics;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pictures and words for the learned heuristic, with no window. */
class LearnedViewsTest {
    private static final String GRAPH = "sample:coloring,nodes=8";

    private static Trace run(String model, RunSettings settings) {
        TracedSearch search = new TracedSearch(Models.open(model), settings.withLimits(Limits.ofNodes(40)));
        Trace trace = search.record();
        search.run();
        return trace;
    }

    private static Scene draw(Diagram diagram, int width, int height) {
        Scene scene = new Scene(width, height, TextMetrics.ESTIMATE);
        diagram.draw(scene, new Camera(1, 1, 0, 0));
        return scene;
    }

    private static List<Shape.Label> labels(Scene scene) {
        return scene.shapes().stream()
                .filter(Shape.Label.class::isInstance)
                .map(Shape.Label.class::cast)
                .toList();
    }

    @Test
    void aRewardsArithmeticIsTheBadValuesLessTheGoodOverAll() {
        BranchReward step = new BranchReward(
                1,
                new PropagationReward.Range(1, 10),
                new PropagationReward.Range(1, 7),
                Optional.of(new PropagationReward.Range(2, 4)),
                0.2,
                0.2);

        assertThat(new LearnedNarration(run(GRAPH, RunSettings.DEFAULT)).arithmetic(step))
                .isEqualTo("(3 − 1) / 10");
        assertThat(new LearnedNarration(run("sample:knapsack", RunSettings.DEFAULT)).arithmetic(step))
                .isEqualTo("(1 − 3) / 10");
    }

    @Test
    void theRewardsOfADiveAddUpToItsSolutionsPlaceInTheRootsRange() {
        Trace trace = run("sample:knapsack", RunSettings.DEFAULT.withValue(ValueSelection.MAX));
        var root = (SearchNode.Decided) trace.node(0);
        int solution = trace.tree().solutionNode(0);
        int objective = ((SearchNode.Solved) trace.node(solution)).objective();

        assertThat(BranchReward.at(trace, solution).orElseThrow().total())
                .isCloseTo(
                        ((objective - root.low()) - (root.high() - objective)) / (root.high() - root.low() + 1.0),
                        org.assertj.core.api.Assertions.within(1e-9));
    }

    @Test
    void aNegativeQValueHangsFromTheLineThatTheOthersStandOn() {
        Trace trace = run(GRAPH, RunSettings.DEFAULT.learned());
        List<ScoredItem> scores = trace.choice(4).orElseThrow().scores();
        Scene scene = draw(LookAheadDiagram.of(new Snapshot(trace, Position.at(4), null)), 800, 240);
        List<Box> bars = scene.shapes().stream()
                .flatMap(shape -> shape instanceof Shape.Figure figure && figure.form() == Shape.Form.SQUARE
                        ? Stream.of(figure.box())
                        : Stream.empty())
                .toList();

        assertThat(scores).anyMatch(each -> each.score() < 0).hasSameSizeAs(bars);
        assertThat(IntStream.range(0, bars.size())
                        .mapToLong(i -> Math.round(
                                scores.get(i).score() < 0
                                        ? bars.get(i).y()
                                        : bars.get(i).bottom()))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void noTextRunsIntoAnotherAtAnyNode() {
        Trace trace = run("sample:coloring,nodes=20", RunSettings.DEFAULT.learned());
        Function<Position, Snapshot> snapshots = Recomputer.snapshots(trace, new ChocoBackend().inspector(trace));
        for (int node = 0; node < trace.size(); node++) {
            Snapshot snapshot = snapshots.apply(Position.at(node));
            for (Diagram diagram : List.of(LookAheadDiagram.of(snapshot), RewardsDiagram.of(snapshot))) {
                List<Shape.Label> labels = labels(draw(diagram, 560, 230));
                assertThat(labels)
                        .isNotEmpty()
                        .allSatisfy(label -> assertThat(labels)
                                .filteredOn(other ->
                                        other.box().overlaps(label.box().grown(-0.5)))
                                .containsExactly(label));
            }
        }
    }

    @Test
    void aQuestionToTheClassHidesThePickFromTheRewards() {
        Trace trace = run(GRAPH, RunSettings.DEFAULT.learned());
        String pick = new Narration(trace).branchTo(5);
        for (boolean concealed : new boolean[] {false, true}) {
            Scene scene = draw(RewardsDiagram.of(new Snapshot(trace, Position.at(4), null, concealed)), 640, 240);
            assertThat(labels(scene).stream().anyMatch(label -> label.text().equals(pick)))
                    .isEqualTo(!concealed);
        }
    }

    @Test
    void explainAndRenderTellOfQValuesRewardsAndTraining(@TempDir Path folder) throws IOException {
        JsonObject node = Invocation.json("explain", GRAPH, "--value", "learned", "--node", "1");
        assertThat(node.get("reward").isJsonNull()).isTrue();
        assertThat(node.getAsJsonArray("scores")).hasSize(8);
        // Colour v for the first vertex rules out v − 1 of the eight objectives, all of them good.
        assertThat(node.getAsJsonObject("pickReward").get("earned").getAsDouble())
                .isEqualTo((1 - node.get("value").getAsInt()) / 8.0);

        Path picture = folder.resolve("a.svg");
        Invocation.json(
                "render", GRAPH, "--value=learned", "--node=2", "--view=look-ahead,reward,training", "--out", picture);
        assertThat(picture).content(UTF_8).contains("BIVS: lower bound", "(bad − good) / all", "kept: ");

        Path weights = folder.resolve("mine.json");
        try (InputStream shipped = TrainedNetwork.class.getResourceAsStream("coloring.json")) {
            Files.copy(shipped, weights);
        }
        Invocation.json("render", weights, "--out", picture);
        assertThat(picture).content(UTF_8).contains("kept: ").doesNotContain("BIVS");
    }

    @Test
    void aSamplesBareNameGetsAHint() {
        assertThatThrownBy(() -> Models.open("four-cities")).hasMessageContaining("did you mean sample:four-cities?");
    }
}
