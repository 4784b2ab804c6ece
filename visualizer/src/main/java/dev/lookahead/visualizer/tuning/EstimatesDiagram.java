package dev.lookahead.visualizer.tuning;

import dev.lookahead.experiments.tuning.Estimate;
import dev.lookahead.experiments.tuning.HeuristicPair;
import dev.lookahead.experiments.tuning.Probe;
import dev.lookahead.experiments.tuning.TuningRun;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** A row for each variable heuristic and a column for each value heuristic, with what the model believes of each pair. */
public final class EstimatesDiagram implements Diagram {
    private static final TextStyle TITLE = new TextStyle(15, true, ColourRole.TEXT);
    private static final double PAD = 16;
    private static final double LINE = 22;
    private static final double TALLEST = 76;
    private static final double WIDEST = 170;
    private static final double INSET = 7;
    private static final List<ColourRole> FILLS =
            List.of(ColourRole.RED_TINT, ColourRole.PANEL, ColourRole.GREEN_TINT, ColourRole.SERIES_3);
    private static final List<Double> THRESHOLDS = List.of(0.3, 0.55, 0.8);

    private final TuningRun tuning;
    private final Map<HeuristicPair, Estimate> estimates;
    private final List<Probe> ranking;

    public EstimatesDiagram(TuningRun tuning) {
        this.tuning = tuning;
        estimates = tuning.estimates();
        ranking = tuning.ranking();
    }

    @Override
    public Box extent() {
        return new Box(0, 0, 1, 1);
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        Box room = scene.frame().grown(-PAD);
        List<VariableOrder> variables = tuning.settings().candidates().variables();
        List<ValueSelection> values = tuning.settings().candidates().values();
        double left = room.x()
                + Theme.MARGIN
                + variables.stream()
                        .mapToDouble(variable -> scene.width(variable.title(), TextStyle.PLAIN))
                        .max()
                        .orElse(0);
        double top = room.y() + 2.7 * LINE;
        double width = Math.min(WIDEST, (room.right() - left) / values.size());
        double height = Math.min(TALLEST, (room.bottom() + Theme.GAP - top) / variables.size());
        if (Math.min(width, height) < TextStyle.SMALL.lineHeight()) {
            scene.notice("Too small to draw");
            return;
        }
        write(scene, "What the Gaussian process expects of each pair", room, Theme.GAP, TITLE);
        write(
                scene,
                "Score ± one standard deviation; the worst probe scores 0, the best 100. Probed pairs are framed, with their rank.",
                room,
                Theme.GAP + 0.9 * LINE,
                TextStyle.SMALL);
        for (int column = 0; column < values.size(); column++) {
            scene.text(
                    scene.fitted(values.get(column).title().replace(" value", ""), width, TextStyle.PLAIN),
                    left + (column + 0.5) * width,
                    top - LINE / 2,
                    Scene.Anchor.MIDDLE,
                    TextStyle.PLAIN);
        }
        for (int row = 0; row < variables.size(); row++) {
            scene.text(
                    variables.get(row).title(),
                    left - Theme.MARGIN,
                    top + (row + 0.5) * height,
                    Scene.Anchor.END,
                    TextStyle.PLAIN);
            for (int column = 0; column < values.size(); column++) {
                drawCell(
                        scene,
                        new HeuristicPair(variables.get(row), values.get(column)),
                        new Box(left + column * width, top + row * height, width, height).grown(-2.5));
            }
        }
    }

    private static void write(Scene scene, String text, Box room, double down, TextStyle type) {
        scene.text(scene.fitted(text, room.width(), type), room.x(), room.y() + down, Scene.Anchor.START, type);
    }

    private void drawCell(Scene scene, HeuristicPair pair, Box box) {
        Estimate estimate = estimates.get(pair);
        Optional<Probe> probe =
                ranking.stream().filter(each -> each.pair().equals(pair)).findFirst();
        ColourRole fill = estimate == null
                ? ColourRole.PANEL
                : FILLS.get((int) THRESHOLDS.stream()
                        .filter(least -> estimate.mean() >= least)
                        .count());
        scene.figure(Shape.Form.ROUNDED, box, frame(pair, fill, probe.isPresent()));
        if (estimate == null) {
            String text = tuning.refused().containsKey(pair) ? "refused" : "?";
            scene.textIfFree(text, box.centreX(), box.centreY(), Scene.Anchor.MIDDLE, TextStyle.QUIET);
            return;
        }
        boolean roomy = box.height() >= 2 * Theme.TYPE;
        double y = box.centreY() - (roomy ? 4 : 0);
        TextStyle type = probe.isPresent() ? TextStyle.PLAIN : TextStyle.QUIET;
        String text = TuningNarration.estimate(estimate);
        text = scene.width(text, type) <= box.width() - 2 * INSET
                ? text
                : Long.toString(Math.round(100 * estimate.mean()));
        scene.text(text, box.right() - INSET, y, Scene.Anchor.END, type);
        if (roomy) {
            drawInterval(scene, estimate, box, y + Theme.TYPE);
        }
        probe.ifPresent(known -> {
            scene.textIfFree(
                    "#" + (ranking.indexOf(known) + 1),
                    box.x() + INSET - 1,
                    y,
                    Scene.Anchor.START,
                    TextStyle.SMALL.in(ColourRole.TEXT).bold(true));
            scene.hotspot(box, TuningPlots.target(tuning, known), () -> TuningNarration.describe(tuning, known));
        });
    }

    private ShapeStyle frame(HeuristicPair pair, ColourRole fill, boolean probed) {
        if (tuning.phase() != TuningRun.Phase.SOLVING && tuning.current().equals(Optional.of(pair))) {
            return ShapeStyle.outlined(fill, ColourRole.AMBER, 2.5).withDashes();
        }
        if (tuning.winner().equals(Optional.of(pair))) {
            return ShapeStyle.outlined(fill, ColourRole.GREEN, 3);
        }
        return probed ? ShapeStyle.outlined(fill, ColourRole.QUIET_TEXT, 1.2) : ShapeStyle.solid(fill);
    }

    /** Draws an estimate on a scale from 0 to 100. */
    private static void drawInterval(Scene scene, Estimate estimate, Box box, double y) {
        DoubleUnaryOperator x = score -> box.x() + INSET + (box.width() - 2 * INSET) * Math.max(0, Math.min(1, score));
        scene.line(x.applyAsDouble(0), y, x.applyAsDouble(1), y, ShapeStyle.line(ColourRole.EDGE, 0.6));
        scene.line(
                x.applyAsDouble(estimate.mean() - estimate.deviation()),
                y,
                x.applyAsDouble(estimate.mean() + estimate.deviation()),
                y,
                ShapeStyle.line(ColourRole.BLUE, 2.5));
        scene.figure(
                Shape.Form.CIRCLE,
                Box.around(x.applyAsDouble(estimate.mean()), y, 6, 6),
                ShapeStyle.solid(ColourRole.BLUE));
    }
}
