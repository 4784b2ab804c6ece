package dev.lookahead.trace.inspection;

import dev.lookahead.trace.Trace;

/** The two searches behind a regret, recorded. Node 0 of each is the decision, of which only the left branch is taken. */
public record Subtrees(Regret.OfValue regret, Trace restricted, Trace full) {}
