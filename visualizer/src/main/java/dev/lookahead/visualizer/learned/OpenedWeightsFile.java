package dev.lookahead.visualizer.learned;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookahead.heuristic.learned.TrainedNetwork;
import dev.lookahead.visualizer.events.EventLoop;
import dev.lookahead.visualizer.events.Notice;
import dev.lookahead.visualizer.events.Notices;
import dev.lookahead.visualizer.events.Signal;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.run.RunLoader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A weights file that the user has opened for its training curve. Opening another run closes it. */
public final class OpenedWeightsFile {
    private static final int HEAD = 200;
    private static final Pattern WEIGHTS = Pattern.compile("\"format\"\\s*:\\s*\"lookahead-weights\"");

    private final Signal changed;
    private @Nullable TrainedNetwork network;

    public OpenedWeightsFile(OpenRun run, RunLoader loader, EventLoop events, Notices notices) {
        changed = events.newSignal();
        run.replaced().listen(() -> network = null);
        loader.addFileKind(
                OpenedWeightsFile::isWeights,
                file -> loader.fetch(
                        "Opening " + file + "…", () -> TrainedNetwork.parse(TrainedNetwork.load(file)), read -> {
                            network = read;
                            notices.finish(new Notice(
                                    false,
                                    "This is the training curve of " + file.getFileName()
                                            + ". Run → Settings searches with it."));
                            changed.fire();
                        }));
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

    Signal changed() {
        return changed;
    }

    Optional<TrainedNetwork> network() {
        return Optional.ofNullable(network);
    }
}
