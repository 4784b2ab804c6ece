package dev.lookahead.visualizer.tuning;

import dev.lookahead.experiments.tuning.Probe;
import dev.lookahead.experiments.tuning.TuningRun;
import dev.lookahead.text.Phrases;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.widgets.VirtualTable;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A row for each of some searches of a tuning run, to open. */
public final class ProbesView {
    private final VirtualTable grid;
    private final boolean ranked;
    private List<Probe> shown = List.of();

    /** It lists each pair's probe by rank, or else every search in the order in which they ran. */
    public ProbesView(Composite parent, Palette palette, boolean ranked, Consumer<Probe> open) {
        this.ranked = ranked;
        grid = ranked
                ? new VirtualTable(parent, palette, "Ranking", 9, 24, 22, 16, 15, 14)
                : new VirtualTable(parent, palette, "Searches", 17, 21, 20, 15, 14, 13);
        grid.titles(ranked ? "Rank" : "Search", "Variable", "Value", "Objective", "Found at", "Nodes");
        grid.alignRight(3, 5);
        grid.onClick(row -> open.accept(shown.get(row)));
        // GTK scrolls a table that is filled while it has no height.
        grid.table().addListener(SWT.Show, event -> grid.table().setTopIndex(0));
    }

    public Control control() {
        return grid.table();
    }

    public void show(TuningRun tuning) {
        List<Probe> probes = ranked ? tuning.ranking() : tuning.searches();
        if (probes.equals(shown)) {
            return;
        }
        shown = probes;
        Optional<Probe> best = tuning.winner().map(any -> tuning.ranking().get(0));
        grid.show(probes.size(), row -> {
            Probe probe = probes.get(row);
            return VirtualTable.cells(
                    best.equals(Optional.of(probe))
                            ? TextStyle.PLAIN.in(ColourRole.GREEN).bold(true)
                            : probe.best().isEmpty() ? TextStyle.QUIET : TextStyle.PLAIN,
                    ranked ? Integer.toString(row + 1) : Phrases.capitalised(TuningNarration.name(tuning, probe)),
                    probe.pair().variable().title(),
                    probe.pair().value().title(),
                    TuningNarration.objective(probe),
                    TuningNarration.foundAt(probe),
                    Phrases.number(probe.result().nodes()));
        });
    }
}
