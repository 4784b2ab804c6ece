package dev.lookahead.app.bench;

import dev.lookahead.api.Heuristic;
import dev.lookahead.api.Lookahead;
import dev.lookahead.api.Recording;
import dev.lookahead.app.Driver;
import dev.lookahead.app.wiring.ChocoBackend;
import dev.lookahead.search.ApiRun;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.Trace;
import dev.lookahead.visualizer.Explorer;
import dev.lookahead.visualizer.position.Moves;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.run.Run;
import dev.lookahead.visualizer.widgets.DiagramCanvas;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.chocosolver.solver.Model;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Listener;

/** The real window on very large traces: loading, frames and steps. */
final class ExplorerBenchmark {
    private static final String TREE = "Search tree";
    private static final int SAMPLES = 300;
    private static final int DEPTH = 100_000;

    private final Driver window;
    private final Random random = new Random(0);
    private int samples = SAMPLES;
    private Position wanted;
    private long paintStart;
    private long painting;
    private int treeFrames;

    private ExplorerBenchmark(Driver window) {
        this.window = window;
        // A filter runs before a widget's listeners, and one added now runs after the window's own.
        Listener start = event -> paintStart = System.nanoTime();
        window.shell().getDisplay().addFilter(SWT.Paint, start);
        Driver.controls(window.shell())
                .filter(control -> control.getData() instanceof DiagramCanvas)
                .forEach(canvas -> canvas.addListener(SWT.Paint, event -> {
                    painting += System.nanoTime() - paintStart;
                    treeFrames += TREE.equals(canvas.getData("name")) ? 1 : 0;
                }));
    }

    static void run() {
        List<Path> files = List.of(
                Benchmarks.berlin(ValueSelection.BIVS_RF, 1_000_000),
                Benchmarks.berlin(ValueSelection.RLA_RF, 500_000),
                Benchmarks.berlin(ValueSelection.RLA_RF, 5_000_000));
        try (Driver window = Driver.finished("sample:four-cities", ValueSelection.RLA_RF)) {
            ExplorerBenchmark benchmark = new ExplorerBenchmark(window);
            for (Path file : files) {
                benchmark.load(file);
                benchmark.explore();
            }
        }
        Recording deep = Lookahead.of(ExplorerBenchmark::deepModel)
                .value(Heuristic.MIN)
                .inputOrder()
                .record();
        ApiRun run = (ApiRun) deep.internals();
        try (Driver window = new Driver(new ChocoBackend(run), Run.finished(run.trace()))) {
            System.out.printf(
                    Locale.ROOT,
                    "A tree %,d deep%n",
                    run.trace().tree().depth(run.trace().size() - 1));
            window.press(SWT.END);
            ExplorerBenchmark benchmark = new ExplorerBenchmark(window);
            benchmark.samples = SAMPLES / 10;
            benchmark.explore();
        }
    }

    private static Model deepModel() {
        Model model = new Model("deep");
        model.boolVarArray("b", DEPTH);
        return model;
    }

    private void load(Path file) {
        Explorer explorer = window.explorer();
        explorer.loader().open(List.of("sample:four-cities"));
        window.awaitEnd();
        double before = Benchmarks.megabytesInUse();
        Trace earlier = explorer.run().trace();
        long start = System.nanoTime();
        explorer.loader().open(List.of(file.toString()));
        spinUntil(() -> explorer.run().trace() != earlier
                && !window.scene(TREE).hotspots().isEmpty());
        awaitFrame();
        double first = (System.nanoTime() - start) / 1e9;
        spinUntil(() -> explorer.run().get().state() == Run.State.ENDED);
        double all = (System.nanoTime() - start) / 1e9;
        window.awaitEnd();
        explorer.run().get().failure().ifPresent(failure -> System.out.println("FAILED: " + failure));
        System.out.printf(
                Locale.ROOT,
                "%s: %,d tree nodes; first picture %.2f s, all %.1f s, %.0f MB%n",
                file.getFileName(),
                explorer.run().trace().size(),
                first,
                all,
                Benchmarks.megabytesInUse() - before);
    }

    private void explore() {
        Explorer explorer = window.explorer();
        DiagramCanvas tree = (DiagramCanvas) window.find(Canvas.class, TREE).getData();
        IntSupplier anywhere = () -> random.nextInt(explorer.run().trace().size());
        int middle = explorer.run().trace().size() / 2;
        IntConsumer jump = i -> {
            wanted = Position.at(anywhere.getAsInt());
            explorer.cursor().moveTo(wanted);
        };
        measure(
                "jumps",
                jump,
                () -> explorer.cursor().snapshot().orElseThrow().position().equals(wanted));
        measure("jumps, audited", jump);
        explorer.cursor().moveTo(Position.at(middle));
        measure(
                "steps",
                i -> explorer.cursor()
                        .moveTo(Moves.onward(explorer.cursor().snapshot().orElseThrow())));
        measure("zoom frames", i -> tree.zoom(i / 12 % 2 == 0 ? -1 : 1));
        window.mouse(TREE, SWT.MouseDown, 5, 5);
        measure(
                "pan frames",
                i -> window.mouse(TREE, SWT.MouseMove, 5 + 12 * Math.abs(i % 40 - 19), 5 + 6 * Math.abs(i % 40 - 19)));
        window.mouse(TREE, SWT.MouseUp, 5, 5);
    }

    private void measure(String name, IntConsumer action) {
        measure(name, action, () -> !window.explorer().isBusy());
    }

    /** From the action until it is done, plus all painting; not the wait for the display's next frame. */
    private void measure(String name, IntConsumer action, BooleanSupplier done) {
        double[] millis = new double[samples];
        for (int i = 0; i < samples; i++) {
            long start = System.nanoTime();
            action.accept(i);
            spinUntil(done);
            long answered = System.nanoTime() - start;
            painting = 0;
            awaitFrame();
            millis[i] = (answered + painting) / 1e6;
            window.await(() -> true);
        }
        System.out.printf(
                Locale.ROOT,
                "  %-14s median %5.1f ms, 95%% within %5.1f ms%n",
                name,
                Benchmarks.quantile(0.5, millis),
                Benchmarks.quantile(0.95, millis));
    }

    private void awaitFrame() {
        int seen = treeFrames;
        window.find(Canvas.class, TREE).redraw();
        spinUntil(() -> treeFrames > seen);
    }

    private void spinUntil(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            if (!window.shell().getDisplay().readAndDispatch()) {
                LockSupport.parkNanos(200_000);
            }
        }
    }
}
