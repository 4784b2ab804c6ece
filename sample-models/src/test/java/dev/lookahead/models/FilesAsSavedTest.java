package dev.lookahead.models;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lookahead.audit.RunAuditor;
import dev.lookahead.io.InputException;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.testing.Effort;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.file.TraceFiles;
import dev.lookahead.trace.inspection.Progress;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** The bundled samples, saved as people save files, and damaged as files get damaged. */
class FilesAsSavedTest {
    @TempDir
    Path folder;

    /** XML has its own rules for case, comments and encodings, and its own tests. */
    static Stream<String> samples() {
        return Sample.all().stream()
                .map(Sample::location)
                .filter(sample -> !text(sample).startsWith("<"));
    }

    /** FlatZinc is written by a compiler, and its case matters. */
    static Stream<String> samplesWrittenByHand() {
        return samples().filter(sample -> !Sample.source(sample).format().equals("flatzinc"));
    }

    private static String text(String sample) {
        return new String(Sample.source(sample).content(), UTF_8);
    }

    private RunResult solve(byte[] content, String sample) throws IOException {
        Path file = Files.write(folder.resolve("a model.txt"), content);
        Map<String, String> options = new HashMap<>(Sample.source(sample).options());
        options.remove(Sample.ORDER);
        return new TracedSearch(Models.open(List.of(file.toString()), options), RunSettings.DEFAULT).run();
    }

    private static byte[] packed(String text, boolean xz) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = xz ? new XZOutputStream(bytes, new LZMA2Options(0)) : new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @MethodSource("samplesWrittenByHand")
    void everySpellingGivesTheCleanFilesResult(String sample) throws IOException {
        String clean = text(sample);
        String comment = clean.contains("DIMENSION")
                ? "COMMENT : Grötschel\n"
                : clean.contains("p edge") ? "c Grötzsch\n" : "# café\n";
        RunResult expected = solve(clean.getBytes(UTF_8), sample);
        List<byte[]> spellings = new ArrayList<>(List.of(
                packed(clean, true),
                packed(clean, false),
                ("\uFEFF" + clean).getBytes(StandardCharsets.UTF_16LE),
                clean.getBytes(StandardCharsets.UTF_16),
                clean.getBytes(StandardCharsets.UTF_16LE),
                (comment + clean).getBytes(StandardCharsets.ISO_8859_1)));
        Stream.of(
                        "\uFEFF" + clean,
                        clean.replace("\n", "\r\n"),
                        clean.replace("\n", "\r"),
                        clean.replace(" ", "\t"),
                        "\n\n" + clean.replace("\n", "  \n\n "),
                        clean.toLowerCase(Locale.ROOT),
                        clean.toUpperCase(Locale.ROOT),
                        clean.replace(": ", " : "),
                        clean.replace("EOF", "").strip(),
                        clean.replaceAll("(?<=\\s)(\\d)(\\d)(?=\\s)", "$1.$2e+01"))
                .forEach(spelling -> spellings.add(spelling.getBytes(UTF_8)));
        for (byte[] spelling : spellings) {
            RunResult result = solve(spelling, sample);
            assertThat(List.of(result.assignment(), result.nodes()))
                    .as(new String(spelling, UTF_8))
                    .containsExactly(expected.assignment(), expected.nodes());
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    @Timeout(180)
    void aMutatedFileGivesAModelOrAClearError(String sample) throws IOException {
        Random random = new Random(sample.hashCode());
        int refused = 0;
        int rounds = Effort.rounds(100);
        for (int round = 0; round < rounds; round++) {
            Path file = Files.writeString(folder.resolve("mutant"), Mutations.of(text(sample), random));
            try {
                new TracedSearch(Models.open(file.toString()), RunSettings.DEFAULT.withLimits(Limits.ofNodes(5))).run();
            } catch (InputException e) {
                assertThat(e.getMessage())
                        .startsWith(file.toString())
                        .doesNotContain("Exception")
                        .hasLineCount(1);
                refused++;
            }
        }
        assertThat(refused).isBetween(1, rounds - 1);
    }

    @Test
    @Timeout(180)
    void aMutatedTraceGivesATraceThatCanBeAuditedOrAClearError() throws IOException {
        Path file = folder.resolve("mutant.jsonl");
        Random random = new Random(31);
        int rounds = Effort.rounds(400);
        int refused = 0;
        for (ValueSelection value : List.of(ValueSelection.RLA_RF, ValueSelection.BIVS_RF)) {
            TracedSearch search =
                    new TracedSearch(Models.open("sample:four-cities"), RunSettings.DEFAULT.withValue(value));
            Trace whole = search.record();
            search.run();
            TraceFiles.save(whole, file);
            String clean = Files.readString(file);
            for (int round = 0; round < rounds; round++) {
                Files.writeString(file, Mutations.of(clean, random));
                try {
                    Trace trace = TraceFiles.read(file);
                    new RunAuditor(trace, Models.build(trace.header().source()), new Progress()).audit(1);
                } catch (InputException e) {
                    assertThat(e.getMessage()).doesNotContain("Exception");
                    refused++;
                }
            }
        }
        assertThat(refused).isBetween(1, 2 * rounds - 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            3;0 1 2;1 0 3;2 3 0;0 1 2;1 0       | line 6: the file ends after 5 of the 3 × 3 numbers
            2;0 1;1 0;0 5;5 0;7                 | line 6: found '7' after two matrices of size 2
            900;0 1                             | line 1: found 900 for the number of facilities; the limit is 256
            2;0 90000;90000 0;0 90000;90000 0   | an assignment costs more than 2000000000
            2 2;0 3 1 4;1 2 0                   | line 3: the file ends before a duration
            2 2;0 3 7 4;1 2 0 1                 | line 2: found 7 for a machine; the limit is 2
            2 2;0 900000000 1 4;0 900000000 1 1 | the limit for an objective is 1000000000
            3 10;4 5;6 -1;1 1                   | line 3: found -1 for an item's value or weight
            p edge 3 3;e 1 2;e 2 3              | line 3: the 'p' line announces 3 edges, but the file lists 2
            p edge 3 1;e 1 4                    | line 2: found 4 for a node; the limit is 3
            p cnf 3 1;1 2 0                     | line 1: this is a DIMACS 'cnf' file, not a graph
            bins 2;4 5                          | line 2: expected 'sizes', found '4'
            """)
    void aWrongFileIsRefusedWithTheLineAndTheCause(String lines, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("wrong"), lines.replace(';', '\n'));
        assertThatThrownBy(() -> Models.open(file.toString()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aNamedFormatOverridesWhatTheContentSuggests() throws IOException {
        // Two items of weight 1 in a knapsack of capacity 2; or the start of a job shop on two machines.
        Path file = Files.writeString(folder.resolve("both"), "2 2\n5 1\n6 1\n");
        assertThatThrownBy(() -> Models.open(file.toString())).hasMessageContaining("a machine");
        assertThat(new TracedSearch(
                                Models.open(List.of(file.toString()), Map.of(Models.FORMAT, "knapsack")),
                                RunSettings.DEFAULT)
                        .run()
                        .objective())
                .hasValue(11);
    }
}
