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
import java.util.stream.Stream;

/** What a cluster expands into. However many members it has, it has few parts, which expand in turn. */
final class ClusterParts {
    private static final int MOST = 12;
    private static final int BASE = 10;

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
        List<Cluster> parts = new ArrayList<>();
        for (List<List<Integer>> run : runs(split(whole.members()))) {
            IntList members = IntList.from(run.stream().flatMap(List::stream).toList());
            parts.add(cluster(whole.key() + "/" + parts.size(), members));
        }
        return parts;
    }

    /** Some members of one array or statement, labelled with what they have in common. */
    Cluster cluster(String key, IntList members) {
        int first = members.at(0);
        int last = members.at(members.size() - 1);
        Origin origin = vertices.origin(first);
        if (!vertices.isExpression(first)) {
            return new Cluster(
                    key, members, Labels.range(vertices.name(first), vertices.name(last)), "", origin.span());
        }
        if (!members.ints()
                .allMatch(v -> vertices.origin(v).expression().equals(origin.expression())
                        && vertices.origin(v).name().equals(origin.name()))) {
            return new Cluster(key, members, vertices.name(first) + ", …", "", origin.span());
        }
        List<LoopValue> common = origin.loops().stream()
                .filter(loop ->
                        members.ints().allMatch(v -> vertices.origin(v).loops().contains(loop)))
                .toList();
        Origin shared = new Origin(origin.expression(), common, origin.name());
        return new Cluster(key, members, shared.label(), rounds(shared, origin, vertices.origin(last)), origin.span());
    }

    /** The loop values that a label does not show, up to the first loop that varies. */
    private static String rounds(Origin shared, Origin first, Origin last) {
        List<String> said = new ArrayList<>(
                shared.hiddenLoops().stream().map(LoopValue::toString).toList());
        for (int i = 0; i < Math.min(first.loops().size(), last.loops().size()); i++) {
            LoopValue from = first.loops().get(i);
            LoopValue to = last.loops().get(i);
            if (!from.equals(to) && from.name().equals(to.name())) {
                said.add(from + " to " + to.value());
                break;
            }
        }
        return String.join(", ", said);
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
                    ? "shared terms"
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
                return parts.values().stream()
                        .sorted(Comparator.comparing(
                                part -> vertices.origin(part.get(0)).span(),
                                vertices.graph().sourceOrder()))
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
