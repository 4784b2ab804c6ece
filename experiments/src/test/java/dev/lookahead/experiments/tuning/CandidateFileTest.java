package dev.lookahead.experiments.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lookahead.io.InputException;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CandidateFileTest {
    @TempDir
    private Path folder;

    @Test
    void versionOneOpens() throws URISyntaxException {
        assertThat(CandidateFile.read(
                        Path.of(getClass().getResource("candidates-1.json").toURI())))
                .isEqualTo(new Candidates(
                        List.of(VariableOrder.DOM_WDEG, VariableOrder.INPUT),
                        List.of(ValueSelection.MIN, ValueSelection.BIVS_RF, ValueSelection.RLA)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"version": 1, "values": ["min", "best"]} | "values", item 2: 'best' is not one of min, max
            {"version": 1,~"values": ["min" "max"]}   | line 2: not JSON near column
            {"version": 1, "variables": []}           | "variables" is empty
            {"version": 1, "values": "min"}           | "values" is not a list
            {"version": 1, "value": ["min"]}          | "value" is not one of the keys
            {"version": 2, "restarts": []}            | version 2 needs a newer Lookahead
            {"values": ["min"]}                       | "version" is missing
            [1]                                       | its content is not an object
            ~                                         | it is empty
            """)
    void anErrorNamesThePlace(String content, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("mine.json"), content.replace('~', '\n'));
        assertThatThrownBy(() -> CandidateFile.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file.toString())
                .hasMessageContaining(message);
    }
}
