package dev.lookahead.visualizer.workbench;

import dev.lookahead.settings.Setting;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.session.Backend;
import dev.lookahead.visualizer.session.Notice;
import dev.lookahead.visualizer.session.Preferences;
import dev.lookahead.visualizer.session.Run;
import dev.lookahead.visualizer.session.Session;
import dev.lookahead.visualizer.views.Layouts;
import dev.lookahead.visualizer.views.SentenceView;
import dev.lookahead.visualizer.views.TimelineView;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** The window. Its contents are built afresh when the theme or the size of type changes; its session stays. */
public final class Workbench {
    private static final int POLL_MILLIS = 120;
    private static final Point SMALLEST_SIZE = new Point(1100, 600);
    /** A presentation is scaled as if the screen had this many rows of pixels. */
    private static final double PRESENTING_HEIGHT = 660;

    private final Shell shell;
    private final Session session;
    private final FileChooser files;
    private final Preferences preferences;
    private final String version;
    private final List<Runnable> updates = new ArrayList<>();
    private Runnable takeDown = () -> {};
    private boolean presenting;

    /** Opens the window on a run. */
    public Workbench(
            Display display, Backend backend, Run first, FileChooser files, Preferences preferences, String version) {
        this.files = files;
        this.preferences = preferences;
        this.version = version;
        shell = new Shell(display);
        shell.setLayout(Layouts.grid(1, 0, 0, 0));
        session = new Session(
                backend, first, onUiThread(display, shell), preferences, () -> files.mayDiscardBookmarks(shell));
        shell.addListener(SWT.Close, event -> {
            event.doit = session.mayReplace();
            if (event.doit) {
                rememberSize();
                takeDown.run();
                session.opening().stop();
                session.close();
                session.studying().close();
                session.tuner().close();
                preferences.save();
            }
        });
        DropTarget drops = new DropTarget(shell, DND.DROP_COPY | DND.DROP_MOVE | DND.DROP_DEFAULT);
        drops.setTransfer(FileTransfer.getInstance());
        // Always a copy: after a move, a file manager would delete the file.
        drops.addListener(DND.DragOver, event -> event.detail = DND.DROP_COPY);
        drops.addListener(DND.DropAccept, event -> event.detail = DND.DROP_COPY);
        drops.addListener(
                DND.Drop,
                event -> Optional.ofNullable((String[]) event.data)
                        .filter(dropped -> dropped.length > 0)
                        .ifPresent(dropped -> session.opening().open(List.of(dropped))));

        Rectangle screen = display.getPrimaryMonitor().getClientArea();
        int[] size = preferences.numbers("size", 1440, 900);
        shell.setMinimumSize(Math.min(SMALLEST_SIZE.x, screen.width), Math.min(SMALLEST_SIZE.y, screen.height));
        shell.setSize(Math.min(size[0], screen.width), Math.min(size[1], screen.height));
        Panes panes = build();
        session.show(first);
        shell.open();
        panes.focus();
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
                Notice notice = Notice.of(e);
                if (!shell.isDisposed()) {
                    session.tell(notice);
                }
            }
        }
    }

    private Panes build() {
        Palette palette = new Palette(
                shell.getDisplay(),
                preferences.flag("dark", false) ? Theme.DARK : Theme.LIGHT,
                presenting ? Math.max(1, shell.getMonitor().getBounds().height / PRESENTING_HEIGHT) : 1);
        shell.setBackground(palette.colour(ColourRole.PANEL));
        shell.setBackgroundMode(SWT.INHERIT_DEFAULT);
        shell.setImages(new Image[] {palette.icon("lookahead", 32), palette.icon("lookahead", 128)});
        Player player = new Player(shell.getDisplay(), session, this::update);
        Composite top = Layouts.column(shell);
        top.setLayoutData(Layouts.wide());
        Layouts.setShown(top, !presenting);
        Layouts.rule(shell, palette);
        new Banner(shell, palette, session);
        Composite middle = new Composite(shell, SWT.NONE);
        middle.setLayout(Layouts.grid(2, 0, 0, 1));
        middle.setLayoutData(Layouts.filling());
        middle.setBackground(palette.colour(ColourRole.RULE));
        Panes panes = new Panes(middle, palette, session, preferences, presenting);
        Layouts.rule(shell, palette);
        new SentenceView(shell, palette, session);
        if (!presenting) {
            new TimelineView(shell, palette, session);
        }
        Layouts.rule(shell, palette);
        // The focus goes back to a picture, so that the arrows step again at once.
        Runnable afterUse = () -> {
            panes.focus();
            update();
        };
        updates.add(new SidePanel(middle, palette, session, preferences, afterUse)::update);
        middle.getChildren()[1].moveAbove(null);
        Actions actions = new Actions(
                shell, palette, session, panes, player, files, new HelpDialogs(shell, palette, version), appearance());
        updates.add(new StatusLine(shell, session)::update);
        MenuBar menus = new MenuBar(shell, session, actions, this::update);
        updates.add(menus::update);
        updates.add(new Toolbar(top, palette, session, actions, player, afterUse)::update);
        session.listen(change -> update());
        Runnable closeStudyWindow = StudyWindow.follow(shell, palette, session, files);
        Runnable closeTuningWindow = TuningWindow.follow(shell, palette, session);
        takeDown = () -> {
            closeStudyWindow.run();
            closeTuningWindow.run();
            updates.clear();
            player.setPlaying(false);
            panes.remember();
            session.forgetViews();
            menus.dispose();
            Stream.of(shell.getShells()).forEach(Shell::dispose);
            Stream.of(shell.getChildren()).forEach(Control::dispose);
            shell.setImages(new Image[0]);
            palette.dispose();
        };
        return panes;
    }

    private List<Action> appearance() {
        return List.of(
                Action.of(
                                "&Present",
                                "",
                                () -> restyle(() -> {
                                    rememberSize();
                                    presenting = !presenting;
                                    shell.setFullScreen(presenting);
                                }),
                                Key.function(11))
                        .checkedWhen(() -> presenting),
                Action.of(
                                "&Dark Theme",
                                "",
                                () -> restyle(() -> preferences.set("dark", !preferences.flag("dark", false))),
                                Key.command('d'))
                        .checkedWhen(() -> preferences.flag("dark", false)));
    }

    /** Later, since the menu that asks for it goes too. */
    private void restyle(Runnable change) {
        onUiThread(shell.getDisplay(), shell).execute(() -> {
            takeDown.run();
            change.run();
            Panes panes = build();
            shell.layout(true, true);
            session.greetViews();
            panes.focus();
        });
    }

    private void rememberSize() {
        if (!presenting && !shell.getMaximized()) {
            preferences.set("size", shell.getSize().x, shell.getSize().y);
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
            String widening = header.settings().describe(Setting.Group.RF_WIDENING);
            String heuristic = header.isForeign()
                    ? ""
                    : ", " + header.settings().value().title() + (widening.isEmpty() ? "" : ", " + widening);
            String title = (session.bookmarks().areUnsaved() ? "*" : "")
                    + header.source().title() + heuristic + " - Lookahead";
            if (!title.equals(shell.getText())) {
                shell.setText(title);
            }
            List.copyOf(updates).forEach(Runnable::run);
        }
    }
}
