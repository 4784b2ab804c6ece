package dev.lookahead.models.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lookahead.io.InputException;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonFlatZincTest {
    private static final String MODEL = """
            {"solve": {"method": "satisfy", "ann": [{"id": "set_search", "args": [["s"], "input_order", "indomain_max"]}]},
             "output": ["s", "pair"],
             "constraints": [
              {"id": "set_in", "args": ["a", "s"], "ann": [{"id": "mzn_constraint_name", "args": [{"string": "a \\"rule\\""}]}]},
              {"id": "set_subset", "args": ["s", {"set": [[1, 1], [4, 9]]}]},
              {"id": "int2float", "args": ["a", "f"], "defines": "f"},
              {"id": "float_lin_le_reif", "args": [[0.5], ["f"], 1, "b"]}],
             "arrays": {"pair": {"a": [7, "a"]}},
             "variables": {
              "a": {"type": "int"},
              "b": {"type": "bool", "introduced": true},
              "f": {"type": "float", "domain": [[0, 4.5]], "introduced": true},
              "s": {"type": "set of int", "domain": [[1, 2], [4, 5]]}},
             "version": "1.0"}
            """;

    /** The set has 1, 4 and 5 to choose from, and must hold {@code a}, which is 1 or 4. */
    @Test
    void itsPartsMayComeInAnyOrder() {
        Flat flat = Flat.of(MODEL);
        assertThat(new FlatZincFormat().recognises(flat.text())).isTrue();
        assertThat(flat.problem().declarations().constraints().get(0).id()).isEqualTo("a \"rule\"");
        assertThat(flat.problem().declarations().decisions())
                .map(IntVar::getName)
                .containsExactly("5 ∈ s", "4 ∈ s", "2 ∈ s", "1 ∈ s");
        assertThat(flat.allSolutions())
                .hasSize(2 * 4)
                .allMatch(solution ->
                        solution.get(solution.get("pair[2]") + " ∈ s").equals("1"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "set_subset"    | "magic"       | line 5: magic is not a predicate
            ["a", "f"]      | ["a", "g"]    | line 6: g is not declared
            ["a", "f"]      | ["a", "f);"]  | line 6: an entry of "constraints" has 'f);' where a name should be
            "type": "bool"  | "type": "tuple" | line 11: an entry of "variables" has the unknown type 'tuple'
            {"a": [7, "a"]} | {"a": 7}      | line 8: an entry of "arrays" has a value of the wrong type
            "1.0"}          | "1.0"         | line 15: the file ends too early
            """)
    void aFaultIsReportedAtItsLineOfTheJson(String right, String wrong, String message) {
        assertThatThrownBy(() -> Flat.of(MODEL.replace(right, wrong)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("m.fzn, " + message);
    }
}
