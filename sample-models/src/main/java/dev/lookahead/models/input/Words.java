package dev.lookahead.models.input;

import dev.lookahead.trace.InputException;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** Reads a text as words between white space, or line by line, and knows the line for an error message. */
public final class Words {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final int LONGEST_QUOTE = 40;

    private final String file;
    private final String text;
    private int at;
    private int line = 1;
    private int lineOfLast = 1;

    public Words(ModelText source) {
        file = source.file();
        text = source.text();
    }

    public boolean hasNext() {
        while (at < text.length() && isSpace(text.charAt(at))) {
            char c = text.charAt(at++);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", at))) {
                line++;
            }
        }
        return at < text.length();
    }

    /** Whether the next word starts as a number does. */
    public boolean hasNumber() {
        return hasNext() && "0123456789+-.".indexOf(text.charAt(at)) >= 0;
    }

    /** Whether the line of the last word holds another. */
    public boolean hasMoreOnLine() {
        return hasNext() && line == lineOfLast;
    }

    /** The next word; {@code what} names it if the file ends first. */
    public String next(String what) {
        return take(what, Words::isSpace);
    }

    /** From the next word to the end of its line. */
    public String nextLine(String what) {
        return take(what, c -> c == '\n' || c == '\r').strip();
    }

    public double nextNumber(String what) {
        return number(next(what), what);
    }

    public int nextInteger(String what) {
        return integer(next(what), what);
    }

    /** A whole number, which may be spelled {@code 12}, {@code 12.0} or {@code 1.2e1}. */
    public int integer(String word, String what) {
        double number = number(word, what);
        if (number != Math.rint(number)) {
            throw error("expected a whole number for " + what + ", found " + quote(word));
        }
        if (Math.abs(number) > Integer.MAX_VALUE) {
            throw error(quote(word) + " is too large for " + what + "; the limit is " + Integer.MAX_VALUE);
        }
        return (int) number;
    }

    /** An error at the word last read. */
    public InputException error(String cause) {
        return new InputException(file, lineOfLast, cause);
    }

    /** A piece of the file for a message: short, and without control characters. */
    public static String quote(String word) {
        String shown = word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "…" : word;
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }

    private double number(String word, String what) {
        if (!NUMBER.matcher(word).matches() || Double.isInfinite(Double.parseDouble(word))) {
            throw error("expected " + what + ", found " + quote(word));
        }
        return Double.parseDouble(word);
    }

    private String take(String what, IntPredicate isEnd) {
        if (!hasNext()) {
            throw error("the file ends before " + what);
        }
        int start = at;
        while (at < text.length() && !isEnd.test(text.charAt(at))) {
            at++;
        }
        lineOfLast = line;
        return text.substring(start, at);
    }

    /** Also the no-break space of text pasted from a web page, and the end-of-file mark of DOS. */
    private static boolean isSpace(int c) {
        return Character.isWhitespace(c) || c == '\u00A0' || c == 0x1A;
    }
}
