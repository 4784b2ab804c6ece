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
import java.util.function.ObjIntConsumer;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** The steps of a fixpoint as a table, and perhaps those of the full fixpoint under them. Choosing a row goes to its step. */
final class StepList {
    private static final int[] BY_ID = {10, 28, 62};
    private static final int[] BY_EXPRESSION = {10, 48, 42};

    private final VirtualTable grid;
    private @Nullable Content listed;

    /** {@code full} is the same look-ahead with all constraints, where RF missed something in it. */
    record Content(
            String title,
            ConstraintGraph graph,
            String imposed,
            Propagation own,
            @Nullable Propagation full) {
        /** The full fixpoint's steps start here, after a row for their heading. */
        int firstFullRow() {
            return own.steps().size() + 1;
        }

        int rowCount() {
            return full == null
                    ? own.steps().size()
                    : firstFullRow() + full.steps().size();
        }
    }

    StepList(Composite parent, Palette palette, String name, ObjIntConsumer<Position.Fixpoint> onChoice) {
        grid = new VirtualTable(parent, palette, name, BY_ID);
        grid.onChoice(row -> {
            int full = listed == null ? 0 : listed.firstFullRow();
            if (row < full - 1) {
                onChoice.accept(Position.Fixpoint.OWN, row);
            } else {
                onChoice.accept(Position.Fixpoint.FULL, Math.max(0, row - full));
            }
        });
    }

    void clear() {
        listed = null;
        grid.show(0, row -> List.of());
    }

    @SuppressWarnings("ReferenceEquality") // The same recomputation, which is dear to compare.
    void show(Content content, Position position) {
        if (listed == null || content.own() != listed.own() || content.full() != listed.full()) {
            listed = content;
            Propagation full = content.full();
            int parting = full == null
                    ? Position.NONE
                    : full.firstDifferenceFrom(content.own()).orElse(Position.NONE);
            grid.share(hasExpressions(content.graph()) ? BY_EXPRESSION : BY_ID);
            grid.show(content.rowCount(), row -> cells(content, row, parting));
        }
        grid.titles("#", "Constraint", content.title());
        grid.mark(
                !position.isInStep() || position.fixpoint() == Position.Fixpoint.WITH_CULPRITS
                        ? Position.NONE
                        : position.step()
                                + (position.fixpoint() == Position.Fixpoint.FULL ? content.firstFullRow() : 0));
    }

    private static boolean hasExpressions(ConstraintGraph graph) {
        return graph.constraints().stream()
                .anyMatch(each -> !each.origin().expression().text().isEmpty());
    }

    /** {@code parting} is the first step of the full fixpoint that RF did not take, or {@link Position#NONE}. */
    private static List<VirtualTable.Cell> cells(Content content, int row, int parting) {
        Propagation full = content.full();
        int index = row - content.firstFullRow();
        if (full == null || index < -1) {
            return cells(content, content.own().steps().get(row), row, false);
        }
        return index >= 0
                ? cells(content, full.steps().get(index), index, index == parting)
                : VirtualTable.cells(
                        TextStyle.PLAIN.bold(true).in(ColourRole.VIOLET),
                        "",
                        "Without RF",
                        parting == Position.NONE ? "" : "differs from step " + (parting + 1) + " on");
    }

    private static List<VirtualTable.Cell> cells(Content content, PropagationStep step, int index, boolean parts) {
        StepNarration narration = new StepNarration(content.graph());
        TextStyle type = step.failed()
                ? TextStyle.PLAIN.bold(true).in(ColourRole.RED)
                : parts
                        ? TextStyle.PLAIN.bold(true).in(ColourRole.VIOLET)
                        : step.cause() == PropagationStep.Cause.IDLE ? TextStyle.QUIET : TextStyle.PLAIN;
        return VirtualTable.cells(
                type,
                Integer.toString(index + 1),
                narration.actor(step, content.imposed()),
                narration.effect(step, content.imposed(), step.changes()));
    }
}
