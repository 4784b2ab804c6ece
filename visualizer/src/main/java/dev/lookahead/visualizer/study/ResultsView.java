package dev.lookahead.visualizer.study;

import static java.util.Objects.requireNonNull;

import dev.lookahead.experiments.study.Job;
import dev.lookahead.experiments.study.JobResult;
import dev.lookahead.experiments.study.RunMeasures;
import dev.lookahead.experiments.study.Standings;
import dev.lookahead.experiments.study.Study;
import dev.lookahead.text.Phrases;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.widgets.VirtualTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** A row for each job of a study, instance by instance, to sort, to filter and to open. */
public final class ResultsView {
    private static final List<Comparator<Row>> ORDERS = List.of(
            Comparator.comparing(row -> row.job().instance().name()),
            Comparator.comparing(row -> row.job().contestant().name()),
            Comparator.comparingLong(row -> row.job().seed()),
            by(run -> run.objective().stream().asDoubleStream().findFirst()),
            Comparator.comparingDouble(row -> row.run().gap()),
            by(RunMeasures::firstSeconds),
            by(RunMeasures::provenAt),
            Comparator.comparing(Row::outcome));

    private final Composite column;
    private final Text filter;
    private final VirtualTable grid;
    private List<Row> all = List.of();
    private List<Row> shown = List.of();
    private int sortColumn;
    private boolean rising = true;

    private record Row(Job job, RunMeasures run, String outcome, boolean failed) {
        boolean mentions(String word) {
            return (job.instance().name() + " " + job.contestant().name() + " " + outcome + (failed ? " failed" : ""))
                    .toLowerCase(Locale.ROOT)
                    .contains(word);
        }
    }

    public ResultsView(Composite parent, Palette palette, Consumer<Job> open) {
        column = Layouts.column(parent);
        filter = Layouts.field(Layouts.bar(column, 1, 3), "Filter by instance, contestant or outcome, such as failed");
        filter.addListener(SWT.Modify, event -> arrange());
        grid = new VirtualTable(column, palette, "Results", 19, 12, 5, 9, 9, 10, 9, 27);
        grid.titles("Instance", "Contestant", "Seed", "Objective", "Primal gap", "First solution", "Proven", "Outcome");
        grid.alignRight(2, 6);
        grid.onSort(0, (index, up) -> {
            sortColumn = index;
            rising = up;
            arrange();
        });
        // GTK scrolls a table that is filled while it has no height.
        column.addListener(
                SWT.Show,
                event -> grid.table().setTopIndex(Math.max(0, grid.table().getSelectionIndex())));
        grid.onClick(row -> open.accept(shown.get(row).job()));
    }

    public Control control() {
        return column;
    }

    public void show(Standings standings) {
        all = IntStream.range(0, standings.virtualBest().runs().size())
                .boxed()
                .flatMap(index -> standings.contestants().stream()
                        .map(standing -> row(standings.study(), standing.runs().get(index))))
                .toList();
        arrange();
    }

    private static Row row(Study study, RunMeasures run) {
        Job job = requireNonNull(run.job());
        JobResult result = run.result();
        String damage =
                result == null && !study.damaged().isEmpty() ? study.damaged().get(job.id()) : null;
        return damage != null
                ? new Row(job, run, "Damaged: " + damage, true)
                : new Row(
                        job,
                        run,
                        StudyNarration.outcome(run)
                                + (result != null && run.failed()
                                        ? ": " + result.reason().replaceAll("\\p{Cc}", " ")
                                        : ""),
                        run.failed());
    }

    private void arrange() {
        List<String> words = List.of(filter.getText().toLowerCase(Locale.ROOT).split(" ", -1));
        List<Row> rows = new ArrayList<>(all.stream()
                .filter(row -> words.stream().allMatch(row::mentions))
                .sorted(ORDERS.get(sortColumn))
                .toList());
        if (!rising) {
            Collections.reverse(rows);
        }
        shown = rows;
        grid.show(rows.size(), index -> cells(rows.get(index)));
    }

    private static List<VirtualTable.Cell> cells(Row row) {
        RunMeasures run = row.run();
        TextStyle type = run.result() == null ? TextStyle.QUIET : TextStyle.PLAIN;
        return List.of(
                new VirtualTable.Cell(run.instance().name(), type),
                new VirtualTable.Cell(row.job().contestant().name(), type),
                new VirtualTable.Cell(Long.toString(run.seed()), type),
                new VirtualTable.Cell(
                        run.objective().isPresent()
                                ? Phrases.number(run.objective().getAsInt())
                                : StudyNarration.NONE,
                        type.bold(run.best())),
                new VirtualTable.Cell(
                        run.result() == null ? StudyNarration.NONE : StudyNarration.percent(run.gap()), type),
                new VirtualTable.Cell(StudyNarration.seconds(run.firstSeconds()), type),
                new VirtualTable.Cell(StudyNarration.seconds(run.provenAt()), type),
                new VirtualTable.Cell(row.outcome(), row.failed() ? type.in(ColourRole.RED) : type));
    }

    private static Comparator<Row> by(Function<RunMeasures, OptionalDouble> figure) {
        return Comparator.comparingDouble(row -> figure.apply(row.run()).orElse(Double.POSITIVE_INFINITY));
    }
}
