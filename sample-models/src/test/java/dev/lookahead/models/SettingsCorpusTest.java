package dev.lookahead.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.io.Keywords;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.Optimizer;
import dev.lookahead.settings.Preset;
import dev.lookahead.settings.RestartPolicy;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.RunResult;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Instances with known answers, under each search setting. */
class SettingsCorpusTest {
    private static final int NODES = 2000;

    /** Impact, activity and SAC start by trying every value, which no node limit shortens. */
    private static final Pattern TRIES_EVERY_VALUE = Pattern.compile("impact|activity|sac");

    private static final int MOST_VALUES_TO_TRY = 2000;

    private static Map<String, RunSettings> settings() {
        RunSettings base = RunSettings.DEFAULT;
        Map<String, RunSettings> all = new LinkedHashMap<>();
        Stream.of(VariableOrder.values())
                .filter(order -> order != VariableOrder.DOM_WDEG)
                .forEach(order -> all.put("variable " + Keywords.of(order), base.withVariable(order)));
        List.of(ValueSelection.IMPACT, ValueSelection.ACTIVITY, ValueSelection.ANNOTATION)
                .forEach(value -> all.put("value " + Keywords.of(value), base.withValue(value)));
        EnumSet.complementOf(EnumSet.of(RestartPolicy.NONE))
                .forEach(each -> all.put("restarts " + Keywords.of(each), base.withRestarts(each)));
        EnumSet.complementOf(EnumSet.of(Optimizer.DECREASING))
                .forEach(each -> all.put("optimizer " + Keywords.of(each), base.withOptimizer(each)));
        all.put("no last conflict", base.withLastConflict(false));
        all.put("phase saving", base.withPhaseSaving(true));
        all.put("sac", base.withSac(true));
        all.put("strong", Preset.STRONG.applyTo(base));
        return all;
    }

    @TestFactory
    Stream<DynamicTest> aSearchThatEndsGivesTheKnownAnswerAndNoneBeatsIt() {
        List<Corpus.Row> all = Corpus.quickRows("");
        List<Corpus.Row> small = all.stream()
                .filter(row -> valueCount(row) <= MOST_VALUES_TO_TRY)
                .toList();
        return settings().entrySet().stream()
                .map(setting -> DynamicTest.dynamicTest(setting.getKey(), () -> {
                    List<Corpus.Row> rows =
                            TRIES_EVERY_VALUE.matcher(setting.getKey()).find() ? small : all;
                    List<Corpus.Row> unfinished = rows.stream()
                            .filter(row -> !finishes(row, setting.getKey(), setting.getValue()))
                            .toList();
                    assertThat(unfinished).hasSizeLessThan(rows.size() / 2);
                }));
    }

    private static long valueCount(Corpus.Row row) {
        return row.open().declarations().decisions().stream()
                .mapToLong(IntVar::getDomainSize)
                .sum();
    }

    private static boolean finishes(Corpus.Row row, String name, RunSettings settings) {
        TracedSearch search =
                new TracedSearch(row.open(), settings.withAll(true).withLimits(Limits.ofNodes(NODES)));
        RunResult result = search.run();
        boolean counting = row.kind().equals("solutions");
        long known = Long.parseLong(row.value());
        if (result.complete()) {
            assertThat(counting ? result.solutions() : result.objective().orElseThrow())
                    .as("%s, %s", row, name)
                    .isEqualTo(known);
        } else if (counting) {
            assertThat(result.solutions()).as("%s, %s", row, name).isLessThanOrEqualTo(known);
        } else if (result.objective().isPresent()) {
            assertThat(search.header().direction().isBetter(result.objective().getAsInt(), (int) known))
                    .as("%s, %s", row, name)
                    .isFalse();
        }
        return result.complete();
    }
}
