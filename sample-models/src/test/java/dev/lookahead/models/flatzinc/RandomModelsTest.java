package dev.lookahead.models.flatzinc;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.audit.RunAuditor;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.testing.Effort;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Several constraints at once, on ranges, so that intervals, holes, reification and backtracking all meet. */
class RandomModelsTest {
    private static final int INTEGERS = 5;
    private static final int TRUTHS = 3;

    /** In a form, i stands for an integer variable, b for a Boolean, w for a weight and n for a small natural number. */
    private static final List<String> FORMS = List.of(
            "int_lin_le([w,w,w],[i,i,i],w)",
            "int_lin_eq([w,w,w],[i,i,i],w)",
            "int_lin_eq([w,w,w],[i,i,i],w) :: domain",
            "int_lin_eq([w,w],[i,i],w) :: domain",
            "int_lin_eq([1,-1],[i,i],w)",
            "int_lin_ne([w,w],[i,i],w)",
            "int_lin_le_reif([w,w,w,w,w,w,w],[i,i,i,i,i,i,i],w,b)",
            "int_lin_eq_reif([w,w,w,w,w,w],[i,i,i,i,i,i],w,b)",
            "int_lin_ne_imp([1,1],[i,i],n,b)",
            "int_eq_reif(i,n,b)",
            "int_ne_reif(i,i,b)",
            "int_lt_reif(i,i,b)",
            "set_in_reif(i,{0,2,3},b)",
            "set_in_imp(i,1..2,b)",
            "bool_clause([b,b],[b])",
            "array_bool_and([b,b],b)",
            "array_bool_xor([b,b,b])",
            "bool2int(b,i)",
            "int_times(i,i,i)",
            "int_div(i,2,i)",
            "int_abs(i,i)",
            "int_max(i,i,i)",
            "array_int_element(i,[n,w,n,w],i)",
            "array_var_int_element(i,[i,i,n],i)",
            "all_different_int([i,i,i])",
            "count_eq([i,i,i],n,i)",
            "global_cardinality([i,i,i],[2,0,1],[i,i,i],false)",
            "global_cardinality_low_up([i,i,i,i],[1,2],[1,0],[2,n],false)",
            "bin_packing_load([i,i,i],[i,i,i],[n,1,1])",
            "bin_packing(3,[i,i,i,i],[n,n,n,n])",
            "knapsack([n,n,1],[n,1,n],[i,i,i],i,i)",
            "network_flow_cost([1,2,2,3,1,3,3,1],[1,0,-1],[w,n,w,n],[i,i,i,i],i)",
            "nvalue(i,[i,i,i])",
            "cumulative([i,i,i,i],[n,2,i,1],[n,i,2,2],3)",
            "disjunctive([i,i,i,i],[n,1,2,1])");

    @Test
    void theOptimumIsBruteForcesAndASecondModelReachesEveryDecision() {
        int withSolutions = 0;
        int rounds = Effort.rounds(300);
        for (int seed = 0; seed < rounds; seed++) {
            String text = write(new Random(seed));
            Flat flat = Flat.of(text);
            OptionalInt best = bruteForce(flat.flat(), new int[INTEGERS + TRUTHS + 1], 0);
            withSolutions += best.isPresent() ? 1 : 0;
            ValueSelection value = seed % 2 == 0 ? ValueSelection.RLA_RF : ValueSelection.BIVS_RF;
            TracedSearch search = new TracedSearch(flat.problem(), RunSettings.DEFAULT.withValue(value));
            Trace trace = search.record();

            assertThat(search.run().objective()).as(text).isEqualTo(best);
            assertThat(new RunAuditor(trace, Flat.of(text).problem(), new Progress())
                            .audit(0)
                            .findingCounts()
                            .skipped())
                    .as(text)
                    .isZero();
        }
        assertThat(withSolutions).isGreaterThan(rounds / 3);
    }

    /** Edge finding needs more tasks, and more room, than the models above have. */
    @Test
    void tasksOnOneMachineHaveEveryScheduleThatBruteForceFinds() {
        for (int seed = 0; seed < Effort.rounds(60); seed++) {
            Random random = new Random(seed);
            int[] lengths = random.ints(5, 1, 5).toArray();
            int[] releases = random.ints(5, -3, 6).toArray();
            int[] latest =
                    IntStream.of(releases).map(r -> r + random.nextInt(3, 10)).toArray();
            String text = IntStream.range(0, 5)
                            .mapToObj(i -> "var " + releases[i] + ".." + latest[i] + ": s" + i + " :: output_var;\n")
                            .collect(joining())
                    + "constraint disjunctive([s0,s1,s2,s3,s4]," + Arrays.toString(lengths) + ");\nsolve satisfy;\n";

            assertThat(Flat.of(text).solve(RunSettings.DEFAULT.withAll(true)).solutions())
                    .as(text)
                    .isEqualTo(schedules(releases, latest, lengths, 0, 0));
        }
    }

    /** The bits of {@code busy} are the times that are taken, counted from -3. */
    private static long schedules(int[] releases, int[] latest, int[] lengths, int task, long busy) {
        return task == lengths.length
                ? 1
                : IntStream.rangeClosed(releases[task], latest[task])
                        .mapToLong(start -> ((1L << lengths[task]) - 1) << (start + 3))
                        .filter(times -> (times & busy) == 0)
                        .map(times -> schedules(releases, latest, lengths, task + 1, busy | times))
                        .sum();
    }

    private static String write(Random random) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < INTEGERS; i++) {
            int least = random.nextInt(-1, 2);
            text.append("var " + least + ".." + (least + 3) + ": x" + i + ";\n");
        }
        IntStream.range(0, TRUTHS).forEach(i -> text.append("var bool: p" + i + ";\n"));
        text.append("var -99..99: cost :: output_var;\n");
        for (int k = random.nextInt(2, 5); k > 0; k--) {
            text.append("constraint " + fill(FORMS.get(random.nextInt(FORMS.size())), random) + ";\n");
        }
        return text + fill("constraint int_lin_eq([w,w,w,w,w,-1],[x0,x1,x2,x3,x4,cost],0);\n", random)
                + "solve :: int_search([x0,x1],input_order,indomain_min,complete) minimize cost;\n";
    }

    private static String fill(String form, Random random) {
        return Pattern.compile("\\b[ibwn]\\b").matcher(form).replaceAll(letter -> switch (letter.group()) {
            case "i" -> "x" + random.nextInt(INTEGERS);
            case "b" -> "p" + random.nextInt(TRUTHS);
            case "w" -> String.valueOf(random.nextInt(-3, 4));
            default -> String.valueOf(random.nextInt(4));
        });
    }

    private static OptionalInt bruteForce(FlatModel flat, int[] values, int next) {
        if (next < values.length - 1) {
            return flat.domain(next)
                    .values()
                    .flatMap(value -> {
                        values[next] = value;
                        return bruteForce(flat, values, next + 1).stream();
                    })
                    .min();
        }
        List<FlatModel.Item> items = flat.constraints();
        int[] weights = new ArgumentValues(items.get(items.size() - 1).arguments(), v -> 0).array(0);
        values[next] =
                IntStream.range(0, INTEGERS).map(i -> weights[i] * values[i]).sum();
        return items.stream()
                        .allMatch(item ->
                                Semantics.holds(item.predicate(), new ArgumentValues(item.arguments(), v -> values[v])))
                ? OptionalInt.of(values[next])
                : OptionalInt.empty();
    }
}
