package dev.lookahead.visualizer.views;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.ConstraintHeat;
import dev.lookahead.visualizer.graph.GraphDiagram;
import dev.lookahead.visualizer.graph.GraphLayout;
import dev.lookahead.visualizer.graph.VertexGroups;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Viewport;
import dev.lookahead.visualizer.session.BackgroundWorker;
import dev.lookahead.visualizer.session.Session;
import java.util.BitSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** The constraint graph: whole or around the current decision, grouped or opened, plain or by heat. */
public final class GraphView {
    private static final int SEARCH_WIDTH = 56;

    private final Session session;
    private final PictureFrame pane;
    private final Text search;
    private final BackgroundWorker drawing;
    private final BackgroundWorker counting;
    private Set<String> opened = Set.of();
    private boolean neighbourhood;
    private ConstraintHeat.@Nullable Kind heatKind;
    private @Nullable ConstraintHeat heat;
    private IntList core = IntList.EMPTY;
    private @Nullable Picture shown;

    /** A diagram with what it was made from, all of which the next can use again if nothing has changed. */
    private record Picture(
            VertexGroups families,
            String query,
            BitSet found,
            GraphLayout.Selection selection,
            GraphLayout layout,
            Diagram diagram) {}

    public GraphView(Composite parent, Palette palette, Session session) {
        this.session = session;
        pane = new PictureFrame(parent, palette, "Constraint graph", GraphDiagram.LEGEND);
        search = pane.addField("Name", SEARCH_WIDTH);
        search.addListener(SWT.Modify, event -> show());
        drawing = session.background("graph");
        counting = session.background("heat");
        canvas().onClick(this::onClick);
        session.listen(change -> {
            if (change == Session.Change.OPENED) {
                reset();
            } else if (change == Session.Change.MOVED) {
                show();
            } else if (change == Session.Change.BLAMED
                    && !core.equals(session.coreSearch().lit())) {
                lightCore();
            } else if (change == Session.Change.GREW
                    && (!counting.isBusy() || !session.run().state().isGrowing())) {
                count();
            }
        });
    }

    public DiagramCanvas canvas() {
        return pane.canvas();
    }

    public boolean showsNeighbourhood() {
        return neighbourhood;
    }

    public void showNeighbourhood(boolean only) {
        neighbourhood = only;
        canvas().setMode(Viewport.Mode.READABLE);
        show();
    }

    public boolean showsHeat(ConstraintHeat.Kind kind) {
        return heatKind == kind;
    }

    public void toggleHeat(ConstraintHeat.Kind kind) {
        heatKind = heatKind == kind ? null : kind;
        heat = null;
        session.coreSearch().light(false);
        counting.cancel();
        lightCore();
        count();
    }

    private void lightCore() {
        core = session.coreSearch().lit();
        ConstraintHeat.Kind kind = heatKind;
        pane.setLegend(
                !core.isEmpty()
                        ? GraphDiagram.CORE_LEGEND
                        : kind == null ? GraphDiagram.LEGEND : GraphDiagram.legendOf(kind));
        show();
    }

    public boolean hasOpenGroups() {
        return !opened.isEmpty();
    }

    public void closeGroups() {
        open(Set.of());
    }

    /** A click on a constraint adds it to the active set or drops it; one on a variable selects it. */
    static void poke(Session session, ClickTarget target) {
        if (target.kind() == ClickTarget.Kind.CONSTRAINT) {
            session.inquiry().toggle(target.index());
        } else {
            session.inquiry().select(target.index());
        }
    }

    private void onClick(ClickTarget target) {
        if (target.kind() != ClickTarget.Kind.GROUP) {
            poke(session, target);
        } else if (shown != null) {
            open(Stream.concat(opened.stream(), Stream.of(shown.layout().familyOfGroup(target.index())))
                    .collect(Collectors.toSet()));
        }
    }

    private void open(Set<String> families) {
        opened = families;
        pane.offer(families.isEmpty() ? null : this::closeGroups, "Close the groups");
        canvas().setMode(Viewport.Mode.READABLE);
        show();
    }

    private void reset() {
        drawing.cancel();
        counting.cancel();
        shown = null;
        heat = null;
        canvas().show(Diagram.notice(
                session.trace().header().isForeign() ? "Another solver sends its tree, but not its model." : ""));
        open(Set.of());
        if (!core.equals(session.coreSearch().lit())) {
            lightCore();
        }
    }

    private void count() {
        Trace trace = session.trace();
        ConstraintHeat.Kind kind = heatKind;
        if (kind != null) {
            counting.submit(() -> ConstraintHeat.of(trace, kind), counted -> {
                heat = counted;
                show();
            });
        }
    }

    private void show() {
        Snapshot snapshot = session.snapshot()
                .filter(known -> !known.trace().header().isForeign())
                .orElse(null);
        if (snapshot == null) {
            return;
        }
        Picture last = shown;
        String query = search.getText();
        boolean near = neighbourhood && (snapshot.variable() != ConstraintGraph.NONE || !core.isEmpty());
        Set<String> open = opened;
        IntList blamed = core;
        ConstraintHeat warmth = blamed.isEmpty() ? heat : null;
        drawing.submit(
                () -> {
                    VertexGroups families = last == null ? new VertexGroups(snapshot.graph()) : last.families();
                    BitSet found = last != null && last.query().equals(query) ? last.found() : families.named(query);
                    GraphLayout.Selection selection = !blamed.isEmpty()
                            ? families.aroundCore(blamed, near, found, open)
                            : near
                                    ? families.around(snapshot.variable(), found, open)
                                    : new GraphLayout.Selection(null, found, open);
                    GraphLayout layout = last != null && last.selection().equals(selection)
                            ? last.layout()
                            : new GraphLayout(families, selection);
                    return new Picture(
                            families,
                            query,
                            found,
                            selection,
                            layout,
                            new GraphDiagram(layout, snapshot, found, warmth, blamed));
                },
                picture -> {
                    shown = picture;
                    search.setToolTipText(
                            query.isBlank() ? "" : Phrases.count(picture.found().cardinality(), "name") + " found");
                    canvas().show(picture.diagram());
                });
    }
}
