package dev.lookahead.trace;

import dev.lookahead.graph.IntList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Data for the Problem pane, such as city coordinates or job durations, as named lists of numbers. The lists refer to
 * the model's first variables, in order; in a job shop, to those after the makespan.
 */
public record ProblemPicture(Kind kind, Map<String, IntList> lists) {
    public static final ProblemPicture NONE = new ProblemPicture(Kind.NONE, Map.of());
    /** A city's {@code x} and {@code y} run from 0 to this, with y upwards. */
    public static final int SIDE = 10_000;

    /** The kinds of picture, each with the lists that it needs. */
    public enum Kind {
        NONE,
        /** {@code x}, {@code y}, and for a small tour the {@code distances} row by row. */
        TOUR,
        /** Each operation's {@code job}, {@code machine} and {@code duration}. */
        JOB_SHOP,
        /** The {@code flow} of each facility, in all. */
        ASSIGNMENT,
        /** Each node's {@code degree}, and each edge's ends, {@code from} and {@code to}. */
        COLORING,
        INDEPENDENT_SET,
        CUT,
        /** Each item's {@code size} and {@code value}, and the {@code capacity}. */
        KNAPSACK,
        /** Each item's {@code size}, and the number of {@code bins}. */
        BINS
    }

    public IntList list(String name) {
        return lists.getOrDefault(name, IntList.EMPTY);
    }

    /** How many cities, operations, facilities, nodes or items there are. */
    public int count() {
        return list(switch (kind) {
                    case NONE, TOUR -> "x";
                    case JOB_SHOP -> "job";
                    case ASSIGNMENT -> "flow";
                    case KNAPSACK, BINS -> "size";
                    default -> "degree";
                })
                .size();
    }

    /** Whether the lists agree with each other and with this many variables, so that drawing them cannot go wrong. */
    public boolean fits(int variables) {
        int count = count();
        Predicate<String> each = name -> list(name).size() == count;
        return kind == Kind.NONE
                || (count > 0
                        && count < variables
                        && lists.values().stream()
                                .flatMap(List::stream)
                                .allMatch(number -> number >= 0 || kind == Kind.TOUR)
                        && switch (kind) {
                            case TOUR ->
                                each.test("y")
                                        && (list("distances").isEmpty()
                                                || (list("distances").size() == (long) count * count
                                                        && 2 * count < variables));
                            case JOB_SHOP -> each.test("machine") && each.test("duration");
                            case KNAPSACK ->
                                each.test("value") && list("capacity").size() == 1;
                            case BINS ->
                                list("bins").size() == 1
                                        && list("bins").at(0) > 0
                                        && list("bins").at(0) < variables;
                            case NONE, ASSIGNMENT -> true;
                            default ->
                                list("from").size() == list("to").size()
                                        && Stream.concat(list("from").stream(), list("to").stream())
                                                .allMatch(node -> node < count);
                        });
    }
}
