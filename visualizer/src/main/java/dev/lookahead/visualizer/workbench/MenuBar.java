package dev.lookahead.visualizer.workbench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;

/** The menus, and the keys that they show. */
final class MenuBar {
    private final Shell shell;
    private final Actions actions;
    private final Runnable afterAction;
    private final List<Runnable> updates = new ArrayList<>();
    private final Listener keys = this::onKey;

    MenuBar(Shell shell, Actions actions, Runnable afterAction) {
        this.shell = shell;
        this.actions = actions;
        this.afterAction = afterAction;
        Menu bar = new Menu(shell, SWT.BAR);
        shell.setMenuBar(bar);
        Stream.of(MainMenu.values())
                .forEach(menu -> updates.addAll(fill(submenu(bar, menu.label()), actions.in(menu), afterAction)));
        // A filter rather than accelerators, which would take the arrows away from text fields and tables.
        shell.getDisplay().addFilter(SWT.KeyDown, keys);
    }

    void dispose() {
        shell.getDisplay().removeFilter(SWT.KeyDown, keys);
        shell.getMenuBar().dispose();
    }

    void update() {
        updates.forEach(Runnable::run);
    }

    private static Menu submenu(Menu parent, String title) {
        MenuItem item = new MenuItem(parent, SWT.CASCADE);
        item.setText(title);
        item.setMenu(new Menu(item));
        return item.getMenu();
    }

    /** Returns what brings each item up to date. */
    static List<Runnable> fill(Menu menu, List<Action> items, Runnable afterAction) {
        List<Runnable> updates = new ArrayList<>();
        for (Action action : items) {
            if (!action.submenu().isEmpty()) {
                updates.addAll(fill(submenu(menu, action.label()), action.submenu(), afterAction));
                continue;
            }
            BooleanSupplier checked = action.checked();
            MenuItem item = new MenuItem(
                    menu, action.equals(Action.SEPARATOR) ? SWT.SEPARATOR : checked == null ? SWT.PUSH : SWT.CHECK);
            item.setText(action.label()
                    + (action.keys().isEmpty()
                            ? ""
                            : "\t" + action.keys().get(0).name()));
            item.addListener(SWT.Selection, event -> perform(action, afterAction));
            updates.add(() -> {
                item.setEnabled(action.enabled().getAsBoolean());
                item.setSelection(checked != null && checked.getAsBoolean());
            });
        }
        return updates;
    }

    private void onKey(Event event) {
        if (event.widget instanceof Control control && control.getShell().equals(shell)) {
            actions.all()
                    .filter(action ->
                            action.keys().stream().anyMatch(key -> key.matches(event) && !key.belongsTo(control)))
                    // Actions may share a key; the first that is enabled has it.
                    .min(Comparator.comparing(action -> !action.enabled().getAsBoolean()))
                    .ifPresent(action -> {
                        event.doit = false;
                        perform(action, afterAction);
                    });
        }
    }

    private static void perform(Action action, Runnable afterAction) {
        if (action.enabled().getAsBoolean()) {
            action.effect().run();
        }
        afterAction.run();
    }
}
