package dev.lookahead.visualizer.tworuns;

import dev.lookahead.io.ErrorMessages;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.analysis.BoundHistory;
import dev.lookahead.trace.analysis.Divergence;
import dev.lookahead.visualizer.commentary.SnapshotNarration;
import dev.lookahead.visualizer.events.BackgroundWorker;
import dev.lookahead.visualizer.lookahead.LookAheadDiagram;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.run.Run;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.timeline.TimelineDiagram;
import dev.lookahead.visualizer.tree.MergedTreeDiagram;
import dev.lookahead.visualizer.widgets.Caption;
import dev.lookahead.visualizer.widgets.DiagramCanvas;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.widgets.PictureFrame;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** Two runs of one model side by side: where they part, how each decided there, and how each came on. */
final class TwoRunsWindow {
    private static final int POLL_MILLIS = 300;

    private final Shell shell;
    private final OpenRun open;
    private final Cursor cursor;
    private final List<Run> runs;
    private final BackgroundWorker background;
    private final DiagramCanvas tree;
    private final DiagramCanvas timeline;
    private final Caption summary;
    private final Button goOn;
    private final List<Consumer<Optional<Snapshot>>> sides = new ArrayList<>();
    private List<Object> comparedAt = List.of();
    private @Nullable Compared compared;
    private int chosen;
    private boolean handedOver;

    private record Compared(Divergence divergence, List<BoundHistory> histories, MergedTreeDiagram diagram) {}

    /** The open run is A, and {@code second} is B. The window goes when A does. */
    TwoRunsWindow(ViewSite site, OpenRun open, Cursor cursor, Run second) {
        this.open = open;
        this.cursor = cursor;
        Shell parent = site.shell();
        Palette palette = site.palette();
        runs = List.of(open.get(), second);
        background = site.worker("comparison");
        shell = new Shell(parent, SWT.SHELL_TRIM);
        shell.setText("Two runs of " + open.model().title());
        shell.setLayout(Layouts.grid(1, 0, 0, 0));
        Composite bar = Layouts.bar(shell, 6, Theme.GAP);
        Layouts.button(bar, "First difference", () -> choose(0));
        Layouts.button(bar, "Previous", () -> choose(chosen - 1));
        Layouts.button(bar, "Next", () -> choose(chosen + 1));
        summary = new Caption(bar, palette, "Comparison", TextStyle.PLAIN);
        goOn = Layouts.button(
                bar,
                "Go on",
                () -> runs.forEach(
                        runs.stream().anyMatch(run -> run.state() == Run.State.RUNNING) ? Run::pause : Run::resume));
        Layouts.button(bar, "Open B in the main window", this::handOver);
        Layouts.rule(shell, palette);

        SashForm rows = Layouts.sash(shell, SWT.VERTICAL, palette);
        rows.setLayoutData(Layouts.filling());
        tree = new PictureFrame(rows, palette, "Merged tree", MergedTreeDiagram.LEGEND).canvas();
        tree.onClick(target -> choose(target.index()));
        SashForm both = Layouts.sash(rows, SWT.HORIZONTAL, palette);
        addSide(both, palette, "A", runs.get(0), ColourRole.BLUE);
        addSide(both, palette, "B", second, ColourRole.VIOLET);
        timeline = new DiagramCanvas(rows, palette, "Both objectives", DiagramCanvas.Gesture.NONE);
        rows.setWeights(46, 36, 18);

        shell.addListener(SWT.Dispose, event -> {
            background.cancel();
            if (!handedOver) {
                second.stop();
            }
        });
        shell.setSize(parent.getSize().x * 9 / 10, parent.getSize().y * 9 / 10);
        shell.open();
        second.resume();
        poll();
    }

