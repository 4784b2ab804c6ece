package dev.lookahead.graph;

/** A loop variable, and its value in one round of the loop as the modeller would spell it. */
public record LoopValue(String name, String value) {

    @Override
    public String toString() {
        return name + " = " + value;
    }
}
