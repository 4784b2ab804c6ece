package dev.lookahead.api;

import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Trace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A constraint of a recorded model. Two are equal if they are the same constraint of the same {@link Recording}. */
public final class RecordedConstraint {
    private final Trace trace;
    private final int index;

    RecordedConstraint(Trace trace, int index) {
        this.trace = trace;
        this.index = index;
    }

    static List<RecordedConstraint> all(Trace trace, IntList indices) {
        return new LazyList<>(indices.size(), i -> new RecordedConstraint(trace, indices.at(i)));
    }

    /** What JSON and {@link Lookahead#keep} call it. */
    public String id() {
        return constraint().id();
    }

    /** As the window shows it, such as {@code wage[2, cook[2]]}. */
    public String name() {
        return constraint().name();
    }

    /** Its family, such as {@code element} or {@code circuit}. */
    public String kind() {
        return constraint().kind();
    }

    /** The name of the statement that made it; without one, its kind. {@link Lookahead#keep} takes this too. */
    public String group() {
        return constraint().group().name();
    }

    /** The name of the file that it comes from; the model's name if that is unknown. */
    public String file() {
        return line() == 0
                ? trace.header().source().name()
                : constraint().origin().span().file();
    }

    /** Its line in that file, from 1; 0 if that is unknown. */
    public int line() {
        return constraint().origin().span().line();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RecordedConstraint that && trace.equals(that.trace) && index == that.index;
    }

    @Override
    public int hashCode() {
        return index;
    }

    @Override
    public String toString() {
        return name();
    }

    private GraphConstraint constraint() {
        return trace.graph().constraint(index);
    }
}
