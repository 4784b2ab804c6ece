package dev.lookahead.heuristic.learned;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.graph.IntList;
import dev.lookahead.io.InputException;
import dev.lookahead.settings.WeightsFile;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.api.Assertions;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QNetworkTest {
    private static final List<String> KINDS = List.of("edge", "sum");

    /** Four variables, the last the objective; three constraints, one of an unknown kind; the values -1, 0 and 3. */
    private static final StateGraph STATE = new StateGraph(
            IntList.of(2, 3, 1, 2),
            IntList.of(3, 3, 2, 9),
            3,
            new StateGraph.Constraints(
                    IntList.of(0, 2, 1),
                    IntList.of(1),
                    new BipartiteEdges(IntList.of(0, 1, 1, 2, 0, 1, 2, 3), IntList.of(0, 0, 1, 1, 2, 2, 2, 2))),
            IntList.of(-1, 0, 3),
            new BipartiteEdges(IntList.of(0, 0, 1, 1, 1, 2, 3, 3), IntList.of(0, 1, 0, 1, 2, 1, 1, 2)),
            1,
            IntList.of(0, 1, 2));

    /** A width of 5 leaves rows over after each block of four in the products. */
    private static QNetwork network() {
        QNetwork network = QNetwork.random(3, 5, KINDS, 1);
        Random random = new Random(2);
        network.weights().names().stream()
                .filter(name -> name.contains("ias"))
                .forEach(name -> Arrays.setAll(network.weights().get(name).data, any -> random.nextGaussian() / 4));
        return network;
    }

    @TestFactory
    Stream<DynamicTest> everyMatrixHasTheGradientThatFiniteDifferencesGive() {
        QNetwork network = network();
        NetworkParameters gradient = network.weights().zeros();
        network.evaluate(STATE).backward(2, 1, gradient);
        return network.weights().names().stream()
                .map(name -> DynamicTest.dynamicTest(name, () -> {
                    double[] numbers = network.weights().get(name).data;
                    double[] expected = new double[numbers.length];
                    for (int i = 0; i < numbers.length; i++) {
                        double was = numbers[i];
                        numbers[i] = was + 1e-6;
                        double above = network.evaluate(STATE).q(2);
                        numbers[i] = was - 1e-6;
                        expected[i] = (above - network.evaluate(STATE).q(2)) / 2e-6;
                        numbers[i] = was;
                    }
                    assertThat(DoubleStream.of(expected).map(Math::abs).max().orElseThrow())
                            .isGreaterThan(1e-6);
                    assertThat(gradient.get(name).data).containsExactly(expected, Assertions.within(1e-8));
                }));
    }

    @Property(seed = "1", tries = 30)
    void theProductsAreThoseOfEjml(@ForAll long seed) {
        Random random = new Random(seed);
        DMatrixRMaj a = RandomMatrices_DDRM.rectangle(1 + random.nextInt(9), 1 + random.nextInt(9), random);
        DMatrixRMaj b = RandomMatrices_DDRM.rectangle(a.numCols, 1 + random.nextInt(9), random);
        DMatrixRMaj expected = CommonOps_DDRM.mult(a, b, null);
        CommonOps_DDRM.scale(3, expected);
        DMatrixRMaj sum = expected.createLike();

        MatrixProducts.multAdd(a, b, sum);
        MatrixProducts.multAddTransA(CommonOps_DDRM.transpose(a, null), b, sum);
        MatrixProducts.multAddTransB(a, CommonOps_DDRM.transpose(b, null), sum);

        assertThat(sum.data).containsExactly(expected.data, Assertions.within(1e-12));
    }

    private static String file() {
        return new TrainedNetwork(
                        network().rounded(),
                        "toys",
                        PropagationReward.SCORE,
                        List.of(new ValidationPoint(0, OptionalDouble.empty(), 1, -1)))
                .json()
                .toString();
    }

    @Test
    void aNetworkSurvivesItsFile() {
        TrainedNetwork read = TrainedNetwork.parse(new WeightsFile("w.json", file()));

        assertThat(read.network().evaluate(STATE).q(0))
                .isEqualTo(network().rounded().evaluate(STATE).q(0));
        assertThat(read.json()).hasToString(file());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "version":1        | "version":2        | version 2 needs a newer Lookahead
            lookahead-weights  | lookahead-plan     | its "format" is not lookahead-weights
            "width":5          | "width":6          | "theta11" does not fit the network's layers, width and kinds
            "layers":3         | "layers":2         | "layer2.theta5" is no part of such a network
            "layers":3         | "layers":4         | "layer3.theta5" is missing
            "layers":3         | "layers":900000000 | "layers" is not from 1 to 16
            "edge",            | ''                 | "theta12" does not fit
            "phiQ.bias2":[[    | "phiQ.bias2":[[{}, | "phiQ.bias2" is not a list of lists of numbers
            "checksum":        | "checksum":1       | do not match its "checksum"
            "curve":[          | "curve":           | it is not JSON, or ends too early
            """)
    void aDamagedOrMismatchedFileIsRefusedWithTheCause(String from, String to, String cause) {
        String damaged = file().replace(from, to);

        assertThat(damaged).isNotEqualTo(file());
        Assertions.assertThatThrownBy(() -> TrainedNetwork.parse(new WeightsFile("w.json", damaged)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("w.json: ")
                .hasMessageContaining(cause);
    }
}
