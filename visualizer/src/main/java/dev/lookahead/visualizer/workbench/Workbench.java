package dev.lookahead.visualizer.workbench;

import static java.util.Objects.requireNonNull;

import dev.lookahead.settings.Setting;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.visualizer.events.EventLoop;
import dev.lookahead.visualizer.events.FileSaver;
import dev.lookahead.visualizer.events.Notice;
import dev.lookahead.visualizer.events.Notices;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.paint.TextScale;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.run.Backend;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.run.Preferences;
import dev.lookahead.visualizer.run.RescuedTrace;
import dev.lookahead.visualizer.run.RunLoader;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.widgets.FileChooser;
import dev.lookahead.visualizer.widgets.Layouts;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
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
import org.jspecify.annotations.Nullable;

/** The window. Its contents are built afresh when the theme or the size of type changes; all state stays. */
public final class Workbench {
    private static final int POLL_MILLIS = 120;
    private static final Point SMALLEST_SIZE = new Point(1100, 600);
    /** A presentation is scaled as if the screen had this many rows of pixels. */
    private static final double PRESENTING_HEIGHT = 660;

    private final Shell shell;
    private final EventLoop events;
    private final Notices notices;
    private final OpenRun run;
    private final Cursor cursor;
    private final RunLoader loader;
    private final Backend backend;
    private final FileChooser files;
    private final Preferences preferences;
    private final String version;
    private Consumer<ViewSite> features = site -> {};
    private StopCondition stops = (from, to, starting) -> Optional.empty();
    private Function<Perspective, Arrangement> arrangements = any -> new Arrangement(50, List.of(), List.of());
    private Perspective perspective = Perspective.STEP;
    private Runnable takeDown = () -> {};
    private Runnable rememberLayout = () -> {};
    private @Nullable Exits exits;
    private boolean presenting;

    public Workbench(
            Shell shell,
            FileChooser files,
            Preferences preferences,
            String version,
            EventLoop events,
            Notices notices,
            OpenRun run,
            Cursor cursor,
            RunLoader loader,
            Backend backend) {
        this.shell = shell;
        this.files = files;
        this.preferences = preferences;
        this.version = version;
        this.events = events;
        this.notices = notices;
        this.run = run;
        this.cursor = cursor;
        this.loader = loader;
        this.backend = backend;
    }

