package dev.lookahead.visualizer.graph;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.Diagram;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A diagram of the constraint graph, with the layout that the next one can use again. Making one takes a pass over the graph. */
public final class GraphPicture {
    private final Vertices vertices;
    private final Options options;
    private final BitSet found;
    private final @Nullable BitSet part;
    private final @Nullable ModelOutline outline;
    private final @Nullable ColumnLayout columns;
    private final @Nullable LayeredLayout layers;
    private final Diagram diagram;

    /** How much of the graph a vertex stands for. */
    enum Level {
        /** Single constraints if they can be read, else the model's level. */
        AUTOMATIC,
        MODEL,
        CONSTRAINTS
    }

    /**
     * What the user has asked to see.
     *
     * @param near whether to show only the branching variable's neighbourhood, or the core
     * @param expanded the keys of the clusters that are expanded; null until the user has chosen
     */
    record Options(Level level, boolean near, @Nullable Set<String> expanded, String query) {
        static final Options DEFAULT = new Options(Level.AUTOMATIC, false, null, "");
    }

    /** {@code last} is an earlier picture of the same graph. The highlights' search hits come from the options. */
    GraphPicture(@Nullable GraphPicture last, Snapshot snapshot, Options options, Highlights others) {
        this.options = options;
        vertices = last == null ? new Vertices(snapshot.graph()) : last.vertices;
        found = last != null && last.options.query().equals(options.query())
                ? last.found
                : vertices.named(options.query());
        part = partOf(snapshot, others.core());
        GraphPicture same = last != null && Objects.equals(last.part, part) ? last : null;
        Highlights highlights = new Highlights(found, others.selected(), others.heat(), others.core(), others.focus());
        if (options.level() == Level.CONSTRAINTS
                || (options.level() == Level.AUTOMATIC && LayeredLayout.suits(vertices, part))) {
            outline = null;
            columns = null;
            layers = same != null && same.layers != null ? same.layers : new LayeredLayout(vertices, part);
            diagram = new LayeredDiagram(layers, snapshot, highlights);
        } else {
            layers = null;
            outline = same != null && same.outline != null ? same.outline : new ModelOutline(vertices, part);
            columns = same != null && same.columns != null && same.options.equals(options)
                    ? same.columns
                    : new ColumnLayout(
                            outline,
                            Objects.requireNonNullElseGet(options.expanded(), outline::expandedAtFirst),
                            found);
            diagram = new ColumnDiagram(columns, snapshot, highlights);
        }
    }

    /** The graph as the window first shows it. */
    public static Diagram of(Snapshot snapshot) {
        return new GraphPicture(null, snapshot, Options.DEFAULT, Highlights.ofSelection(IntList.EMPTY)).diagram;
    }

    private @Nullable BitSet partOf(Snapshot snapshot, IntList core) {
        if (!options.near() || (core.isEmpty() && snapshot.variable() == ConstraintGraph.NONE)) {
            return null;
        }
        BitSet near = core.isEmpty() ? vertices.around(snapshot.variable()) : vertices.withVariables(core);
        near.or(found);
        return near;
    }

    Diagram diagram() {
        return diagram;
    }

    Vertices vertices() {
        return vertices;
    }

    Set<String> expanded() {
        return columns == null ? Set.of() : columns.expanded();
    }

    boolean isAtModelLevel() {
        return columns != null;
    }

    /** The cluster that a click on a group, or on its expander or what-if box, has landed on. */
    Optional<Cluster> clusterAt(ClickTarget target) {
        return Optional.ofNullable(columns)
                .filter(layout -> target.index() < layout.rows().size())
                .map(layout -> layout.rows().get(target.index()).cluster());
    }
}
