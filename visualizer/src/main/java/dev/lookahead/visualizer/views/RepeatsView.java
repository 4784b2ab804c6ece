package dev.lookahead.visualizer.views;

import static java.util.stream.Collectors.joining;

import dev.lookahead.graph.IntList;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.analysis.RepeatedShapes;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.session.Session;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Subtrees of one shape that come again and again. */
public final class RepeatsView {
    private final Composite control;
    private final Caption caption;
    private final VirtualTable grid;
    private final SummaryUpdater<List<RepeatedShapes.Repeat>> survey;
    private final Session session;

    public RepeatsView(Composite parent, Palette palette, Session session) {
        this.session = session;
        control = Layouts.column(parent);
        Composite bar = Layouts.bar(control, 2, 3);
        caption = new Caption(bar, palette, "Repeats caption", TextStyle.PLAIN);
        Layouts.rule(control, palette);
        grid = new VirtualTable(control, palette, "Repeats", 14, 14, 24, 48);
        grid.titles("Size", "Times", "Nodes in all", "At nodes");
        survey = new SummaryUpdater<>(session, control, trace -> RepeatedShapes.of(trace.tree()), this::show);
        Layouts.button(bar, "Next occurrence", this::next);
        grid.onChoice(
                row -> session.moveTo(Position.at(repeats().get(row).roots().at(0))));
    }

    public Control control() {
        return control;
    }

    private List<RepeatedShapes.Repeat> repeats() {
        return survey.summary().orElse(List.of());
    }

    private void next() {
        if (!repeats().isEmpty()) {
            IntList roots =
                    repeats().get(Math.max(0, grid.table().getSelectionIndex())).roots();
            session.moveTo(Position.at(roots.ints()
                    .filter(root -> root > session.position().node())
                    .findFirst()
                    .orElse(roots.at(0))));
        }
    }

    private void show() {
        List<RepeatedShapes.Repeat> repeats = repeats();
        int size = session.trace().size();
        caption.set(
                survey.summary().isEmpty()
                        ? ""
                        : repeats.isEmpty()
                                ? "No shape of subtree comes twice."
                                : "Subtrees of the same shape. Many large ones mean that the search thrashes.");
        grid.show(repeats.size(), row -> {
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
