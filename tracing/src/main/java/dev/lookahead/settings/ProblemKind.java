package dev.lookahead.settings;

/** Whether a model has an objective, which decides what some settings do. */
public enum ProblemKind {
    OPTIMISATION,
    SATISFACTION,
    /** The model has not been read yet. */
    UNKNOWN
}
