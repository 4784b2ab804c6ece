package dev.lookahead.models.packing;

import dev.lookahead.graph.IntList;
import dev.lookahead.models.input.ModelFormat;
import dev.lookahead.models.input.ModelLimits;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.models.input.WordReader;
import dev.lookahead.models.propagators.LongSum;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.trace.ProblemPicture;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.regex.Pattern;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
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
        WordReader words = new WordReader(text, '#');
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
        long total = sizes.stream().mapToLong(Integer::longValue).sum();
        boolean large = total > ProblemBuilder.LARGEST_VALUE;
        ModelLimits.objective(
                text.file(), "the fullest bin", Math.max(Collections.max(sizes), (total + bins - 1) / bins));
        long enough = large ? greedyLoad(sizes, bins) : total;
        int most = (int) Math.min(enough, ProblemBuilder.LARGEST_VALUE);
        ModelLimits.variables(text.file(), large ? (long) bins * sizes.size() : 0);

        Model model = builder.model();
        IntVar[] bin = model.intVarArray("bin", sizes.size(), 0, bins - 1, false);
        IntVar[] load = model.intVarArray("load", bins, 0, most, true);
        IntVar fullest = model.intVar("maxLoad", 0, most, true);
        builder.declare(bin);
        builder.declare(load);
        builder.declare(fullest);
        builder.branchOn(bin);
        builder.constraint(
                "binPacking",
                "binPacking",
                "each load = the sizes of the items in that bin",
                () -> postLoads(bin, sizes.stream().mapToInt(Integer::intValue).toArray(), load, large));
        builder.constraint(
                "max",
                "max",
                "maxLoad = the largest load",
                () -> model.max(fullest, load).post());
        if (most < enough) {
            ModelLimits.assumeRange(builder, fullest);
        }
        model.setObjective(Model.MINIMIZE, fullest);
        builder.problemPicture(new ProblemPicture(
                ProblemPicture.Kind.BINS, Map.of("size", IntList.from(sizes), "bins", IntList.of(bins))));
    }

    /** The largest load when each item, from the largest down, goes into the emptiest bin. The optimum is no larger. */
    private static long greedyLoad(List<Integer> sizes, int bins) {
        PriorityQueue<Long> loads = new PriorityQueue<>(Collections.nCopies(bins, 0L));
        sizes.stream().sorted(Comparator.reverseOrder()).forEachOrdered(size -> loads.add(loads.remove() + size));
        return Collections.max(loads);
    }

    /** Choco's own constraint adds all sizes in an {@code int}. */
    private static void postLoads(IntVar[] bin, int[] sizes, IntVar[] load, boolean large) {
        Model model = load[0].getModel();
        if (!large) {
            model.binPacking(bin, sizes, load, 0).post();
            return;
        }
        for (int b = 0; b < load.length; b++) {
            BoolVar[] inside = model.boolVarArray(bin.length);
            for (int item = 0; item < bin.length; item++) {
                model.reifyXeqC(bin[item], b, inside[item]);
            }
            LongSum.post(inside, sizes, load[b]);
        }
    }
}
