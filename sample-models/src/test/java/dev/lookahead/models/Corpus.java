package dev.lookahead.models;

import dev.lookahead.search.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;

/** The public instances with known answers. They are not part of the project; tests skip, saying so, without them. */
public final class Corpus {
    private Corpus() {}

    /** A line of expected.tsv. */
    public record Row(String file, String kind, String value, boolean quick) {
        public Problem open() {
            return Corpus.open(file);
        }

        @Override
        public String toString() {
            return file;
        }
    }

    public static Path path(String file) {
        Path root = Path.of(System.getProperty("lookahead.corpus", "../../shared/corpus"));
        if (!Files.isDirectory(root)) {
            System.err.println("Skipping a test: there is no corpus at " + root);
            Assumptions.abort("there is no corpus at " + root);
        }
        return root.resolve(file);
    }

    public static Problem open(String file) {
        return Models.open(path(file).toString());
    }

    public static List<Row> rows(String folder) {
        try {
            return Files.readAllLines(path("expected.tsv")).stream()
                    .filter(line -> line.startsWith(folder))
                    .map(line -> line.split("\t"))
                    .map(cells -> new Row(cells[0], cells[1], cells[2], cells[3].equals("yes")))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
