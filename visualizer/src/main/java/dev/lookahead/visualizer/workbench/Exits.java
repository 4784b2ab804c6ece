package dev.lookahead.visualizer.workbench;

import dev.lookahead.visualizer.events.FileSaver;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.run.Preferences;
import dev.lookahead.visualizer.run.RescuedTrace;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/**
 * Saves on every way out of the window. Closing the shell is only one: Cmd+Q on macOS and the end of a desktop session
 * close the display instead, and a signal does neither.
 */
final class Exits {
    private static final int AUTOSAVE_MILLIS = 2000;

    /** After a signal: how long the UI thread has to answer, and then to finish writing. */
    private static final int ANSWER_SECONDS = 3;

    private static final int WRITE_SECONDS = 60;

    private final Shell shell;
    private final OpenRun run;
    private final Preferences preferences;
    private final FileSaver saver;
    private final Runnable rememberLayout;
    private boolean mayDiscard;
    private boolean left;

    /** {@code takeDown} runs once, before the shell's contents go. */
    Exits(
            Shell shell,
            OpenRun run,
            Preferences preferences,
            FileSaver saver,
            Runnable rememberLayout,
            Runnable takeDown) {
        this.shell = shell;
        this.run = run;
        this.preferences = preferences;
        this.saver = saver;
        this.rememberLayout = rememberLayout;
        Display display = shell.getDisplay();
        // Another program may still cancel the end of a session, so agreeing to it closes nothing.
        Listener ask = event -> {
            if (event.doit) {
                mayDiscard = run.mayReplace();
                event.doit = mayDiscard;
            }
        };
        Listener leave = event -> {
            if (!left) {
                left = true;
                try {
                    save();
                } finally {
                    takeDown.run();
                }
            }
        };
        run.bookmarks().changed().listen(() -> mayDiscard = false);
        shell.addListener(SWT.Close, ask);
        display.addListener(SWT.Close, ask);
        display.addListener(SWT.Dispose, leave);
        shell.addListener(SWT.Dispose, event -> {
            display.removeListener(SWT.Close, ask);
            display.removeListener(SWT.Dispose, leave);
            leave.handleEvent(event);
        });
        display.timerExec(AUTOSAVE_MILLIS, this::autosave);
    }

    /** Runs the event loop. If the process is told to end meanwhile, as by Ctrl-C, it saves first. */
    void guard(Runnable eventLoop) {
        var ui = Workbench.uiThreadOf(shell);
        CountDownLatch begun = new CountDownLatch(1);
        CountDownLatch done = new CountDownLatch(1);
        Thread hook = new Thread(
                () -> {
                    ui.execute(() -> {
                        begun.countDown();
                        try {
                            save();
                        } finally {
                            done.countDown();
                        }
                    });
                    try {
                        if (begun.await(ANSWER_SECONDS, TimeUnit.SECONDS)) {
                            done.await(WRITE_SECONDS, TimeUnit.SECONDS);
                        }
                    } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                    }
                },
                "saving on exit");
        // The window may be closing, and so saving, just as the signal comes.
        shell.getDisplay().addFilter(SWT.Dispose, event -> {
            if (shell.equals(event.widget)) {
                begun.countDown();
            }
        });
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException alreadyShuttingDown) {
            return;
        }
        try {
            eventLoop.run();
        } finally {
            begun.countDown();
            done.countDown();
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException alreadyShuttingDown) {
                // The hook is running, and has just been released.
            }
        }
    }

    /** It ends before it returns: once the display is disposed of, macOS and Windows end the process at once. */
    private void save() {
        rememberLayout.run();
        preferences.save();
        if (run.bookmarks().areUnsaved() && !mayDiscard) {
            RescuedTrace.save(run, preferences).ifPresent(failure -> System.err.println("lookahead: " + failure));
            preferences.save();
        }
        saver.await();
    }

    /** For the exits that give no warning: GTK ends the process when its display server goes. */
    private void autosave() {
        if (!left) {
            rememberLayout.run();
            preferences.save();
            shell.getDisplay().timerExec(AUTOSAVE_MILLIS, this::autosave);
        }
    }
}
