package dev.lookahead.visualizer.profile;

import dev.lookahead.text.Phrases;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** A profile's numbers, short enough for a table. */
final class ProfileFigures {
    private static final MathContext DIGITS = new MathContext(3);
    private static final List<String> THOUSANDS = List.of("", "k", "M", "G", "T", "P", "E");

    private ProfileFigures() {}

    /** In full below 10,000; then such as "123k" or "1.23M". */
    static String count(long count) {
        if (count < 10_000) {
            return Phrases.number(count);
        }
        BigDecimal rounded = new BigDecimal(count).round(DIGITS);
        int thousands = (rounded.precision() - rounded.scale() - 1) / 3;
        return rounded.movePointLeft(3 * thousands).toPlainString() + THOUSANDS.get(thousands);
    }

    static String time(long nanos) {
        double millis = nanos / 1e6;
        if (millis < 0.0995) {
            return nanos == 0 ? "0" : Math.max(1, Math.round(nanos / 1e3)) + " µs";
        }
        if (millis < 999.5) {
            return String.format(Locale.ROOT, millis < 9.95 ? "%.1f ms" : "%.0f ms", millis);
        }
        return String.format(Locale.ROOT, millis < 99_950 ? "%.1f s" : "%,.0f s", millis / 1000);
    }

    /** "0%" is said only of nothing, and "100%" only of all. */
    static String percent(double share) {
        long rounded = Math.round(100 * share);
        if (rounded == 0 && share > 0) {
            return "<1%";
        }
        return rounded == 100 && share < 1 ? ">99%" : rounded + "%";
    }

    static double share(long part, long whole) {
        return whole == 0 ? 0 : (double) part / whole;
    }
}
