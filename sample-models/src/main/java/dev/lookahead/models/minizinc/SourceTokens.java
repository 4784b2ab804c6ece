package dev.lookahead.models.minizinc;

import dev.lookahead.graph.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A MiniZinc file as tokens, without its comments. Tokens are known by their position. Any text can be split. */
final class SourceTokens {
    private static final Pattern TOKEN = Pattern.compile(
            "[\\p{L}_$][\\p{L}\\w$]*|'[^'\\n]*'|\\d+(?:\\.\\d+)?\\w*|<->|->|<-|<=|>=|==|!=|<>|\\.\\.|::|\\+\\+|/\\\\|\\\\/|(?s:.)");
    private static final Pattern BLANK = Pattern.compile("\\s++|%[^\\n]*+|/\\*(?s:.*?)(?:\\*/|\\z)");

    private final String name;
    private final String text;
    private final List<String> words = new ArrayList<>();
    private final int[] starts;
    private final int[] lineStarts;

    /** For a bracket, the position of its partner; for any other token, its own. */
    private final int[] partners;

    SourceTokens(String name, String text) {
        this.name = name;
        this.text = text;
        lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(at -> at == 0 || text.charAt(at - 1) == '\n')
                .toArray();
        IntStream.Builder found = IntStream.builder();
        Matcher blank = BLANK.matcher(text);
        Matcher token = TOKEN.matcher(text);
        int at = 0;
        while (at < text.length()) {
            if (blank.region(at, text.length()).lookingAt()) {
                at = blank.end();
                continue;
            }
            int end = text.charAt(at) == '"'
                    ? endOfString(at)
                    : token.region(at, text.length()).lookingAt() ? token.end() : at + 1;
            found.add(at);
            words.add(text.substring(at, end));
            at = end;
        }
        starts = found.build().toArray();
        partners = pairBrackets();
    }

    /** A string may hold expressions, as in "\(show("a"))", and those may hold strings. */
    private int endOfString(int start) {
        Deque<Character> open = new ArrayDeque<>(List.of('"'));
        int at = start + 1;
        while (at < text.length() && !open.isEmpty()) {
            char c = text.charAt(at++);
            boolean inString = open.getFirst() == '"';
            if (inString && c == '\\') {
                if (text.startsWith("(", at++)) {
                    open.push('(');
                }
            } else if (inString ? c == '"' : c == ')') {
                open.pop();
            } else if (!inString && (c == '"' || c == '(')) {
                open.push(c);
            }
        }
        return Math.min(at, text.length());
    }

    private int[] pairBrackets() {
        int[] paired = IntStream.range(0, words.size()).toArray();
        Deque<Integer> open = new ArrayDeque<>();
        for (int t = 0; t < paired.length; t++) {
            if (isOneOf(t, "(", "[", "{")) {
                open.push(t);
            } else if (isOneOf(t, ")", "]", "}") && !open.isEmpty()) {
                paired[t] = open.pop();
                paired[paired[t]] = t;
            }
        }
        return paired;
    }

    String name() {
        return name;
    }

    int size() {
        return words.size();
    }

    /** Empty outside the file. */
    String word(int token) {
        return token >= 0 && token < words.size() ? words.get(token) : "";
    }

    boolean isOneOf(int token, String... wanted) {
        return List.of(wanted).contains(word(token));
    }

    int partner(int token) {
        return token < partners.length ? partners[token] : token;
    }

    /** The first of these words outside brackets. Without one: the end, or the bracket that closes the range. */
    int find(int from, int to, String... wanted) {
        int t = from;
        while (t < to && !isOneOf(t, wanted) && partners[t] >= t) {
            t = partners[t] + 1;
        }
        return Math.min(t, to);
    }

    Phrase phrase(int from, int to) {
        return new Phrase(this, from, to);
    }

    /** The tokens that a place in the compiler's counting touches, widened to whole brackets. */
    Phrase phraseAt(int line, int column, int endLine, int endColumn) {
        int from = tokenAt(line, column);
        int last = Math.max(from, tokenAt(endLine, endColumn));
        int first = from;
        for (int t = from; t <= last && t < partners.length; t++) {
            first = Math.min(first, partners[t]);
            last = Math.max(last, partners[t]);
        }
        while (word(first).equals("(") && partners[first] == last && last > first + 1) {
            first++;
            last--;
        }
        return phrase(first, Math.min(last + 1, size()));
    }

    /** The compiler counts columns in code points. */
    private int tokenAt(int line, int column) {
        int at = lineStarts[Math.max(0, Math.min(line, lineStarts.length) - 1)];
        for (int c = 1; c < column && at < text.length(); c++) {
            at += Character.charCount(text.codePointAt(at));
        }
        return floor(starts, at);
    }

    private static int floor(int[] ascending, int value) {
        int found = Arrays.binarySearch(ascending, value);
        return Math.max(0, found >= 0 ? found : -found - 2);
    }

    Span span(int from, int to) {
        if (from >= to) {
            return Span.NONE;
        }
        int last = starts[to - 1] + word(to - 1).length() - 1;
        int line = floor(lineStarts, starts[from]);
        int endLine = floor(lineStarts, last);
        return new Span(
                name, line + 1, starts[from] - lineStarts[line] + 1, endLine + 1, last - lineStarts[endLine] + 1);
    }

    /** The tokens on one line, spaced as they were written, and cut short beyond about this many characters. */
    String text(int from, int to, int most) {
        StringBuilder line = new StringBuilder();
        for (int t = from; t < to; t++) {
            if (line.length() > most) {
                return line + " …";
            }
            boolean spaced = t > from && starts[t] > starts[t - 1] + word(t - 1).length();
            line.append(spaced && !isOneOf(t - 1, "(", "[") && !isOneOf(t, ")", "]", ",") ? " " : "")
                    .append(word(t));
        }
        return line.toString();
    }
}
