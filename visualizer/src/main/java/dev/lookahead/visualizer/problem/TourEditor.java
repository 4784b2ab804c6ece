package dev.lookahead.visualizer.problem;

import dev.lookahead.graph.IntList;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.ProblemPicture;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.visualizer.events.Notice;
import dev.lookahead.visualizer.events.Notices;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.paint.ScenePainter;
import dev.lookahead.visualizer.position.GraphMarks;
import dev.lookahead.visualizer.run.Backend;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.run.RunLoader;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.workbench.Action;
import dev.lookahead.visualizer.workbench.Key;
import dev.lookahead.visualizer.workbench.MainMenu;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Lets a teacher drag the cities of a small tour, or type its distances, and run it again. */
public final class TourEditor {
    private static final int MOST_CITIES = 15;
    private static final int MAP = 380;
    private static final int DOT = 26;
    /** The map has room around the cities to drag them into. */
    private static final int BORDER = ProblemPicture.SIDE / 4;

    private final int cities;
    private final int[] xs;
    private final int[] ys;
    private final Text[] distances;
    private final double unit;
    private final CityFrame frame = CityFrame.of(
            new Box(0, 0, MAP, MAP), ProblemPicture.SIDE + 2.0 * BORDER, ProblemPicture.SIDE + 2.0 * BORDER);
    private int dragged = -1;
    private boolean mirroring;

    public static void contribute(ViewSite site, OpenRun run, RunLoader loader, Backend backend, Notices notices) {
        Consumer<ProblemPicture> search = edited -> loader.search(
                backend.editedTour(run.model(), edited),
                run.settings().withManualBranches(List.of()).withWarmStart(List.of()));
        Runnable open = () -> obstacle(run.trace().header())
                .ifPresentOrElse(
                        why -> notices.tell(new Notice(false, why)),
                        () -> new TourEditor(
                                site.shell(),
                                site.palette(),
                                run.trace().header().problemPicture(),
                                search));
        site.actions().add(MainMenu.FILE, 22, Action.of("Edit the &Tour…", "", open, Key.command('t')));
    }

    /** Why a model cannot be edited, if it cannot. */
    private static Optional<String> obstacle(TraceHeader header) {
        ProblemPicture tour = header.problemPicture();
        String name = header.source().title();
        String advice = " The editor takes tours of up to " + MOST_CITIES + " cities, such as sample:twelve-cities.";
        if (tour.kind() != ProblemPicture.Kind.TOUR) {
            return Optional.of(name + " is not a tour." + advice);
        }
        if (tour.count() > MOST_CITIES) {
            return Optional.of(name + " has " + Phrases.number(tour.count()) + " cities." + advice);
        }
        return tour.list("distances").isEmpty()
                ? Optional.of("The trace of " + name + " holds no distances to edit.")
                : Optional.empty();
    }

