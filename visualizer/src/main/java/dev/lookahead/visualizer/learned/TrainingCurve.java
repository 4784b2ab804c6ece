package dev.lookahead.visualizer.learned;

import dev.lookahead.heuristic.learned.TrainedNetwork;
import dev.lookahead.heuristic.learned.ValidationPoint;
import dev.lookahead.io.InputException;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.chart.Axis;
import dev.lookahead.visualizer.scene.chart.Chart;
import dev.lookahead.visualizer.scene.chart.Series;
import dev.lookahead.visualizer.scene.chart.SeriesStyle;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** How a network did on its validation instances as it was trained, and the point that it was kept from. */
public final class TrainingCurve {
    private static final SeriesStyle CURVE = new SeriesStyle(ColourRole.BLUE, SeriesStyle.Marker.NONE, false);
    private static final SeriesStyle KEPT = new SeriesStyle(ColourRole.GREEN, SeriesStyle.Marker.DIAMOND, false);

    private TrainingCurve() {}

    /** Of the network that a run uses. Reading it takes a while. */
    public static Diagram of(TraceHeader run) {
        if (!run.settings().value().usesNetwork()) {
            return Diagram.notice("Only the learned heuristic is trained. Choose it, or open a weights file.");
        }
        try {
            return of(TrainedNetwork.of(run.settings(), run.source()));
        } catch (InputException e) {
            return Diagram.notice(String.valueOf(e.getMessage()));
        }
    }

    public static Diagram of(TrainedNetwork trained) {
        List<ValidationPoint> curve = trained.curve();
        // A mean objective leaves out the dives that failed, and would flatter a network that fails often.
        boolean solved = curve.stream()
                .allMatch(point -> point.failed() == 0 && point.objective().isPresent());
        ToDoubleFunction<ValidationPoint> height =
                solved ? point -> point.objective().orElseThrow() : ValidationPoint::reward;
        DoubleSummaryStatistics range = curve.stream().mapToDouble(height).summaryStatistics();
        if (curve.isEmpty() || !(Math.max(range.getMax(), -range.getMin()) <= Integer.MAX_VALUE + 1.0)) {
            return Diagram.notice("This weights file holds no training curve that can be drawn.");
        }
        ValidationPoint kept = trained.kept().orElseThrow();
        Function<ValidationPoint, Series.Datum> datum = point -> new Series.Datum(
                point.episode(),
                height.applyAsDouble(point),
                new ClickTarget(ClickTarget.Kind.DATUM, point.episode()),
                () -> Phrases.capitalised(describe(point)) + ".");
        double margin = Math.max(0.01, (range.getMax() - range.getMin()) / 20);
        return new Chart(
                "Trained on " + trained.trainedOn(),
                Axis.whole(
                        "Episodes",
                        curve.stream().mapToInt(ValidationPoint::episode).reduce(1, Math::max)),
                Axis.linear(
                        (solved ? "Mean objective" : "Mean reward") + " of one dive on each validation instance",
                        range.getMin() - margin,
                        range.getMax() + margin),
                List.of(
                        new Series(
                                "",
                                CURVE,
                                Series.Join.LINES,
                                curve.stream().map(datum).toList()),
                        new Series(
                                "kept: " + LearnedNarration.amount(height.applyAsDouble(kept)) + " at episode "
                                        + Phrases.number(kept.episode()),
                                KEPT,
                                Series.Join.NONE,
                                List.of(datum.apply(kept)))));
    }

    private static String describe(ValidationPoint point) {
        return "episode " + Phrases.number(point.episode()) + ", reward " + LearnedNarration.amount(point.reward())
                + (point.objective().isPresent()
                        ? ", objective "
                                + LearnedNarration.amount(point.objective().getAsDouble())
                        : "")
                + (point.failed() > 0 ? ", " + Math.round(100 * point.failed()) + "% failed" : "");
    }
}
