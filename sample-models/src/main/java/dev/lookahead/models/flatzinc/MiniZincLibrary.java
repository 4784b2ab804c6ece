package dev.lookahead.models.flatzinc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The MiniZinc library that keeps global constraints whole. */
public final class MiniZincLibrary {
    /** The name of the library's folder beside the registered solver configurations. */
    public static final String REGISTERED = "lookahead-globals";

    /** MiniZinc 2.6 looks a configuration up by its id, so this must not be the id of a registered solver. */
    private static final String CONFIGURATION = """
            {"id": "dev.lookahead.compile-only", "name": "compile-only", "version": "1", "mznlib": "%s",
             "executable": "never-run", "supportsFzn": true}
            """;

    /** Gives an empty array the bounds 1..0, which pass every check that a global makes of its arguments. */
    static final String BOUNDS_OF_EMPTY_ARRAYS = """
            function int: lb_array(array[int] of var int: x) = if length(x) = 0 then 1 else min([lb(v) | v in x]) endif;
            function int: ub_array(array[int] of var int: x) = if length(x) = 0 then 0 else max([ub(v) | v in x]) endif;
            """;

    private MiniZincLibrary() {}

    /** Whether a global of MiniZinc's own library asked for the bounds of an empty array, as several do. */
    static boolean failedOnEmptyArray(String messages) {
        return messages.contains("bound of empty array undefined")
                && messages.replace('\\', '/').contains("/std/");
    }

    /**
     * Writes the library to a new folder, and returns a solver configuration that names it. Our own configuration keeps
     * the result independent of the machine's default solver.
     */
    static Path install(Path folder, boolean keepGlobals) throws IOException {
        Path globals = Files.createDirectories(folder.resolve("globals"));
        if (keepGlobals) {
            write(globals);
        }
        return Files.writeString(
                folder.resolve("lookahead.msc"), CONFIGURATION.formatted(keepGlobals ? "./globals" : ""));
    }

    /** Writes the library to a folder of its own, in place of the .mzn files that are there. */
    public static void write(Path globals) throws IOException {
        try (DirectoryStream<Path> earlier = Files.newDirectoryStream(Files.createDirectories(globals), "*.mzn")) {
            for (Path file : earlier) {
                Files.delete(file);
            }
        }
        try (InputStream in = requireNonNull(MiniZincLibrary.class.getResourceAsStream("library.mzn"))) {
            String[] sections = new String(in.readAllBytes(), UTF_8).split("(?m)^%% ", -1);
            for (int i = 1; i < sections.length; i++) {
                String[] nameAndText = sections[i].split("\\R", 2);
                Files.writeString(globals.resolve(nameAndText[0]), nameAndText[1]);
            }
        }
    }
}
