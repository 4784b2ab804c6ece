package dev.lookahead.app.wiring;

import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;

/** Why the window cannot open, and what to do about it on this system. {@code os} is as in the property {@code os.name}. */
record WindowObstacles(String os) {
    static WindowObstacles here() {
        return new WindowObstacles(System.getProperty("os.name"));
    }

    boolean isLinux() {
        return os.startsWith("Linux");
    }

    String noDisplay(String cause) {
        return say(
                cause,
                isLinux()
                        ? "Start it from a desktop, log in with 'ssh -X', or use a virtual display: 'xvfb-run lookahead' (package xvfb)."
                        : "Start it from a desktop session.");
    }

    /** For what SWT threw as it started. */
    String explain(Throwable failure) {
        if (os.startsWith("Mac") && failure instanceof SWTException e && e.code == SWT.ERROR_THREAD_INVALID_ACCESS) {
            return say(
                    "macOS opens windows only on a program's first thread",
                    "Start Java with -XstartOnFirstThread, and open the window from the thread that runs main.");
        }
        if (!(failure instanceof LinkageError)) {
            return noDisplay("the display cannot be opened");
        }
        return isLinux()
                ? say(
                        "the window needs GTK 3, which could not be loaded",
                        "Install it: 'sudo apt-get install libgtk-3-0' on Debian and Ubuntu, 'sudo dnf install gtk3' on Fedora.")
                : say(
                        "SWT, the window's toolkit, could not be loaded",
                        "Check that its jar is the one for this system and for this Java's architecture, "
                                + System.getProperty("os.arch") + ".");
    }

    private static String say(String cause, String remedy) {
        return "lookahead: " + cause + ".\n" + remedy + "\n" + WindowLauncher.WITHOUT_WINDOW;
    }
}
