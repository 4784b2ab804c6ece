package dev.lookahead.app.wiring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lookahead.experiments.study.StudyFolder;
import dev.lookahead.io.ErrorMessages;
import dev.lookahead.search.Problem;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.visualizer.Explorer;
import dev.lookahead.visualizer.run.Backend;
import dev.lookahead.visualizer.run.Preferences;
import dev.lookahead.visualizer.run.Run;
import dev.lookahead.visualizer.widgets.FileChooser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;

/** Opens the window, or says what stands in its way. */
public final class WindowLauncher {
    /** The last line of every reason why there is no window. */
    public static final String WITHOUT_WINDOW =
            "These commands need no window: solve, explain, summary, audit, render, samples. Try 'lookahead --help'.";

    private WindowLauncher() {}

    /** Returns when the window is closed, or at once with the reason why there can be none. */
    public static Optional<String> open(Backend backend, Run run) {
        return open(backend, run, explorer -> {});
    }

    /** With no files, the window starts with its start page, unless the user has hidden that. */
    public static Optional<String> open(Backend backend, Run run, List<String> files) {
        return open(backend, run, explorer -> explorer.startWith(files));
    }

    /** With a study's window in front. A folder that holds none is refused before any window opens. */
    public static Optional<String> open(Backend backend, Run run, StudyFolder study) {
        study.readPlan();
        return open(
                backend,
                run,
                explorer -> explorer.loader().open(List.of(study.path().toString())));
    }

    /** A search to open the window on. It starts when it is shown or resumed. The files, if any, are for reloading. */
    public static Run liveRun(Problem problem, RunSettings settings, List<String> files) {
        Run run = new LiveRun(problem, settings, files.isEmpty() ? Optional.empty() : FilesOnDisk.of(files, Map.of()));
        // Finds the shortest paths now, rather than when a view first asks.
        run.trace().graph().paths();
        return run;
    }

    /** Why there can be no window, if the environment alone shows that. */
    public static Optional<String> missingDisplay() {
        boolean missing = WindowObstacles.here().isLinux()
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .map(System::getenv)
                        .allMatch(value -> value == null || value.isEmpty());
        return missing
                ? Optional.of(WindowObstacles.here().noDisplay("there is no display to open the window on"))
                : Optional.empty();
    }

    private static Optional<String> open(Backend backend, Run run, Consumer<Explorer> begin) {
        Optional<String> missing = missingDisplay();
        if (missing.isPresent()) {
            return missing;
        }
        prepareToolkit();
        Display display;
        try {
            Display.setAppName("Lookahead");
            display = new Display();
        } catch (SWTError | SWTException | LinkageError e) {
            ErrorMessages.debug(e);
            return Optional.of(WindowObstacles.here().explain(e));
        }
        Explorer explorer = new Explorer(display, backend, run, FileChooser.system(), Preferences.ofUser(), version());
        begin.accept(explorer);
        explorer.runUntilClosed();
        return Optional.empty();
    }

    /** Loads SWT's and GTK's libraries on another core, while the model is read. It opens no display. */
    public static void warmUp() {
        if (WindowObstacles.here().isLinux() && missingDisplay().isEmpty()) {
            Thread thread = new Thread(WindowLauncher::loadToolkit, "warming up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static void loadToolkit() {
        try {
            Class.forName(Display.class.getName());
        } catch (ClassNotFoundException | LinkageError e) {
            // Opening the window fails too, and says why.
            ErrorMessages.debug(e);
        }
    }

    /** Call before SWT starts. */
    public static void prepareToolkit() {
        // Pictures are exported with Java 2D, which must not start a second toolkit beside SWT's.
        System.setProperty("java.awt.headless", "true");
        // A session manager warns of a logout. SWT knows these two, and complains wherever it finds neither.
        if (!Objects.toString(System.getenv("XDG_CURRENT_DESKTOP"), "").matches(".*(GNOME|XFCE).*")) {
            System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
        }
    }

    public static String version() {
        try (InputStream in = requireNonNull(WindowLauncher.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
