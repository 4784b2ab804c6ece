package dev.lookahead.models.xcsp;

import dev.lookahead.models.input.ModelFormat;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.trace.InputException;
import java.lang.ref.Reference;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** XCSP3 instances (Boussemart, Lecoutre, Audemard and Piette). */
public final class XcspFormat implements ModelFormat {
    /** Room to build the message in, once the heap is full of a model that the caller still holds. */
    private static final int RESERVE_BYTES = 4 << 20;

    @Override
    public String id() {
        return "xcsp3";
    }

    @Override
    public String title() {
        return "XCSP3";
    }

    @Override
    public boolean recognises(ModelText text) {
        return text.head().stripLeading().startsWith("<");
    }

    @Override
    public void read(ModelText text, Map<String, String> options, ProblemBuilder builder) {
        try {
            load(text, builder);
        } catch (OutOfMemoryError e) {
            throw new InputException(
                    text.file(),
                    "the model does not fit in " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MiB, the limit of this heap; give Java more, as in JAVA_OPTS=-Xmx4g");
        }
    }

    private static void load(ModelText text, ProblemBuilder builder) {
        byte[] reserve = new byte[RESERVE_BYTES];
        try {
            new XcspLoader(text.file(), builder, true).load(SafeXml.parse(text));
        } finally {
            Reference.reachabilityFence(reserve);
        }
    }

    /** Throws an {@link InputException} if the checker of xcsp3-tools cannot judge this file. */
    @Override
    public Optional<String> violation(ModelText text, Map<String, String> values, OptionalInt objective) {
        return Checking.violation(text, instantiation(values, objective));
    }

    /** A solution on one line, as the competition wants it after {@code "v "}. */
    public static String instantiation(Map<String, String> values, OptionalInt objective) {
        return "<instantiation type='solution'" + (objective.isPresent() ? " cost='" + objective.getAsInt() + "'" : "")
                + "> <list> " + Checking.escape(String.join(" ", values.keySet())) + " </list> <values> "
                + Checking.escape(String.join(" ", values.values())) + " </values> </instantiation>";
    }
}
