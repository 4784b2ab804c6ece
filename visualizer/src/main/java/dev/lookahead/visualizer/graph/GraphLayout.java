package dev.lookahead.visualizer.graph;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.Distances;
import dev.lookahead.graph.IntList;
import dev.lookahead.text.Phrases;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Theme;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Places a graph in layers, by distance from the objective, which is at the bottom. A shortest path is then one that only
 * ever goes down. In a large graph, the members of a family on one layer are placed as one group.
 */
public final class GraphLayout {
    private static final double CELL = 100;
    private static final double LAYER_GAP = 64;
    private static final double ROW_GAP = 36;
    private static final int LONGEST_PLAIN_ROW = 60;
    private static final int LONGEST_ROW_OF_GROUPS = 4;
    private static final int MOST_UNGROUPED = 170;
    private static final int MOST_UNGROUPED_IN_A_PART = 30;
    private static final int SMALLEST_GROUP = 3;

    private final VertexGroups families;
    private final @Nullable Unit[] unitOf;
    private final List<Unit> units = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final Box extent;

    /**
     * What to lay out.
     *
     * @param part the vertices to show, or null for all
     * @param apart vertices to keep out of their groups, if they are few
     * @param opened the families whose members are shown one by one
     */
    public record Selection(@Nullable BitSet part, BitSet apart, Set<String> opened) {
        public static final Selection ALL = new Selection(null, new BitSet(), Set.of());
    }

    /** A vertex, or a group of them. */
    static final class Unit {
        final int index;
        final IntList members;
        final String name;
        double x = Double.NaN;
        double y;

        Unit(int index, IntList members, String name) {
            this.index = index;
            this.members = members;
            this.name = name;
        }

        boolean isGroup() {
            return members.size() > 1;
        }
    }

    record Edge(Unit variable, Unit constraint) {}

    /** Units side by side, {@code spacing} apart, and {@code clearance} from the next row. */
    record Row(List<Unit> units, double y, double spacing, double clearance, String longestName) {}

    public GraphLayout(VertexGroups families, Selection selection) {
        this.families = families;
        unitOf = new Unit[families.vertexCount()];
        Collection<List<Integer>> layers = layers(selection.part());
        boolean group = layers.stream().mapToInt(List::size).sum()
                > (selection.part() == null ? MOST_UNGROUPED : MOST_UNGROUPED_IN_A_PART);
        List<List<Unit>> layered =
                layers.stream().map(layer -> unitsOf(layer, group, selection)).toList();
        int widest = layered.stream().mapToInt(List::size).max().orElse(1);
        int columns = Math.min(widest, Math.max(LONGEST_PLAIN_ROW, (int) Math.sqrt(units.size())));
        double width = Math.max(columns, group ? LONGEST_ROW_OF_GROUPS + 1 : 2) * CELL;
        double y = 0;
        for (List<Unit> layer : layered) {
            y = placeLayer(layer, columns, width, y) - LAYER_GAP;
        }
        extent = new Box(
                -width * 0.02, y + LAYER_GAP / 2, width * 1.04, Math.max(-y, LAYER_GAP) + (group ? Theme.TYPE : 0));
        units.stream()
                .filter(unit -> families.isConstraint(unit.members.at(0)))
                .forEach(unit -> neighbours(unit).distinct().forEach(other -> edges.add(new Edge(other, unit))));
    }

    /** From the objective outwards. What cannot reach it comes last, its variables in one layer and constraints in another. */
    private Collection<List<Integer>> layers(@Nullable BitSet part) {
        ConstraintGraph graph = families.graph();
        Distances distances = graph.paths().fromObjective();
        Map<Long, List<Integer>> layers = new TreeMap<>();
        (part == null ? IntStream.range(0, unitOf.length) : part.stream())
                .filter(vertex -> families.isConstraint(vertex) || !graph.isInternal(vertex))
                .forEach(vertex -> {
                    boolean constraint = families.isConstraint(vertex);
                    long distance = constraint
                            ? distances.toConstraint(families.constraintOf(vertex))
                            : distances.toVariable(vertex);
                    layers.computeIfAbsent(
                                    distance == Distances.UNREACHABLE && constraint ? distance + 1 : distance,
                                    any -> new ArrayList<>())
                            .add(vertex);
                });
        return layers.values();
    }

