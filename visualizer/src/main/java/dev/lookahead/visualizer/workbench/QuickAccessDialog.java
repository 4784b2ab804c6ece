package dev.lookahead.visualizer.workbench;

import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.widgets.VirtualTable;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** The box that finds any command, pane, variable, constraint or node. */
final class QuickAccessDialog {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 340;
    private static final Pattern NODE = Pattern.compile("(?i)(?:node *|#)?(\\d[\\d,]{0,12})");

    private final ViewSite site;
    private final Shell shell;
    private final VirtualTable table;
    private List<QuickAccess.Entry> found = List.of();
    private int chosen;

    private QuickAccessDialog(ViewSite site) {
        this.site = site;
        Palette palette = site.palette();
        shell = new Shell(site.shell(), SWT.TOOL | SWT.BORDER);
        shell.setText("Quick access");
        shell.setLayout(Layouts.grid(1, Theme.GAP, Theme.GAP, Theme.GAP));
        shell.setBackground(palette.colour(ColourRole.RULE));
        Text field = Layouts.field(shell, "A command, pane, variable, constraint or node number");
        field.setFont(palette.font(TextStyle.PLAIN));
        table = new VirtualTable(shell, palette, "Matches", 16, 60, 24);
        table.onClick(this::perform);
        field.addListener(SWT.Modify, event -> list(site.quickAccess().find(field.getText())));
        field.addListener(SWT.DefaultSelection, event -> perform(chosen));
        field.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
                event.doit = false;
                choose(Math.floorMod(chosen + (event.keyCode == SWT.ARROW_DOWN ? 1 : -1), Math.max(1, found.size())));
            }
        });
        shell.addListener(SWT.Deactivate, event -> shell.getDisplay().asyncExec(this::close));
        shell.addListener(SWT.Close, event -> site.shell().forceFocus());
        Rectangle window = site.shell().getBounds();
        int width = Math.min(window.width, palette.pixels(WIDTH));
        shell.setBounds(
                window.x + (window.width - width) / 2, window.y + palette.pixels(70), width, palette.pixels(HEIGHT));
        shell.open();
        field.setFocus();
    }

    /** Call once every other action is there. */
    static void contribute(ViewSite site, Cursor cursor) {
        QuickAccess access = site.quickAccess();
        access.addFor(query -> nodes(cursor, query));
        access.add(() -> site.panes().titles().stream()
                .map(title -> new QuickAccess.Entry(
                        "Pane", title, "", () -> site.panes().show(title))));
        access.add(() -> site.actions()
                .all()
                .flatMap(action -> action.submenu().isEmpty()
                        ? Stream.of(entry(action, "")).filter(any -> isOffered(action))
                        : action.submenu().stream()
                                .filter(item -> isOffered(item)
                                        && !site.panes().titles().contains(item.title()))
                                .map(item -> entry(item, action.title() + ": "))));
        site.actions()
                .add(
                        MainMenu.VIEW,
                        2,
                        Action.of(
                                "&Quick Access…",
                                "search",
                                () -> new QuickAccessDialog(site),
                                Key.command('3'),
                                Key.command('k')));
    }

    private static boolean isOffered(Action action) {
        return !action.equals(Action.SEPARATOR) && action.enabled().getAsBoolean();
    }

    private static QuickAccess.Entry entry(Action action, String prefix) {
        return new QuickAccess.Entry("Command", prefix + action.title(), action.keyNames(), action.effect());
    }

    private static Stream<QuickAccess.Entry> nodes(Cursor cursor, String query) {
        Matcher number = NODE.matcher(query);
        return Stream.of(number)
                .filter(Matcher::matches)
                .map(match -> Long.parseLong(match.group(1).replace(",", "")))
                .filter(node -> node < cursor.trace().size())
                .map(node -> new QuickAccess.Entry(
                        "Node",
                        query,
                        "depth " + cursor.trace().tree().depth(node.intValue()),
                        () -> cursor.moveTo(Position.at(node.intValue()))));
    }

    private void list(List<QuickAccess.Entry> entries) {
        found = entries;
        table.show(
                entries.size(),
                row -> List.of(
                        new VirtualTable.Cell(entries.get(row).kind(), TextStyle.QUIET),
                        VirtualTable.Cell.of(entries.get(row).name()),
                        new VirtualTable.Cell(entries.get(row).detail(), TextStyle.QUIET)));
        choose(0);
    }

    private void choose(int row) {
        chosen = row;
        table.mark(row);
    }

    private void perform(int row) {
        if (row >= 0 && row < found.size()) {
            Runnable effect = found.get(row).effect();
            // After this event, whose widget is about to go.
            shell.getDisplay().asyncExec(() -> {
                close();
                site.afterUse();
                effect.run();
                site.refresh();
            });
        }
    }

    private void close() {
        if (!shell.isDisposed()) {
            shell.close();
        }
    }
}
