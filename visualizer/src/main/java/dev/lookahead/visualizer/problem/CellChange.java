package dev.lookahead.visualizer.problem;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.trace.DeclaredArray;
import dev.lookahead.trace.Domain;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.ColourRole;
import java.util.Optional;

/** What the branch, look-ahead or step at the position did to one cell. */
record CellChange(CellDomain before, CellDomain after, Status status) {
    /** In rising order of interest. Each has a colour that text can be read on, and a stronger one for small marks. */
    enum Status {
        FIXED(ColourRole.SERIES_1, ColourRole.BLUE),
        OPEN(ColourRole.FAINT, ColourRole.FAINT),
        NARROWED(ColourRole.RED_TINT, ColourRole.HEAT_MIDDLE),
        JUST_FIXED(ColourRole.AMBER_FILL, ColourRole.AMBER),
        EMPTIED(ColourRole.RED, ColourRole.RED);

        final ColourRole fill;
        final ColourRole strong;

        Status(ColourRole fill, ColourRole strong) {
            this.fill = fill;
            this.strong = strong;
        }

        boolean isFixed() {
            return this == FIXED || this == JUST_FIXED;
        }
    }

    static CellChange of(DeclaredArray.Cell cell, ConstraintGraph graph, Snapshot.Comparison domains) {
        CellDomain before = CellDomain.of(cell, graph, domains.before());
        CellDomain after = CellDomain.of(cell, graph, domains.after());
        Status status;
        if (cell.variables().ints().anyMatch(part -> domains.after().get(part).isEmpty())) {
            status = Status.EMPTIED;
        } else if (after.isFixed()) {
            status = before.isFixed() ? Status.FIXED : Status.JUST_FIXED;
        } else {
            status = before.equals(after) ? Status.OPEN : Status.NARROWED;
        }
        return new CellChange(before, after, status);
    }

    DeclaredArray.Cell cell() {
        return after.cell();
    }

    /** The values that it could take before, and no longer can. */
    Domain lost() {
        return before.possible().minus(after.possible());
    }

    /** The same question for one value; empty if the value was out already. */
    Optional<Status> statusOf(int value) {
        if (after.certain().contains(value)) {
            return Optional.of(before.certain().contains(value) ? Status.FIXED : Status.JUST_FIXED);
        }
        if (after.possible().contains(value)) {
            return Optional.of(Status.OPEN);
        }
        return before.possible().contains(value)
                ? Optional.of(status == Status.EMPTIED && !CellDomain.isSet(cell()) ? Status.EMPTIED : Status.NARROWED)
                : Optional.empty();
    }
}
