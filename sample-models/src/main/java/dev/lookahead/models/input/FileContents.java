package dev.lookahead.models.input;

import dev.lookahead.io.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.tukaani.xz.LZMAInputStream;
import org.tukaani.xz.XZInputStream;

/** A file's bytes, unpacked if need be. */
public final class FileContents {
    /** The most that a model file may hold, before or after unpacking. */
    private static final int MOST_MEBIBYTES = 512;

    private static final int MOST_BYTES = MOST_MEBIBYTES << 20;
    private static final int MOST_DICTIONARY_KIBIBYTES = 128 << 10;

    private FileContents() {}

    public static Path path(String location) {
        try {
            return Path.of(location);
        } catch (InvalidPathException e) {
            throw new InputException(location, "not a valid file name: " + e.getReason());
        }
    }

    public static byte[] read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return readAll(file.toString(), in);
        } catch (IOException e) {
            throw InputException.of(file, "read", e);
        }
    }

    /** Undoes gzip, xz or lzma, known by their first bytes; anything else is returned as it is. */
    static byte[] unpack(String file, byte[] content) {
        InputStream in = new ByteArrayInputStream(content);
        try {
            if (startsWith(content, 0x1F, 0x8B)) {
                return readAll(file, new GZIPInputStream(in));
            } else if (startsWith(content, 0xFD, '7', 'z', 'X', 'Z')) {
                return readAll(file, new XZInputStream(in, MOST_DICTIONARY_KIBIBYTES));
            } else if (startsWith(content, 0x5D, 0, 0)) {
                return readAll(file, new LZMAInputStream(in, MOST_DICTIONARY_KIBIBYTES));
            }
            return content;
        } catch (IOException e) {
            throw InputException.of(file, "unpack", e);
        }
    }

    static boolean startsWith(byte[] content, int... start) {
        return content.length >= start.length
                && IntStream.range(0, start.length).allMatch(i -> (content[i] & 0xFF) == start[i]);
    }

    private static byte[] readAll(String file, InputStream in) throws IOException {
        // Text takes several times its size to parse, so a small heap lowers the limit.
        int most = (int) Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 8);
        byte[] content = in.readNBytes(most);
        if (in.read() >= 0) {
            throw new InputException(
                    file,
                    most == MOST_BYTES
                            ? "larger than the limit of " + MOST_MEBIBYTES + " MiB for a model"
                            : "larger than " + (most >> 20)
                                    + " MiB, the limit for a model with this heap; give Java more, as in JAVA_OPTS=-Xmx4g");
        }
        return content;
    }
}