    private void addSide(Composite parent, Palette palette, String name, Run run, ColourRole colourRole) {
        Composite side = Layouts.column(parent);
        Composite head = Layouts.bar(side, 1, Theme.GAP);
        head.setBackground(palette.colour(ColourRole.PANEL));
        head.setBackgroundMode(SWT.INHERIT_DEFAULT);
        TraceHeader header = run.trace().header();
        new Caption(
                        head,
                        palette,
                        "Settings of " + name,
                        TextStyle.PLAIN.bold(true).in(colourRole))
                .set(name + ": "
                        + header.knownSettings()
                                .map(RunSettings::describe)
                                .orElse(header.source().name()));
        Caption sentence = new Caption(head, palette, "Sentence of " + name, TextStyle.PLAIN);
        DiagramCanvas lookAheads =
                new DiagramCanvas(side, palette, "Look-aheads of " + name, DiagramCanvas.Gesture.NONE);
        sides.add(snapshot -> {
            sentence.set(snapshot.map(known -> new SnapshotNarration(known).sentence())
                    .orElse(""));
            lookAheads.show(snapshot.map(LookAheadDiagram::of).orElse(Diagram.notice("")));
        });
    }

    private void poll() {
        if (shell.isDisposed()) {
            return;
        }
        if (!open.get().equals(runs.get(0))) {
            shell.close();
            return;
        }
        shell.getDisplay().timerExec(POLL_MILLIS, this::poll);
        goOn.setText(runs.stream().anyMatch(run -> run.state() == Run.State.RUNNING) ? "Pause" : "Go on");
        goOn.setEnabled(
                runs.stream().anyMatch(run -> run.state() == Run.State.RUNNING || run.state() == Run.State.PAUSED));
        Trace first = runs.get(0).trace();
        Trace second = runs.get(1).trace();
        List<Object> now = List.of(
                first.size(), second.size(), runs.get(0).state(), runs.get(1).state());
        runs.get(1).failure().ifPresent(failure -> summary.set(ErrorMessages.describe(failure)));
        if (!now.equals(comparedAt) && !background.isBusy() && first.size() > 0 && second.size() > 0) {
            comparedAt = now;
            int marked = chosen;
            background.submit(
                    () -> {
                        Divergence divergence = Divergence.of(first, second);
                        return new Compared(
                                divergence,
                                List.of(BoundHistory.of(first), BoundHistory.of(second)),
                                new MergedTreeDiagram(first, divergence, marked));
                    },
                    done -> {
                        boolean firstDifference = compared == null
                                || compared.divergence().differences().isEmpty();
                        compared = done;
                        timeline.show(new TimelineDiagram(
                                first.header().direction(), done.histories(), Position.NONE, Set.of()));
                        show(done, done.diagram(), firstDifference);
                    });
        }
    }

    private void choose(int index) {
        Compared known = compared;
        if (known != null
                && index >= 0
                && index < known.divergence().differences().size()) {
            chosen = index;
            show(known, new MergedTreeDiagram(runs.get(0).trace(), known.divergence(), index), true);
            cursor.moveTo(
                    Position.at(known.divergence().differences().get(index).first()));
        }
    }

    private void show(Compared known, Diagram diagram, boolean follow) {
        Divergence divergence = known.divergence();
        tree.show(diagram, 0, follow);
        Optional<Divergence.Pair> parting =
                divergence.differences().stream().skip(chosen).findFirst();
        sides.get(0).accept(parting.map(pair -> new Snapshot(runs.get(0).trace(), Position.at(pair.first()), null)));
        sides.get(1).accept(parting.map(pair -> new Snapshot(runs.get(1).trace(), Position.at(pair.second()), null)));
        summary.set((parting.isEmpty()
                        ? "No difference"
                        : "Difference " + (chosen + 1) + " of " + Phrases.number(divergence.count()))
                + ". A has " + Phrases.count(divergence.first().size(), "tree node") + " and B "
                + Phrases.number(divergence.second().size()) + "; they share " + Phrases.number(divergence.shared())
                + ".");
    }

    private void handOver() {
        if (open.mayReplace()) {
            handedOver = true;
            shell.close();
            open.show(runs.get(1));
        }
    }
}
