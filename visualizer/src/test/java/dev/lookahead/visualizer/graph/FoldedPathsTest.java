package dev.lookahead.visualizer.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.graph.Origin;
import java.math.BigInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FoldedPathsTest {
    private final Graphs model = new Graphs();
    private final int x = model.declared("x");
    private final int objective = model.declared("z");

    private FoldedPaths paths() {
        Vertices vertices = model.minimising(objective);
        return new FoldedPaths(vertices, PathLayers.of(vertices.graph(), x));
    }

    /** Returns the integer that says whether the expression holds. */
    private int counted(Origin test, Origin conversion) {
        int truth = model.introduced(test);
        int number = model.introduced(conversion);
        model.post("int_eq_reif", test, x, truth);
        model.post("bool2int", conversion, truth, number);
        return number;
    }

    @Test
    void parallelReificationsBecomeOneCardAndTheLengthStaysTrue() {
        IntStream terms = IntStream.rangeClosed(1, 5)
                .map(i -> counted(
                        Graphs.at(2, "count", "x = i", Graphs.loop("i", i)),
                        Graphs.at(2, "count", "bool2int(x = i)", Graphs.loop("i", i))));
        model.post(
                "sum",
                Graphs.at(2, "count", "sum(…)"),
                IntStream.concat(terms, IntStream.of(objective)).toArray());

        FoldedPaths paths = paths();
        assertThat(paths.cards()).extracting(FoldedPaths.Card::width).containsExactly(1, 5, 1, 1);
        assertThat(paths.cards().get(1).steps()).hasSize(4);
        assertThat(paths.rows()).hasSize(4);
        assertThat(paths.pathCount()).isEqualTo(5);
        assertThat(paths.length()).isEqualTo(3);
    }

    @Test
    void aDeclaredVariableIsNeverFoldedAway() {
        Origin origin = Graphs.at(2, "chain", "chain(x, y, z)");
        int y = model.declared("y");
        model.post("less", origin, x, y);
        model.post("less", origin, y, objective);
        assertThat(paths().cards()).hasSize(5);
    }

    @Test
    void pathsOfDifferentShapesStayApartAndAChainPassesBesideThem() {
        Origin whole = Graphs.at(2, "global", "global(x, z)");
        int inner = model.introduced(whole);
        model.post("first", whole, x, inner);
        model.post("second", whole, inner, objective);
        int y = model.declared("y");
        model.post("less", Graphs.at(3, "x < y", "x < y"), x, y);
        model.post("less", Graphs.at(4, "y < z", "y < z"), y, objective);

        FoldedPaths paths = paths();
        FoldedPaths.Card chain = paths.cards().get(1);
        assertThat(chain.steps()).hasSize(3);
        assertThat(paths.rows().subList(1, 4)).allMatch(row -> row.size() == 2 && row.contains(chain));
        assertThat(paths.rows().get(4).get(0).above()).hasSize(2).contains(chain);
        assertThat(paths.pathCount()).isEqualTo(2);
    }

    @Test
    void pathsAreCountedBeyondTheRangeOfALong() {
        int from = x;
        for (int i = 1; i <= 70; i++) {
            int to = i == 70 ? objective : model.declared("y" + i);
            model.post("less", Origin.NONE, from, to);
            model.post("differs", Origin.NONE, from, to);
            from = to;
        }
        assertThat(paths().pathCount()).isEqualTo(BigInteger.TWO.pow(70));
    }
}
