package dev.lookahead.api.window;

import dev.lookahead.api.Recording;
import dev.lookahead.app.wiring.ChocoBackend;
import dev.lookahead.app.wiring.WindowLauncher;
import dev.lookahead.search.ApiRun;
import dev.lookahead.visualizer.run.Run;

/** The window, on a recorded search. */
public final class LookaheadWindow {
    private LookaheadWindow() {}

    /**
     * Opens the window, and returns when it is closed. On macOS, call this on the main thread of a JVM started with
     * {@code -XstartOnFirstThread}.
     *
     * @throws IllegalStateException if the window cannot open: there is no display, no GTK on Linux, or this is not
     *     the first thread on macOS. The message says what to do.
     */
    public static void open(Recording recording) {
        ApiRun run = (ApiRun) recording.internals();
        WindowLauncher.open(new ChocoBackend(run), Run.finished(run.trace())).ifPresent(obstacle -> {
            throw new IllegalStateException(obstacle);
        });
    }
}
