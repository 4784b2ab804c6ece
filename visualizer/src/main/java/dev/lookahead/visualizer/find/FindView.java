package dev.lookahead.visualizer.find;

import dev.lookahead.graph.IntList;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.analysis.NodeQuery;
import dev.lookahead.visualizer.events.BackgroundWorker;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.widgets.Caption;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.widgets.VirtualTable;
import dev.lookahead.visualizer.workbench.Action;
import dev.lookahead.visualizer.workbench.Key;
import dev.lookahead.visualizer.workbench.MainMenu;
import dev.lookahead.visualizer.workbench.Perspective;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Finds nodes, folded or not, and turns what is asked for into a breakpoint. Until then it lists the solutions. */
public final class FindView {
    private static final String TITLE = "Find";

    private static final int MOST_FOUND = 1000;
    private static final String HINT =
            "Such as: 120, S3, S3=5, solution, failure, bound>=60, delta>8, depth<4, miss, nogood";

    private final ViewSite site;
    private final Cursor cursor;
    private final Breakpoints breakpoints;
    private final Text query;
    private final Composite foot;
    private final Caption caption;
    private final Button run;
    private final Button clear;
    private final VirtualTable table;
    private final BackgroundWorker background;
    private IntList found = IntList.EMPTY;
    private boolean asked;

    public FindView(ViewSite site, Cursor cursor, OpenRun openRun, Breakpoints breakpoints) {
        Palette palette = site.palette();
        this.site = site;
        this.cursor = cursor;
        this.breakpoints = breakpoints;
        background = site.worker("find");
        Composite control = site.panes().addTab(TITLE);
        Composite bar = Layouts.bar(control, 3, 3);
        query = Layouts.field(bar, "Find nodes");
        query.setMessage(HINT);
        query.addListener(SWT.DefaultSelection, event -> find());
        Layouts.button(bar, "Find", this::find);
        Layouts.button(
                bar,
                "Break on it",
                () -> parse().ifPresent(any -> breakpoints.add(query.getText().strip())));
        Layouts.rule(control, palette);
        table = new VirtualTable(control, palette, "Found", 12, 88);
        table.onChoice(row -> cursor.moveTo(Position.at(found.at(row))));
        Layouts.rule(control, palette);
        foot = Layouts.bar(control, 3, 3);
        caption = new Caption(foot, palette, "Breakpoints", TextStyle.PLAIN);
        run = Layouts.button(foot, "", () -> breakpoints.toggleRun());
        clear = Layouts.button(foot, "Clear", () -> breakpoints.clear());
        site.follow(breakpoints.changed(), this::showBreakpoints);
        site.onOpened(() -> {
            background.cancel();
            asked = false;
            list(IntList.EMPTY, "");
        });
        site.followWhileShown(control, openRun.grew(), this::listSolutions);
        addActions();
    }

    private void addActions() {
        site.actions().add(MainMenu.TREE, 12, Action.of("&Find Nodes…", "", this::focus, Key.command('f')));
        site.actions()
                .add(
                        MainMenu.DEBUG,
                        10,
                        Action.of("&Run to the Next Breakpoint", "", breakpoints::toggleRun, Key.function(4))
                                .when(() -> !breakpoints.isEmpty())
                                .checkedWhen(breakpoints::isRunning),
                        breakOn("Break on a &Solution", () -> "solution"),
                        breakOn("Break on a &Failure", () -> "failure"),
                        breakOn("Break on a &Missed Failure", () -> "miss")
                                .when(() -> cursor.trace()
                                        .header()
                                        .settings()
                                        .value()
                                        .isRestricted()),
                        breakOn(
                                        "Break on This &Variable",
                                        () -> cursor.trace()
                                                .graph()
                                                .variable(cursor.snapshot()
                                                        .orElseThrow()
                                                        .variable())
                                                .name())
                                .when(() -> cursor.snapshot()
                                        .flatMap(Snapshot::choice)
                                        .isPresent()),
                        Action.of("Break on Something &Else…", "", this::focus),
                        Action.of("&Clear the Breakpoints", "", breakpoints::clear)
                                .when(() -> !breakpoints.isEmpty()));
    }

    private Action breakOn(String label, Supplier<String> condition) {
        return Action.of(label, "", () -> {
            breakpoints.add(condition.get());
            site.panes().show(TITLE, Perspective.EXPLORE);
        });
    }

    private void focus() {
        site.panes().show(TITLE, Perspective.EXPLORE);
        query.setFocus();
        query.selectAll();
    }

    private void listSolutions() {
        SearchTree tree = cursor.trace().tree();
        int count = Math.min(MOST_FOUND, tree.solutionCount());
        if (!asked && count != found.size()) {
            list(
                    IntList.from(IntStream.range(0, count).map(tree::solutionNode)),
                    count == MOST_FOUND ? "The first " + Phrases.count(count, "solution") : "Solutions");
        }
    }

    private Optional<NodeQuery> parse() {
        asked = true;
        try {
            return Optional.of(new NodeQuery(cursor.trace(), query.getText()));
        } catch (IllegalArgumentException e) {
            list(IntList.EMPTY, e.getMessage() + " " + HINT);
            return Optional.empty();
        }
    }

    private void find() {
        int size = cursor.trace().size();
        parse().map(cursor.inspector()::matcher).ifPresent(matches -> {
            list(IntList.EMPTY, "Looking…");
            background.submit(
                    () -> IntList.from(IntStream.range(0, size).filter(matches).limit(MOST_FOUND)), nodes -> {
                        list(
                                nodes,
                                nodes.size() == MOST_FOUND
                                        ? "The first " + Phrases.number(MOST_FOUND) + "; add node>"
                                                + nodes.at(MOST_FOUND - 1) + " for more"
                                        : Phrases.count(nodes.size(), "node") + " found");
                        if (!nodes.isEmpty()) {
                            table.mark(0);
                            cursor.moveTo(Position.at(nodes.at(0)));
                        }
                    });
        });
    }

    private void list(IntList nodes, String title) {
        found = nodes;
        Narration narration = new Narration(cursor.trace());
        table.titles("Node", title);
        table.show(
                nodes.size(),
                row -> VirtualTable.cells(
                        TextStyle.PLAIN,
                        nodes.get(row).toString(),
                        narration.ofNode(nodes.at(row)).replaceFirst("^Node \\d+: ", "")));
    }

    private void showBreakpoints() {
        Layouts.setShown(foot, !breakpoints.isEmpty());
        caption.set(breakpoints.isEmpty() ? "No breakpoints." : "Break on: " + String.join("  |  ", breakpoints.all()));
        String text = breakpoints.isRunning() ? "Stop running" : "Run to the next";
        if (!text.equals(run.getText())) {
            run.setText(text);
            run.requestLayout();
        }
        run.setEnabled(!breakpoints.isEmpty());
        clear.setEnabled(!breakpoints.isEmpty());
    }
}
