package dev.lookahead.visualizer.scene.learned;

import dev.lookahead.neural.Trained;
import dev.lookahead.neural.Validation;
import dev.lookahead.trace.InputException;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.ValueSelection;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Ink;
import dev.lookahead.visualizer.scene.Target;
import dev.lookahead.visualizer.scene.chart.Axis;
import dev.lookahead.visualizer.scene.chart.Chart;
import dev.lookahead.visualizer.scene.chart.Series;
import dev.lookahead.visualizer.scene.chart.Style;
import dev.lookahead.visualizer.words.LearnedNarration;
import dev.lookahead.visualizer.words.Plain;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** How a network did on its validation instances as it was trained, and the point that it was kept from. */
public final class TrainingCurve {
    private static final Style CURVE = new Style(Ink.BLUE, Style.Marker.NONE, false);
    private static final Style KEPT = new Style(Ink.GREEN, Style.Marker.DIAMOND, false);

    private TrainingCurve() {}

    /** Of the network that a run uses. Reading it takes a while. */
    public static Diagram of(TraceHeader run) {
        if (run.settings().value() != ValueSelection.LEARNED) {
            return Diagram.notice("Only the learned heuristic is trained. Choose it, or open a weights file.");
        }
        try {
            return of(Trained.of(run.settings(), run.source()));
        } catch (InputException e) {
            return Diagram.notice(String.valueOf(e.getMessage()));
        }
    }

    public static Diagram of(Trained trained) {
        List<Validation> curve = trained.curve();
        // A mean objective leaves out the dives that failed, and would flatter a network that fails often.
        boolean solved = curve.stream()
                .allMatch(point -> point.failed() == 0 && point.objective().isPresent());
        ToDoubleFunction<Validation> height =
                solved ? point -> point.objective().orElseThrow() : Validation::reward;
        DoubleSummaryStatistics range = curve.stream().mapToDouble(height).summaryStatistics();
        if (curve.isEmpty() || !(Math.max(range.getMax(), -range.getMin()) <= Integer.MAX_VALUE + 1.0)) {
            return Diagram.notice("This weights file holds no training curve that can be drawn.");
        }
        Validation kept = trained.kept().orElseThrow();
        Function<Validation, Series.Datum> datum = point -> new Series.Datum(
                point.episode(),
                height.applyAsDouble(point),
                new Target(Target.Kind.DATUM, point.episode()),
                () -> Plain.capitalised(describe(point)) + ".");
        double margin = Math.max(0.01, (range.getMax() - range.getMin()) / 20);
        return new Chart(
                "Trained on " + trained.trainedOn(),
                Axis.whole(
                        "Episodes", curve.stream().mapToInt(Validation::episode).reduce(1, Math::max)),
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
                                        + Plain.number(kept.episode()),
                                KEPT,
                                Series.Join.NONE,
                                List.of(datum.apply(kept)))));
    }

    private static String describe(Validation point) {
        return "episode " + Plain.number(point.episode()) + ", reward " + LearnedNarration.amount(point.reward())
                + (point.objective().isPresent()
                        ? ", objective "
                                + LearnedNarration.amount(point.objective().getAsDouble())
                        : "")
                + (point.failed() > 0 ? ", " + Math.round(100 * point.failed()) + "% failed" : "");
    }
}
