package dev.lookahead.settings;

/** A decision made by hand: at this node, branch on this variable and value, whatever the heuristics say. */
public record ManualBranch(int node, String variable, int value) {}
