package dev.lookahead.api;

import java.util.List;

/** A constraint, as a rule reads it. Lookahead implements it, and later releases may add methods. */
public interface ModelConstraint {
    /** As the window shows it, such as {@code wage[2, cook[2]]}. */
    String name();

    /** Its family, such as {@code element} or {@code circuit}. */
    String kind();

    /** The line of the model that it comes from; 0 if that is unknown. */
    int line();

    /** Its variables, without constants. */
    List<ModelVariable> variables();
}