    private List<Unit> unitsOf(List<Integer> layer, boolean group, Selection selection) {
        int first = units.size();
        boolean fewApart = selection.apart().cardinality() <= MOST_UNGROUPED_IN_A_PART;
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        for (int vertex : layer) {
            if (group
                    && !(fewApart && selection.apart().get(vertex))
                    && !selection.opened().contains(families.familyOf(vertex))) {
                groups.computeIfAbsent(families.familyOf(vertex), any -> new ArrayList<>())
                        .add(vertex);
            } else {
                add(List.of(vertex), families.name(vertex));
            }
        }
        groups.forEach((family, members) -> {
            if (members.size() >= SMALLEST_GROUP) {
                add(members, family.replaceFirst(" on .*", "") + " ×" + Phrases.number(members.size()));
            } else {
                members.forEach(vertex -> add(List.of(vertex), families.name(vertex)));
            }
        });
        return List.copyOf(units.subList(first, units.size()));
    }

    private void add(List<Integer> members, String name) {
        Unit unit = new Unit(units.size(), IntList.from(members), name);
        members.forEach(vertex -> unitOf[vertex] = unit);
        units.add(unit);
    }

    /** Groups have long names, so beside many single vertices they get rows of their own. Returns the top row's y. */
    private double placeLayer(List<Unit> layer, int columns, double width, double bottom) {
        List<Unit> groups = layer.stream().filter(Unit::isGroup).toList();
        List<Unit> singles = layer.stream().filter(unit -> !unit.isGroup()).toList();
        if (groups.isEmpty() || singles.size() <= LONGEST_ROW_OF_GROUPS) {
            return place(layer, groups.isEmpty() ? columns : rowOfGroups(layer.size()), width, bottom);
        }
        return place(singles, columns, width, place(groups, rowOfGroups(groups.size()), width, bottom) - LAYER_GAP);
    }

    private static int rowOfGroups(int count) {
        return Math.max(LONGEST_ROW_OF_GROUPS, (int) Math.sqrt(count));
    }

    /** Orders units by the mean position of their neighbours below, which avoids most edge crossings. */
    private double place(List<Unit> some, int columns, double width, double bottom) {
        Map<Unit, Double> barycentres = new HashMap<>();
        some.forEach(unit -> barycentres.put(
                unit,
                neighbours(unit)
                        .mapToDouble(other -> other.x)
                        .filter(x -> !Double.isNaN(x))
                        .average()
                        .orElse(0)));
        List<Unit> ordered =
                some.stream().sorted(Comparator.comparing(barycentres::get)).toList();
        int count = (ordered.size() + columns - 1) / columns;
        double spacing = width / Math.ceil((double) ordered.size() / count);
        double top = bottom - (count - 1) * ROW_GAP;
        for (int row = 0; row < count; row++) {
            List<Unit> inRow = IntStream.iterate(row, i -> i < ordered.size(), i -> i + count)
                    .mapToObj(ordered::get)
                    .toList();
            for (int i = 0; i < inRow.size(); i++) {
                inRow.get(i).x = (i + 0.5) * spacing;
                inRow.get(i).y = top + row * ROW_GAP;
            }
            String longest = inRow.stream()
                    .map(unit -> unit.name)
                    .max(Comparator.comparingInt(String::length))
                    .orElse("");
            rows.add(new Row(inRow, top + row * ROW_GAP, spacing, count == 1 ? LAYER_GAP : ROW_GAP, longest));
        }
        return top;
    }

    private Stream<Unit> neighbours(Unit unit) {
        return unit.members
                .ints()
                .flatMap(families::neighbours)
                .mapToObj(vertex -> unitOf[vertex])
                .filter(Objects::nonNull);
    }

    /** The family of the group that a click target names. */
    public String familyOfGroup(int index) {
        return families.familyOf(units.get(index).members.at(0));
    }

    VertexGroups families() {
        return families;
    }

    Box extent() {
        return extent;
    }

    List<Unit> units() {
        return units;
    }

    List<Row> rows() {
        return rows;
    }

    List<Edge> edges() {
        return edges;
    }

    @Nullable
    Unit unitOf(int vertex) {
        return unitOf[vertex];
    }
}