    private TourEditor(Shell window, Palette palette, ProblemPicture tour, Consumer<ProblemPicture> search) {
        cities = tour.count();
        xs = tour.list("x").ints().map(x -> x + BORDER).toArray();
        ys = tour.list("y").ints().map(y -> y + BORDER).toArray();
        // The median, which the huge distances that forbid arcs do not move.
        double[] ratios = IntStream.range(0, cities * cities)
                .filter(cell -> apart(cell / cities, cell % cities) > 0)
                .mapToDouble(cell -> tour.list("distances").at(cell) / apart(cell / cities, cell % cities))
                .sorted()
                .toArray();
        unit = ratios.length == 0 ? 1 : ratios[(ratios.length - 1) / 2];
        distances = new Text[cities * cities];
        Shell dialog = Layouts.dialog(window, "Edit the tour: drag a city, or type a distance", 2);
        addMap(dialog, palette);
        addTable(dialog, palette, tour);
        Label hint = new Label(dialog, SWT.NONE);
        hint.setText("Distances are whole numbers, of up to seven digits.");
        hint.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false, 2, 1));
        Button run = Layouts.dialogButtons(dialog, "Run this tour", () -> {
            ProblemPicture edited = new ProblemPicture(
                    ProblemPicture.Kind.TOUR,
                    Map.of(
                            "x",
                            IntList.of(xs),
                            "y",
                            IntList.of(ys),
                            "distances",
                            IntList.from(Stream.of(distances).mapToInt(field -> Integer.parseInt(field.getText())))));
            dialog.close();
            search.accept(edited);
        });
        Stream.of(distances)
                .forEach(field -> field.addListener(
                        SWT.Modify, event -> run.setEnabled(Stream.of(distances).allMatch(each -> isWhole(each)))));
        dialog.pack();
        dialog.open();
    }

    private static boolean isWhole(Text field) {
        return field.getText().matches("-?\\d{1,10}") && Math.abs(Long.parseLong(field.getText())) <= Integer.MAX_VALUE;
    }

    private double apart(int one, int other) {
        return Math.hypot(xs[one] - xs[other], ys[one] - ys[other]);
    }

    private Box dot(int city) {
        return Box.around(frame.x(xs[city]), frame.y(ys[city]), DOT, DOT);
    }

    private void addMap(Shell dialog, Palette palette) {
        Canvas map = new Canvas(dialog, SWT.DOUBLE_BUFFERED | SWT.BORDER);
        map.setLayoutData(new GridData(palette.pixels(MAP), palette.pixels(MAP)));
        Layouts.name(map, "Cities");
        map.addListener(SWT.Paint, event -> {
            Scene scene = palette.scene(map.getSize());
            for (int city = 0; city < cities; city++) {
                scene.figure(Shape.Form.CIRCLE, dot(city), city == dragged ? GraphMarks.BRANCHING : GraphMarks.ACTIVE);
                scene.text(
                        Integer.toString(city),
                        dot(city).centreX(),
                        dot(city).centreY(),
                        Scene.Anchor.MIDDLE,
                        TextStyle.PLAIN);
            }
            new ScenePainter(event.gc, palette).paint(scene, ColourRole.PAPER);
        });
        map.addListener(
                SWT.MouseDown,
                event -> dragged = IntStream.range(0, cities)
                        .filter(city -> dot(city).contains(event.x / palette.scale(), event.y / palette.scale()))
                        .findFirst()
                        .orElse(-1));
        map.addListener(SWT.MouseUp, event -> dragged = -1);
        map.addListener(SWT.MouseMove, event -> {
            if (dragged >= 0) {
                moveTo(
                        Math.max(DOT / 2.0, Math.min(MAP - DOT / 2.0, event.x / palette.scale())),
                        Math.max(DOT / 2.0, Math.min(MAP - DOT / 2.0, event.y / palette.scale())));
                map.redraw();
            }
        });
    }

    /** The dragged city's distances become those on the map, in the tour's own unit. */
    private void moveTo(double x, double y) {
        xs[dragged] = (int) ((x - frame.left()) / frame.scale());
        ys[dragged] = (int) ((frame.bottom() - y) / frame.scale());
        for (int other = 0; other < cities; other++) {
            String distance = Long.toString(Math.round(unit * apart(dragged, other)));
            distances[dragged * cities + other].setText(distance);
            distances[other * cities + dragged].setText(distance);
        }
    }

    /** Typing above the diagonal sets both directions; beneath it, only that one. */
    private void addTable(Shell dialog, Palette palette, ProblemPicture tour) {
        Composite table = new Composite(dialog, SWT.NONE);
        table.setLayout(Layouts.grid(cities + 1, 0, 0, 1));
        IntStream.range(-1, cities).forEach(city -> new Label(table, SWT.NONE).setText(city < 0 ? "" : " to " + city));
        for (int cell = 0; cell < distances.length; cell++) {
            int from = cell / cities;
            int to = cell % cities;
            if (to == 0) {
                new Label(table, SWT.NONE).setText(from + "  ");
            }
            Text field = new Text(table, SWT.BORDER);
            field.setFont(palette.font(TextStyle.SMALL));
            field.setText(tour.list("distances").get(cell).toString());
            field.setEnabled(from != to);
            field.setLayoutData(new GridData(palette.pixels(28), SWT.DEFAULT));
            Layouts.name(field, "From " + from + " to " + to);
            field.addListener(SWT.Modify, event -> {
                field.setBackground(isWhole(field) ? null : palette.colour(ColourRole.RED_TINT));
                if (from < to && !mirroring) {
                    mirroring = true;
                    distances[to * cities + from].setText(field.getText());
                    mirroring = false;
                }
            });
            distances[cell] = field;
        }
    }
}
