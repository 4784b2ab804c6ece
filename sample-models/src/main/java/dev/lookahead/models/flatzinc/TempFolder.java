package dev.lookahead.models.flatzinc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder that is removed with all that it holds. */
final class TempFolder implements AutoCloseable {
    private final Path folder;

    TempFolder() throws IOException {
        folder = Files.createTempDirectory("lookahead-minizinc").toAbsolutePath();
    }

    Path resolve(String name) {
        return folder.resolve(name);
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
