package dev.lookahead.visualizer.scene.chart;

import dev.lookahead.visualizer.scene.ClickTarget;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Points that belong together. Those of a line are in order of x. One with no name stays out of the key. */
public record Series(String name, SeriesStyle style, Join join, List<Datum> data) {
    /** What runs between the points. */
    public enum Join {
        /** Each value holds until the next, and the last to the end of the axis. */
        STEPS,
        LINES,
        NONE
    }

    /** A point. One with a target has a tooltip, and can be clicked. */
    public record Datum(double x, double y, @Nullable ClickTarget target, Supplier<String> tooltip) {
        public Datum(double x, double y) {
            this(x, y, null, () -> "");
        }
    }
}
