package dev.lookahead.models.flatzinc;

import dev.lookahead.models.input.Refusal;
import dev.lookahead.models.propagators.DisjunctivePropagator;
import dev.lookahead.models.propagators.FunctionPropagator;
import dev.lookahead.models.propagators.Operation;
import dev.lookahead.models.propagators.TimetablePropagator;
import dev.lookahead.search.ProblemBuilder;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.nary.cumulative.Cumulative;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Task;

/** Posts the globals that keep tasks and rectangles apart. */
final class Scheduling {
    private final ArgumentVariables a;
    private final Model model;
    private final Relations relations;

    Scheduling(ArgumentVariables operands) {
        a = operands;
        model = operands.model();
        relations = new Relations(operands);
    }

    void post(String name) {
        IntVar[] start = a.variables(0);
        if (name.equals("diffn")) {
            rectangles(start, a.variables(1), a.variables(2), a.variables(3));
            return;
        }
        IntVar[] duration = notNegative(a.variables(1));
        if (name.equals("cumulative")) {
            cumulative(start, duration, notNegative(a.variables(2)), a.variable(3));
        } else if (name.equals("disjunctive") || positive(duration)) {
            IntVar[] ones = new IntVar[start.length];
            Arrays.fill(ones, model.intVar(1));
            cumulative(start, duration, ones, model.intVar(1));
        } else {
            for (int i = 0; i < start.length; i++) {
                for (int j = 0; j < i; j++) {
                    anyOf(before(start, duration, i, j), before(start, duration, j, i));
                }
            }
        }
    }

    private void cumulative(IntVar[] start, IntVar[] duration, IntVar[] height, IntVar capacity) {
        if (start.length == 0) {
            return;
        }
        if (Stream.of(height).mapToLong(IntVar::getUB).sum() > ProblemBuilder.LARGEST_VALUE) {
            throw new Refusal("needs heights that add up to at most " + ProblemBuilder.LARGEST_VALUE);
        }
        model.arithm(capacity, ">=", 0).post();
        if (a.postsDirectly()) {
            resource(start, duration, height, capacity);
            return;
        }
        Task[] tasks = new Task[start.length];
        IntVar[] used = height.clone();
        for (int i = 0; i < start.length; i++) {
            IntVar end = a.auxiliary(
                    "end",
                    (long) start[i].getLB() + duration[i].getLB(),
                    (long) start[i].getUB() + duration[i].getUB());
            // A Task links its variables by a monitor, which the graph cannot see; this sum it can.
            model.scalar(new IntVar[] {start[i], duration[i], end}, new int[] {1, 1, -1}, "=", 0)
                    .post();
            tasks[i] = new Task(start[i], duration[i], end);
            if (duration[i].getLB() == 0) {
                // Choco holds even a task of no duration to the capacity.
                used[i] = a.auxiliary("height", 0, height[i].getUB());
                IntVar runs = model.arithm(duration[i], ">", 0).reify();
                new FunctionPropagator(Operation.PRODUCT, height[i], runs, used[i]).post();
            }
        }
        // What the incremental propagator removes depends on its earlier calls.
        boolean fits = energyFits(start, duration, height, capacity.getUB());
        model.cumulative(tasks, used, capacity, false, fits ? Cumulative.Filter.DEFAULT : Cumulative.Filter.SWEEP)
                .post();
    }

    /** Time-tabling, and edge finding among the tasks of which no two fit side by side. */
    private void resource(IntVar[] start, IntVar[] duration, IntVar[] height, IntVar capacity) {
        int[] tall = IntStream.range(0, start.length)
                .filter(i -> duration[i].isInstantiated() && duration[i].getValue() > 0)
                .filter(i -> 2L * height[i].getLB() > capacity.getUB())
                .toArray();
        if (tall.length > 1) {
            new DisjunctivePropagator(
                            IntStream.of(tall).mapToObj(i -> start[i]).toArray(IntVar[]::new),
                            IntStream.of(tall).map(i -> duration[i].getValue()).toArray())
                    .post();
        }
        boolean onlyDisjunctive = tall.length > 1
                && tall.length == start.length
                && Stream.of(height).allMatch(each -> each.getUB() <= capacity.getLB());
        if (!onlyDisjunctive) {
            new TimetablePropagator(start, duration, height, capacity).post();
        }
    }

    /** Choco's reasoning on energy and area multiplies in {@code int}. */
    private static boolean energyFits(IntVar[] start, IntVar[] duration, IntVar[] height, long capacity) {
        double energy = IntStream.range(0, start.length)
                .mapToDouble(i -> (double) duration[i].getUB() * height[i].getUB())
                .sum();
        return Math.max(energy, (double) extent(start, duration) * capacity) <= ProblemBuilder.LARGEST_VALUE;
    }

    private void rectangles(IntVar[] x, IntVar[] y, IntVar[] width, IntVar[] height) {
        if (x.length > 1 && positive(width) && positive(height) && energyFits(x, width, height, extent(y, height))) {
            model.diffN(x, y, width, height, false).post();
            cumulative(x, width, height, model.intVar((int) extent(y, height)));
            cumulative(y, height, width, model.intVar((int) extent(x, width)));
            return;
        }
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < i; j++) {
                anyOf(before(x, width, i, j), before(x, width, j, i), before(y, height, i, j), before(y, height, j, i));
            }
        }
    }

    private static long extent(IntVar[] start, IntVar[] size) {
        long end = IntStream.range(0, start.length)
                .mapToLong(i -> (long) start[i].getUB() + size[i].getUB())
                .max()
                .orElseThrow();
        return end - Stream.of(start).mapToInt(IntVar::getLB).min().orElseThrow();
    }

    private Constraint before(IntVar[] start, IntVar[] size, int i, int j) {
        return model.scalar(new IntVar[] {start[i], size[i], start[j]}, new int[] {1, 1, -1}, "<=", 0);
    }

    private void anyOf(Constraint... alternatives) {
        relations
                .atLeast(1, Stream.of(alternatives).map(Constraint::reify).toArray(IntVar[]::new))
                .post();
    }

    private IntVar[] notNegative(IntVar[] sizes) {
        for (int i = 0; i < sizes.length; i++) {
            if (sizes[i].getLB() < 0) {
                IntVar size = a.auxiliary("size", 0, Math.max(0, sizes[i].getUB()));
                model.arithm(size, "=", sizes[i]).post();
                sizes[i] = size;
            }
        }
        return sizes;
    }

    private static boolean positive(IntVar[] sizes) {
        return Stream.of(sizes).allMatch(size -> size.getLB() > 0);
    }
}
