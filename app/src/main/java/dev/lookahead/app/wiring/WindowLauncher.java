package dev.lookahead.app.wiring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lookahead.experiments.study.StudyFolder;
import dev.lookahead.search.Problem;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.visualizer.Explorer;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.run.Backend;
import dev.lookahead.visualizer.run.Preferences;
import dev.lookahead.visualizer.run.Run;
import dev.lookahead.visualizer.widgets.FileChooser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWTError;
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
        boolean missing = System.getProperty("os.name").startsWith("Linux")
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .map(System::getenv)
                        .allMatch(value -> value == null || value.isEmpty());
        return missing ? noDisplay("there is no display to open the window on") : Optional.empty();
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
        } catch (SWTError e) {
            return noDisplay("the display cannot be opened");
        } catch (LinkageError e) {
            return Optional.of("lookahead: the window needs GTK 3, which could not be loaded.\n"
                    + "Install it: 'sudo apt-get install libgtk-3-0' on Debian and Ubuntu, 'sudo dnf install gtk3' on Fedora.\n"
                    + WITHOUT_WINDOW);
        }
        Explorer explorer = new Explorer(display, backend, run, FileChooser.system(), Preferences.ofUser(), version());
        begin.accept(explorer);
        explorer.runUntilClosed();
        return Optional.empty();
    }

    /** Starts Java 2D on another core, while the model is read and SWT starts. */
    public static void warmUp() {
        prepareToolkit();
        Thread thread = new Thread(Palette::warmUp, "warming up");
        thread.setDaemon(true);
        thread.start();
    }

    /** Call before SWT starts. */
    public static void prepareToolkit() {
        // The icons are drawn with Java 2D, which must not start a second toolkit beside SWT's.
        System.setProperty("java.awt.headless", "true");
        // Lookahead has no use for a session manager, and SWT complains wherever it finds none.
        System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
    }

    public static String version() {
        try (InputStream in = requireNonNull(WindowLauncher.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<String> noDisplay(String cause) {
        return Optional.of("lookahead: " + cause
                + ".\nStart it from a desktop, log in with 'ssh -X', or use a virtual display: 'xvfb-run lookahead' (package xvfb).\n"
                + WITHOUT_WINDOW);
    }
}