    /** Opens the window. {@code contributions} adds the panes and actions, now and each time the contents are built again. */
    public void open(
            Consumer<ViewSite> contributions,
            Function<Perspective, Arrangement> perspectives,
            StopCondition stopCondition,
            FileSaver saver) {
        arrangements = perspectives;
        stops = stopCondition;
        features = contributions;
        shell.setLayout(Layouts.grid(1, 0, 0, 0));
        exits = new Exits(shell, run, preferences, saver, () -> rememberLayout.run(), () -> {
            takeDown.run();
            events.closing().fire();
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
                        .ifPresent(dropped -> loader.open(List.of(dropped))));

        Rectangle screen = shell.getDisplay().getPrimaryMonitor().getClientArea();
        int[] size = preferences.numbers("size", TextScale.pixels(shell, 1440), TextScale.pixels(shell, 900));
        shell.setMinimumSize(
                Math.min(TextScale.pixels(shell, SMALLEST_SIZE.x), screen.width),
                Math.min(TextScale.pixels(shell, SMALLEST_SIZE.y), screen.height));
        shell.setSize(Math.min(size[0], screen.width), Math.min(size[1], screen.height));
        ViewSite site = build();
        run.show(run.get());
        RescuedTrace.takeNotice(preferences).ifPresent(notices::add);
        shell.open();
        site.panes().focus();
        poll();
    }

    public Shell shell() {
        return shell;
    }

    /** Runs the window until it is closed and every save has ended. */
    public void runUntilClosed() {
        requireNonNull(exits).guard(this::dispatchEvents);
    }

    /** A fault in one event is shown, and does not take the window with it. */
    private void dispatchEvents() {
        Display display = shell.getDisplay();
        while (!shell.isDisposed()) {
            try {
                if (!display.readAndDispatch() && !shell.isDisposed()) {
                    display.sleep();
                }
            } catch (RuntimeException | OutOfMemoryError e) {
                Notice notice = Notice.of(e);
                if (!shell.isDisposed()) {
                    notices.tell(notice);
                }
            }
        }
    }

    private ViewSite build() {
        Palette palette = new Palette(
                shell.getDisplay(),
                preferences.flag("dark", false) ? Theme.DARK : Theme.LIGHT,
                Math.max(
                        TextScale.of(shell.getDisplay()),
                        presenting ? shell.getMonitor().getBounds().height / PRESENTING_HEIGHT : 0));
        shell.setBackground(palette.colour(ColourRole.PANEL));
        shell.setBackgroundMode(SWT.INHERIT_DEFAULT);
        shell.setImages(new Image[] {palette.icon("lookahead", 32), palette.icon("lookahead", 128)});
        Composite top = Layouts.column(shell);
        top.setLayoutData(Layouts.wide());
        Layouts.setShown(top, !presenting);
        Layouts.rule(shell, palette);
        Composite banner = Layouts.column(shell);
        banner.setLayoutData(Layouts.wide());
        PaneLayout panes = new PaneLayout(shell, palette, preferences, arrangements, perspective, presenting);
        ViewSite site = new ViewSite(shell, palette, files, panes, banner, events, notices, run.opened());
        new Banner(banner, site, notices);
        Layouts.rule(shell, palette);
        site.onAnyChange(new StatusLine(shell, run, cursor, notices)::update);
        site.onAnyChange(this::showTitle);

        site.onNewRun(() -> {
            panes.onOpened();
            // Of another solver's search there is only the tree.
            if (!run.trace().header().hasModel()) {
                panes.switchTo(Perspective.EXPLORE);
            }
        });
        site.onAnyChange(panes::update);
        Player player = new Player(site, run, cursor, stops);
        features.accept(site);
        addOwnActions(site.actions());
        StepActions.contribute(site.actions(), cursor, player);
        new HelpDialogs(shell, palette, version).contribute(site.actions());
        ViewActions.contribute(site.actions(), panes);
        QuickAccessDialog.contribute(site, cursor);
        panes.finish();
        MenuBar menus = new MenuBar(shell, site.actions(), site::refresh);
        site.onAnyChange(menus::update);
        site.onAnyChange(new Toolbar(top, site, player, run, loader, backend, notices)::update);
        rememberLayout = () -> {
            rememberSize();
            panes.rememberSizes();
        };
        takeDown = () -> {
            site.dispose();
            panes.rememberSizes();
            perspective = panes.perspective();
            menus.dispose();
            Stream.of(shell.getShells()).forEach(Shell::dispose);
            Stream.of(shell.getChildren()).forEach(Control::dispose);
            shell.setImages(new Image[0]);
            palette.dispose();
        };
        return site;
    }

    private void addOwnActions(Actions actions) {
        actions.add(MainMenu.FILE, 90, Action.of("&Quit", "", shell::close, Key.command('q')));
        actions.add(
                MainMenu.VIEW,
                10,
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

    /** Rebuilds the contents after the current event, because the menu that asked is disposed of too. */
    private void restyle(Runnable change) {
        events.ui().execute(() -> {
            takeDown.run();
            change.run();
            ViewSite site = build();
            shell.layout(true, true);
            site.catchUp();
            site.panes().focus();
        });
    }

    private void rememberSize() {
        if (!presenting && !shell.getMaximized()) {
            preferences.set("size", shell.getSize().x, shell.getSize().y);
        }
    }

    /** Runs tasks on the UI thread, for as long as the shell is open. */
    public static Executor uiThreadOf(Shell shell) {
        Display display = shell.getDisplay();
        return task -> {
            try {
                display.asyncExec(() -> {
                    if (!shell.isDisposed()) {
                        task.run();
                    }
                });
            } catch (SWTException displayIsGone) {
                // The window has closed, so the task has no purpose.
            }
        };
    }

    /** GTK may give the menu bar its height after the first layout and report no resize, which hides the status line. */
    private void fitToClientArea() {
        int height = shell.getClientArea().height;
        if (Stream.of(shell.getChildren()).map(Control::getBounds).anyMatch(row -> row.y + row.height > height)) {
            shell.layout(true);
        }
    }

    private void poll() {
        if (!shell.isDisposed()) {
            shell.getDisplay().timerExec(POLL_MILLIS, this::poll);
            fitToClientArea();
            events.tick().fire();
        }
    }

    private static String afterComma(String text) {
        return text.isEmpty() ? "" : ", " + text;
    }

    private void showTitle() {
        TraceHeader header = run.trace().header();
        String heuristic = header.knownSettings()
                .map(settings ->
                        ", " + settings.value().title() + afterComma(settings.describe(Setting.Group.RF_WIDENING)))
                .orElse("");
        String title =
                (run.bookmarks().areUnsaved() ? "*" : "") + header.source().title() + heuristic + " - Lookahead";
        if (!title.equals(shell.getText())) {
            shell.setText(title);
        }
    }
}
