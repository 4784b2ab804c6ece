package dev.lookahead.settings;

import dev.lookahead.io.Quantities;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Part of a warm start: the value to try first for a variable, until the search has a solution of its own. */
public record StartingValue(String variable, int value) {
    private static final Pattern SPELLING = Pattern.compile("(.+)=(-?\\d+)");

    static StartingValue parse(String word) {
        Matcher parts = SPELLING.matcher(word);
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + word + "' is not a variable and a value, such as S3=5");
        }
        return new StartingValue(parts.group(1), Quantities.integer(parts.group(2)));
    }
}
