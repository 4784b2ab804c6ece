package dev.lookahead.app.bench;

import dev.lookahead.app.Driver;
import dev.lookahead.app.wiring.WindowLauncher;
import dev.lookahead.settings.ValueSelection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.DeviceData;
import org.eclipse.swt.widgets.Display;

/** SWT's resources, the widgets and the heap, before and after many steps and many files. */
final class LeakBenchmark {
    private static final int STEPS = 10_000;
    private static final int FILES = 50;

    private LeakBenchmark() {}

    static void run() {
        Optional.ofNullable(Display.getCurrent()).ifPresent(Display::dispose);
        WindowLauncher.prepareToolkit();
        DeviceData tracked = new DeviceData();
        tracked.tracking = true;
        Display display = new Display(tracked);
        List<String> files = List.of(
                Benchmarks.berlin(ValueSelection.BIVS_RF, 20_000).toString(),
                Benchmarks.berlin(ValueSelection.RLA_RF, 20_000).toString());
        try (Driver window = Driver.finished(files.get(0), ValueSelection.BIVS_RF)) {
            // The first round fills the caches of fonts and widths.
            use(window, files, STEPS / 5, FILES / 5);
            report("before", display, window);
            use(window, files, STEPS, FILES);
            report("after " + STEPS + " steps and " + FILES + " files", display, window);
        }
    }

    private static void use(Driver window, List<String> files, int steps, int opened) {
        for (int file = 1; file <= opened; file++) {
            for (int step = 0; step < steps / opened; step++) {
                window.press(step % 7 == 0 ? SWT.ARROW_DOWN : SWT.ARROW_RIGHT);
                window.shell().getDisplay().readAndDispatch();
            }
            window.explorer().loader().open(List.of(files.get(file % files.size())));
            window.awaitEnd();
        }
    }

    private static void report(String when, Display display, Driver window) {
        System.out.printf(
                Locale.ROOT,
                "%s: %d SWT resources, %d controls, %.1f MB of heap%n",
                when,
                display.getDeviceData().objects.length,
                Driver.controls(window.shell()).count(),
                Benchmarks.megabytesInUse());
    }
}
