package dev.lookahead.visualizer.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookahead.io.AtomicFile;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;

/** Writes an export. An earlier file of that name is replaced only once the new one is whole. */
public final class Exports {
    private Exports() {}

    /** A file name's ending, in lower case and without its dot. */
    public static String kindOf(Path file) {
        return file.toString().replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT);
    }

    /** As PNG if the name says so, else as SVG. */
    public static void picture(SvgPainter picture, Path file) {
        byte[] bytes = kindOf(file).equals("png")
                ? Png.of(picture.document())
                : picture.document().getBytes(UTF_8);
        AtomicFile.write(file, out -> out.write(bytes), true);
    }

    public static void text(Consumer<PrintWriter> content, Path file) {
        AtomicFile.write(
                file,
                stream -> {
                    PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)));
                    content.accept(out);
                    if (out.checkError()) {
                        throw new IOException("the disk may be full");
                    }
                },
                true);
    }
}
