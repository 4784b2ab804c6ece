package dev.lookahead.visualizer.propagation;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.trace.inspection.Propagation;
import dev.lookahead.trace.inspection.PropagationStep;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.widgets.VirtualTable;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** Steps of a fixpoint as a table. Choosing a row moves the position to that step. */
final class StepList {
    private static final int[] BY_ID = {9, 29, 62};
    private static final int[] BY_EXPRESSION = {9, 48, 43};

    private final VirtualTable grid;
    private List<Propagation.Link> rows = List.of();
    private @Nullable Propagation listed;

    /** {@code parting} is the first step that RF did not take, or {@link Position#NONE}. */
    record Content(
            String title,
            ConstraintGraph graph,
            String imposed,
            Propagation propagation,
            List<Propagation.Link> rows,
            int parting) {}

    StepList(Composite parent, Palette palette, String name, IntConsumer onChoice) {
        grid = new VirtualTable(parent, palette, name, BY_ID);
        ((GridData) grid.table().getLayoutData()).widthHint = 1;
        grid.onChoice(row -> onChoice.accept(rows.get(row).step()));
    }

    static List<Propagation.Link> all(Propagation propagation) {
        return IntStream.range(0, propagation.steps().size())
                .mapToObj(
                        i -> new Propagation.Link(i, propagation.steps().get(i).changes()))
                .toList();
    }

    Control control() {
        return grid.table();
    }

    void clear() {
        listed = null;
        rows = List.of();
        grid.show(0, row -> List.of());
    }

    /** The position's row is marked if it is in this list's fixpoint. */
    @SuppressWarnings("ReferenceEquality") // The same recomputation, which is dear to compare.
    void show(Content content, Position position, Position.Fixpoint fixpoint) {
        if (content.propagation() != listed) {
            listed = content.propagation();
            rows = content.rows();
            grid.share(hasExpressions(content.graph()) ? BY_EXPRESSION : BY_ID);
            grid.show(rows.size(), row -> cells(content, content.rows().get(row)));
        }
        grid.titles("Step", "Constraint", content.title());
        grid.mark(IntStream.range(0, rows.size())
                .filter(row -> position.fixpoint() == fixpoint && rows.get(row).step() == position.step())
                .findFirst()
                .orElse(Position.NONE));
    }

    private static boolean hasExpressions(ConstraintGraph graph) {
        return graph.constraints().stream()
                .anyMatch(each -> !each.origin().expression().text().isEmpty());
    }

    private static List<VirtualTable.Cell> cells(Content content, Propagation.Link link) {
        PropagationStep step = content.propagation().steps().get(link.step());
        StepNarration narration = new StepNarration(content.graph());
        boolean parts = link.step() == content.parting();
        TextStyle type = step.failed()
                ? TextStyle.PLAIN.bold(true).in(ColourRole.RED)
                : parts
                        ? TextStyle.PLAIN.bold(true).in(ColourRole.VIOLET)
                        : step.cause() == PropagationStep.Cause.IDLE ? TextStyle.QUIET : TextStyle.PLAIN;
        return Stream.of(
                        (link.step() + 1) + (parts ? " ▸" : ""),
                        narration.actor(step, content.imposed()),
                        narration.effect(step, link.changes()))
                .map(text -> new VirtualTable.Cell(text, type))
                .toList();
    }
}
