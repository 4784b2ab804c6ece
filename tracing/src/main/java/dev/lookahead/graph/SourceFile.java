package dev.lookahead.graph;

/**
 * A file that the modeller wrote, kept so that a trace can show it.
 *
 * @param name its name without any folder of the machine that it was on; unique within a model
 * @param text its lines, each ended by {@code \n}. A very long line may be cut short, but none is left out.
 */
public record SourceFile(String name, Language language, String text) {

    /** Decides the syntax colours. */
    public enum Language {
        /** Also its data files, and FlatZinc. */
        MINIZINC,
        XML,
        JAVA,
        PLAIN
    }
}
