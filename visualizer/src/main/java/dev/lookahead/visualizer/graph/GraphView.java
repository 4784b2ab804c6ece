package dev.lookahead.visualizer.graph;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.ConstraintHeat;
import dev.lookahead.visualizer.core.CoreJob;
import dev.lookahead.visualizer.events.BackgroundWorker;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Viewport;
import dev.lookahead.visualizer.widgets.DiagramCanvas;
import dev.lookahead.visualizer.widgets.PictureFrame;
import dev.lookahead.visualizer.workbench.Action;
import dev.lookahead.visualizer.workbench.Key;
import dev.lookahead.visualizer.workbench.MainMenu;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.BitSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** The constraint graph: whole or around the current decision, grouped or opened, plain or by heat. */
public final class GraphView {
    private static final int SEARCH_WIDTH = 56;

    private final Cursor cursor;
    private final CoreJob coreJob;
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
            VertexGroups groups,
            String query,
            BitSet found,
            GraphLayout.Selection selection,
            GraphLayout layout,
            Diagram diagram) {}

    public GraphView(ViewSite site, Cursor cursor, OpenRun run, CoreJob coreJob) {
        this.cursor = cursor;
        this.coreJob = coreJob;
        pane = site.panes().addPicture("Constraint graph", 31, GraphDiagram.LEGEND);
        search = pane.addField("Name", SEARCH_WIDTH);
        search.addListener(SWT.Modify, event -> show());
        drawing = site.worker("graph");
        counting = site.worker("heat");
        canvas().onClick(this::onClick);
        site.onOpened(this::reset);
        site.on(cursor.moved(), this::show);
        site.on(coreJob.changed(), () -> {
            if (!core.equals(coreJob.highlighted())) {
                showCore();
            }
        });
        site.on(run.grew(), () -> {
            if (!counting.isBusy() || !run.isGrowing()) {
                count();
            }
        });
        site.actions()
                .add(
                        MainMenu.VIEW,
                        20,
                        Action.of("Graph: &Neighbourhood Only", "", this::toggleNeighbourhood, Key.letter('g'))
                                .checkedWhen(() -> neighbourhood),
                        heatAction("Graph: &Heat by Failures", ConstraintHeat.Kind.FAILURES, Key.letter('x')),
                        heatAction("Graph: Heat by RF's &Keeping", ConstraintHeat.Kind.KEPT, Key.letter('k')),
                        Action.of("Graph: &Close the Groups", "", this::closeGroups)
                                .when(() -> !opened.isEmpty()));
    }

    private DiagramCanvas canvas() {
        return pane.canvas();
    }

    private void toggleNeighbourhood() {
        neighbourhood = !neighbourhood;
        canvas().setMode(Viewport.Mode.READABLE);
        show();
    }

    private Action heatAction(String label, ConstraintHeat.Kind kind, Key key) {
        return Action.of(label, "", () -> toggleHeat(kind), key).checkedWhen(() -> heatKind == kind);
    }

    private void toggleHeat(ConstraintHeat.Kind kind) {
        heatKind = heatKind == kind ? null : kind;
        heat = null;
        coreJob.highlight(false);
        counting.cancel();
        showCore();
        count();
    }

    private void showCore() {
        core = coreJob.highlighted();
        ConstraintHeat.Kind kind = heatKind;
        pane.setLegend(
                !core.isEmpty()
                        ? GraphDiagram.CORE_LEGEND
                        : kind == null ? GraphDiagram.LEGEND : GraphDiagram.legendOf(kind));
        show();
    }

    private void closeGroups() {
        open(Set.of());
    }

    /** A click on a constraint adds it to the active set or drops it; one on a variable selects it. */
    static void onVertexClick(Cursor cursor, ClickTarget target) {
        if (target.kind() == ClickTarget.Kind.CONSTRAINT) {
            cursor.toggleWhatIf(target.index());
        } else {
            cursor.select(target.index());
        }
    }

    private void onClick(ClickTarget target) {
        if (target.kind() != ClickTarget.Kind.GROUP) {
            onVertexClick(cursor, target);
        } else if (shown != null) {
            open(Stream.concat(opened.stream(), Stream.of(shown.layout().familyOfGroup(target.index())))
                    .collect(Collectors.toSet()));
        }
    }

    private void open(Set<String> groups) {
        opened = groups;
        pane.offer(groups.isEmpty() ? null : this::closeGroups, "Close the groups");
        canvas().setMode(Viewport.Mode.READABLE);
        show();
    }

    private void reset() {
        drawing.cancel();
        counting.cancel();
        shown = null;
        heat = null;
        canvas().show(Diagram.notice(
                cursor.trace().header().hasModel() ? "" : "Another solver sends its tree, but not its model."));
        open(Set.of());
        if (!core.equals(coreJob.highlighted())) {
            showCore();
        }
    }

    private void count() {
        Trace trace = cursor.trace();
        ConstraintHeat.Kind kind = heatKind;
        if (kind != null) {
            counting.submit(() -> ConstraintHeat.of(trace, kind), counted -> {
                heat = counted;
                show();
            });
        }
    }

    private void show() {
        Snapshot snapshot = cursor.snapshot()
                .filter(known -> known.trace().header().hasModel())
                .orElse(null);
        if (snapshot == null) {
            return;
        }
        Picture last = shown;
        String query = search.getText();
        boolean near = neighbourhood && (snapshot.variable() != ConstraintGraph.NONE || !core.isEmpty());
        Set<String> open = opened;
        IntList blamed = core;
        ConstraintHeat shownHeat = blamed.isEmpty() ? heat : null;
        drawing.submit(
                () -> {
                    VertexGroups groups = last == null ? new VertexGroups(snapshot.graph()) : last.groups();
                    BitSet found = last != null && last.query().equals(query) ? last.found() : groups.named(query);
                    GraphLayout.Selection selection = !blamed.isEmpty()
                            ? groups.aroundCore(blamed, near, found, open)
                            : near
                                    ? groups.around(snapshot.variable(), found, open)
                                    : new GraphLayout.Selection(null, found, open);
                    GraphLayout layout = last != null && last.selection().equals(selection)
                            ? last.layout()
                            : new GraphLayout(groups, selection);
                    return new Picture(
                            groups,
                            query,
                            found,
                            selection,
                            layout,
                            new GraphDiagram(layout, snapshot, found, shownHeat, blamed));
                },
                picture -> {
                    shown = picture;
                    search.setToolTipText(
                            query.isBlank() ? "" : Phrases.count(picture.found().cardinality(), "name") + " found");
                    canvas().show(picture.diagram());
                });
    }
}
