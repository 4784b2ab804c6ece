package dev.lookahead.models.tsp;

import static dev.lookahead.search.ProblemBuilder.LARGEST_VALUE;

import dev.lookahead.io.InputException;
import dev.lookahead.models.input.ModelLimits;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The arcs that a tour may use. A file forbids an arc by a huge weight, but cannot say which weights are meant so. An
 * arc is therefore left out only if every tour through it is longer than a known tour, or than the limit for an objective.
 */
final class AllowedArcs {
    /** A weight at least this large may be meant to forbid its arc. */
    static final int HUGE = 9_999_999;

    private final int[][] distances;
    private final int[] cheapest;
    private final long lowerBound;
    /** Some tour is no longer than this. */
    private final long knownLength;
    /** The least weight that looks meant to forbid an arc; the largest long if none does. */
    private final long leastForbidden;

    private final int longestOrdinary;
    private final boolean pruning;

    private AllowedArcs(int[][] distances, boolean mayPrune) {
        this.distances = distances;
        cheapest = cities().map(city -> weights(city).min().orElseThrow()).toArray();
        lowerBound = IntStream.of(cheapest).asLongStream().sum();
        leastForbidden = findLeastForbidden();
        longestOrdinary = cities().flatMap(this::weights)
                .filter(weight -> weight < leastForbidden)
                .reduce(0, Math::max);
        long worst =
                cities().mapToLong(city -> weights(city).max().orElseThrow()).sum();
        pruning = mayPrune
                && (worst > LARGEST_VALUE || cities().flatMap(this::weights).anyMatch(weight -> weight >= HUGE));
        knownLength = pruning ? FirstTour.length(distances) : worst;
    }

    /** Every arc, as revision 1 of the readers had it. */
    static AllowedArcs all(String file, int[][] distances) {
        return new AllowedArcs(distances, false).withinLimits(file);
    }

    static AllowedArcs usable(String file, int[][] distances) {
        return new AllowedArcs(distances, true).withinLimits(file);
    }

    /** The first huge weight that is at the limit, or more than any tour of the lighter arcs. */
    private long findLeastForbidden() {
        long lighter =
                cities().flatMap(this::weights).filter(weight -> weight < HUGE).reduce(0, Math::max);
        for (int weight : cities().flatMap(this::weights)
                .filter(each -> each >= HUGE)
                .sorted()
                .toArray()) {
            if (weight >= LARGEST_VALUE || (lighter > 0 && weight > lighter * count())) {
                return weight;
            }
            lighter = weight;
        }
        return Long.MAX_VALUE;
    }

    private AllowedArcs withinLimits(String file) {
        ModelLimits.objective(
                file,
                "a tour's negative distances",
                IntStream.of(cheapest)
                        .mapToLong(weight -> Math.max(0, -(long) weight))
                        .sum());
        if (lowerBound > LARGEST_VALUE) {
            throw new InputException(
                    file,
                    "every tour uses a forbidden arc or is too long: none is shorter than " + lowerBound
                            + ", and the limit for an objective is " + LARGEST_VALUE);
        }
        cities().forEach(city ->
                successors(city).forEach(to -> ModelLimits.objective(file, "a leg", distances[city][to])));
        return this;
    }

    int count() {
        return distances.length;
    }

    int distance(int from, int to) {
        return distances[from][to];
    }

    /** Never empty, since the cheapest arc from a city stays. */
    IntStream successors(int city) {
        return cities().filter(other -> allows(city, other));
    }

    boolean allows(int from, int to) {
        long shortestThrough = lowerBound - cheapest[from] + distances[from][to];
        return from != to
                && !(pruning && distances[from][to] >= HUGE && shortestThrough > Math.min(knownLength, LARGEST_VALUE));
    }

    /** Whether the shortest tour is not known to be within the limit for an objective. */
    boolean isLimitAssumed() {
        return knownLength > LARGEST_VALUE;
    }

    /** What to tell the user if no tour is known that avoids the arcs which look forbidden. */
    Optional<String> caveat() {
        if (knownLength < leastForbidden) {
            return Optional.empty();
        }
        return Optional.of(
                "a quick search found no tour that avoids the arcs of weight " + leastForbidden + " or more, so "
                        + (!isLimitAssumed()
                                ? "they count at their weight: a tour that long uses one"
                                : "there may be none: only tours up to " + LARGEST_VALUE + " are searched"));
    }

    /** The distance for a map, on which a forbidden arc would push all other cities into one point. */
    int drawnDistance(int from, int to) {
        if (distances[from][to] < leastForbidden) {
            return distances[from][to];
        }
        return distances[to][from] < leastForbidden ? distances[to][from] : longestOrdinary;
    }

    private IntStream cities() {
        return IntStream.range(0, distances.length);
    }

    private IntStream weights(int city) {
        return cities().filter(other -> other != city).map(other -> distances[city][other]);
    }
}
