package dev.lookahead.visualizer.rule;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lookahead.io.AtomicFile;
import dev.lookahead.io.InputException;
import dev.lookahead.io.Keywords;
import dev.lookahead.rule.RuleSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A commented rule to start from. */
enum RuleTemplate {
    VALUE("MyValue.java"),
    VARIABLE("MyOrder.java");

    private final String suggestedName;

    RuleTemplate(String suggestedName) {
        this.suggestedName = suggestedName;
    }

    String suggestedName() {
        return suggestedName;
    }

    /** Writes it as a class named after the file, and returns the file. The user has agreed to replace only {@code chosen}. */
    Path write(String chosen) {
        Path file = Path.of(RuleSource.isFileName(chosen) ? chosen : chosen + RuleSource.EXTENSION);
        if (!RuleSource.isFileName(chosen) && Files.exists(file)) {
            throw new InputException(file.toString(), "this file exists already");
        }
        String name = String.valueOf(file.getFileName()).replaceFirst("\\.java$", "");
        if (!name.matches("\\p{L}[\\p{L}\\p{Nd}_]*")) {
            throw new InputException(
                    file.toString(),
                    "the file is named after its class, so use letters and digits, as in " + suggestedName);
        }
        try (InputStream in = requireNonNull(RuleTemplate.class.getResourceAsStream(Keywords.of(this) + ".txt"))) {
            AtomicFile.writeText(file, new String(in.readAllBytes(), UTF_8).replace("NAME", name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file;
    }
}
