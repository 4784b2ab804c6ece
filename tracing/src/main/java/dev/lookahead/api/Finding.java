package dev.lookahead.api;

import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Culprit;
import dev.lookahead.trace.inspection.Regret.OfBound;
import dev.lookahead.trace.inspection.Regret.OfValue;
import dev.lookahead.trace.inspection.RunAudit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** Something that the full fixpoint sees at a node, and the restricted one did not. */
public final class Finding {
    private final Trace trace;
    private final RunAudit audit;
    private final dev.lookahead.trace.inspection.Finding found;

    /** What was missed. Later releases may add constants. */
    public enum Kind {
        /** A look-ahead that fails with all constraints did not. */
        MISSED_FAILURE,
        /** A look-ahead gave a weaker bound than it does with all constraints. */
        WEAKER_BOUND,
        /** The unrestricted heuristic chooses otherwise. */
        DIFFERENT_CHOICE
    }

    Finding(Trace trace, RunAudit audit, dev.lookahead.trace.inspection.Finding explained) {
        this.trace = trace;
        this.audit = audit;
        found = explained;
    }

    /** Where it happened. */
    public RecordedNode node() {
        return new RecordedNode(trace, found.node());
    }

    /** What was missed. */
    public Kind kind() {
        return switch (found.kind()) {
            case MISSED_FAILURE -> Kind.MISSED_FAILURE;
            case WEAKER_BOUND -> Kind.WEAKER_BOUND;
            case DIFFERENT_CHOICE -> Kind.DIFFERENT_CHOICE;
        };
    }

    /** The look-ahead as it was recorded; for a different choice, the one that settled the value. */
    public RecordedLookAhead restricted() {
        return node().lookAheads().get(found.lookAhead());
    }

    /** The same look-ahead with all constraints. */
    public RecordedLookAhead full() {
        int constraints = trace.graph().constraints().size();
        return new RecordedLookAhead(trace, found.full(), () -> IntList.from(IntStream.range(0, constraints)));
    }

    /** The value that the unrestricted heuristic chooses; empty if it fails the node, or a rule could not be asked. */
    public OptionalInt fullValue() {
        return found.fullValue();
    }

    /** Dropped constraints that together catch it. After a restart, it may need nogoods too, or only those. */
    public List<RecordedConstraint> culprits() {
        return RecordedConstraint.all(
                trace,
                Culprit.constraints(Objects.requireNonNull(audit.explained().get(found))));
    }

    /** What it cost; empty if that could not be measured. Only the look-ahead that settled the value is charged. */
    public Optional<Regret> regret() {
        return (found.decisive() ? audit.regretAt(found) : Optional.of(dev.lookahead.trace.inspection.Regret.NONE))
                .map(Regret::new);
    }

    @Override
    public String toString() {
        return kind() + " at " + node();
    }

    /** What a decision cost, next to the one that the unrestricted heuristic makes at the same node. */
    public static final class Regret {
        private final dev.lookahead.trace.inspection.Regret measured;

        private Regret(dev.lookahead.trace.inspection.Regret measured) {
            this.measured = measured;
        }

        /** Whether the restricted decision did worse, as far as was searched. */
        public boolean isCostly() {
            return measured.isCost();
        }

        /** Whether nothing was left unsearched in measuring it. */
        public boolean isExact() {
            return measured.isExact();
        }

        /**
         * If another value was chosen: by how much worse the best solution is after its subtree than after the other
         * value's; negative if it is better. Empty otherwise, or if either leaves the search without a solution.
         */
        public OptionalLong amount() {
            return measured instanceof OfValue value ? value.amount() : OptionalLong.empty();
        }

        /** If a bound was not raised, or the node not failed: the nodes beneath that would have been cut. Else empty. */
        public OptionalLong nodesCut() {
            return measured instanceof OfBound bound ? OptionalLong.of(bound.cut()) : OptionalLong.empty();
        }
    }
}
