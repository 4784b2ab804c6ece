package dev.lookahead.visualizer.run;

import dev.lookahead.io.ErrorMessages;
import dev.lookahead.io.InputException;
import dev.lookahead.trace.file.TraceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Keeps unsaved bookmarks when the program ends with no chance to ask: their trace is saved beside the preferences. */
public final class RescuedTrace {
    private static final String KEY = "rescued";

    private RescuedTrace() {}

    /** Saves the run, and notes that in the preferences. Returns why not, if it fails. */
    public static Optional<String> save(OpenRun run, Preferences preferences) {
        try {
            Optional<Path> folder = preferences.folder().map(settings -> settings.resolve(KEY));
            if (folder.isPresent()) {
                Files.createDirectories(folder.get());
                Path file = IntStream.iterate(1, number -> number + 1)
                        .mapToObj(number -> folder.get().resolve(run.fileStem() + "-" + number + ".jsonl.gz"))
                        .filter(each -> !Files.exists(each))
                        .findFirst()
                        .orElseThrow();
                TraceFiles.save(run.trace(), file);
                run.bookmarks().saved(Map.copyOf(run.bookmarks().all()));
                preferences.remember(file.toString());
                preferences.set(KEY, List.of(file.toString()));
            }
            return Optional.empty();
        } catch (IOException | InputException e) {
            return Optional.of("the bookmarks could not be saved: " + ErrorMessages.describe(e));
        }
    }

    /** Says where the last launch's bookmarks went, once. */
    public static Optional<String> takeNotice(Preferences preferences) {
        List<String> files = preferences.texts(KEY);
        preferences.removeAll(KEY);
        return files.stream()
                .findFirst()
                .map(file ->
                        "Lookahead last ended with unsaved bookmarks. Their trace is among the recent files: " + file);
    }
}
