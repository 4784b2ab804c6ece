package dev.lookahead.models.packing;

import dev.lookahead.graph.IntList;
import dev.lookahead.models.input.Bounds;
import dev.lookahead.models.input.ModelFormat;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.models.input.Words;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.trace.Scenery;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/** Items into a given number of bins, so that the fullest holds as little as it can: {@code bins 3}, then {@code sizes 4 7 …}. */
public final class BinPackingFormat implements ModelFormat {
    private static final Pattern KEYWORD = Pattern.compile("(?im)^\\h*bins\\h+\\d");
    private static final int MOST_BINS = 1000;
    private static final int MOST_ITEMS = 10_000;

    @Override
    public String id() {
        return "binpacking";
    }

    @Override
    public String title() {
        return "bin packing";
    }

    @Override
    public boolean recognises(ModelText text) {
        return KEYWORD.matcher(text.head()).find();
    }

    @Override
    public void read(ModelText text, Map<String, String> options, ProblemBuilder builder) {
        Words words = new Words(text, '#');
        words.requireWord("bins");
        int bins = words.nextInteger("the number of bins", 1, MOST_BINS);
        words.requireWord("sizes");
        List<Integer> sizes = new ArrayList<>();
        do {
            sizes.add(words.nextInteger("a size", 0, Integer.MAX_VALUE));
            if (sizes.size() > MOST_ITEMS) {
                throw words.error("the limit is " + MOST_ITEMS + " items");
            }
        } while (words.hasNext());
        int total = Bounds.objective(
                text.file(),
                "the sizes",
                sizes.stream().mapToLong(Integer::longValue).sum());

        Model model = builder.model();
        IntVar[] bin = model.intVarArray("bin", sizes.size(), 0, bins - 1, false);
        IntVar[] load = model.intVarArray("load", bins, 0, total, true);
        IntVar fullest = model.intVar("maxLoad", 0, total, true);
        builder.declare(bin);
        builder.declare(load);
        builder.declare(fullest);
        builder.branchOn(bin);
        builder.constraint(
                "binPacking",
                "binPacking",
                "each load = the sizes of the items in that bin",
                () -> model.binPacking(
                                bin, sizes.stream().mapToInt(Integer::intValue).toArray(), load, 0)
                        .post());
        builder.constraint(
                "max",
                "max",
                "maxLoad = the largest load",
                () -> model.max(fullest, load).post());
        model.setObjective(Model.MINIMIZE, fullest);
        builder.scenery(new Scenery(Scenery.Kind.BINS, Map.of("size", IntList.from(sizes), "bins", IntList.of(bins))));
    }
}
