package dev.lookahead.visualizer.views;

import dev.lookahead.tuning.Probe;
import dev.lookahead.tuning.Tuning;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.Ink;
import dev.lookahead.visualizer.scene.Type;
import dev.lookahead.visualizer.words.Plain;
import dev.lookahead.visualizer.words.TuningWords;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A row for each of some searches of a tuning run, to open. */
public final class ProbesView {
    private final Grid grid;
    private final boolean ranked;
    private List<Probe> shown = List.of();

    /** It lists each pair's probe by rank, or else every search in the order in which they ran. */
    public ProbesView(Composite parent, Palette palette, boolean ranked, Consumer<Probe> open) {
        this.ranked = ranked;
        grid = ranked
                ? new Grid(parent, palette, "Ranking", 9, 24, 22, 16, 15, 14)
                : new Grid(parent, palette, "Searches", 17, 21, 20, 15, 14, 13);
        grid.titles(ranked ? "Rank" : "Search", "Variable", "Value", "Objective", "Found at", "Nodes");
        grid.alignRight(3, 5);
        grid.onClick(row -> open.accept(shown.get(row)));
        // GTK scrolls a table that is filled while it has no height.
        grid.table().addListener(SWT.Show, event -> grid.table().setTopIndex(0));
    }

    public Control control() {
        return grid.table();
    }

    public void show(Tuning tuning) {
        List<Probe> probes = ranked ? tuning.ranking() : tuning.searches();
        if (probes.equals(shown)) {
            return;
        }
        shown = probes;
        Optional<Probe> best = tuning.winner().map(any -> tuning.ranking().get(0));
        grid.show(probes.size(), row -> {
            Probe probe = probes.get(row);
            return Grid.cells(
                    best.equals(Optional.of(probe))
                            ? Type.PLAIN.in(Ink.GREEN).bold(true)
                            : probe.best().isEmpty() ? Type.QUIET : Type.PLAIN,
                    ranked ? Integer.toString(row + 1) : Plain.capitalised(TuningWords.name(tuning, probe)),
                    probe.pair().variable().title(),
                    probe.pair().value().title(),
                    TuningWords.objective(probe),
                    TuningWords.foundAt(probe),
                    Plain.number(probe.result().nodes()));
        });
    }
}
