package dev.lookahead.visualizer.graph;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lookahead.graph.IntList;
import dev.lookahead.graph.LoopValue;
import dev.lookahead.graph.Origin;
import dev.lookahead.graph.Span;
import dev.lookahead.text.Phrases;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a cluster expands into. However many members it has, it has few parts, which expand in turn. */
final class ClusterParts {
    /** For introduced variables that have no expression in common. */
    static final String SHARED_TERMS = "shared terms";

    private static final int MOST = 12;
    private static final int BASE = 10;
    private static final Pattern INTEGER = Pattern.compile("-?\\d{1,18}");

    private final Vertices vertices;

    ClusterParts(Vertices vertices) {
        this.vertices = vertices;
    }

    /** A bundle's arrays or statements; otherwise the members by expression, then by loop value or index. */
    List<Cluster> of(Cluster whole) {
        if (!whole.bundled().isEmpty()) {
            return runs(whole.bundled()).stream()
                    .map(run -> run.size() == 1 ? run.get(0) : bundle(run))
                    .toList();
        }
        Optional<String> loop = isOneExpression(whole.members()) ? varyingLoop(whole.members()) : Optional.empty();
        List<Cluster> parts = new ArrayList<>();
        for (List<List<Integer>> run : runs(split(whole.members()))) {
            IntList members = IntList.from(run.stream().flatMap(List::stream).toList());
            parts.add(cluster(whole.key() + "/" + parts.size(), members, loop));
        }
        return parts;
    }

    /** Some members of one array or statement, labelled with what they have in common. */
    Cluster cluster(String key, IntList members) {
        return cluster(key, members, Optional.empty());
    }

    /** The note gives the values of the loop that tells this part from the others; else of the first loop that varies. */
    private Cluster cluster(String key, IntList members, Optional<String> loop) {
        int first = members.at(0);
        Origin origin = vertices.origin(first);
        if (!vertices.isExpression(first)) {
            return new Cluster(
                    key,
                    members,
                    Labels.range(vertices.name(first), vertices.name(members.at(members.size() - 1))),
                    "",
                    origin.span());
        }
        if (!isOneExpression(members)) {
            return new Cluster(key, members, vertices.name(first) + ", …", "", origin.span());
        }
        Origin shared = new Origin(
                origin.expression(),
                origin.loops().stream()
                        .filter(value -> holdsForAll(members, value))
                        .toList(),
                origin.name());
        Optional<String> varying = varyingLoop(members);
        String note = varying.isEmpty()
                ? shared.hiddenLoops().stream().map(LoopValue::toString).collect(joining(", "))
                : values(loop.orElseGet(varying::get), members);
        return new Cluster(key, members, shared.label(), note, origin.span());
    }

    private boolean isOneExpression(IntList members) {
        Origin first = vertices.origin(members.at(0));
        return members.stream()
                .map(vertices::origin)
                .allMatch(each -> each.expression().equals(first.expression())
                        && each.name().equals(first.name()));
    }

    private boolean holdsForAll(IntList members, LoopValue value) {
        return members.ints().allMatch(vertex -> vertices.origin(vertex).loops().contains(value));
    }

    private Optional<String> varyingLoop(IntList members) {
        return vertices.origin(members.at(0)).loops().stream()
                .filter(value -> !holdsForAll(members, value))
                .map(LoopValue::name)
                .findFirst();
    }

    /** Such as {@code i = 3}, or {@code i = 1 to 10}. */
    private String values(String loop, IntList members) {
        List<String> values = members.stream()
                .flatMap(vertex -> vertices.origin(vertex).loops().stream()
                        .filter(each -> each.name().equals(loop))
                        .limit(1))
                .distinct()
                .sorted(Comparator.comparingLong(ClusterParts::number))
                .map(LoopValue::value)
                .toList();
        return values.isEmpty()
                ? ""
                : loop + " = " + values.get(0) + (values.size() > 1 ? " to " + values.get(values.size() - 1) : "");
    }

    /** Sorts a loop's numbers, and leaves anything else in the order that it came in. */
    private static long number(Object key) {
        return key instanceof LoopValue loop && INTEGER.matcher(loop.value()).matches()
                ? Long.parseLong(loop.value())
                : 0;
    }

    /** Several arrays, or several statements, as one cluster. */
    Cluster bundle(List<Cluster> some) {
        Cluster first = some.get(0);
        IntList members =
                IntList.from(some.stream().flatMapToInt(each -> each.members().ints()));
        List<Cluster> leaves = some.stream()
                .flatMap(each -> each.bundled().isEmpty() ? Stream.of(each) : each.bundled().stream())
                .toList();
        String key = first.key() + "+" + leaves.size();
        if (!vertices.isConstraint(first.first())) {
            String label = leaves.stream().allMatch(each -> vertices.isIntroduced(each.first()))
                    ? SHARED_TERMS
                    : Phrases.shortened(leaves.stream().map(Cluster::label).collect(joining(", ")), 80);
            return new Cluster(key, members, label, "", Span.NONE, leaves);
        }
        Span start = leaves.stream()
                .map(Cluster::span)
                .min(vertices.graph().sourceOrder())
                .orElseThrow();
        return new Cluster(key, members, leaves.get(0).label(), "", start, leaves);
    }

    /** Splits at the first place where the members differ. A few members go one by one, but plumbing stays together. */
    private List<List<Integer>> split(IntList members) {
        Map<Integer, List<?>> keys = new HashMap<>();
        members.forEach(vertex -> keys.put(vertex, keyOf(vertex)));
        int longest = keys.values().stream().mapToInt(List::size).max().orElse(0);
        for (int length = members.size() <= MOST ? longest : 1; length <= longest; length++) {
            Map<List<?>, List<Integer>> parts = new LinkedHashMap<>();
            for (int vertex : members) {
                List<?> key = requireNonNull(keys.get(vertex));
                parts.computeIfAbsent(key.subList(0, Math.min(length, key.size())), any -> new ArrayList<>())
                        .add(vertex);
            }
            if (parts.size() > 1) {
                int place = Math.min(
                                length,
                                parts.keySet().stream()
                                        .mapToInt(List::size)
                                        .min()
                                        .orElseThrow())
                        - 1;
                boolean byLoop = members.size() > MOST && place > 0;
                return parts.entrySet().stream()
                        .sorted(Comparator.comparing(
                                        (Map.Entry<List<?>, List<Integer>> part) -> vertices.origin(
                                                        part.getValue().get(0))
                                                .span(),
                                        vertices.graph().sourceOrder())
                                .thenComparingLong(
                                        part -> byLoop ? number(part.getKey().get(place)) : 0))
                        .map(Map.Entry::getValue)
                        .toList();
            }
        }
        return members.stream().map(List::of).toList();
    }

    private List<?> keyOf(int vertex) {
        Origin origin = vertices.origin(vertex);
        return vertices.isExpression(vertex)
                ? Stream.<Object>concat(Stream.of(origin.expression()), origin.loops().stream())
                        .toList()
                : Labels.tokens(vertices.name(vertex));
    }

    /** Cuts a list into few runs, of one, ten, a hundred or more items each. */
    private static <T> List<List<T>> runs(List<T> items) {
        int length = 1;
        while (items.size() > (long) length * MOST) {
            length *= BASE;
        }
        List<List<T>> runs = new ArrayList<>();
        for (int from = 0; from < items.size(); from += length) {
            runs.add(items.subList(from, Math.min(items.size(), from + length)));
        }
        return runs;
    }
}
