package dev.lookahead.visualizer.views;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.Heat;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Moment;
import dev.lookahead.visualizer.scene.Target;
import dev.lookahead.visualizer.scene.Viewport;
import dev.lookahead.visualizer.scene.graph.Families;
import dev.lookahead.visualizer.scene.graph.GraphDiagram;
import dev.lookahead.visualizer.scene.graph.GraphLayout;
import dev.lookahead.visualizer.session.Background;
import dev.lookahead.visualizer.session.Session;
import dev.lookahead.visualizer.words.Plain;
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
    private final Pane pane;
    private final Text search;
    private final Background drawing;
    private final Background counting;
    private Set<String> opened = Set.of();
    private boolean neighbourhood;
    private Heat.@Nullable Kind heatKind;
    private @Nullable Heat heat;
    private IntList core = IntList.EMPTY;
    private @Nullable Picture shown;

    /** A diagram with what it was made from, all of which the next can use again if nothing has changed. */
    private record Picture(
            Families families,
            String query,
            BitSet found,
            GraphLayout.Selection selection,
            GraphLayout layout,
            Diagram diagram) {}

    public GraphView(Composite parent, Palette palette, Session session) {
        this.session = session;
        pane = new Pane(parent, palette, "Constraint graph", GraphDiagram.LEGEND);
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

    public boolean showsHeat(Heat.Kind kind) {
        return heatKind == kind;
    }

    public void toggleHeat(Heat.Kind kind) {
        heatKind = heatKind == kind ? null : kind;
        heat = null;
        session.coreSearch().light(false);
        counting.cancel();
        lightCore();
        count();
    }

    private void lightCore() {
        core = session.coreSearch().lit();
        Heat.Kind kind = heatKind;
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
    static void poke(Session session, Target target) {
        if (target.kind() == Target.Kind.CONSTRAINT) {
            session.inquiry().toggle(target.index());
        } else {
            session.inquiry().select(target.index());
        }
    }

    private void onClick(Target target) {
        if (target.kind() != Target.Kind.GROUP) {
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
        Heat.Kind kind = heatKind;
        if (kind != null) {
            counting.submit(() -> Heat.of(trace, kind), counted -> {
                heat = counted;
                show();
            });
        }
    }

    private void show() {
        Moment moment = session.moment()
                .filter(known -> !known.trace().header().isForeign())
                .orElse(null);
        if (moment == null) {
            return;
        }
        Picture last = shown;
        String query = search.getText();
        boolean near = neighbourhood && (moment.variable() != ConstraintGraph.NONE || !core.isEmpty());
        Set<String> open = opened;
        IntList blamed = core;
        Heat warmth = blamed.isEmpty() ? heat : null;
        drawing.submit(
                () -> {
                    Families families = last == null ? new Families(moment.graph()) : last.families();
                    BitSet found = last != null && last.query().equals(query) ? last.found() : families.named(query);
                    GraphLayout.Selection selection = !blamed.isEmpty()
                            ? families.aroundCore(blamed, near, found, open)
                            : near
                                    ? families.around(moment.variable(), found, open)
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
                            new GraphDiagram(layout, moment, found, warmth, blamed));
                },
                picture -> {
                    shown = picture;
                    search.setToolTipText(
                            query.isBlank() ? "" : Plain.count(picture.found().cardinality(), "name") + " found");
                    canvas().show(picture.diagram());
                });
    }
}
