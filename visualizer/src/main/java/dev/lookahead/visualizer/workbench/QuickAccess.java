package dev.lookahead.visualizer.workbench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finds commands, panes, and whatever else the features offer, by a few letters of their names. */
public final class QuickAccess {
    private static final int MOST_OF_A_KIND = 30;

    private final List<Function<String, Stream<Entry>>> sources = new ArrayList<>();

    /**
     * Something that can be gone to, or done.
     *
     * @param kind such as "Command" or "Variable"
     * @param detail its key, or its place in the model; it is searched too
     */
    public record Entry(String kind, String name, String detail, Runnable effect) {}

    QuickAccess() {}

    /** Adds entries that are offered if they match what was typed. */
    public void add(Supplier<Stream<Entry>> entries) {
        sources.add(query -> {
            List<String> words = List.of(query.toLowerCase(Locale.ROOT).split("\\s+", -1));
            Set<String> seen = new HashSet<>();
            return entries.get()
                    .filter(entry -> words.stream()
                            .allMatch((entry.name() + " " + entry.detail()).toLowerCase(Locale.ROOT)::contains))
                    .filter(entry -> seen.add(entry.name()))
                    .sorted(Comparator.comparingInt(entry -> rank(entry, query)))
                    .limit(MOST_OF_A_KIND);
        });
    }

    /** Adds entries that are made from what was typed, such as a node's number. */
    public void addFor(Function<String, Stream<Entry>> entries) {
        sources.add(entries);
    }

    /** Whole names first, then those that start so, then the rest. */
    List<Entry> find(String typed) {
        String query = typed.strip();
        return query.isEmpty()
                ? List.of()
                : sources.stream()
                        .flatMap(source -> source.apply(query))
                        .sorted(Comparator.comparingInt(entry -> rank(entry, query)))
                        .toList();
    }

    private static int rank(Entry entry, String query) {
        String name = entry.name().replace("`", "");
        return name.equalsIgnoreCase(query) ? 0 : name.regionMatches(true, 0, query, 0, query.length()) ? 1 : 2;
    }
}
