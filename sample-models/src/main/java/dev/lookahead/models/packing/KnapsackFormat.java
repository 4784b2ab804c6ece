package dev.lookahead.models.packing;

import dev.lookahead.graph.IntList;
import dev.lookahead.models.input.ModelFormat;
import dev.lookahead.models.input.ModelLimits;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.models.input.NumberLines;
import dev.lookahead.models.input.WordReader;
import dev.lookahead.models.propagators.LongSum;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.trace.ProblemPicture;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** A 0-1 knapsack: the number of items and the capacity, then a line for each item with its value and its weight. */
public final class KnapsackFormat implements ModelFormat {
    private static final int MOST_ITEMS = 100_000;

    @Override
    public String id() {
        return "knapsack";
    }

    @Override
    public String title() {
        return "knapsack";
    }

    /** With a capacity of 1 or 2, a file of this shape is more likely a job shop. */
    @Override
    public boolean recognises(ModelText text) {
        NumberLines numbers = NumberLines.of(text);
        return !numbers.hasPreamble() && numbers.width(0) == 2 && numbers.width(1) == 2 && numbers.first(1) > 2;
    }

    @Override
    public void read(ModelText text, Map<String, String> options, ProblemBuilder builder) {
        WordReader words = new WordReader(text, '#');
        int count = words.nextInteger("the number of items", 1, MOST_ITEMS);
        int capacity = words.nextInteger("the capacity", 0, ProblemBuilder.LARGEST_VALUE);
        int[][] items = words.nextMatrix(count, 2, "an item's value or weight", 0);
        // Some collections add a line with an optimal choice.
        if (count != 2 && words.widthOfNextLine() == count) {
            IntStream.range(0, count).forEach(item -> words.nextInteger("a choice", 0, 1));
        }
        words.requireEnd(count + " items");
        int[] values = Stream.of(items).mapToInt(item -> item[0]).toArray();
        int[] weights = Stream.of(items).mapToInt(item -> item[1]).toArray();
        long mostValue = total(values) <= ProblemBuilder.LARGEST_VALUE ? total(values) : dantzigBound(items, capacity);
        build(
                values,
                weights,
                capacity,
                ModelLimits.objective(text.file(), "the value of the items taken", mostValue),
                builder);
    }

    private static long total(int[] numbers) {
        return IntStream.of(numbers).asLongStream().sum();
    }

    /** The best value if a part of an item could be taken. */
    private static long dantzigBound(int[][] items, int capacity) {
        Comparator<int[]> densestFirst = (a, b) -> Long.compare((long) b[0] * a[1], (long) a[0] * b[1]);
        List<int[]> candidates = Stream.of(items)
                .filter(item -> item[0] > 0 && item[1] <= capacity)
                .sorted(densestFirst)
                .toList();
        long value = 0;
        long room = capacity;
        for (int[] item : candidates) {
            if (item[1] > room) {
                return value + item[0] * room / item[1];
            }
            value += item[0];
            room -= item[1];
        }
        return value;
    }

    private static void postSum(BoolVar[] take, int[] amounts, IntVar sum) {
        if (total(amounts) <= ProblemBuilder.LARGEST_VALUE) {
            sum.getModel().scalar(take, amounts, "=", sum).post();
        } else {
            LongSum.post(take, amounts, sum);
        }
    }

    private static void build(int[] values, int[] weights, int capacity, int mostValue, ProblemBuilder builder) {
        Model model = builder.model();
        BoolVar[] take = model.boolVarArray("take", values.length);
        IntVar weight = model.intVar("weight", 0, capacity, true);
        IntVar value = model.intVar("value", 0, mostValue, true);
        builder.declare(take);
        builder.declare(weight, value);
        builder.branchOn(take);
        builder.constraint(
                "weights",
                "sum",
                "weight = that of the items taken, at most " + capacity,
                () -> postSum(take, weights, weight));
        builder.constraint("values", "sum", "value = that of the items taken", () -> postSum(take, values, value));
        model.setObjective(Model.MAXIMIZE, value);
        builder.problemPicture(new ProblemPicture(
                ProblemPicture.Kind.KNAPSACK,
                Map.of("size", IntList.of(weights), "value", IntList.of(values), "capacity", IntList.of(capacity))));
    }
}
