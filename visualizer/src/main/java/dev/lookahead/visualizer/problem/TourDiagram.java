package dev.lookahead.visualizer.problem;

import dev.lookahead.graph.IntList;
import dev.lookahead.trace.ProblemPicture;
import dev.lookahead.visualizer.position.GraphMarks;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The cities, with the edges that are fixed, tried and still possible, and the subtours that RF overlooks. */
final class TourDiagram extends ProblemDiagram {
    private static final int MOST_POSSIBLE_EDGES = 300;
    private static final int MOST_LABELLED_EDGES = 5;

    private final int cities;
    private final int[] next;
    private final BitSet inSubtour = new BitSet();

    TourDiagram(Snapshot snapshot) {
        super(snapshot);
        cities = problemPicture.count();
        boolean overlooks = snapshot.shownLookAhead() != Position.NONE
                && !snapshot.lookAheads().get(snapshot.shownLookAhead()).failed()
                && !snapshot.position().isInStep();
        next = IntStream.range(0, cities)
                .map(city -> successor(city, overlooks))
                .toArray();
        int[] reachedFrom = new int[cities];
        for (int start = 0; start < cities && overlooks; start++) {
            int city = start;
            while (city >= 0 && reachedFrom[city] == 0) {
                reachedFrom[city] = start + 1;
                city = next[city];
            }
            if (city >= 0 && reachedFrom[city] == start + 1) {
                markCycle(city);
            }
        }
    }

    /** Where a city goes, or -1. In a look-ahead, its distance may leave one choice although RF never ran the constraint that says so. */
    private int successor(int city, boolean implied) {
        IntList distances = problemPicture.list("distances");
        IntStream choices = after(city).values().limit(cities).filter(other -> other >= 0 && other < cities);
        int[] left = (implied && !distances.isEmpty()
                        ? choices.filter(other -> after(cities + city).contains(distances.at(city * cities + other)))
                        : choices)
                .limit(2)
                .toArray();
        return left.length == 1 ? left[0] : -1;
    }

    private void markCycle(int first) {
        BitSet cycle = new BitSet();
        for (int city = first; !cycle.get(city); city = next[city]) {
            cycle.set(city);
        }
        if (cycle.cardinality() < cities) {
            inSubtour.or(cycle);
        }
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        IntList xs = problemPicture.list("x");
        IntList ys = problemPicture.list("y");
        CityFrame frame = CityFrame.of(
                area(camera, cities <= MOST_LABELLED_EDGES ? 20 : Math.min(26, camera.smallerScale() * SIZE / 20)),
                xs.ints().max().orElse(1),
                ys.ints().max().orElse(1));
        double size = Math.max(4, Math.min(26, 0.22 * frame.scale() * ProblemPicture.SIDE / Math.sqrt(cities)));
        List<Box> dots = IntStream.range(0, cities)
                .mapToObj(city -> Box.around(frame.x(xs.at(city)), frame.y(ys.at(city)), size, size))
                .toList();
        boolean numbered =
                scene.width(Integer.toString(cities - 1), new TextStyle(Theme.SMALLEST_TYPE, false, ColourRole.TEXT))
                        <= size - 2;
        boolean all = IntStream.range(0, cities)
                        .mapToLong(city -> before(city).size())
                        .sum()
                <= MOST_POSSIBLE_EDGES;
        for (int city = 0; city < cities; city++) {
            Box from = dots.get(city);
            if (all || city == snapshot.variable()) {
                before(city)
                        .values()
                        .limit(MOST_POSSIBLE_EDGES)
                        .filter(other -> other >= 0 && other < cities)
                        .forEach(other -> scene.line(
                                from.centreX(),
                                from.centreY(),
                                dots.get(other).centreX(),
                                dots.get(other).centreY(),
                                ShapeStyle.line(ColourRole.FAINT, 1)));
            }
        }
        for (int city = 0; city < cities; city++) {
            if (next[city] >= 0 && (isFixed(city) || inSubtour.get(city))) {
                ShapeStyle paint = ShapeStyle.line(
                        isTried(city)
                                ? ColourRole.AMBER
                                : inSubtour.get(city) && !isFixed(city) ? ColourRole.VIOLET : ColourRole.BLUE,
                        size > 12 ? 2.5 : 1.8);
                arrow(
                        scene,
                        dots.get(city),
                        dots.get(next[city]),
                        isFixed(city) ? paint : paint.withDashes(),
                        next[next[city]] == city);
            }
        }
        for (int city = 0; city < cities; city++) {
            ShapeStyle paint = city == snapshot.variable()
                    ? GraphMarks.BRANCHING
                    : inSubtour.get(city)
                            ? ShapeStyle.outlined(ColourRole.VIOLET_TINT, ColourRole.VIOLET, 1.5)
                            : GraphMarks.VARIABLE;
            scene.figure(Shape.Form.CIRCLE, dots.get(city), paint);
            if (numbered) {
                writeIn(scene, dots.get(city), Integer.toString(city));
            }
            scene.claim(dots.get(city));
            addHotspot(scene, dots.get(city).grown(3), city);
        }
        labelDistances(scene, dots);
    }

    private void labelDistances(Scene scene, List<Box> dots) {
        for (int cell = 0;
                cities <= MOST_LABELLED_EDGES
                        && cell < problemPicture.list("distances").size();
                cell++) {
            Box from = dots.get(cell / cities);
            Box to = dots.get(cell % cities);
            // Off the middle, where diagonals cross.
            if (cell / cities < cell % cities) {
                scene.tagIfFree(
                        problemPicture.list("distances").get(cell).toString(),
                        0.62 * from.centreX() + 0.38 * to.centreX(),
                        0.62 * from.centreY() + 0.38 * to.centreY(),
                        Scene.Anchor.MIDDLE,
                        TextStyle.SMALL);
            }
        }
    }

    /** Two cities that go to each other get their arrows side by side. */
    private static void arrow(Scene scene, Box from, Box to, ShapeStyle paint, boolean aside) {
        double length = Math.max(1, Math.hypot(to.centreX() - from.centreX(), to.centreY() - from.centreY()));
        double dx = (to.centreX() - from.centreX()) / length;
        double dy = (to.centreY() - from.centreY()) / length;
        double offset = aside ? Math.max(2, to.width() / 4) : 0;
        double x = to.centreX() - dx * to.width() / 2 - dy * offset;
        double y = to.centreY() - dy * to.width() / 2 + dx * offset;
        scene.line(from.centreX() - dy * offset, from.centreY() + dx * offset, x, y, paint);
        double head = Math.min(8, to.width() / 2);
        for (int side = -1; side <= 1 && head >= 4; side += 2) {
            scene.line(
                    x,
                    y,
                    x - head * (dx + side * dy / 2),
                    y - head * (dy - side * dx / 2),
                    ShapeStyle.line(paint.stroke(), paint.width()));
        }
    }
}
