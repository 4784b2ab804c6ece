package dev.lookahead.visualizer.workbench;

import dev.lookahead.visualizer.events.BackgroundWorker;
import dev.lookahead.visualizer.events.EventLoop;
import dev.lookahead.visualizer.events.Notices;
import dev.lookahead.visualizer.events.Signal;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.widgets.FileChooser;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;

/**
 * Where a feature adds its panes and actions to the window. The window's contents are built afresh when the theme or
 * the size of type changes, each time with a new site; the listeners and workers of the old one go with it.
 */
public final class ViewSite {
    private static final int SMALL_BUTTON = 26;

    private record Subscription(Signal signal, Runnable listener) {}

    private final Shell shell;
    private final Palette palette;
    private final FileChooser files;
    private final PaneLayout panes;
    private final Composite banners;
    private final EventLoop events;
    private final Notices notices;
    private final Signal opened;
    private final Actions actions = new Actions();
    private final QuickAccess quickAccess = new QuickAccess();
    private final List<Subscription> subscriptions = new ArrayList<>();
    private final List<Runnable> disposals = new ArrayList<>();

    ViewSite(
            Shell shell,
            Palette palette,
            FileChooser files,
            PaneLayout panes,
            Composite banners,
            EventLoop events,
            Notices notices,
            Signal opened) {
        this.shell = shell;
        this.palette = palette;
        this.files = files;
        this.panes = panes;
        this.banners = banners;
        this.events = events;
        this.notices = notices;
        this.opened = opened;
    }

    public Shell shell() {
        return shell;
    }

    public Palette palette() {
        return palette;
    }

    public FileChooser files() {
        return files;
    }

    public PaneLayout panes() {
        return panes;
    }

    /** The column across the top of the window, which the notice is in. */
    public Composite banners() {
        return banners;
    }

    /** Gives a control a context menu. */
    public void addContextMenu(Control control, List<Action> items) {
        Menu menu = new Menu(control);
        List<Runnable> updates = MenuBar.fill(menu, items, this::refresh);
        menu.addListener(SWT.Show, event -> updates.forEach(Runnable::run));
        control.setMenu(menu);
    }

    /** Adds a small button for an action, or a check box for a switch. Its tooltip has the action's full name and keys. */
    public void addButton(Composite parent, String name, Action action) {
        BooleanSupplier checked = action.checked();
        Button button = new Button(parent, checked == null ? SWT.PUSH : SWT.CHECK);
        button.setText(name);
        button.setFont(palette.font(TextStyle.SMALL));
        button.setToolTipText(action.title() + (action.keys().isEmpty() ? "" : " (" + action.keyNames() + ")"));
        button.setLayoutData(new GridData(SWT.DEFAULT, checked == null ? palette.pixels(SMALL_BUTTON) : SWT.DEFAULT));
        button.addListener(SWT.Selection, event -> {
            action.effect().run();
            afterUse();
        });
        onAnyChange(() -> {
            button.setEnabled(action.enabled().getAsBoolean());
            button.setSelection(checked != null && checked.getAsBoolean());
        });
    }

    public QuickAccess quickAccess() {
        return quickAccess;
    }

    public Actions actions() {
        return actions;
    }

    /** Calls back when the signal fires. */
    public void on(Signal signal, Runnable listener) {
        signal.listen(listener);
        subscriptions.add(new Subscription(signal, listener));
    }

    /** Calls back whenever a run is opened. */
    public void onOpened(Runnable listener) {
        on(opened, listener);
    }

    /** Like {@link #onOpened}, but not when the views are built again around the same run. */
    public void onNewRun(Runnable listener) {
        opened.listen(listener);
        onDispose(() -> opened.forget(listener));
    }

    /** Keeps a view up to date: calls back when the signal fires, and whenever a run is opened. */
    public void follow(Signal signal, Runnable show) {
        onOpened(show);
        on(signal, show);
    }

    /** Like {@link #follow}, but skips updates while the tab is hidden, and catches up when it is shown. */
    public void followWhileShown(Control tab, Signal signal, Runnable show) {
        tab.addListener(SWT.Show, event -> show.run());
        follow(signal, () -> {
            if (tab.getVisible()) {
                show.run();
            }
        });
    }

    /** Calls back after every change and every action. */
    public void onAnyChange(Runnable listener) {
        on(events.anyChange(), listener);
    }

    /** A thread for a view's slow work. The user is told of its failures. */
    public BackgroundWorker worker(String name) {
        BackgroundWorker worker = events.newWorker(name, notices::report);
        onDispose(worker::cancel);
        return worker;
    }

    public void onDispose(Runnable action) {
        disposals.add(action);
    }

    /** Call after the user has done something that fires no signal, so that menus and buttons show it. */
    public void refresh() {
        events.anyChange().fire();
    }

    /** Call after the user has used a button or a link. The focus goes back to a picture, so that the arrows step again. */
    public void afterUse() {
        panes.focus();
        refresh();
    }

    /** Brings views that were made after the run was opened up to date. */
    void catchUp() {
        subscriptions.stream()
                .sorted(Comparator.comparing(each -> !each.signal().equals(opened)))
                .toList()
                .forEach(each -> each.listener().run());
    }

    void dispose() {
        subscriptions.forEach(each -> each.signal().forget(each.listener()));
        disposals.forEach(Runnable::run);
    }
}
