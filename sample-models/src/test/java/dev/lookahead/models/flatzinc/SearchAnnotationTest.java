package dev.lookahead.models.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.models.Models;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.Trace;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchAnnotationTest {
    private static final RunSettings ANNOTATED = RunSettings.DEFAULT
            .withVariable(VariableOrder.ANNOTATION)
            .withValue(ValueSelection.ANNOTATION)
            .withAll(true);

    private static Trace search(String annotation) {
        String text = """
                var 3..6: a :: output_var;
                var {1, 2, 8}: b :: output_var;
                var 4..9: c :: output_var;
                solve :: %s satisfy;
                """.formatted(annotation);
        TracedSearch search = new TracedSearch(
                Models.build(new ModelSource("m.fzn", "flatzinc", Map.of(), text.getBytes(StandardCharsets.UTF_8))),
                ANNOTATED);
        Trace trace = search.record();
        assertThat(search.run().solutions()).isEqualTo(4 * 3 * 6);
        return trace;
    }

    private static String branch(Trace trace, int node) {
        Choice choice = trace.choice(node).orElseThrow();
        return trace.graph().variable(choice.variable()).name() + " "
                + choice.split().operator(true) + " " + choice.value();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            input_order,     indomain_min,           a = 3
            first_fail,      indomain_max,           b = 8
            anti_first_fail, indomain_median,        c = 6
            smallest,        indomain_middle,        b = 2
            largest,         indomain_split,         c ≤ 6
            first_fail,      indomain_reverse_split, b ≥ 8
            input_order,     outdomain_min,          a ≥ 4
            input_order,     outdomain_max,          a ≤ 5
            unheard_of,      unheard_of,             a = 3
            """)
    void theFirstDecisionIsTheAnnotations(String order, String values, String expected) {
        assertThat(branch(search("int_search([a, b, c], " + order + ", " + values + ", complete)"), 0))
                .isEqualTo(expected);
    }

    @Test
    void aSequenceGoesPhaseByPhase() {
        Trace trace = search(
                "seq_search([int_search([c], input_order, indomain_max, complete), int_search([a, b], first_fail, indomain_min, complete)])");

        assertThat(IntStream.range(0, 3).mapToObj(node -> branch(trace, node)))
                .containsExactly("c = 9", "b = 1", "a = 3");
    }
}
