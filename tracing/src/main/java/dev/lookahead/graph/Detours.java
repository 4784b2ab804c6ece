package dev.lookahead.graph;

import java.util.OptionalInt;
import java.util.stream.IntStream;

/** For one variable: how much longer its path to the objective gets by passing through each constraint. */
public final class Detours {
    private final Distances fromVariable;
    private final Distances fromObjective;
    private final int shortest;
    private final int constraints;

    Detours(Distances fromVariable, Distances fromObjective, int shortest, int constraints) {
        this.fromVariable = fromVariable;
        this.fromObjective = fromObjective;
        this.shortest = shortest;
        this.constraints = constraints;
    }

    /** How many more constraints the best path through this one has than the shortest. It may double back. */
    public OptionalInt of(int constraint) {
        int there = fromVariable.toConstraint(constraint);
        int onward = fromObjective.toConstraint(constraint);
        return there == Distances.UNREACHABLE || onward == Distances.UNREACHABLE
                ? OptionalInt.empty()
                : OptionalInt.of((there + onward - shortest) / 2);
    }

    public IntList within(int slack) {
        return IntList.from(
                IntStream.range(0, constraints).filter(c -> of(c).stream().anyMatch(detour -> detour <= slack)));
    }
}
