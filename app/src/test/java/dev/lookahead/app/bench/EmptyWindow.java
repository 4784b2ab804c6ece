package dev.lookahead.app.bench;

import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** The least that a program with an SWT window does, for {@link StartupBenchmark} to compare with. */
final class EmptyWindow {
    private EmptyWindow() {}

    public static void main(String[] arguments) {
        System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
        Display display = new Display();
        Shell shell = new Shell(display);
        shell.setText("Empty - Lookahead");
        shell.setSize(1440, 900);
        shell.open();
        while (!shell.isDisposed()) {
            if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
    }
}
