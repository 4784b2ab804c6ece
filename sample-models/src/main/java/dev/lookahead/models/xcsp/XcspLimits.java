package dev.lookahead.models.xcsp;

import dev.lookahead.models.input.Refusal;
import dev.lookahead.models.propagators.Interval;
import dev.lookahead.search.ProblemBuilder;
import java.util.Locale;

/** The limits of the reader. Each is checked before the memory is taken, as a short file can ask for any amount. */
final class XcspLimits {
    static final int DEEPEST_EXPRESSION = 500;

    /** Doubles count exactly up to here. */
    static final double LARGEST_EXACT = 9e15;

    private static final int MOST_ITEMS = 10_000_000;

    private XcspLimits() {}

    static void variables(double count) {
        check(count, 500, "variables");
    }

    static void entries(double count) {
        check(count, 50, "entries in a list");
    }

    static void values(double count) {
        check(count, 50, "values to enumerate");
    }

    static void parts(double count) {
        check(count, 1000, "elementary constraints");
    }

    static int value(double value, String what) {
        if (!(Math.abs(value) <= ProblemBuilder.LARGEST_VALUE)) {
            throw new Refusal(String.format(
                    Locale.ROOT,
                    Math.abs(value) < 1e15 ? "%s %.0f, beyond the limit of ±%d" : "%s %.1e, beyond the limit of ±%d",
                    what,
                    value,
                    ProblemBuilder.LARGEST_VALUE));
        }
        return (int) value;
    }

    /** The part that a variable can hold; its nearest end, if there is none. */
    static Interval clamped(Interval range) {
        double most = ProblemBuilder.LARGEST_VALUE;
        return new Interval(Math.max(-most, Math.min(most, range.lo())), Math.max(-most, Math.min(most, range.hi())));
    }

    static void exact(double magnitude) {
        if (!(magnitude <= LARGEST_EXACT)) {
            throw new Refusal("an intermediate result can go beyond the limit of ±9e15");
        }
    }

    private static void check(double count, int bytesEach, String what) {
        long most = Math.min(MOST_ITEMS, Runtime.getRuntime().maxMemory() / bytesEach);
        if (count > most) {
            throw new Refusal("more than " + most + " " + what + ", the limit"
                    + (most < MOST_ITEMS ? " with this heap; give Java more, as in JAVA_OPTS=-Xmx4g" : ""));
        }
    }
}
