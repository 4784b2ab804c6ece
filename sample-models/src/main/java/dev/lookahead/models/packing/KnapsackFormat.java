package dev.lookahead.models.packing;

import dev.lookahead.graph.IntList;
import dev.lookahead.models.input.Bounds;
import dev.lookahead.models.input.ModelFormat;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.models.input.NumberLines;
import dev.lookahead.models.input.Words;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.trace.Scenery;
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

    /** With a capacity of 1 or 2, the same lines are more likely a job shop's. */
    @Override
    public boolean recognises(ModelText text) {
        NumberLines numbers = NumberLines.of(text);
        return !numbers.hasPreamble() && numbers.width(0) == 2 && numbers.width(1) == 2 && numbers.first(1) > 2;
    }

    @Override
    public void read(ModelText text, Map<String, String> options, ProblemBuilder builder) {
        Words words = new Words(text, '#');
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
        Bounds.objective(
                text.file(),
                "the items' weight",
                IntStream.of(weights).asLongStream().sum());
        build(
                values,
                weights,
                capacity,
                Bounds.objective(
                        text.file(),
                        "the items' value",
                        IntStream.of(values).asLongStream().sum()),
                builder);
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
                () -> model.scalar(take, weights, "=", weight).post());
        builder.constraint(
                "values",
                "sum",
                "value = that of the items taken",
                () -> model.scalar(take, values, "=", value).post());
        model.setObjective(Model.MAXIMIZE, value);
        builder.scenery(new Scenery(
                Scenery.Kind.KNAPSACK,
                Map.of("size", IntList.of(weights), "value", IntList.of(values), "capacity", IntList.of(capacity))));
    }
}
