package dev.lookahead.visualizer.problem;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.trace.ProblemPicture;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Theme;
import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProblemLegendTest {
    private static final List<ColourRole> SERIES =
            IntStream.range(0, 8).mapToObj(ColourRole::series).toList();

    private static double hue(Theme theme, ColourRole role) {
        Color colour = new Color(theme.rgb(role));
        return 360 * Color.RGBtoHSB(colour.getRed(), colour.getGreen(), colour.getBlue(), null)[0];
    }

    @Test
    void noJobItemOrVertexHasTheHueOfWhatIsTried() {
        for (Theme theme : Theme.values()) {
            assertThat(SERIES).allMatch(role -> Math.abs(hue(theme, role) - hue(theme, ColourRole.AMBER)) > 20);
        }
    }

    @Test
    void aFillThatOnlyTellsThingsApartHasNoMeaningInTheLegend() {
        for (ProblemPicture.Kind kind : List.of(
                ProblemPicture.Kind.COLORING,
                ProblemPicture.Kind.JOB_SHOP,
                ProblemPicture.Kind.KNAPSACK,
                ProblemPicture.Kind.BINS)) {
            assertThat(ProblemDiagram.legendOf(kind).entries())
                    .extracting(entry -> entry.paint().fill())
                    .isNotEmpty()
                    .doesNotContainAnyElementsOf(SERIES);
        }
    }
}
