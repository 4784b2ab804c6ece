package dev.lookahead.visualizer.study;

import dev.lookahead.experiments.study.Standing;
import dev.lookahead.experiments.study.Standings;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.chart.SeriesStyle;
import dev.lookahead.visualizer.widgets.VirtualTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A row of figures for each contestant, with the best of each column in bold. */
public final class StandingsView {
    private static final List<Column> COLUMNS = List.of(
            new Column("Solved", Standing::solved, StudyNarration::mean, 1),
            new Column("Proven", Standing::proven, StudyNarration::mean, 1),
            new Column("Best", Standing::best, StudyNarration::mean, 1),
            new Column("Score", Standing::score, StudyNarration::mean, 1),
            new Column("Primal gap", Standing::gap, StudyNarration::percent, -1),
            new Column("Primal integral", Standing::integral, StudyNarration::seconds, -1),
            new Column(
                    "First solution",
                    standing -> standing.firstSeconds().orElse(Double.POSITIVE_INFINITY),
                    StudyNarration::seconds,
                    -1),
            new Column("First gap", Standing::firstGap, StudyNarration::percent, -1),
            new Column("Failed", Standing::failed, StudyNarration::mean, 0));

    private final VirtualTable grid;

    /** The sign is 1 where more is better, -1 where less is, and 0 where there is no winner. */
    private record Column(String title, ToDoubleFunction<Standing> figure, DoubleFunction<String> format, int sign) {
        String text(Standing standing) {
            double value = figure.applyAsDouble(standing);
            return Double.isFinite(value) ? format.apply(value) : StudyNarration.NONE;
        }

        /** As in the paper, nobody is best unless somebody is worse. */
        Optional<String> best(List<Standing> contestants) {
            return sign == 0 || contestants.stream().map(this::text).distinct().count() == 1
                    ? Optional.empty()
                    : contestants.stream()
                            .max(Comparator.comparingDouble(each -> sign * figure.applyAsDouble(each)))
                            .map(this::text);
        }
    }

    public StandingsView(Composite parent, Palette palette) {
        grid = new VirtualTable(parent, palette, "Standings", 20, 7, 7, 7, 7, 11, 13, 12, 9, 7);
        grid.titles(Stream.concat(Stream.of("Contestant"), COLUMNS.stream().map(Column::title))
                .toArray(String[]::new));
        grid.alignRight(1, COLUMNS.size());
    }

    public Control control() {
        return grid.table();
    }

    public void show(Standings standings) {
        List<Optional<String>> best = COLUMNS.stream()
                .map(column -> column.best(standings.contestants()))
                .toList();
        List<Standing> all = standings.all();
        grid.show(all.size(), row -> {
            boolean virtual = row == standings.contestants().size();
            List<VirtualTable.Cell> cells = new ArrayList<>();
            cells.add(new VirtualTable.Cell(
                    all.get(row).name(),
                    virtual
                            ? TextStyle.QUIET
                            : TextStyle.PLAIN.bold(true).in(SeriesStyle.of(row).colourRole())));
            for (int i = 0; i < COLUMNS.size(); i++) {
                String text = COLUMNS.get(i).text(all.get(row));
                cells.add(new VirtualTable.Cell(
                        text,
                        virtual
                                ? TextStyle.QUIET
                                : TextStyle.PLAIN.bold(best.get(i).equals(Optional.of(text)))));
            }
            return cells;
        });
    }
}
