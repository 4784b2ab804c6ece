package dev.lookahead.models.flatzinc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The MiniZinc library that keeps global constraints whole. */
final class Library {
    private static final String CONFIGURATION = """
            {"id": "dev.lookahead", "name": "Lookahead", "version": "1", "mznlib": "./globals",
             "executable": "never-run", "supportsFzn": true}
            """;

    private Library() {}

    /**
     * Writes the library to a new folder, and returns the solver configuration that names it. With one of our own,
     * the result does not depend on which solver is the machine's default.
     */
    static Path install(Path folder, boolean keepGlobals) throws IOException {
        Path globals = Files.createDirectories(folder.resolve("globals"));
        if (keepGlobals) {
            try (InputStream in = requireNonNull(Library.class.getResourceAsStream("library.mzn"))) {
                String[] sections = new String(in.readAllBytes(), UTF_8).split("(?m)^%% ", -1);
                for (int i = 1; i < sections.length; i++) {
                    String[] nameAndText = sections[i].split("\\R", 2);
                    Files.writeString(globals.resolve(nameAndText[0]), nameAndText[1]);
                }
            }
        }
        return Files.writeString(folder.resolve("lookahead.msc"), CONFIGURATION);
    }
}
