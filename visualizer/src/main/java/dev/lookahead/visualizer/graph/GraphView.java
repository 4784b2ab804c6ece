package dev.lookahead.visualizer.graph;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.ConstraintHeat;
import dev.lookahead.visualizer.core.CoreJob;
import dev.lookahead.visualizer.events.BackgroundWorker;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Position;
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
import dev.lookahead.visualizer.workbench.QuickAccess;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The constraint graph: whole or around the current decision, at the model's level or in full, plain or by heat. */
public final class GraphView {
    private static final String TITLE = "Constraint graph";

    private final ViewSite site;
    private final Cursor cursor;
    private final CoreJob coreJob;
    private final PictureFrame pane;
    private final BackgroundWorker drawing;
    private final BackgroundWorker counting;
    private @Nullable Set<String> expanded;
    private GraphPicture.Level level = GraphPicture.Level.AUTOMATIC;

    /** The text whose variables and constraints are marked; empty for none. */
    private String sought = "";

    private boolean neighbourhood;
    private ConstraintHeat.@Nullable Kind heatKind;
    private @Nullable ConstraintHeat heat;
    private IntList core = IntList.EMPTY;
    private @Nullable GraphPicture shown;
    private Position position = Position.ROOT;
    private IntList selected = IntList.EMPTY;
    /** What the user last selected or expanded. It is kept in sight until the position moves. */
    private BitSet focus = new BitSet();

