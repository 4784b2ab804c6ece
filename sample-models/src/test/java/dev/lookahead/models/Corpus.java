package dev.lookahead.models;

import static java.util.Objects.requireNonNull;

import dev.lookahead.search.Problem;
import dev.lookahead.testing.Effort;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/**
 * Instances with known answers. A few classic problems are test resources, and always run. The public corpus is not
 * part of the project: the exhaustive run adds it, if it is there.
 */
public final class Corpus {
    private static final Path PUBLIC = Path.of(System.getProperty("lookahead.corpus", "../../shared/corpus"));
    private static final Path BUNDLED =
            Path.of(URI.create(requireNonNull(Corpus.class.getResource("known")).toString()));

    private Corpus() {}

    /** A line of expected.tsv. An instance is {@code quick} if a test can search it to the end. */
    public record Row(Path root, String file, String kind, String value, boolean quick) {
        public Path path() {
            return root.resolve(file);
        }

        public Problem open() {
            return Models.open(path().toString());
        }

        @Override
        public String toString() {
            return file;
        }
    }

    /** The instances that can be searched to the end: the bundled ones, and in the exhaustive run the public ones. */
    public static List<Row> quickRows(String folder) {
        boolean withPublic = Effort.isExhaustive() && Files.isDirectory(PUBLIC);
        return (withPublic ? Stream.of(BUNDLED, PUBLIC) : Stream.of(BUNDLED))
                .flatMap(root -> rows(root, folder).stream())
                .filter(Row::quick)
                .toList();
    }

    /** Instances of the public corpus. Without it, the test is skipped. */
    public static List<Row> publicRows(String folder) {
        return rows(publicFile(""), folder);
    }

    /** A file of the public corpus. Without it, the test is skipped. */
    public static Path publicFile(String file) {
        Assumptions.assumeTrue(Files.isDirectory(PUBLIC), "there is no corpus at " + PUBLIC);
        return PUBLIC.resolve(file);
    }

    public static Problem openPublic(String file) {
        return Models.open(publicFile(file).toString());
    }

    private static List<Row> rows(Path root, String folder) {
        try {
            return Files.readAllLines(root.resolve("expected.tsv")).stream()
                    .skip(1)
                    .filter(line -> line.startsWith(folder))
                    .map(line -> line.split("\t"))
                    .map(cells -> new Row(root, cells[0], cells[1], cells[2], cells[3].equals("yes")))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
