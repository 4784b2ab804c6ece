package dev.lookahead.visualizer.find;

import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.widgets.VirtualTable;
import dev.lookahead.visualizer.workbench.Action;
import dev.lookahead.visualizer.workbench.Key;
import dev.lookahead.visualizer.workbench.MainMenu;
import dev.lookahead.visualizer.workbench.PaneLayout;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Nodes that the user has marked, with their notes. They are saved with the trace. */
public final class BookmarksView {
    private static final String TITLE = "Bookmarks";

    private final Cursor cursor;
    private final OpenRun run;
    private final Text note;
    private final Button remove;
    private final VirtualTable table;
    private List<Map.Entry<Integer, String>> listed = List.of();
    private int noteFor = Position.NONE;

    public BookmarksView(ViewSite site, Cursor cursor, OpenRun run) {
        Palette palette = site.palette();
        this.cursor = cursor;
        this.run = run;
        Composite control = site.panes().addTab(TITLE);
        Composite bar = Layouts.bar(control, 3, 3);
        note = Layouts.field(bar, "A note on this node");
        Runnable mark = () -> set(note.getText().strip());
        note.addListener(SWT.DefaultSelection, event -> mark.run());
        Layouts.button(bar, "Bookmark", mark);
        remove = Layouts.button(bar, "Remove", () -> set(null));
        Layouts.rule(control, palette);
        table = new VirtualTable(control, palette, "Bookmarks", 20, 80);
        table.titles("Node", "Note");
        table.onChoice(row -> cursor.moveTo(Position.at(listed.get(row).getKey())));
        site.onOpened(() -> noteFor = Position.NONE);
        site.follow(cursor.moved(), this::show);
        site.on(run.grew(), this::show);
        site.on(run.bookmarks().changed(), this::show);
        site.actions()
                .add(
                        MainMenu.TREE,
                        30,
                        Action.of("&Bookmark This Node", "", () -> begin(site.panes()), Key.letter('m'))
                                .when(() -> cursor.snapshot().isPresent()),
                        Action.jump(
                                cursor,
                                "&Next Bookmark",
                                this::next,
                                Key.letter('m').shifted()));
    }

    /** Marks the current node, and lets the user type its note. */
    private void begin(PaneLayout panes) {
        panes.show(TITLE);
        set(run.bookmarks().all().getOrDefault(cursor.position().node(), ""));
        note.setFocus();
    }

    private void set(@Nullable String text) {
        run.bookmarks().set(cursor.position().node(), text);
    }

    /** After the last bookmark comes the first. */
    private int next(Snapshot snapshot) {
        NavigableMap<Integer, String> all = run.bookmarks().all();
        int node = snapshot.position().node();
        return all.isEmpty() ? node : Objects.requireNonNullElse(all.higherKey(node), all.firstKey());
    }

    private void show() {
        NavigableMap<Integer, String> bookmarks = run.bookmarks().all();
        int node = cursor.position().node();
        if (node != noteFor) {
            noteFor = node;
            note.setText(bookmarks.getOrDefault(node, ""));
        }
        remove.setEnabled(bookmarks.containsKey(node));
        List<Map.Entry<Integer, String>> now = List.copyOf(bookmarks.entrySet());
        if (!now.equals(listed)) {
            listed = now;
            table.show(
                    now.size(),
                    row -> VirtualTable.cells(
                            TextStyle.PLAIN,
                            now.get(row).getKey().toString(),
                            now.get(row).getValue()));
        }
        table.mark(bookmarks.containsKey(node) ? bookmarks.headMap(node).size() : Position.NONE);
    }
}
