package dev.lookahead.io;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses numbers and times as a user types them. A bad one is an {@link IllegalArgumentException} that says why. */
public final class Quantities {
    private static final Pattern TIME = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) ?(ms|s|m|min|h|)");

    private Quantities() {}

    public static long wholeNumber(String word) {
        try {
            return Long.parseLong(word);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("'" + word + "' is not a whole number of 64 bits", e);
        }
    }

    public static int integer(String word) {
        try {
            return Integer.parseInt(word);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("'" + word + "' is not a whole number of 32 bits", e);
        }
    }

    public static long positive(String word) {
        return between(1, Long.MAX_VALUE, word);
    }

    public static int notNegative(String word) {
        return (int) between(0, Integer.MAX_VALUE, word);
    }

    /** A number without a unit is seconds. */
    public static long millis(String word) {
        Matcher time = TIME.matcher(word.toLowerCase(Locale.ROOT));
        if (!time.matches() || Double.parseDouble(time.group(1)) == 0) {
            throw new IllegalArgumentException("'" + word + "' is not a time such as 500ms, 10s, 5m or 1h");
        }
        long unit =
                switch (time.group(2)) {
                    case "ms" -> 1;
                    case "m", "min" -> 60_000;
                    case "h" -> 3_600_000;
                    default -> 1000;
                };
        return Math.max(1, Math.round(Double.parseDouble(time.group(1)) * unit));
    }

    private static long between(long least, long most, String word) {
        if (word.matches("\\d{1,18}") && Long.parseLong(word) >= least && Long.parseLong(word) <= most) {
            return Long.parseLong(word);
        }
        throw new IllegalArgumentException("'" + word + "' is not a whole number from " + least
                + (most == Long.MAX_VALUE ? " up" : " to " + most));
    }
}
