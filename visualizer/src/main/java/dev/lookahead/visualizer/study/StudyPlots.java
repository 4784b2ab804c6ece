package dev.lookahead.visualizer.study;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lookahead.experiments.study.Job;
import dev.lookahead.experiments.study.RunMeasures;
import dev.lookahead.experiments.study.Standing;
import dev.lookahead.experiments.study.Standings;
import dev.lookahead.experiments.study.StepFunction;
import dev.lookahead.io.Keywords;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.text.Phrases;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.chart.Axis;
import dev.lookahead.visualizer.scene.chart.Chart;
import dev.lookahead.visualizer.scene.chart.ChartRow;
import dev.lookahead.visualizer.scene.chart.Series;
import dev.lookahead.visualizer.scene.chart.SeriesStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The three plots by which Delecluse and Schaus compare heuristics. Contestants go by their place in the plan. */
public final class StudyPlots {
    /** Earlier times say more about the clock than about the search. */
    private static final double EARLIEST = 0.001;

    private final Standings standings;
    private final int runsEach;

    public StudyPlots(Standings standings) {
        this.standings = standings;
        runsEach = standings.virtualBest().runs().size();
    }

    public Standings standings() {
        return standings;
    }

    /** The job that a click opens. */
    public Job job(ClickTarget target) {
        return requireNonNull(
                run(target.index() / runsEach, target.index() % runsEach).job());
    }

    /** The pair that the paper plots, BIVS against BIVS+RF, where both took part; else the first and the last. */
    public List<Integer> usualPair() {
        List<String> names =
                standings.contestants().stream().map(Standing::name).toList();
        List<Integer> paper = Stream.of(ValueSelection.BIVS, ValueSelection.BIVS_RF)
                .map(value -> names.indexOf(Keywords.of(value)))
                .toList();
        return paper.contains(-1) ? List.of(0, names.size() - 1) : paper;
    }

    public Chart gapOverTime() {
        return new Chart(
                "Primal gap over time",
                time("Search time (s)", run -> run.solved() ? run.firstSeconds() : run.provenAt()),
                Axis.linear("Mean primal gap (%)", 0, 100),
                lines(Standing::gapOverTime, 100));
    }

    public Chart cactus() {
        List<Series> series = new ArrayList<>(lines(Standing::cactus, 1));
        IntStream.range(0, standings.contestants().size())
                .mapToObj(this::proofs)
                .forEach(series::add);
        long most = (long) Math.ceil(standings.virtualBest().proven());
        return new Chart(
                "Instances proven",
                time("Search time (s)", RunMeasures::provenAt),
                Axis.whole("Optimal or otherwise settled", most),
                series);
    }

    /** Time and gap side by side. Above the diagonal, {@code up} was slower, or worse. A click opens its run. */
    public ChartRow firstSolutions(int up, int across) {
        String upName = standings.contestants().get(up).name();
        String acrossName = standings.contestants().get(across).name();
        return new ChartRow(List.of(
                new Chart(
                                "Time to the first solution",
                                time(acrossName + " (s)", RunMeasures::firstSeconds),
                                time(upName + " (s)", RunMeasures::firstSeconds),
                                pairs(up, across, run -> run.firstSeconds().orElse(Double.POSITIVE_INFINITY)))
                        .withDiagonal(),
                new Chart(
                                "Gap of the first solution",
                                Axis.linear(acrossName + " (%)", 0, 100),
                                Axis.linear(upName + " (%)", 0, 100),
                                pairs(up, across, run -> 100 * run.firstGap()))
                        .withDiagonal()));
    }

    /** A time axis from the earliest such event of any contestant to the time limit. */
    private Axis time(String title, Function<RunMeasures, OptionalDouble> event) {
        double first = standings.virtualBest().runs().stream()
                .flatMapToDouble(run -> event.apply(run).stream())
                .min()
                .orElse(standings.horizon() / 100);
        return Axis.logarithmic(title, Math.max(EARLIEST, first), standings.horizon());
    }

    private List<Series> lines(Function<Standing, StepFunction> figure, double factor) {
        List<Standing> all = standings.all();
        return IntStream.range(0, all.size())
                .mapToObj(i -> new Series(
                        all.get(i).name(),
                        i < standings.contestants().size() ? SeriesStyle.of(i) : SeriesStyle.REFERENCE,
                        Series.Join.STEPS,
                        figure.apply(all.get(i)).points().stream()
                                .map(point -> new Series.Datum(point.seconds(), factor * point.value()))
                                .toList()))
                .toList();
    }

    /** Unmarked points on a contestant's cactus, one for each proof. */
    private Series proofs(int contestant) {
        List<Integer> order = IntStream.range(0, runsEach)
                .filter(i -> run(contestant, i).provenAt().isPresent())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> run(contestant, i).provenAt().orElseThrow()))
                .toList();
        List<Series.Datum> data = new ArrayList<>();
        for (int i : order) {
            RunMeasures run = run(contestant, i);
            data.add(new Series.Datum(
                    run.provenAt().orElseThrow(),
                    (data.size() + 1.0) / standings.study().plan().seeds().size(),
                    target(contestant, i),
                    () -> requireNonNull(run.job()).title() + "\nProven after " + StudyNarration.seconds(run.provenAt())
                            + "\nClick to open this run"));
        }
        return new Series("", SeriesStyle.of(contestant).with(SeriesStyle.Marker.NONE), Series.Join.NONE, data);
    }

    /** A pair whose jobs have not both ended is left out: it is no failure yet. */
    private List<Series> pairs(int up, int across, ToDoubleFunction<RunMeasures> measure) {
        List<Series.Datum> dots = new ArrayList<>();
        List<Series.Datum> crosses = new ArrayList<>();
        for (int i = 0; i < runsEach; i++) {
            RunMeasures y = run(up, i);
            RunMeasures x = run(across, i);
            if (x.result() != null && y.result() != null) {
                (x.solved() && y.solved() ? dots : crosses)
                        .add(new Series.Datum(
                                measure.applyAsDouble(x),
                                measure.applyAsDouble(y),
                                target(up, i),
                                () -> tooltip(y, x)));
            }
        }
        return List.of(
                new Series(
                        "both found one (" + Phrases.number(dots.size()) + ")",
                        SeriesStyle.of(0),
                        Series.Join.NONE,
                        dots),
                new Series(
                        "one or both found none (" + Phrases.number(crosses.size()) + ")",
                        new SeriesStyle(ColourRole.RED, SeriesStyle.Marker.CROSS, false),
                        Series.Join.NONE,
                        crosses));
    }

    private static String tooltip(RunMeasures up, RunMeasures across) {
        return up.instance().name() + ", seed " + up.seed()
                + Stream.of(up, across)
                        .map(run -> "\n" + name(run) + ": " + StudyNarration.firstSolution(run))
                        .collect(joining())
                + "\nClick to open the run of " + name(up);
    }

    private static String name(RunMeasures run) {
        return requireNonNull(run.job()).contestant().name();
    }

    private RunMeasures run(int contestant, int index) {
        return standings.contestants().get(contestant).runs().get(index);
    }

    private ClickTarget target(int contestant, int index) {
        return new ClickTarget(ClickTarget.Kind.DATUM, contestant * runsEach + index);
    }
}
