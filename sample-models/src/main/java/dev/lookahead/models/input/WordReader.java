package dev.lookahead.models.input;

import dev.lookahead.io.InputException;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a text as words between white space, or line by line, and knows the line for an error message. */
public final class WordReader {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final int LONGEST_QUOTE = 40;

    private static final int NO_COMMENTS = -1;

    private final int comment;
    private final String file;
    private final String text;
    private int at;
    private int line = 1;
    private int lineOfLast = 1;

    public WordReader(ModelText source) {
        this(source, NO_COMMENTS);
    }

    /** A word that starts with {@code comment} is skipped, with the rest of its line. */
    public WordReader(ModelText source, int comment) {
        this.comment = comment;
        file = source.file();
        text = source.text();
    }

    public boolean hasNext() {
        boolean inComment = false;
        while (at < text.length() && (inComment || text.charAt(at) == comment || isSpace(text.charAt(at)))) {
            char c = text.charAt(at++);
            inComment = c != '\n' && c != '\r' && (inComment || c == comment);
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
        return take(what, WordReader::isSpace);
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

    public int nextInteger(String what, int least, int most) {
        int number = nextInteger(what);
        if (number < least || number > most) {
            throw error("found " + number + " for " + what + "; "
                    + (number < least ? "it must be at least " + least : "the limit is " + most));
        }
        return number;
    }

    /** Whole numbers row by row, however they are broken into lines. */
    public int[][] nextMatrix(int rows, int columns, String what, int least) {
        int[][] matrix = new int[rows][columns];
        for (int cell = 0; cell < rows * columns; cell++) {
            if (!hasNext()) {
                throw error("the file ends after " + cell + " of the " + rows + " × " + columns
                        + " numbers of a table, where " + what + " should be");
            }
            matrix[cell / columns][cell % columns] = nextInteger(what, least, Integer.MAX_VALUE);
        }
        return matrix;
    }

    /** How many more words the line of the last word has. */
    public int restOfLine() {
        return hasMoreOnLine() ? widthOfNextLine() : 0;
    }

    /** How many words there are from the next one to the end of its line. */
    public int widthOfNextLine() {
        return peekLine().isEmpty() ? 0 : peekLine().split("[\\h\\x1A]+").length;
    }

    public void skipRestOfLine() {
        if (hasMoreOnLine()) {
            nextLine("the rest of the line");
        }
    }

    /** Skips a description: every line up to the first that has only numbers. */
    public void skipToLineOfNumbers() {
        while (hasNext()
                && !Stream.of(peekLine().split("\\h+"))
                        .allMatch(word -> NUMBER.matcher(word).matches())) {
            nextLine("a description");
        }
    }

    /** Skips separator lines, such as {@code +++++}, and an {@code EOF}. */
    public void skipSeparatorLines() {
        while (peekLine().matches("(?i)[-+=*\\h]++(EOF[-+=*\\h]*+)?|EOF")) {
            nextLine("a rule");
        }
    }

    /** Skips the next word if it is this one, in any case and with or without a colon, and says whether it was. */
    public boolean skipWord(String word) {
        boolean found = peekLine().split("\\h", 2)[0].replaceFirst(":$", "").equalsIgnoreCase(word);
        if (found) {
            next(word);
        }
        return found;
    }

    public void requireWord(String word) {
        if (!skipWord(word)) {
            throw error("expected '" + word + "', found " + quote(next("'" + word + "'")));
        }
    }

    /** Refuses a file that has more text; {@code all} describes what has been read. */
    public void requireEnd(String all) {
        if (hasNext()) {
            throw error("found " + quote(next("more")) + " after " + all);
        }
    }

    private String peekLine() {
        int end = hasNext() ? at : text.length();
        while (end < text.length()
                && text.charAt(end) != '\n'
                && text.charAt(end) != '\r'
                && text.charAt(end) != comment) {
            end++;
        }
        return text.substring(at, end).replace('\u00A0', ' ').strip();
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

    public double number(String word, String what) {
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
