package dev.lookahead.models.input;

import dev.lookahead.search.ProblemBuilder;
import java.util.Map;

/** A kind of model file. */
public interface ModelFormat {
    /** The name by which traces record the format. It never changes. */
    String id();

    String title();

    /** Whether the text is meant to be in this format, judged by its start, however wrong the rest may be. */
    boolean recognises(ModelText text);

    /** Builds the model, or throws an {@link InputException}. */
    void read(ModelText text, Map<String, String> options, ProblemBuilder builder);
}
