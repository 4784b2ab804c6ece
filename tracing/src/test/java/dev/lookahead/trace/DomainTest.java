package dev.lookahead.trace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.Origin;
import dev.lookahead.graph.ValueNames;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DomainTest {
    @Property(seed = "7", tries = 300)
    void behavesAsASetOfIntegers(
            @ForAll Set<@IntRange(min = -9, max = 9) Integer> one,
            @ForAll Set<@IntRange(min = -9, max = 9) Integer> other) {
        Domain difference = domain(one).minus(domain(other));
        List<Integer> expected =
                one.stream().filter(value -> !other.contains(value)).sorted().toList();
        assertThat(difference.values().boxed().toList()).isEqualTo(expected);
        assertThat(difference.size()).isEqualTo(expected.size());
        assertThat(IntStream.rangeClosed(-10, 10)
                        .filter(difference::contains)
                        .boxed()
                        .toList())
                .isEqualTo(expected);
    }

    @Test
    void valuesThatHaveNamesGoByThem() {
        ValueNames days = new ValueNames(1, List.of("Mon", "Tue", "Wed", "Thu"));
        ConstraintGraph graph =
                new Declarations("").add("day", 1, Origin.NONE, days).header().graph();
        assertThat(Domain.range(1, 4).format(graph, 0, 4)).isEqualTo("{Mon, Tue, Wed, Thu}");
        assertThat(Domain.range(2, 4).format(graph, 0, 2)).isEqualTo("{Tue, Wed, …}");
    }

    private static Domain domain(Set<Integer> values) {
        return Domain.of(values.stream().mapToInt(Integer::intValue).toArray());
    }

    @Test
    void readsAsAModellerWouldWriteIt() {
        assertThat(Domain.range(48, 80)).hasToString("48..80");
        assertThat(Domain.of(1, 2, 3)).hasToString("{1, 2, 3}");
        assertThat(Domain.of(1, 3, 4, 5, 6)).hasToString("{1, 3..6}");
        assertThat(Domain.of(1, 3, 5, 7).format(2)).isEqualTo("{1, 3, …} (4 values)");
    }
}
