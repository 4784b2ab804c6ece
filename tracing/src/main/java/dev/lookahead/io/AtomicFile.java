package dev.lookahead.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Writes under another name and then moves the file into place, so that a failure never damages an existing file. */
public final class AtomicFile {
    /** What goes into the file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    public static void writeText(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)), true);
    }

    /** Unless told to close it, leaves the stream open for more. A failure is an {@link InputException}. */
    public static void write(Path file, Content content, boolean close) {
        try {
            // A link is followed rather than replaced; a device or a pipe is simply written to.
            boolean special = Files.exists(file) && !Files.isRegularFile(file);
            Path target = Files.isRegularFile(file) ? file.toRealPath() : file;
            Path draft = special ? target : target.resolveSibling("." + UUID.randomUUID() + ".part");
            OutputStream out = Files.newOutputStream(draft);
            try {
                content.writeTo(out);
                if (close) {
                    out.close();
                }
                if (!special) {
                    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
                }
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
                try (out) {
                    if (!special) {
                        Files.deleteIfExists(draft);
                    }
                }
                throw e;
            }
        } catch (IOException e) {
            throw InputException.of(file, "write", e);
        }
    }
}
