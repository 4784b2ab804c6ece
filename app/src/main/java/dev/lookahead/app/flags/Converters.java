package dev.lookahead.app.flags;

import dev.lookahead.settings.ManualBranch;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** Read the numbers, times and branches that flags take. */
public final class Converters {
    private Converters() {}

    private static long atLeast(long least, String word, long most) {
        if (word.matches("\\d{1,18}") && Long.parseLong(word) >= least && Long.parseLong(word) <= most) {
            return Long.parseLong(word);
        }
        throw new CommandLine.TypeConversionException("'" + word + "' is not a whole number from " + least
                + (most == Long.MAX_VALUE ? " up" : " to " + most));
    }

    public static final class Positive implements CommandLine.ITypeConverter<Long> {
        @Override
        public Long convert(String word) {
            return atLeast(1, word, Long.MAX_VALUE);
        }
    }

    public static final class NotNegative implements CommandLine.ITypeConverter<Integer> {
        @Override
        public Integer convert(String word) {
            return (int) atLeast(0, word, Integer.MAX_VALUE);
        }
    }

    public static final class ByHand implements CommandLine.ITypeConverter<ManualBranch> {
        private static final Pattern STEER = Pattern.compile("(\\d{1,9}):(.+)=(-?\\d{1,9})");

        @Override
        public ManualBranch convert(String word) {
            Matcher steer = STEER.matcher(word);
            if (!steer.matches()) {
                throw new CommandLine.TypeConversionException("'" + word + "' is not a branch such as 12:S3=5");
            }
            return new ManualBranch(Integer.parseInt(steer.group(1)), steer.group(2), Integer.parseInt(steer.group(3)));
        }
    }

    /** A number without a unit is seconds. */
    public static final class Millis implements CommandLine.ITypeConverter<Long> {
        private static final Pattern TIME = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) ?(ms|s|m|min|h|)");

        @Override
        public Long convert(String word) {
            Matcher time = TIME.matcher(word.toLowerCase(Locale.ROOT));
            if (!time.matches() || Double.parseDouble(time.group(1)) == 0) {
                throw new CommandLine.TypeConversionException(
                        "'" + word + "' is not a time such as 500ms, 10s, 5m or 1h");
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
    }
}
