package dev.lookahead.graph;

import dev.lookahead.text.Phrases;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Fits an expression into a sentence: beside an operator, or within a length. */
public final class Operands {
    private static final int SHORTEST_DROPPED = 8;

    private Operands() {}

    /** {@code x[i + 1]} and {@code max(a, b)} as they are; {@code a + b} in brackets. */
    public static String bracketed(String expression) {
        return isAtomic(expression) ? expression : "(" + expression + ")";
    }

    /** At most about this many characters. Brackets are emptied to "…" first, so that the expression keeps its shape. */
    public static String abbreviated(String expression, int most) {
        String text = expression;
        while (text.length() > most) {
            int excess = text.length() - most;
            // The least that is enough; failing that, the most that leaves an enclosing bracket in sight.
            List<Stretch> stretches = stretches(text);
            Optional<Stretch> dropped = stretches.stream()
                    .filter(each -> each.length() > excess && each.length() < excess + most / 2)
                    .min(Comparator.comparingInt(Stretch::length))
                    .or(() -> stretches.stream()
                            .filter(each -> each.length() <= excess)
                            .max(Comparator.comparingInt(Stretch::length)));
            if (dropped.isEmpty()) {
                return Phrases.shortened(text, most);
            }
            text = text.substring(0, dropped.get().from()) + "…"
                    + text.substring(dropped.get().to());
        }
        return text;
    }

    private record Stretch(int from, int to) {
        int length() {
            return to - from;
        }
    }

    /** What could be dropped: all that a bracket holds, or what follows one of its commas or its bar. Short indices are kept. */
    private static List<Stretch> stretches(String text) {
        List<Stretch> found = new ArrayList<>();
        Deque<List<Integer>> open = new ArrayDeque<>();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ("([{".indexOf(c) >= 0) {
                open.push(new ArrayList<>(List.of(i + 1)));
            } else if ((c == ',' || c == '|') && !open.isEmpty()) {
                open.getFirst().add(text.startsWith(" ", i + 1) ? i + 2 : i + 1);
            } else if (")]}".indexOf(c) >= 0 && !open.isEmpty()) {
                int end = i;
                open.pop().stream()
                        .filter(from -> end - from >= (c == ']' ? 2 : 1) * SHORTEST_DROPPED)
                        .forEach(from -> found.add(new Stretch(from, end)));
            }
        }
        return found;
    }

    /** Whether it has no space or operator outside its brackets. */
    public static boolean isAtomic(String expression) {
        int depth = 0;
        for (int i = 0; i < expression.length(); i++) {
            char c = expression.charAt(i);
            if ("([{".indexOf(c) >= 0) {
                depth++;
            } else if (")]}".indexOf(c) >= 0) {
                depth--;
            } else if (depth == 0 && (" +*/\\<>=!".indexOf(c) >= 0 || (c == '-' && i > 0))) {
                return false;
            }
        }
        return true;
    }
}
