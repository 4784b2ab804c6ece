package dev.lookahead.models.minizinc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Finds the origin of each line of a FlatZinc file in a second file, compiled with {@code --keep-paths}. That flag can change
 * the order of constraints and operands, and so the search, which is why the second file is not the one that is solved.
 */
public final class LineOrigins {
    private static final String PATH = "mzn_path(\"";

    private LineOrigins() {}

    /** One entry for each line of {@code flatZinc}. A line that has no equal in {@code withPaths} has no origin. */
    public static List<LineOrigin> of(
            Stream<String> flatZinc, Stream<String> withPaths, UserFiles model, ModelQuery query) {
        List<LineOrigin> origins = new ArrayList<>();
        Map<Long, Integer> firstLines = new HashMap<>();
        Map<Long, Deque<Integer>> repeats = new HashMap<>();
        flatZinc.forEachOrdered(line -> {
            fingerprint(line).ifPresent(key -> {
                if (firstLines.putIfAbsent(key, origins.size()) != null) {
                    repeats.computeIfAbsent(key, any -> new ArrayDeque<>()).add(origins.size());
                }
            });
            origins.add(LineOrigin.NONE);
        });
        PathReader paths = new PathReader(model, query);
        withPaths.forEachOrdered(line -> fingerprint(line).ifPresent(key -> {
            Integer at = firstLines.remove(key);
            if (at == null && repeats.containsKey(key)) {
                at = repeats.get(key).poll();
            }
            if (at != null) {
                origins.set(at, firstOrigin(line, paths));
            }
        }));
        return origins;
    }

    /** A line can have several paths. The first is the most exact. */
    private static LineOrigin firstOrigin(String line, PathReader paths) {
        for (int from = line.indexOf(PATH); from >= 0; from = line.indexOf(PATH, from + 1)) {
            int to = line.indexOf(";\")", from);
            LineOrigin found = to < 0 ? LineOrigin.NONE : paths.read(line.substring(from + PATH.length(), to + 1));
            if (found.origin().isKnown()) {
                return found;
            }
        }
        return LineOrigin.NONE;
    }

    /** A hash of the words of a variable or a constraint, whatever their order and its annotations. */
    private static OptionalLong fingerprint(String line) {
        if (!line.startsWith("constraint ") && !line.startsWith("var ")) {
            return OptionalLong.empty();
        }
        int annotations = line.indexOf("::");
        long sum = 0;
        long word = 0;
        for (int at = 0; at <= (annotations < 0 ? line.length() : annotations); at++) {
            char c = at < line.length() ? line.charAt(at) : ' ';
            if (Character.isLetterOrDigit(c) || c == '_' || c == '-') {
                word = word * 131 + c;
            } else if (word != 0) {
                sum += new SplittableRandom(word).nextLong();
                word = 0;
            }
        }
        return OptionalLong.of(sum);
    }
}
