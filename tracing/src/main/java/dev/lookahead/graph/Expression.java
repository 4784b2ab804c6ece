package dev.lookahead.graph;

/**
 * A piece of the model's text. Inside a loop it makes many constraints or variables, which share this object.
 *
 * @param text as written, on one line, with its loop variables by name: {@code cost[d, who[d]]}. Empty for a declaration,
 *     whose variables go by their own names.
 */
public record Expression(String text, Span span, Group group) {}
