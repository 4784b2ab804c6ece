package dev.lookahead.visualizer.problem;

import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The indices beside and above the cells of a panel. They stay in sight as the cells scroll under them. */
final class PanelHeadings {
    private static final TextStyle BRANCHING = TextStyle.SMALL.bold(true).in(ColourRole.AMBER);
    private static final int[] STRIDES = {1, 2, 5};

    private PanelHeadings() {}

    /**
     * The rows or the columns of a panel, on screen.
     *
     * @param start where the first one begins
     * @param size the height of a row, or the width of a column
     * @param from the first that is in sight, as an index into the labels
     * @param to one past the last that is in sight
     * @param marked the branching variable's, or none
     */
    record Axis(List<String> labels, int first, double start, double size, int from, int to, int marked) {
        /** The part of {@code count} rows or columns that lies between two screen coordinates. */
        static Axis within(
                List<String> labels,
                int first,
                int count,
                double start,
                double length,
                double low,
                double high,
                int marked) {
            double size = length / count;
            int from = (int) Math.min(count, Math.max(0, Math.floor((low - start) / size)));
            int to = (int) Math.max(from, Math.min(count, Math.ceil((high - start) / size)));
            return new Axis(labels, first, start, size, first + from, first + to, marked);
        }

        double at(int index) {
            return start + (index - first) * size;
        }

        /** The length of some rows or columns, such that each starts on a whole pixel and the gaps are even. */
        double pixels(int index, int end) {
            return Math.rint(at(end)) - Math.rint(at(index));
        }

        double middle(int index) {
            return at(index) + size / 2;
        }

        /** Those to label, so that each has this much room: round numbers if not all can be, and the marked one. */
        IntStream labelled(double room) {
            int stride = 1;
            for (int i = 0, power = 1; stride * size < room; i++, power *= i % STRIDES.length == 0 ? 10 : 1) {
                stride = STRIDES[i % STRIDES.length] * power;
            }
            int every = stride;
            int offset = labels.get(0).equals("1") ? 1 : 0;
            boolean shown = marked >= from && marked < to;
            return IntStream.range(from, to)
                    .filter(i -> i == marked
                            || ((i + offset) % every == 0 && !(shown && Math.abs(i - marked) * size < room)));
        }

        TextStyle type(int index) {
            return index == marked ? BRANCHING : TextStyle.SMALL;
        }
    }

    /** Writes the rows' indices in a strip at their left. */
    static void rows(Scene scene, Axis rows, Box strip) {
        // Numbers can be skipped, but every name is wanted, even in the smallest type.
        boolean tight = rows.size() < Theme.SMALL_TYPE + 1 && rows.size() >= Theme.SMALLEST_TYPE + 1;
        rows.labelled(tight ? rows.size() : Theme.SMALL_TYPE + 1).forEach(row -> {
            TextStyle usual = rows.type(row);
            TextStyle type = tight ? new TextStyle(Theme.SMALLEST_TYPE, usual.bold(), usual.colourRole()) : usual;
            String label = rows.labels().get(row);
            scene.text(
                    CellDomain.isNumber(label) ? label : scene.fitted(label, strip.width(), type),
                    strip.right() - 3,
                    rows.middle(row),
                    Scene.Anchor.END,
                    type);
        });
    }

    /** Writes the columns' indices in a strip above them. Names are cut short before any is left out. */
    static void columns(Scene scene, Axis columns, Box strip) {
        List<String> inSight = columns.labels().subList(columns.from(), columns.to());
        String longest =
                inSight.stream().max(Comparator.comparingInt(String::length)).orElse("");
        boolean cut = !CellDomain.isNumber(longest) && columns.size() >= 2 * Theme.SMALL_TYPE;
        double room = cut ? columns.size() : scene.width(longest, TextStyle.SMALL) + 3;
        columns.labelled(room).forEach(column -> {
            TextStyle type = columns.type(column);
            String label = columns.labels().get(column);
            if (columns.middle(column) >= strip.x()) {
                scene.text(
                        cut ? scene.fitted(label, room, type) : label,
                        columns.middle(column),
                        strip.centreY(),
                        Scene.Anchor.MIDDLE,
                        type);
            }
        });
    }

    /** Writes a slice's name in a strip above it or, if the array's longest would not fit, only its indices. */
    static void title(Scene scene, ArrayTable.Slice slice, String longest, Box strip, boolean branching) {
        TextStyle type = branching ? BRANCHING : TextStyle.SMALL.in(ColourRole.TEXT);
        String text = scene.width(longest, BRANCHING) <= strip.width() ? slice.name() : slice.indices();
        scene.text(scene.fitted(text, strip.width(), type), strip.x(), strip.centreY(), Scene.Anchor.START, type);
    }
}
