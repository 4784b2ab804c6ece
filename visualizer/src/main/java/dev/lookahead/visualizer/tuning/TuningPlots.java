package dev.lookahead.visualizer.tuning;

import dev.lookahead.experiments.tuning.Correlation;
import dev.lookahead.experiments.tuning.Improvement;
import dev.lookahead.experiments.tuning.Probe;
import dev.lookahead.experiments.tuning.TuningRun;
import dev.lookahead.trace.Direction;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.chart.Axis;
import dev.lookahead.visualizer.scene.chart.Chart;
import dev.lookahead.visualizer.scene.chart.ChartRow;
import dev.lookahead.visualizer.scene.chart.Series;
import dev.lookahead.visualizer.scene.chart.SeriesStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The charts of a tuning run. A point's click target is an index into {@link TuningRun#searches()}. */
public record TuningPlots(TuningRun tuning) {
    private static final SeriesStyle PROBE = new SeriesStyle(ColourRole.BLUE, SeriesStyle.Marker.DISC, false);
    private static final SeriesStyle BEST = new SeriesStyle(ColourRole.GREEN, SeriesStyle.Marker.DIAMOND, false);
    private static final SeriesStyle NOTHING = new SeriesStyle(ColourRole.RED, SeriesStyle.Marker.CROSS, false);
    private static final SeriesStyle SOLVE = new SeriesStyle(ColourRole.VIOLET, SeriesStyle.Marker.SQUARE, false);

    static ClickTarget target(TuningRun tuning, Probe search) {
        return new ClickTarget(ClickTarget.Kind.DATUM, tuning.searches().indexOf(search));
    }

    public Diagram charts() {
        if (tuning.direction() == Direction.SATISFY) {
            return Diagram.notice("The model has no objective to plot. Its first solution ends the run.");
        }
        if (tuning.improvements().isEmpty()) {
            return Diagram.notice("There is no solution to plot.");
        }
        List<Chart> charts = new ArrayList<>();
        if (!tuning.probes().isEmpty()) {
            charts.add(probes());
        }
        charts.add(overTime());
        tuning.correlations().stream().findFirst().map(this::agreement).ifPresent(charts::add);
        return new ChartRow(charts);
    }

    private Chart probes() {
        List<Probe> probes = tuning.probes();
        Axis up = objectives(Stream.concat(
                probes.stream().flatMap(probe -> probe.best().stream()),
                tuning.improvements().stream().skip(tuning.improvements().size() - 1L)));
        double worst = tuning.direction() == Direction.MAXIMIZE ? up.low() : up.high();
        Probe leader = tuning.ranking().get(0);
        Map<SeriesStyle, List<Series.Datum>> points = new HashMap<>();
        for (Probe probe : probes) {
            SeriesStyle style = probe.best().isEmpty() ? NOTHING : probe.equals(leader) ? BEST : PROBE;
            double y = probe.best().map(best -> (double) best.objective()).orElse(worst);
            points.computeIfAbsent(style, any -> new ArrayList<>()).add(datum(probes.indexOf(probe) + 1, y, probe));
        }
        return new Chart(
                "What each probe reached",
                Axis.whole("Probe", Math.max(10, probes.size())),
                up,
                filled(
                        new Series("probe", PROBE, Series.Join.NONE, points.getOrDefault(PROBE, List.of())),
                        new Series("the best", BEST, Series.Join.NONE, points.getOrDefault(BEST, List.of())),
                        new Series("no solution", NOTHING, Series.Join.NONE, points.getOrDefault(NOTHING, List.of()))));
    }

    /** The first probe's first solutions are far off, and would flatten all that follows. */
    private Chart overTime() {
        double from = tuning.probes().stream()
                .limit(1)
                .flatMap(probe -> probe.best().map(best -> probe.began() + best.seconds()).stream())
                .findFirst()
                .orElse(0.0);
        List<Improvement> all = tuning.improvements();
        List<Improvement> shown = all.subList(
                (int) Math.min(
                        all.size() - 1L,
                        all.stream().filter(each -> each.seconds() < from).count()),
                all.size());
        Axis up = objectives(shown.stream());
        double last = shown.get(shown.size() - 1).objective();
        List<Series.Datum> steps = new ArrayList<>();
        for (Improvement each : shown) {
            if (!steps.isEmpty()) {
                steps.add(new Series.Datum(
                        each.seconds(), steps.get(steps.size() - 1).y()));
            }
            steps.add(new Series.Datum(each.seconds(), each.objective()));
        }
        steps.add(new Series.Datum(tuning.result().seconds(), last));
        double probing =
                tuning.solve().map(Probe::began).orElse(tuning.schedule().probing() / 1000.0);
        return new Chart(
                "The best solution so far",
                Axis.linear("Seconds", 0, tuning.schedule().total() / 1000.0),
                up,
                filled(
                        new Series(
                                "end of probing",
                                SeriesStyle.REFERENCE,
                                Series.Join.LINES,
                                List.of(new Series.Datum(probing, up.low()), new Series.Datum(probing, up.high()))),
                        new Series("best", BEST.with(SeriesStyle.Marker.NONE), Series.Join.LINES, steps),
                        new Series(
                                "end of the solve",
                                SOLVE,
                                Series.Join.NONE,
                                tuning.defaultSolve().or(tuning::solve).stream()
                                        .map(solve -> datum(tuning.result().seconds(), last, solve))
                                        .toList())));
    }

    private Chart agreement(Correlation correlation) {
        int most = correlation.entries().size() + 1;
        return new Chart(
                correlation.separate() ? "Short against long probes" : "Early against late in a probe",
                Axis.whole("Rank after " + TuningNarration.time(correlation.shortSeconds()), most),
                Axis.whole("Rank after " + TuningNarration.time(correlation.longSeconds()), most),
                List.of(new Series(
                        TuningNarration.figures(correlation),
                        PROBE,
                        Series.Join.NONE,
                        correlation.entries().stream()
                                .map(entry -> datum(entry.shortRank(), entry.longRank(), entry.probe()))
                                .toList())));
    }

    private Axis objectives(Stream<Improvement> solutions) {
        IntSummaryStatistics range = solutions.mapToInt(Improvement::objective).summaryStatistics();
        double margin = Math.max(1, (range.getMax() - (double) range.getMin()) / 20);
        Axis round = Axis.linear(
                tuning.direction() == Direction.MAXIMIZE ? "Objective, maximised" : "Objective, minimised",
                range.getMin() - margin,
                range.getMax() + margin);
        return new Axis(round.title(), Axis.Spacing.WHOLE, round.low(), round.high());
    }

    private Series.Datum datum(double x, double y, Probe search) {
        return new Series.Datum(x, y, target(tuning, search), () -> TuningNarration.describe(tuning, search));
    }

    private static List<Series> filled(Series... series) {
        return Stream.of(series).filter(each -> !each.data().isEmpty()).toList();
    }
}
