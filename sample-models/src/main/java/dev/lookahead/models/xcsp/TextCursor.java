package dev.lookahead.models.xcsp;

import dev.lookahead.models.input.Refusal;
import dev.lookahead.models.input.WordReader;
import dev.lookahead.models.xcsp.Term.Range;
import dev.lookahead.search.ProblemBuilder;

/** A position in the text of an element. White space may stand between any two symbols. */
final class TextCursor {
    private final String text;
    private int at;

    TextCursor(String text) {
        this.text = text;
    }

    boolean hasNext() {
        while (at < text.length() && text.charAt(at) <= ' ') {
            at++;
        }
        return at < text.length();
    }

    boolean sees(char symbol) {
        return hasNext() && text.charAt(at) == symbol;
    }

    boolean take(char symbol) {
        boolean seen = sees(symbol);
        if (seen) {
            at++;
        }
        return seen;
    }

    /** Takes a suffix, which no white space may precede. */
    boolean takeAttached(String suffix) {
        boolean seen = text.startsWith(suffix, at);
        if (seen) {
            at += suffix.length();
        }
        return seen;
    }

    void backOverSpace() {
        while (at > 0 && text.charAt(at - 1) <= ' ') {
            at--;
        }
    }

    void expect(char symbol) {
        if (!take(symbol)) {
            throw expected("'" + symbol + "'");
        }
    }

    void expectEnd() {
        if (hasNext()) {
            throw expected("nothing more");
        }
    }

    /** Keeps {@code 1.5} or {@code 2-1} from being read as two items. */
    void expectGap() {
        if (at < text.length() && text.charAt(at) > ' ' && ",)}".indexOf(text.charAt(at)) < 0) {
            throw expected("a space or a comma");
        }
    }

    boolean seesInteger() {
        return hasNext() && (isDigit(text.charAt(at)) || text.charAt(at) == '-' || text.charAt(at) == '+');
    }

    boolean seesSpace() {
        return at < text.length() && text.charAt(at) <= ' ';
    }

    /** A number that a variable could take. */
    int integer() {
        return XcspLimits.value((double) constant(), "the file has the number");
    }

    /** A number in an expression or a condition, which may be larger. */
    long constant() {
        boolean negative = take('-');
        if (!negative) {
            take('+');
        }
        if (text.startsWith("infinity", at)) {
            throw new Refusal("infinity is beyond the limit of ±" + ProblemBuilder.LARGEST_VALUE);
        }
        int start = at;
        double value = 0;
        while (at < text.length() && isDigit(text.charAt(at))) {
            value = 10 * value + (text.charAt(at++) - '0');
        }
        if (at == start || (at + 1 < text.length() && text.charAt(at) == '.' && isDigit(text.charAt(at + 1)))) {
            at = start;
            throw expected("an integer");
        }
        if (value > XcspLimits.LARGEST_EXACT) {
            throw new Refusal(
                    "the number " + WordReader.quote(text.substring(start, at)) + " is beyond the limit of ±9e15");
        }
        return (long) (negative ? -value : value);
    }

    int onlyInteger() {
        int value = integer();
        expectEnd();
        return value;
    }

    /** An integer, or two with dots between them. */
    Range range() {
        int from = integer();
        return takeAttached("..") ? rangeFrom(from) : new Range(from, from);
    }

    Range rangeFrom(long from) {
        return range(from, integer());
    }

    static Range range(long from, long to) {
        if (to < from) {
            throw new Refusal("the range " + from + ".." + to + " is empty");
        }
        return new Range(from, to);
    }

    String name() {
        String name = peekName();
        if (name.isEmpty()) {
            throw expected("a name or a number");
        }
        at += name.length();
        return name;
    }

    /** Letters, digits and underscores, and hyphens after the first of them; empty if none is next. */
    String peekName() {
        int start = hasNext() ? at : text.length();
        int end = start;
        while (end < text.length()
                && (Character.isLetterOrDigit(text.charAt(end))
                        || text.charAt(end) == '_'
                        || (text.charAt(end) == '-' && end > start))) {
            end++;
        }
        return text.substring(start, end);
    }

    Refusal expected(String what) {
        return new Refusal("expected " + what + ", found "
                + (hasNext() ? WordReader.quote(text.substring(at).replaceAll("\\s+", " ")) : "the end of the text"));
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
