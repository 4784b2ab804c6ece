package dev.lookahead.heuristic.learned;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.lookahead.io.InputException;
import dev.lookahead.io.JsonFields;
import dev.lookahead.io.JsonFormat;
import dev.lookahead.io.Keywords;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.WeightsFile;
import dev.lookahead.trace.ModelSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * A weights file: the network that did best in validation, and the whole training curve.
 *
 * @param trainedOn the instances, in words
 */
public record TrainedNetwork(
        QNetwork network, String trainedOn, PropagationReward reward, List<ValidationPoint> curve) {
    public static final int MOST_LAYERS = 16;
    public static final int MOST_WIDTH = 128;

    private static final JsonFormat FORMAT = new JsonFormat("lookahead-weights", 1);

    /** The last {@link ModelSource#revision()} whose traces were recorded with the first colouring network. */
    private static final int LAST_REVISION_OF_FIRST_COLORING = 2;

    /** The user's network, or else the one that is shipped for the model's problem. Throws an {@link InputException}. */
    public static TrainedNetwork of(RunSettings settings, ModelSource source) {
        WeightsFile own = settings.weights();
        if (own != null) {
            return parse(own);
        }
        String problem = source.options().getOrDefault(ModelSource.PROBLEM, "");
        try (InputStream in = problem.matches("[a-z-]+")
                ? TrainedNetwork.class.getResourceAsStream(resource(problem, source.revision()))
                : null) {
            if (in == null) {
                throw new InputException(
                        source.name(),
                        "trained networks are shipped only for DIMACS graphs; make one for such models with 'lookahead train', and give it with --weights");
            }
            return parse(new WeightsFile(problem, new String(in.readAllBytes(), StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A trace does not hold a shipped network, so one that is replaced must stay for the traces made with it. */
    private static String resource(String problem, int revision) {
        return problem.equals("coloring") && revision <= LAST_REVISION_OF_FIRST_COLORING
                ? "coloring-revision-2.json"
                : problem + ".json";
    }

    /** Reads a file, and checks it. */
    public static WeightsFile load(Path file) {
        String text = JsonFormat.text(file);
        parse(new WeightsFile(file.toString(), text));
        return new WeightsFile(String.valueOf(file.getFileName()), text.strip());
    }

    /** Training may replace earlier weights, but no other file. Throws an {@link InputException}. */
    public static void requireReplaceable(Path file) {
        if (Files.exists(file) && (Files.isDirectory(file) || file.toFile().length() > 0)) {
            try {
                FORMAT.load(file, any -> any);
            } catch (InputException e) {
                throw new InputException(file.toString(), "this is no weights file, and training would overwrite it");
            }
        }
    }

    public static TrainedNetwork parse(WeightsFile weights) {
        return FORMAT.parse(weights.name(), weights.text(), TrainedNetwork::read);
    }

    public static TrainedNetwork read(JsonFields file) {
        int layers = file.integer("layers");
        int width = file.integer("width");
        JsonFields.require(layers >= 1 && layers <= MOST_LAYERS, "\"layers\" is not from 1 to " + MOST_LAYERS);
        JsonFields.require(width >= 1 && width <= MOST_WIDTH, "\"width\" is not from 1 to " + MOST_WIDTH);
        QNetwork network = QNetwork.random(layers, width, file.texts("kinds"), 0);
        network.weights().read(file.object("parameters"));
        JsonFields.require(file.count("checksum") == checksum(network), "its parameters do not match its \"checksum\"");
        return new TrainedNetwork(
                network,
                file.text("trainedOn"),
                file.keyword("reward", PropagationReward.class),
                file.objects("curve").stream().map(ValidationPoint::read).toList());
    }

    /** The point of the curve that the network is from: the last of the best. */
    public Optional<ValidationPoint> kept() {
        return curve.stream().reduce((best, later) -> later.reward() >= best.reward() ? later : best);
    }

    public JsonObject json() {
        JsonObject json = FORMAT.start();
        json.addProperty("trainedOn", trainedOn);
        json.addProperty("reward", Keywords.of(reward));
        json.addProperty("layers", network.layers());
        json.addProperty("width", network.width());
        json.add("kinds", new Gson().toJsonTree(network.kinds()));
        JsonArray points = new JsonArray();
        curve.forEach(point -> points.add(point.json()));
        json.add("curve", points);
        json.addProperty("checksum", checksum(network));
        json.add("parameters", network.weights().json());
        return json;
    }

    /** Detects a damaged weight. It covers the numbers, not the text, so the file may be reformatted. */
    private static long checksum(QNetwork network) {
        CRC32 crc = new CRC32();
        for (String name : network.weights().names()) {
            for (double number : network.weights().get(name).data) {
                // Adding zero turns -0.0 into 0.0.
                crc.update(ByteBuffer.allocate(Double.BYTES)
                        .putDouble(number + 0.0)
                        .array());
            }
        }
        return crc.getValue();
    }
}
