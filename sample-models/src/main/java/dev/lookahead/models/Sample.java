package dev.lookahead.models;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lookahead.models.tsp.RandomCities;
import dev.lookahead.trace.InputException;
import dev.lookahead.trace.ModelSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A model that comes with Lookahead. It is a file like any other, so its traces outlive a change to the sample. */
public final class Sample {
    public static final String PREFIX = "sample:";
    /** The option by which a sample asks for its own variable order. */
    static final String ORDER = "order";

    private static final List<Sample> ALL = List.of(
            new Sample(
                    "four-cities",
                    "The worked example of Delecluse and Schaus: a tour of four cities",
                    "tsplib",
                    Map.of(ORDER, "input"),
                    () -> resource("four-cities.tsp")),
            new Sample(
                    "twelve-cities",
                    "A tour of twelve cities at random places",
                    "tsplib",
                    Map.of(),
                    () -> RandomCities.tsplib(12, 1).getBytes(UTF_8)));

    private final String name;
    private final String description;
    private final String format;
    private final Map<String, String> options;
    private final Supplier<byte[]> content;

    private Sample(
            String name, String description, String format, Map<String, String> options, Supplier<byte[]> content) {
        this.name = name;
        this.description = description;
        this.format = format;
        this.options = options;
        this.content = content;
    }

    public static List<Sample> all() {
        return ALL;
    }

    static Sample named(String location) {
        return ALL.stream()
                .filter(sample -> sample.location().equals(location))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        location,
                        "no such sample; there are "
                                + ALL.stream().map(Sample::location).collect(joining(", "))));
    }

    /** What to type in place of a file name. */
    public String location() {
        return PREFIX + name;
    }

    public String description() {
        return description;
    }

    ModelSource source() {
        return new ModelSource(location(), format, options, content.get());
    }

    private static byte[] resource(String file) {
        try (InputStream in = requireNonNull(Sample.class.getResourceAsStream(file), file)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
