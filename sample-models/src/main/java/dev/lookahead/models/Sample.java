package dev.lookahead.models;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lookahead.io.InputException;
import dev.lookahead.models.dimacs.BarabasiAlbert;
import dev.lookahead.models.flatzinc.MiniZinc;
import dev.lookahead.models.input.WordReader;
import dev.lookahead.models.tsp.RandomCities;
import dev.lookahead.trace.ModelSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * A model that comes with Lookahead. It is a file like any other, so its traces outlive a change to the sample. A
 * generated one takes parameters: {@code sample:coloring,nodes=30,seed=2}.
 */
public final class Sample {
    public static final String PREFIX = "sample:";
    /** The option by which a sample asks for its own variable order. */
    static final String ORDER = "order";

    private static final List<Sample> ALL = List.of(
            stored(
                    "four-cities",
                    "The worked example of Delecluse and Schaus: a tour of four cities",
                    "tsplib",
                    Map.of(ORDER, "input")),
            new Sample(
                    "twelve-cities",
                    "A tour of twelve cities at random places",
                    "tsplib",
                    Map.of(),
                    Map.of("cities", 12, "seed", 1),
                    given -> RandomCities.tsplib(given.applyAsInt("cities"), given.applyAsInt("seed"))),
            stored("qap", "Six departments, to be placed in six rooms", "qaplib", Map.of()),
            stored("job-shop", "Four jobs on three machines", "jobshop", Map.of()),
            stored("knapsack", "Ten items, and room for about half", "knapsack", Map.of()),
            stored("bin-packing", "Nine items in three bins, as evenly as can be", "binpacking", Map.of()),
            new Sample(
                    "overtime",
                    "Tasks for workers, with fees and overtime; too large to search to the end",
                    "xcsp3",
                    Map.of(),
                    Map.of("tasks", 40, "workers", 6, "seed", 1),
                    given -> RandomOvertime.xcsp3(
                            given.applyAsInt("tasks"), given.applyAsInt("workers"), given.applyAsInt("seed"))),
            stored("exams", "Six exams in four days, with rules that cannot all be kept", "xcsp3", Map.of()),
            stored("rota", "A kitchen's rota, written in MiniZinc", "flatzinc", Map.of()),
            graph("coloring", "The fewest colours", 12),
            graph("independent-set", "The largest independent set", 16),
            graph("max-cut", "The maximum cut", 10));

    private final String name;
    private final String description;
    private final String format;
    private final Map<String, String> options;
    private final Map<String, Integer> defaults;
    private final Function<ToIntFunction<String>, String> content;

    private Sample(
            String name,
            String description,
            String format,
            Map<String, String> options,
            Map<String, Integer> defaults,
            Function<ToIntFunction<String>, String> content) {
        this.name = name;
        this.description = description;
        this.format = format;
        this.options = options;
        this.defaults = new TreeMap<>(defaults);
        this.content = content;
    }

    private static Sample stored(String name, String description, String format, Map<String, String> options) {
        return new Sample(name, description, format, options, Map.of(), given -> {
            try (InputStream in = requireNonNull(Sample.class.getResourceAsStream(name + ".txt"), name)) {
                return new String(in.readAllBytes(), UTF_8);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static Sample graph(String problem, String goal, int nodes) {
        return new Sample(
                problem,
                goal + " in a Barabási-Albert graph",
                "dimacs",
                Map.of(ModelSource.PROBLEM, problem),
                Map.of("nodes", nodes, "edges", 3, "seed", 1),
                given -> BarabasiAlbert.dimacs(
                        given.applyAsInt("nodes"), given.applyAsInt("edges"), given.applyAsInt("seed")));
    }

    public static List<Sample> all() {
        return ALL;
    }

    /** What to type in place of a file name. */
    public String location() {
        return PREFIX + name;
    }

    public String description() {
        return description;
    }

    /** A generated sample's parameters, with their usual values. */
    public Map<String, Integer> parameters() {
        return Collections.unmodifiableMap(defaults);
    }

    static ModelSource source(String location) {
        String[] parts = location.split(",", -1);
        Sample sample = ALL.stream()
                .filter(each -> each.location().equals(parts[0]))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        location,
                        "no such sample; there are "
                                + ALL.stream().map(Sample::location).collect(joining(", "))));
        Map<String, Integer> given = new HashMap<>(sample.defaults);
        for (int i = 1; i < parts.length; i++) {
            String[] pair = parts[i].split("=", 2);
            if (!given.containsKey(pair[0]) || pair.length < 2 || !pair[1].matches("\\d{1,9}")) {
                throw new InputException(
                        location,
                        WordReader.quote(parts[i]) + " is no parameter of this sample; it has "
                                + (given.isEmpty() ? "none" : sample.defaults));
            }
            given.put(pair[0], Integer.parseInt(pair[1]));
        }
        try {
            return MiniZinc.withOutputItem(new ModelSource(
                    location,
                    sample.format,
                    sample.options,
                    sample.content.apply(key -> requireNonNull(given.get(key))).getBytes(UTF_8)));
        } catch (IllegalArgumentException e) {
            throw new InputException(location, String.valueOf(e.getMessage()));
        }
    }
}
