package dev.lookahead.visualizer.graph;

import static java.util.stream.Collectors.joining;

import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.TextStyle;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Makes labels short enough for a vertex. */
final class Labels {
    private static final Pattern TOKEN = Pattern.compile("\\d+|[\\p{L}_]+|.");
    private static final Pattern HEAD =
            Pattern.compile("(forall|let|redundant_constraint|symmetry_breaking_constraint|) ?[({]");
    private static final Pattern NUMBERS = Pattern.compile("[-\\d,. …]+");
    private static final Pattern CELL = Pattern.compile("\\w+\\[[\\w,.\\[\\] -]*]");
    private static final String MORE = ", …";
    private static final int SHORTEST_ELISION = 4;

    private Labels() {}

    /** One name for a run of names, from the first and the last: {@code x[2][0..9]}. */
    static String range(String first, String last) {
        List<String> from = tokens(first);
        List<String> to = tokens(last);
        if (from.size() != to.size()) {
            return first + " … " + last;
        }
        return IntStream.range(0, from.size())
                .mapToObj(i -> from.get(i).equals(to.get(i)) ? from.get(i) : from.get(i) + ".." + to.get(i))
                .collect(joining());
    }

    /** What is left of a text without its numbers, so that {@code x[1] < x[2]} and {@code x[3] < x[4]} agree. */
    static String pattern(String text) {
        return NUMBERS.matcher(text).replaceAll("");
    }

    /** The text on one line if it fits or if {@code two} are not allowed; otherwise broken at a space or a bracket. */
    static List<String> wrapped(Scene scene, String text, double width, TextStyle type, boolean two) {
        double needed = scene.width(text, type);
        if (!two || needed <= width) {
            return List.of(fitted(scene, text, width, type));
        }
        String rest = shortened(core(text), (int) (1.8 * text.length() * width / needed));
        int room = scene.fitted(rest, width, type).length();
        if (scene.width(rest, type) <= width) {
            return List.of(rest);
        }
        int cut = rest.lastIndexOf(' ', room - 1);
        if (cut < room / 2) {
            cut = Math.max(rest.lastIndexOf('(', room - 2), rest.lastIndexOf('[', room - 2)) + 1;
        }
        if (cut <= room / 3) {
            cut = rest.lastIndexOf('_', room - 2) + 1;
        }
        if (cut <= room / 3) {
            cut = Math.max(0, room - 1);
        }
        return List.of(
                scene.fitted(rest.substring(0, cut), width, type),
                fitted(scene, rest.substring(cut).strip(), width, type));
    }

    /** A name's numbers, words and signs. */
    static List<String> tokens(String name) {
        return TOKEN.matcher(name).results().map(MatchResult::group).toList();
    }

    /** A cell's name if it fits; otherwise its index, with as much of the array's name as there is room for. */
    static String fittedCell(Scene scene, String name, double width, TextStyle type) {
        if (scene.width(name, type) <= width || !CELL.matcher(name).matches()) {
            return fitted(scene, name, width, type);
        }
        String index = scene.fitted(name.substring(name.indexOf('[')), width, type);
        return scene.fitted(name.substring(0, name.indexOf('[')), width - scene.width(index, type), type) + index;
    }

    /** A cell's name, to go beneath its array's. If it does not fit, its index is enough. */
    static String fittedMember(Scene scene, String name, String array, double width, TextStyle type) {
        return scene.width(name, type) > width && name.startsWith(array + "[")
                ? scene.fitted(name.substring(array.length()), width, type)
                : fittedCell(scene, name, width, type);
    }

    /** The text if it fits; otherwise {@link #shortened}. */
    static String fitted(Scene scene, String text, double width, TextStyle type) {
        double needed = scene.width(text, type);
        return needed <= width
                ? text
                : scene.fitted(shortened(text, (int) (text.length() * width / needed)), width, type);
    }

    /**
     * Aims at a length by leaving out what says least: first the loops around an expression, then what is inside
     * brackets, the deepest and last first. The arguments of an outermost call stay, so the result may still be too long.
     */
    static String shortened(String text, int most) {
        StringBuilder rest = new StringBuilder(text.length() > most ? core(text) : text);
        boolean elided = true;
        while (elided && rest.length() > most) {
            elided = elideDeepest(rest);
        }
        return rest.toString();
    }

    /** What is inside the loops, local declarations and marker predicates that cover all of a text. */
    private static String core(String text) {
        Matcher head = HEAD.matcher(text);
        if (!head.lookingAt()) {
            return text;
        }
        int end = closing(text, head.end() - 1);
        String rest = text.substring(Math.min(text.length(), end + 1)).strip();
        String body =
                switch (head.group(1)) {
                    case "forall" -> isBracketed(rest) ? rest : firstConjunct(rest);
                    case "let" -> rest.replaceFirst("^in\\b ?", "");
                    default -> rest.isEmpty() ? text.substring(head.end(), end).strip() : "";
                };
        return body.length() < SHORTEST_ELISION ? text : core(body);
    }

    /** For a loop's body that {@code /\} follows: the body, and a sign that there is more. Otherwise empty. */
    private static String firstConjunct(String text) {
        int end = closing(text, 0) + 1;
        if (!text.startsWith("(")
                || !text.substring(Math.min(end, text.length())).strip().startsWith("/\\")) {
            return "";
        }
        String first = core(text.substring(0, end));
        return first.endsWith(MORE) ? first : first + MORE;
    }

    private static boolean isBracketed(String text) {
        return text.startsWith("(") && closing(text, 0) >= text.length() - 1;
    }

    /** Where the bracket that opens here closes; the text's length if it does not. */
    private static int closing(CharSequence text, int open) {
        int depth = 0;
        for (int i = open; i < text.length(); i++) {
            depth += nesting(text.charAt(i));
            if (depth == 0) {
                return i;
            }
        }
        return text.length();
    }

    private static int nesting(char sign) {
        return "([{".indexOf(sign) >= 0 ? 1 : ")]}".indexOf(sign) >= 0 ? -1 : 0;
    }

    private static boolean elideDeepest(StringBuilder text) {
        int best = -1;
        int bestDepth = 0;
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char sign = text.charAt(i);
            depth += nesting(sign);
            boolean index = sign == '['
                    && i > 0
                    && (Character.isJavaIdentifierPart(text.charAt(i - 1)) || text.charAt(i - 1) == ']');
            if (nesting(sign) > 0
                    && depth >= bestDepth
                    && (index || depth > 2)
                    && closing(text, i) - i > SHORTEST_ELISION) {
                best = i;
                bestDepth = depth;
            }
        }
        if (best >= 0) {
            text.replace(best + 1, closing(text, best), "…");
        }
        return best >= 0;
    }
}
