package dev.lookahead.visualizer.audit;

import dev.lookahead.race.Candidate;
import dev.lookahead.race.Duel;
import dev.lookahead.race.Races;
import dev.lookahead.race.TimedRun;
import dev.lookahead.trace.Direction;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.chart.Axis;
import dev.lookahead.visualizer.scene.chart.Chart;
import dev.lookahead.visualizer.scene.chart.ChartRow;
import dev.lookahead.visualizer.scene.chart.Series;
import dev.lookahead.visualizer.scene.chart.SeriesStyle;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The objective over time and over nodes: of RF, of the unrestricted heuristic, and of the advice. */
final class RaceCharts {
    /** Solutions from before this share of a run are far off, and would flatten the rest. They are drawn at the edge. */
    private static final double EARLY = 0.05;

    private static final double NARROWEST_CHART = 320;

    private final Direction direction;
    private final Map<Candidate, Duel> shown = new LinkedHashMap<>();

    private RaceCharts(Races races, Duel verdict) {
        direction = races.direction();
        shown.put(verdict.first(), verdict);
        shown.put(verdict.second(), verdict);
        races.advice().ifPresent(advice -> shown.putIfAbsent(advice.first(), advice));
    }

    /** A narrow pane has room for only the first of the two charts. */
    static Diagram of(Races races, boolean nodesFirst) {
        return races.rfAgainstUnrestricted()
                .map(verdict -> new RaceCharts(races, verdict).charts(nodesFirst))
                .orElse(Diagram.notice(""));
    }

    private Diagram charts(boolean nodesFirst) {
        if (runs().allMatch(run -> run.best().isEmpty())) {
            return Diagram.notice("There is no solution to plot.");
        }
        Axis up = objectives();
        Chart time = chart("At equal time", "Seconds", up, TimedRun.Improvement::seconds, TimedRun::seconds);
        Chart nodes = chart("At equal nodes", "Nodes", up, TimedRun.Improvement::nodes, TimedRun::nodes);
        return new ChartRow(nodesFirst ? List.of(nodes, time) : List.of(time, nodes), NARROWEST_CHART);
    }

    /** Each seed is a hairline, and each candidate's median run a full line. A line ends where its run did. */
    private Chart chart(
            String title,
            String unit,
            Axis up,
            ToDoubleFunction<TimedRun.Improvement> when,
            ToDoubleFunction<TimedRun> end) {
        double last = Math.max(1e-3, runs().mapToDouble(end).max().orElseThrow());
        double first = runs().flatMap(run -> run.improvements().stream())
                .mapToDouble(when)
                .min()
                .orElseThrow();
        List<Series> seeds = new ArrayList<>();
        List<Series> medians = new ArrayList<>();
        shown.forEach((candidate, duel) -> {
            SeriesStyle style = SeriesStyle.of(medians.size());
            duel.runs(candidate)
                    .forEach(run ->
                            seeds.add(new Series("", style.hairline(), Series.Join.LINES, steps(run, when, end))));
            TimedRun median = duel.median(candidate);
            medians.add(new Series(
                    candidate.name() + (median.best().isEmpty() ? ": none" : ""),
                    style,
                    Series.Join.LINES,
                    steps(median, when, end)));
        });
        return new Chart(
                title,
                Axis.logarithmic(unit, Math.max(first, last / 300), last),
                up,
                Stream.concat(seeds.stream(), medians.stream()).toList());
    }

    private static List<Series.Datum> steps(
            TimedRun run, ToDoubleFunction<TimedRun.Improvement> when, ToDoubleFunction<TimedRun> end) {
        List<Series.Datum> steps = new ArrayList<>();
        List<TimedRun.Improvement> all = run.improvements();
        for (int i = 0; i < all.size(); i++) {
            double until = i + 1 < all.size() ? when.applyAsDouble(all.get(i + 1)) : end.applyAsDouble(run);
            steps.add(
                    new Series.Datum(when.applyAsDouble(all.get(i)), all.get(i).objective()));
            steps.add(new Series.Datum(until, all.get(i).objective()));
        }
        return steps;
    }

    private Axis objectives() {
        IntSummaryStatistics range = runs().flatMap(run -> {
                    List<TimedRun.Improvement> all = run.improvements();
                    return all.stream()
                            .skip(Math.max(
                                    0,
                                    all.stream()
                                                    .filter(each -> each.seconds() < EARLY * run.seconds())
                                                    .count()
                                            - 1));
                })
                .mapToInt(TimedRun.Improvement::objective)
                .summaryStatistics();
        double margin = Math.max(1, (range.getMax() - (double) range.getMin()) / 20);
        Axis round = Axis.linear("", range.getMin() - margin, range.getMax() + margin);
        return new Axis(
                direction == Direction.MAXIMIZE ? "Objective, maximised" : "Objective, minimised",
                Axis.Spacing.WHOLE,
                round.low(),
                round.high());
    }

    private Stream<TimedRun> runs() {
        return shown.entrySet().stream().flatMap(each -> each.getValue().runs(each.getKey()).stream());
    }
}