    public GraphView(ViewSite site, Cursor cursor, OpenRun run, CoreJob coreJob) {
        this.site = site;
        this.cursor = cursor;
        this.coreJob = coreJob;
        pane = site.panes().addPicture(TITLE, GraphLegends.POSITION, run::hasModel);
        site.quickAccess().add(this::variables);
        site.quickAccess().add(this::groups);
        site.quickAccess().add(this::constraints);
        site.quickAccess().addFor(this::allNamed);
        drawing = site.worker("graph");
        counting = site.worker("heat");
        canvas().onClick(this::onClick);
        canvas().onDoubleClick(this::onDoubleClick);
        site.onOpened(this::reset);
        site.on(cursor.moved(), this::follow);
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
                        Action.of(
                                        "Graph: Arrays and Statements",
                                        "",
                                        this::toggleLevel,
                                        Key.letter('g').shifted())
                                .checkedWhen(this::isAtModelLevel),
                        Action.of("Graph: &Neighbourhood Only", "", this::toggleNeighbourhood, Key.letter('g'))
                                .checkedWhen(() -> neighbourhood),
                        heatAction("Graph: &Heat by Failures", ConstraintHeat.Kind.FAILURES, Key.letter('x')),
                        heatAction("Graph: Heat by RF's &Keeping", ConstraintHeat.Kind.KEPT, Key.letter('k')),
                        Action.of("Graph: &Collapse All", "", this::collapseAll)
                                .when(() -> shown != null && !shown.expanded().isEmpty()));
    }

    private DiagramCanvas canvas() {
        return pane.canvas();
    }

    private Stream<QuickAccess.Entry> variables() {
        ConstraintGraph graph = cursor.trace().graph();
        return IntStream.range(0, graph.variables().size())
                .filter(graph::isShown)
                .mapToObj(v ->
                        new QuickAccess.Entry("Variable", graph.variable(v).name(), "", () -> {
                            cursor.select(v);
                            seek(graph.variable(v).name());
                        }));
    }

    private Stream<QuickAccess.Entry> groups() {
        ConstraintGraph graph = cursor.trace().graph();
        return graph.groups().entrySet().stream()
                .filter(group -> group.getValue().size() > 1)
                .map(group -> new QuickAccess.Entry(
                        "Group",
                        graph.groupName(group.getKey()),
                        Phrases.count(group.getValue().size(), "constraint"),
                        () -> cursor.selectConstraints(group.getValue())));
    }

    private Stream<QuickAccess.Entry> constraints() {
        ConstraintGraph graph = cursor.trace().graph();
        return IntStream.range(0, graph.constraints().size())
                .mapToObj(c -> new QuickAccess.Entry(
                        "Constraint",
                        graph.constraintName(c),
                        graph.constraint(c).kind(),
                        () -> {
                            cursor.selectConstraints(IntList.of(c));
                            seek(graph.constraint(c).id());
                        }));
    }

    private Stream<QuickAccess.Entry> allNamed(String text) {
        int count = shown == null ? 0 : shown.vertices().named(text).cardinality();
        return Stream.of(new QuickAccess.Entry(
                        "Graph", "Mark all that have `" + text + "`", Phrases.count(count, "name"), () -> seek(text)))
                .filter(any -> count > 1);
    }

    private void seek(String text) {
        sought = text;
        showAfresh();
    }

    private boolean isAtModelLevel() {
        return shown != null && shown.isAtModelLevel();
    }

    private void toggleLevel() {
        level = isAtModelLevel() ? GraphPicture.Level.CONSTRAINTS : GraphPicture.Level.MODEL;
        showAfresh();
    }

    private void toggleNeighbourhood() {
        neighbourhood = !neighbourhood;
        showAfresh();
    }

    private void collapseAll() {
        expanded = Set.of();
        showAfresh();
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
                !core.isEmpty() ? GraphLegends.CORE : kind == null ? GraphLegends.POSITION : GraphLegends.of(kind));
        show();
    }

    /** Selects constraints or, if just those are selected already, nothing. */
    static void toggleSelection(Cursor cursor, IntList constraints) {
        cursor.selectConstraints(constraints.equals(cursor.selectedConstraints()) ? IntList.EMPTY : constraints);
    }

    private void onClick(ClickTarget target) {
        IntList constraints = constraintsAt(target);
        if (target.kind() == ClickTarget.Kind.VARIABLE) {
            cursor.select(target.index());
        } else if (target.kind() == ClickTarget.Kind.WHAT_IF) {
            cursor.toggleWhatIf(constraints);
        } else if (target.kind() == ClickTarget.Kind.EXPANDER || constraints.isEmpty()) {
            toggleExpanded(target);
        } else {
            toggleSelection(cursor, constraints);
        }
    }

    private void onDoubleClick(ClickTarget target) {
        if (target.kind() == ClickTarget.Kind.CONSTRAINT) {
            cursor.toggleWhatIf(target.index());
        } else if (target.kind() == ClickTarget.Kind.GROUP
                && !constraintsAt(target).isEmpty()) {
            toggleExpanded(target);
        }
    }

    private IntList constraintsAt(ClickTarget target) {
        GraphPicture picture = shown;
        if (picture == null || target.kind() == ClickTarget.Kind.VARIABLE) {
            return IntList.EMPTY;
        }
        return target.kind() == ClickTarget.Kind.CONSTRAINT
                ? IntList.of(target.index())
                : picture.clusterAt(target)
                        .map(cluster -> picture.vertices().constraintsOf(cluster.members()))
                        .orElse(IntList.EMPTY);
    }

    private void toggleExpanded(ClickTarget target) {
        GraphPicture picture = shown;
        if (picture != null) {
            picture.clusterAt(target).ifPresent(cluster -> {
                Set<String> keys = new HashSet<>(expanded == null ? picture.expanded() : expanded);
                if (!keys.remove(cluster.key())) {
                    keys.add(cluster.key());
                }
                expanded = keys;
                focus = new BitSet();
                cluster.members().ints().forEach(focus::set);
                canvas().setMode(Viewport.Mode.READABLE);
                show();
            });
        }
    }

    private void reset() {
        drawing.cancel();
        counting.cancel();
        shown = null;
        heat = null;
        level = GraphPicture.Level.AUTOMATIC;
        sought = "";
        pane.offer(null, "");
        canvas().show(Diagram.notice(
                cursor.trace().header().hasModel() ? "" : "Another solver sends its tree, but not its model."));
        expanded = null;
        showAfresh();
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

    private void follow() {
        if (!position.equals(cursor.position())) {
            focus = new BitSet();
        } else if (shown != null
                && !selected.equals(cursor.selectedConstraints())
                && !cursor.selectedConstraints().isEmpty()) {
            focus = shown.vertices().ofConstraints(cursor.selectedConstraints());
        }
        position = cursor.position();
        selected = cursor.selectedConstraints();
        show();
    }

    private void showAfresh() {
        focus = new BitSet();
        canvas().setMode(Viewport.Mode.READABLE);
        show();
    }

    private void show() {
        Snapshot snapshot = cursor.snapshot()
                .filter(known -> known.trace().header().hasModel())
                .orElse(null);
        if (snapshot == null) {
            return;
        }
        IntList picked = cursor.selectedConstraints();
        if (snapshot.allowsWhatIf() && !picked.isEmpty()) {
            pane.offer(() -> cursor.toggleWhatIf(picked), "What if?");
        } else {
            pane.offer(sought.isEmpty() ? null : () -> seek(""), "Unmark");
        }
        GraphPicture last = shown;
        GraphPicture.Options options = new GraphPicture.Options(level, neighbourhood, expanded, sought);
        Highlights highlights = new Highlights(new BitSet(), picked, core.isEmpty() ? heat : null, core, focus);
        drawing.submit(() -> new GraphPicture(last, snapshot, options, highlights), picture -> {
            shown = picture;
            canvas().show(picture.diagram());
            site.refresh();
        });
    }
}
