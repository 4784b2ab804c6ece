package dev.lookahead.models.dimacs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lookahead.models.dimacs.BarabasiAlbert.Start;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BarabasiAlbertTest {
    private record Edge(int later, int earlier) {}

    private static List<Edge> fromStar(int nodes, int edges, long seed) {
        return BarabasiAlbert.dimacs(Start.STAR, nodes, edges, seed)
                .lines()
                .skip(1)
                .map(line -> line.split(" ", -1))
                .map(words -> new Edge(Integer.parseInt(words[1]), Integer.parseInt(words[2])))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "9, 1", "5, 4", "20, 5", "40, 10"})
    void eachNodeAfterTheStarJoinsMDifferentEarlierOnes(int n, int m) {
        List<Edge> edges = fromStar(n, m, 1);

        assertThat(BarabasiAlbert.dimacs(Start.STAR, n, m, 1)).startsWith("p edge " + n + " " + m * (n - m) + "\n");
        assertThat(edges)
                .hasSize(m * (n - m))
                .doesNotHaveDuplicates()
                .allMatch(edge -> edge.earlier() >= 1 && edge.earlier() < edge.later());
        assertThat(edges).filteredOn(edge -> edge.later() <= m + 1).hasSize(m).allMatch(edge -> edge.earlier() == 1);
        assertThat(IntStream.rangeClosed(m + 2, n))
                .allSatisfy(node -> assertThat(edges)
                        .filteredOn(edge -> edge.later() == node)
                        .hasSize(m));
    }

    /** Both draws miss the hub, of degree 2 between two leaves, with a chance of 2/4 × 1/3. Uniform draws have 1/3. */
    @Test
    void aNodeIsJoinedInProportionToItsDegree() {
        long missed = IntStream.range(0, 3000)
                .filter(seed -> !fromStar(4, 2, seed).contains(new Edge(4, 1)))
                .count();

        assertThat(missed / 3000.0).isCloseTo(1 / 6.0, within(0.02));
    }

    @Test
    void theSeedDecidesTheGraph() {
        assertThat(fromStar(20, 5, 1)).isEqualTo(fromStar(20, 5, 1)).isNotEqualTo(fromStar(20, 5, 2));
    }
}
