package dev.lookahead.visualizer.tree;

import static java.util.stream.Collectors.joining;

import dev.lookahead.graph.IntList;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.analysis.RepeatedShapes;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.widgets.Caption;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.widgets.VirtualTable;
import dev.lookahead.visualizer.workbench.SummaryUpdater;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.List;
import org.eclipse.swt.widgets.Composite;

/** Subtrees of one shape that come again and again. */
public final class RepeatsView {
    private final Caption caption;
    private final VirtualTable table;
    private final SummaryUpdater<List<RepeatedShapes.Repeat>> updater;
    private final Cursor cursor;

    public RepeatsView(ViewSite site, Cursor cursor, OpenRun run) {
        Palette palette = site.palette();
        this.cursor = cursor;
        Composite control = site.panes().addTab("Repeats");
        Composite bar = Layouts.bar(control, 2, 3);
        caption = new Caption(bar, palette, "Repeats caption", TextStyle.PLAIN);
        Layouts.rule(control, palette);
        table = new VirtualTable(control, palette, "Repeats", 14, 14, 24, 48);
        table.titles("Size", "Times", "Nodes in all", "At nodes");
        updater = new SummaryUpdater<>(site, run, control, trace -> RepeatedShapes.of(trace.tree()), this::show);
        Layouts.button(bar, "Next occurrence", this::next);
        table.onChoice(
                row -> cursor.moveTo(Position.at(repeats().get(row).roots().at(0))));
    }

    private List<RepeatedShapes.Repeat> repeats() {
        return updater.summary().orElse(List.of());
    }

    private void next() {
        if (!repeats().isEmpty()) {
            IntList roots = repeats()
                    .get(Math.max(0, table.table().getSelectionIndex()))
                    .roots();
            cursor.moveTo(Position.at(roots.ints()
                    .filter(root -> root > cursor.position().node())
                    .findFirst()
                    .orElse(roots.at(0))));
        }
    }

    private void show() {
        List<RepeatedShapes.Repeat> repeats = repeats();
        int size = cursor.trace().size();
        caption.set(
                updater.summary().isEmpty()
                        ? ""
                        : repeats.isEmpty()
                                ? "No shape of subtree comes twice."
                                : "Subtrees of the same shape. Many large ones mean that the search thrashes.");
        table.show(repeats.size(), row -> {
            RepeatedShapes.Repeat repeat = repeats.get(row);
            return VirtualTable.cells(
                    TextStyle.PLAIN,
                    Phrases.number(repeat.size()),
                    Phrases.number(repeat.count()),
                    Phrases.number(repeat.nodes()) + " (" + 100 * repeat.nodes() / size + "%)",
                    repeat.roots().stream().limit(20).map(String::valueOf).collect(joining(", "))
                            + (repeat.count() > 20 ? ", …" : ""));
        });
    }
}
