package dev.lookahead.visualizer.problem;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Diagram;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The arrays of one run, and the range of values that each has been seen to have.  */
final class ModelArrays {
    /** Values that were lost at the position are shown if that no more than doubles the range, or leaves it this small. */
    private static final int SMALL_RANGE = 32;

    private final ConstraintGraph graph;
    private final List<ArrayTable> tables;
    private final Map<Integer, ArrayTable> byVariable = new HashMap<>();
    private final Map<String, ValueRange> ranges = new ConcurrentHashMap<>();

    ModelArrays(TraceHeader header) {
        graph = header.graph();
        tables = ArrayTable.of(header);
        tables.forEach(table -> table.cells()
                .forEach(cell -> cell.variables().forEach(variable -> byVariable.putIfAbsent(variable, table))));
        // The search may branch on a view of a cell.
        Map<Integer, ArrayTable> byVertex = new HashMap<>();
        byVariable.forEach((variable, table) -> byVertex.putIfAbsent(graph.vertexOf(variable), table));
        for (int variable = 0; variable < graph.variables().size(); variable++) {
            byVariable.computeIfAbsent(variable, view -> byVertex.get(graph.vertexOf(view)));
        }
    }

    List<String> titles() {
        return tables.stream().map(ArrayTable::title).toList();
    }

    boolean has(String title) {
        return titles().contains(title);
    }

    /** The array with this title or, if there is none, the one that the search is at. */
    Diagram diagram(Snapshot snapshot, String title, int selectedVariable, Box pane) {
        if (tables.isEmpty()) {
            return Diagram.notice("The model declares no variables.");
        }
        ArrayTable table = has(title) ? tables.get(titles().indexOf(title)) : followed(snapshot);
        return new ArrayDiagram(snapshot, table, range(table, snapshot), selectedVariable, pane);
    }

    /** The array of the latest decision on a declared variable; without one, the largest. A single cell is no picture. */
    private ArrayTable followed(Snapshot snapshot) {
        Trace trace = snapshot.trace();
        for (int node = snapshot.position().node(); ; node = trace.node(node).parent()) {
            Optional<ArrayTable> table = trace.choice(node)
                    .map(choice -> byVariable.get(choice.variable()))
                    .filter(its -> its.places().size() > 1);
            if (table.isPresent()) {
                return table.get();
            }
            if (node == 0) {
                return Collections.max(
                        tables, Comparator.comparingInt(each -> each.places().size()));
            }
        }
    }

    /** It never shrinks as the search goes down, so that a value keeps its column. */
    private ValueRange range(ArrayTable table, Snapshot snapshot) {
        List<Domain> atNode = snapshot.recomputation().orElseThrow().branch().end();
        ValueRange seen = ranges.merge(table.title(), ValueRange.of(table, graph, atNode), ValueRange::with);
        Snapshot.Comparison domains = snapshot.shownDomains().orElseThrow();
        ValueRange after = seen.with(ValueRange.of(table, graph, domains.after()));
        ValueRange before = after.with(ValueRange.of(table, graph, domains.before()));
        return before.size() <= Math.max(SMALL_RANGE, 2 * after.size()) ? before : after;
    }
}
