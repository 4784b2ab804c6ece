package dev.lookahead.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers and lists in plain words. */
public final class Phrases {
    private static final Pattern QUOTED = Pattern.compile("`([^`]*)`");
    private static final MathContext SCORE_DIGITS = new MathContext(4);

    private Phrases() {}

    public static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** To four digits, and with an exponent only where it would otherwise be long. */
    public static String score(float score) {
        String plain = new BigDecimal(Float.toString(score))
                .round(SCORE_DIGITS)
                .stripTrailingZeros()
                .toPlainString();
        return plain.length() <= 9 ? plain : String.format(Locale.ROOT, "%.3e", score);
    }

    /** A score with a real minus sign. */
    public static String qValue(float score) {
        return score(score).replace('-', '−');
    }

    public static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** "a, b and c", or "a, b and 7 more" past {@code most} items. */
    public static String list(List<String> items, int most) {
        if (items.size() <= 1) {
            return String.join("", items);
        }
        int shown = items.size() > most ? most - 1 : items.size() - 1;
        String last = items.size() > most ? number(items.size() - shown) + " more" : items.get(shown);
        return String.join(", ", items.subList(0, shown)) + " and " + last;
    }

    /** For the screen: what is between backticks goes between quotation marks. */
    public static String typeset(String text) {
        return text.indexOf('`') < 0 ? text : QUOTED.matcher(text).replaceAll("‘$1’");
    }

    public static String shortened(String text, int most) {
        return text.length() > most ? text.substring(0, most) + "…" : text;
    }

    /** Such as "0.5 s" or "300 s". */
    public static String duration(long millis) {
        return BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString() + " s";
    }

    public static String range(int low, int high) {
        return low + ".." + high;
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    public static String uncapitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toLowerCase(Locale.ROOT) + text.substring(1);
    }
}
