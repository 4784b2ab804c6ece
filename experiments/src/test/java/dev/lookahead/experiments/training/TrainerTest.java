package dev.lookahead.experiments.training;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.fixpoint.RestrictedFixpointEngine;
import dev.lookahead.heuristic.learned.PropagationReward;
import dev.lookahead.heuristic.learned.QNetwork;
import dev.lookahead.heuristic.learned.StateEncoder;
import dev.lookahead.heuristic.learned.TrainedNetwork;
import dev.lookahead.search.Problem;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.WeightsFile;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.ModelSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.api.Assertions;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TrainerTest {
    @TempDir
    Path folder;

    /**
     * Six Booleans, each right when true or when false, as only the kind of its constraint tells. The optimum is 6.
     */
    private static Problem toy(long seed) {
        Random random = new Random(seed);
        ProblemBuilder builder = new ProblemBuilder(ModelSource.none("toy"));
        Model model = builder.model();
        BoolVar[] x = model.boolVarArray("x", 6);
        BoolVar[] right = model.boolVarArray("right", 6);
        builder.declare(x);
        for (int item = 0; item < x.length; item++) {
            int i = item;
            String wanted = random.nextBoolean() ? "=" : "!=";
            builder.constraint(
                    "c" + i,
                    wanted,
                    "",
                    () -> model.arithm(right[i], wanted, x[i]).post());
        }
        IntVar total = model.intVar("total", 0, 6, true);
        builder.constraint("sum", "sum", "", () -> model.sum(right, "=", total).post());
        model.setObjective(Model.MAXIMIZE, total);
        return builder.build();
    }

    private static Trainer trainer(int episodes, PropagationReward reward) {
        return new Trainer(new TrainingPlan(
                "toys",
                "",
                TrainerTest::toy,
                LongStream.range(0, 10)
                        .<Supplier<Problem>>mapToObj(i -> () -> toy(i << 20))
                        .toList(),
                new TrainingPlan.Method(episodes, reward, 2, 4, 1)));
    }

    private static TrainedNetwork finish(Trainer trainer) {
        while (!trainer.isFinished()) {
            trainer.advance(() -> false);
        }
        return trainer.best();
    }

    @ParameterizedTest
    @EnumSource(PropagationReward.class)
    void trainingSolvesAToyProblemInOneDive(PropagationReward reward) {
        TrainedNetwork trained = finish(trainer(reward == PropagationReward.SCORE ? 2500 : 500, reward));
        RunSettings firstDive = RunSettings.DEFAULT
                .learned()
                .withWeights(new WeightsFile("toy", trained.json().toString()))
                .withLimits(Limits.ofSolutions(1));

        assertThat(trained.curve().get(0).objective().orElseThrow()).isLessThan(5);
        assertThat(trained.kept().orElseThrow().objective()).hasValue(6);
        assertThat(new TracedSearch(toy(777), firstDive).run().objective()).hasValue(6);
    }

    @Test
    void anInterruptedTrainingEndsWithTheSameNetwork() {
        Path checkpoint = folder.resolve("checkpoint");
        Trainer whole = trainer(70, PropagationReward.PROPAGATION);
        finish(whole);
        Trainer first = trainer(70, PropagationReward.PROPAGATION);
        while (first.episodesDone() < 57) {
            first.advance(() -> first.episodesDone() == 57);
        }
        first.saveCheckpoint(checkpoint);
        Trainer second = trainer(70, PropagationReward.PROPAGATION);
        second.resume(checkpoint);
        finish(second);
        second.saveCheckpoint(checkpoint);
        whole.saveCheckpoint(folder.resolve("whole"));

        assertThat(checkpoint).hasSameTextualContentAs(folder.resolve("whole"));
        Assertions.assertThatThrownBy(
                        () -> trainer(71, PropagationReward.PROPAGATION).resume(checkpoint))
                .hasMessageContaining("the checkpoint of another training (toys; 70 episodes");
    }

    /** The paper's Figure 3, and its mirror image. */
    @Test
    void aStepEarnsTheBadValuesThatItRemovesLessTheGoodOnes() {
        PropagationReward.Range root = new PropagationReward.Range(1, 10);
        PropagationReward.Range before = new PropagationReward.Range(1, 7);
        PropagationReward.Range after = new PropagationReward.Range(2, 4);

        assertThat(PropagationReward.PROPAGATION.of(Direction.MINIMIZE, root, before, after, false))
                .isEqualTo((3 - 1) / 10.0);
        assertThat(PropagationReward.PROPAGATION.of(Direction.MAXIMIZE, root, before, after, false))
                .isEqualTo((1 - 3) / 10.0);
        assertThat(PropagationReward.SCORE.of(Direction.MINIMIZE, root, before, after, false))
                .isZero();
        assertThat(PropagationReward.SCORE.of(
                        Direction.MINIMIZE, root, before, new PropagationReward.Range(3, 3), true))
                .isEqualTo(0.7);
    }

    /** An independent set of a random graph, with its variables and constraints made in an order of their own. */
    private static double[] qValues(long graph, long order) {
        Random random = new Random(graph);
        List<int[]> edges = new ArrayList<>(
                Stream.generate(() -> random.ints(0, 9).distinct().limit(2).toArray())
                        .limit(14)
                        .toList());
        List<Integer> nodes = new ArrayList<>(IntStream.range(0, 9).boxed().toList());
        Collections.shuffle(edges, new Random(order));
        Collections.shuffle(nodes, new Random(order));
        ProblemBuilder builder = new ProblemBuilder(ModelSource.none("graph"));
        Model model = builder.model();
        IntVar[] x = new IntVar[9];
        nodes.forEach(node -> builder.declare(x[node] = model.boolVar("x" + node)));
        edges.forEach(edge -> builder.constraint(
                "edge",
                "edge",
                "",
                () -> model.arithm(x[edge[0]], "+", x[edge[1]], "<=", 1).post()));
        IntVar total = model.intVar("total", 0, 9, true);
        builder.constraint("sum", "sum", "", () -> model.sum(x, "=", total).post());
        model.setObjective(Model.MAXIMIZE, total);
        ModelGraph network = new ModelGraph(model, builder.build().declarations());
        RestrictedFixpointEngine engine = new RestrictedFixpointEngine(network);
        model.getSolver().setEngine(engine);
        QNetwork untrained = QNetwork.random(4, 4, List.of("edge", "sum"), 3);
        StateEncoder encoder = new StateEncoder(network, engine, untrained.kinds());
        Assertions.assertThatNoException().isThrownBy(() -> {
            model.getSolver().propagate();
            x[0].instantiateTo(1, Cause.Null);
            engine.propagate();
        });
        return Stream.of(x)
                .filter(each -> !each.isInstantiated())
                .map(each -> untrained.evaluate(encoder.encode(each)))
                .flatMapToDouble(pass -> DoubleStream.of(pass.q(0), pass.q(1)))
                .toArray();
    }

    @Property(seed = "1", tries = 25)
    void qValuesDoNotDependOnTheOrderOfVariablesAndConstraints(@ForAll long graph) {
        double[] expected = qValues(graph, 1);

        assertThat(DoubleStream.of(expected).distinct().count()).isGreaterThan(1);
        assertThat(qValues(graph, 2)).containsExactly(expected, Assertions.within(1e-12));
    }
}
