package dev.lookahead.visualizer.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookahead.heuristic.learned.TrainedNetwork;
import dev.lookahead.io.InputException;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.WeightsFile;
import dev.lookahead.trace.ModelSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The session's dealings with the learned heuristic: switching to it and from it, and the user's weights files. */
public final class Learning {
    private static final int HEAD = 200;
    private static final Pattern WEIGHTS = Pattern.compile("\"format\"\\s*:\\s*\"lookahead-weights\"");

    private final Session session;
    private ValueSwitch values = new ValueSwitch(RunSettings.DEFAULT);
    private @Nullable ModelSource model;
    private @Nullable TrainedNetwork opened;

    Learning(Session session) {
        this.session = session;
    }

    public ValueSwitch values() {
        return values;
    }

    /** Searches the open model with another value heuristic. */
    public void choose(ValueSelection value) {
        session.opening().search(values.to(value, session.settings()));
    }

    /** Searches the open model with the network in a file. If that cannot be read, what is open stays open. */
    public void search(RunSettings settings, String weights) {
        ModelSource open = session.trace().header().source();
        session.opening()
                .load(
                        "Reading " + weights + "…",
                        () -> session.backend()
                                .search(open, settings.withWeights(TrainedNetwork.load(Path.of(weights)))),
                        () -> {});
    }

    /** A weights file that was opened for its curve, since the run was. */
    public Optional<TrainedNetwork> opened() {
        return Optional.ofNullable(opened);
    }

    /** Whether this is one file that starts as a weights file does. */
    public static boolean isWeights(List<String> files) {
        try {
            if (files.size() != 1 || !Files.isRegularFile(Path.of(files.get(0)))) {
                return false;
            }
            try (InputStream in = Files.newInputStream(Path.of(files.get(0)))) {
                return WEIGHTS.matcher(new String(in.readNBytes(HEAD), UTF_8)).find();
            }
        } catch (IOException | InvalidPathException e) {
            // Opening it as a model will say what is wrong.
            return false;
        }
    }

    /** Shows a weights file's curve, and leaves the run as it is. */
    void open(Path file) {
        session.opening()
                .fetch("Opening " + file + "…", () -> TrainedNetwork.parse(TrainedNetwork.load(file)), trained -> {
                    opened = trained;
                    session.finish(new Notice(
                            false,
                            "This is the training curve of " + file.getFileName()
                                    + ". Run → Settings searches with it."));
                    session.fire(Session.Change.TRAINED);
                });
    }

    /** Another model keeps the learned heuristic if there is a network for it, and else gets the usual one. */
    Run openModel(List<String> files, @Nullable WeightsFile weights) {
        try {
            return session.backend().open(files, RunSettings.DEFAULT.learned().withWeights(weights));
        } catch (InputException e) {
            return session.backend().open(files, RunSettings.DEFAULT);
        }
    }

    void onOpened() {
        opened = null;
        ModelSource now = session.trace().header().source();
        if (!now.equals(model)) {
            model = now;
            values = new ValueSwitch(RunSettings.DEFAULT);
        }
    }
}
