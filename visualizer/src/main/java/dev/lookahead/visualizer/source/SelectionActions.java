package dev.lookahead.visualizer.source;

import dev.lookahead.graph.IntList;
import dev.lookahead.visualizer.find.ConstraintBreakpoint;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.workbench.Action;
import dev.lookahead.visualizer.workbench.Key;
import dev.lookahead.visualizer.workbench.MainMenu;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** What the user can do with the selected constraints: in the Debug menu, in a context menu, and on buttons. */
final class SelectionActions {
    private final ViewSite site;
    private final Map<String, Action> byButton = new LinkedHashMap<>();
    private final Action clear;

    SelectionActions(ViewSite site, Selection selection) {
        this.site = site;
        byButton.put(
                "Keep in RF",
                Action.of(
                                "&Keep the Selection in RF, and Run Again",
                                "",
                                selection::toggleKept,
                                Key.letter('k').shifted())
                        .when(selection::canBeKept)
                        .checkedWhen(selection::isKept));
        byButton.put(
                "What if",
                Action.of("&What If RF Ran the Selection, or Dropped It", "", selection::toggleWhatIf, Key.letter('w'))
                        .when(selection::allowsWhatIf));
        byButton.put(
                "Break on pruning",
                breakpoint(
                        "Break When the Selection &Prunes",
                        selection,
                        ConstraintBreakpoint.Event.PRUNES,
                        Key.function(2)));
        byButton.put(
                "on failing",
                breakpoint(
                        "Break When the Selection Fai&ls",
                        selection,
                        ConstraintBreakpoint.Event.FAILS,
                        Key.function(2).shifted()));
        clear = Action.of("Select Nothin&g", "", () -> selection.set(IntList.EMPTY), new Key(SWT.ESC, "Esc"))
                .when(() -> !selection.isEmpty());
        site.actions().add(MainMenu.DEBUG, 60, byButton.values().toArray(Action[]::new));
        // Esc ends a what-if first.
        site.actions().add(MainMenu.DEBUG, 71, clear.when(() -> !selection.isEmpty() && !selection.isInWhatIf()));
    }

    private static Action breakpoint(String label, Selection selection, ConstraintBreakpoint.Event event, Key key) {
        return Action.of(label, "", () -> selection.toggleBreakpoint(event), key)
                .when(() -> !selection.isEmpty())
                .checkedWhen(() -> selection.hasBreakpoint(event));
    }

    void addButtons(Composite parent) {
        Composite bar = new Composite(parent, SWT.NONE);
        bar.setLayout(Layouts.grid(byButton.size(), 0, 1, Theme.GAP));
        byButton.forEach((name, action) -> site.addButton(bar, name, action));
    }

    void addContextMenu(Control control) {
        site.addContextMenu(
                control,
                Stream.concat(byButton.values().stream(), Stream.of(Action.SEPARATOR, clear))
                        .toList());
    }
}
