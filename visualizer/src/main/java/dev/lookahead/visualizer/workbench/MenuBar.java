package dev.lookahead.visualizer.workbench;

import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.visualizer.session.Session;
import java.util.ArrayList;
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

    MenuBar(Shell shell, Session session, Actions actions, Runnable afterAction) {
        this.shell = shell;
        this.actions = actions;
        this.afterAction = afterAction;
        Menu bar = new Menu(shell, SWT.BAR);
        shell.setMenuBar(bar);
        actions.menus().forEach((title, items) -> fill(submenu(bar, title, bar.getItemCount()), items));

        fill(
                submenu(bar.getItem(0).getMenu(), "Open S&ample", 1),
                session.backend().samples().keySet().stream()
                        .map(sample ->
                                Action.of(sample, "", () -> session.opening().open(List.of(sample))))
                        .toList());
        fill(submenu(bar.getItem(0).getMenu(), "&Export", 5), actions.exports());
        Menu run = bar.getItem(1).getMenu();
        fill(run, List.of(Action.SEPARATOR));
        fill(
                submenu(run, "&Value Heuristic", run.getItemCount()),
                Stream.of(ValueSelection.values())
                        .map(value -> Action.of(
                                        value.title(),
                                        "",
                                        () -> session.learning().choose(value))
                                .when(() -> !session.trace().header().isForeign())
                                .checkedWhen(() -> session.settings().value() == value))
                        .toList());
        fill(
                submenu(run, "Variable &Heuristic", run.getItemCount()),
                Stream.of(VariableOrder.values())
                        .map(order -> Action.of(
                                        order.title(),
                                        "",
                                        () -> session.opening()
                                                .search(session.settings().withVariable(order)))
                                .when(() -> !session.trace().header().isForeign())
                                .checkedWhen(() -> session.settings().variable() == order))
                        .toList());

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

    private static Menu submenu(Menu parent, String title, int index) {
        MenuItem item = new MenuItem(parent, SWT.CASCADE, index);
        item.setText(title);
        item.setMenu(new Menu(item));
        return item.getMenu();
    }

    private void fill(Menu menu, List<Action> items) {
        for (Action action : items) {
            BooleanSupplier checked = action.checked();
            MenuItem item = new MenuItem(
                    menu, action.equals(Action.SEPARATOR) ? SWT.SEPARATOR : checked == null ? SWT.PUSH : SWT.CHECK);
            item.setText(action.label()
                    + (action.keys().isEmpty()
                            ? ""
                            : "\t" + action.keys().get(0).name()));
            item.addListener(SWT.Selection, event -> perform(action));
            updates.add(() -> {
                item.setEnabled(action.enabled().getAsBoolean());
                item.setSelection(checked != null && checked.getAsBoolean());
            });
        }
    }

    private void onKey(Event event) {
        if (event.widget instanceof Control control && control.getShell().equals(shell)) {
            actions.all()
                    .filter(action ->
                            action.keys().stream().anyMatch(key -> key.matches(event) && !key.belongsTo(control)))
                    .findFirst()
                    .ifPresent(action -> {
                        event.doit = false;
                        perform(action);
                    });
        }
    }

    private void perform(Action action) {
        if (action.enabled().getAsBoolean()) {
            action.effect().run();
        }
        afterAction.run();
    }
}
