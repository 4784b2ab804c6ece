package dev.lookahead.app.bench;

import dev.lookahead.api.Heuristic;
import dev.lookahead.api.Lookahead;
import dev.lookahead.api.Recording;
import dev.lookahead.app.Driver;
import dev.lookahead.app.wiring.ChocoBackend;
import dev.lookahead.search.ApiRun;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.TreeOutline;
import dev.lookahead.visualizer.Explorer;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Moves;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.run.Run;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.tree.Folding;
import dev.lookahead.visualizer.tree.Room;
import dev.lookahead.visualizer.tree.TreeLayout;
import dev.lookahead.visualizer.widgets.DiagramCanvas;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.chocosolver.solver.Model;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Listener;

/** The real window: loading and frames on very large traces, and steps and jumps on trees of any depth. */
final class ExplorerBenchmark {
    private static final String TREE = "Search tree";
    private static final int SAMPLES = Integer.getInteger("samples", 300);
    private static final int DEPTH = 100_000;

    private final Driver window;
    private final DiagramCanvas tree;
    private final Random random = new Random(0);
    private Position wanted;
    private long paintStart;
    private long painting;
    private int treeFrames;

    private ExplorerBenchmark(Driver window) {
        this.window = window;
        tree = (DiagramCanvas) window.find(Canvas.class, TREE).getData();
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
                benchmark.frames();
            }
        }
    }

    static void steps() {
        for (String file :
                List.of("tsplib/berlin52.tsp", "jobshop/ft10", "xcsp3/competition-2023/GBACP-UD06_c23.xml.lzma")) {
            RunSettings settings = RunSettings.DEFAULT.withLimits(Limits.ofNodes(20_000));
            try (Driver window = new Driver(Benchmarks.corpusFile(file).toString(), settings)) {
                ExplorerBenchmark benchmark = new ExplorerBenchmark(window);
                benchmark.spinUntil(() -> window.explorer().run().get().state() == Run.State.ENDED);
                benchmark.moves(file);
            }
        }
        Recording deep = Lookahead.of(ExplorerBenchmark::deepModel)
                .value(Heuristic.MIN)
                .inputOrder()
                .record();
        ApiRun run = (ApiRun) deep.internals();
        try (Driver window = new Driver(new ChocoBackend(run), Run.finished(run.trace()))) {
            new ExplorerBenchmark(window).moves("one dive");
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

    private void moves(String name) {
        window.awaitEnd();
        Cursor cursor = window.explorer().cursor();
        SearchTree tree = cursor.trace().tree();
        System.out.printf(
                Locale.ROOT,
                "%s: %,d tree nodes, %,d levels%n",
                name,
                tree.size(),
                TreeOutline.of(tree).height());
        IntConsumer jump = i -> moveTo(Position.at(random.nextInt(tree.size())));
        IntConsumer step = i -> moveTo(Moves.onward(cursor.snapshot().orElseThrow()));
        for (int i = 0; i < SAMPLES / 3; i++) {
            jump.accept(i);
            window.await(() -> true);
            awaitFrame();
        }
        moveTo(Position.at(tree.size() / 2));
        window.await(() -> true);
        measure("step", step, this::isShown);
        measure("jump", jump, this::isShown);
        measure("jump, all known", jump);
        window.press(SWT.MOD3 | '3');
        measure("jump in Explore", jump, this::isShown);
        measureLayouts(cursor.trace());
    }

    /** The one thing that a move's picture of the tree waits for, on a thread of its own. */
    private void measureLayouts(Trace trace) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        Room room = Room.of(tree.frame().width(), tree.frame().height());
        double[] millis = new double[SAMPLES];
        for (int i = 0; i < SAMPLES; i++) {
            long used = threads.getCurrentThreadCpuTime();
            new TreeLayout(trace, Folding.DEFAULT, random.nextInt(trace.size()), room);
            millis[i] = (threads.getCurrentThreadCpuTime() - used) / 1e6;
        }
        System.out.printf(
                Locale.ROOT,
                "  the tree's layout: processor time %.1f and %.1f ms%n",
                Benchmarks.quantile(0.5, millis),
                Benchmarks.quantile(0.95, millis));
    }

    private void moveTo(Position position) {
        wanted = position;
        window.explorer().cursor().moveTo(position);
    }

    /** The panes have the position, and the tree has been laid out for it. Domains and the audit may be to come. */
    private boolean isShown() {
        ClickTarget node = new ClickTarget(ClickTarget.Kind.NODE, wanted.node());
        return window.explorer().cursor().position().equals(wanted)
                && tree.scene().hotspots().stream()
                        .anyMatch(spot -> spot.target().equals(node));
    }

    private void frames() {
        moveTo(Position.at(window.explorer().run().trace().size() / 2));
        window.await(() -> true);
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
        double[] millis = new double[SAMPLES];
        double[] processor = new double[SAMPLES];
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        for (int i = 0; i < SAMPLES; i++) {
            long used = threads.getCurrentThreadCpuTime();
            long start = System.nanoTime();
            action.accept(i);
            spinUntil(done);
            long answered = System.nanoTime() - start;
            painting = 0;
            awaitFrame();
            millis[i] = (answered + painting) / 1e6;
            processor[i] = (threads.getCurrentThreadCpuTime() - used) / 1e6;
            window.await(() -> true);
            // What came late is painted before the next try begins.
            awaitFrame();
        }
        System.out.printf(
                Locale.ROOT,
                "  %-16s median %5.1f ms, 95%% within %5.1f ms; the UI thread's processor time %5.1f and %5.1f ms%n",
                name,
                Benchmarks.quantile(0.5, millis),
                Benchmarks.quantile(0.95, millis),
                Benchmarks.quantile(0.5, processor),
                Benchmarks.quantile(0.95, processor));
    }

    private void awaitFrame() {
        int seen = treeFrames;
        tree.control().redraw();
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
