package dev.lookahead.trace;

/** A decision made by hand: at this node, branch on this variable and value, whatever the heuristics say. */
public record Steer(int node, String variable, int value) {}
