package dev.lookahead.visualizer.graph;

import dev.lookahead.graph.Group;
import dev.lookahead.graph.IntList;
import dev.lookahead.graph.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A model as its author wrote it: a cluster for each array and for each statement. Where there are more than a pane
 * holds, those that are most alike are bundled.
 */
final class ModelOutline {
    /** This many rows fit a pane of the default size with two lines of text each. */
    private static final int COMFORTABLE = 9;
    /** And this many with one line. */
    private static final int MOST = 17;

    private final Vertices vertices;
    private final ClusterParts parts;
    private final StatementTexts texts;
    private final List<Cluster> arrays;
    private final List<Cluster> statements;

    /** With a {@code part}, only of those vertices. */
    ModelOutline(Vertices vertices, @Nullable BitSet part) {
        this.vertices = vertices;
        parts = new ClusterParts(vertices);
        texts = new StatementTexts(vertices.graph());
        List<Cluster> variables = new ArrayList<>();
        List<Cluster> constraints = new ArrayList<>();
        Map<String, List<Integer>> members = new LinkedHashMap<>();
        vertices.shown(part)
                .filter(vertex -> !vertices.isEnclosed(vertex))
                .forEach(vertex -> members.computeIfAbsent(keyOf(vertex), any -> new ArrayList<>())
                        .add(vertex));
        members.forEach((key, some) ->
                (vertices.isConstraint(some.get(0)) ? constraints : variables).add(cluster(key, IntList.from(some))));
        constraints.sort(Comparator.comparing(Cluster::span, vertices.graph().sourceOrder()));
        arrays = bundledArrays(variables);
        statements = bundledStatements(constraints).stream()
                .map(each -> Map.entry(
                        each,
                        each.members().ints().map(vertices::distance).min().orElseThrow()))
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
    }

    Vertices vertices() {
        return vertices;
    }

    /** The declared arrays, the objective, and the introduced variables that link statements. */
    List<Cluster> arrays() {
        return arrays;
    }

    /** The farthest from the objective first; at one distance, in the order of the source. */
    List<Cluster> statements() {
        return statements;
    }

    /** The keys of the clusters that start expanded: every statement, if their parts then fit. */
    Set<String> expandedAtFirst() {
        int constraints =
                statements.stream().mapToInt(each -> each.members().size()).sum();
        boolean room = constraints <= LayeredLayout.MOST_CONSTRAINTS
                && statements.size()
                                + statements.stream()
                                        .filter(Cluster::isExpandable)
                                        .mapToInt(each -> parts.of(each).size())
                                        .sum()
                        <= COMFORTABLE;
        return statements.stream()
                .filter(each -> room && each.isExpandable())
                .map(Cluster::key)
                .collect(Collectors.toSet());
    }

    ClusterParts parts() {
        return parts;
    }

    private String keyOf(int vertex) {
        if (vertices.isObjective(vertex)) {
            return "objective";
        }
        String sort =
                vertices.isConstraint(vertex) ? "statement " : vertices.isIntroduced(vertex) ? "terms " : "array ";
        return sort + vertices.group(vertex).name();
    }

    private Cluster cluster(String key, IntList members) {
        int first = members.at(0);
        Group group = vertices.group(first);
        boolean single = members.size() == 1;
        if (vertices.isConstraint(first)) {
            return new Cluster(
                    key,
                    members,
                    single && !group.span().isKnown() ? vertices.name(first) : texts.of(group),
                    "",
                    group.span());
        }
        if (!single && vertices.isIntroduced(first) && !vertices.origin(first).isKnown()) {
            return new Cluster(key, members, ClusterParts.SHARED_TERMS, "", Span.NONE);
        }
        return vertices.isExpression(first)
                ? parts.cluster(key, members)
                : new Cluster(key, members, single ? vertices.name(first) : group.label(), "", group.span());
    }

    private List<Cluster> bundledArrays(List<Cluster> all) {
        List<Cluster> some =
                bundled(all, COMFORTABLE, each -> vertices.isIntroduced(each.first()) ? "terms" : each.key());
        some = bundled(
                some,
                MOST,
                each -> List.of(each.isExpandable(), vertices.isIntroduced(each.first()), neighboursOf(each)));
        return bundled(some, MOST, each -> isScalars(each) ? "scalars" : each.key());
    }

    private boolean isScalars(Cluster array) {
        return !vertices.isIntroduced(array.first())
                && array.members().size() == Math.max(1, array.bundled().size());
    }

    private List<Cluster> bundledStatements(List<Cluster> all) {
        List<Cluster> some = bundled(all, COMFORTABLE, each -> Labels.pattern(each.label()));
        some = bundled(some, MOST, each -> List.of(kindsOf(each), neighboursOf(each)));
        return bundled(some, MOST, this::neighboursOf);
    }

    private Set<String> kindsOf(Cluster statement) {
        return vertices.constraintsOf(statement.members()).stream()
                .map(c -> vertices.graph().constraint(c).kind())
                .collect(Collectors.toSet());
    }

    /** The statements on an array, or the declared arrays in a statement. */
    private Set<String> neighboursOf(Cluster cluster) {
        return cluster.members()
                .ints()
                .flatMap(vertices::neighbours)
                .distinct()
                .filter(vertex -> !vertices.isIntroduced(vertex))
                .mapToObj(this::keyOf)
                .collect(Collectors.toSet());
    }

    /** Bundles clusters that are alike, the most numerous first, until few enough are left. The objective stays apart. */
    private List<Cluster> bundled(List<Cluster> all, int most, Function<Cluster, Object> likeness) {
        if (all.size() <= most) {
            return all;
        }
        Map<Object, List<Cluster>> alike = new LinkedHashMap<>();
        all.forEach(each -> alike.computeIfAbsent(
                        vertices.isObjective(each.first()) ? each : likeness.apply(each), any -> new ArrayList<>())
                .add(each));
        Map<String, Cluster> left = new LinkedHashMap<>();
        all.forEach(each -> left.put(each.key(), each));
        for (List<Cluster> some : alike.values().stream()
                .sorted(Comparator.comparingInt(each -> -each.size()))
                .toList()) {
            if (some.size() > 1 && left.size() > most) {
                some.stream().skip(1).forEach(each -> left.remove(each.key()));
                left.put(some.get(0).key(), parts.bundle(some));
            }
        }
        return List.copyOf(left.values());
    }
}
