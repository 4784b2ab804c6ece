package dev.lookahead.visualizer.workbench;

import dev.lookahead.trace.TraceHeader;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.session.Backend;
import dev.lookahead.visualizer.session.Notice;
import dev.lookahead.visualizer.session.Run;
import dev.lookahead.visualizer.session.Session;
import dev.lookahead.visualizer.views.Layouts;
import dev.lookahead.visualizer.views.SentenceView;
import dev.lookahead.visualizer.views.TimelineView;
import dev.lookahead.visualizer.words.Plain;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** The window. */
public final class Workbench {
    private static final int POLL_MILLIS = 120;
    private static final Point PREFERRED_SIZE = new Point(1440, 900);
    private static final Point SMALLEST_SIZE = new Point(1100, 600);

    private final Shell shell;
    private final Session session;
    private final List<Runnable> updates = new ArrayList<>();

    /** Opens the window on a run. */
    public Workbench(Display display, Backend backend, Run first, FileChooser files, String version) {
        Palette palette = new Palette(display);
        shell = new Shell(display);
        shell.setLayout(Layouts.grid(1, 0, 0, 0));
        shell.setImages(new Image[] {palette.icon("lookahead", 32), palette.icon("lookahead", 128)});
        session = new Session(backend, first, onUiThread(display, shell), () -> files.mayDiscardBookmarks(shell));
        shell.addListener(SWT.Close, event -> event.doit = session.mayReplace());
        Player player = new Player(display, session, this::update);

        Composite top = Layouts.column(shell);
        top.setLayoutData(Layouts.wide());
        Layouts.rule(shell, palette);
        new Banner(shell, palette, session);
        Panes panes = new Panes(shell, palette, session);
        Layouts.rule(shell, palette);
        new SentenceView(shell, palette, session);
        new TimelineView(shell, palette, session);
        Layouts.rule(shell, palette);
        Actions actions = new Actions(
                shell,
                session,
                panes,
                player,
                files,
                new HelpDialogs(shell, palette, version),
                new ExploreActions(shell, palette, session, panes, files));
        updates.add(new StatusLine(shell, session)::update);
        updates.add(new MenuBar(shell, session, actions, this::update)::update);
        // The focus goes back to a picture, so that the arrows step again at once.
        Runnable afterUse = () -> {
            panes.focused().control().setFocus();
            update();
        };
        updates.add(new Toolbar(top, palette, session, actions, player, afterUse)::update);
        session.listen(change -> update());
        shell.addListener(SWT.Dispose, event -> {
            updates.clear();
            player.setPlaying(false);
            session.close();
            display.asyncExec(palette::dispose);
        });

        Rectangle screen = display.getPrimaryMonitor().getClientArea();
        shell.setMinimumSize(Math.min(SMALLEST_SIZE.x, screen.width), Math.min(SMALLEST_SIZE.y, screen.height));
        shell.setSize(Math.min(PREFERRED_SIZE.x, screen.width), Math.min(PREFERRED_SIZE.y, screen.height));
        session.show(first);
        shell.open();
        afterUse.run();
        poll();
    }

    public Shell shell() {
        return shell;
    }

    public Session session() {
        return session;
    }

    /** Runs the window until it is closed. A fault in one event is shown, and does not take the window with it. */
    public void runUntilClosed() {
        Display display = shell.getDisplay();
        while (!shell.isDisposed()) {
            try {
                if (!display.readAndDispatch()) {
                    display.sleep();
                }
            } catch (RuntimeException | OutOfMemoryError e) {

                if (!shell.isDisposed()) {
                    session.tell(Notice.of(e));
                }
            }
        }
    }

    private static Executor onUiThread(Display display, Shell shell) {
        return task -> {
            try {
                display.asyncExec(() -> {
                    if (!shell.isDisposed()) {
                        task.run();
                    }
                });
            } catch (SWTException displayIsGone) {
                // Nobody is left to tell.
            }
        };
    }

    private void poll() {
        if (!shell.isDisposed()) {
            shell.getDisplay().timerExec(POLL_MILLIS, this::poll);
            session.poll();
        }
    }

    private void update() {
        if (!shell.isDisposed()) {
            TraceHeader header = session.trace().header();
            String heuristic = header.isForeign()
                    ? ""
                    : ", " + header.settings().value().title() + Plain.widening(header.settings());
            String title =
                    (session.hasUnsavedBookmarks() ? "*" : "") + header.source().title() + heuristic + " - Lookahead";
            if (!title.equals(shell.getText())) {
                shell.setText(title);
            }
            updates.forEach(Runnable::run);
        }
    }
}
