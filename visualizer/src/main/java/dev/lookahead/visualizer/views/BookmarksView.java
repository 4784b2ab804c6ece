package dev.lookahead.visualizer.views;

import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.session.Session;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** Nodes that the user has marked, with their notes. They are saved with the trace. */
public final class BookmarksView {
    private final Session session;
    private final Composite control;
    private final Text note;
    private final Button remove;
    private final VirtualTable grid;
    private List<Map.Entry<Integer, String>> listed = List.of();
    private int noteFor = Position.NONE;

    public BookmarksView(Composite parent, Palette palette, Session session) {
        this.session = session;
        control = Layouts.column(parent);
        Composite bar = Layouts.bar(control, 3, 3);
        note = Layouts.field(bar, "A note on this node");
        Runnable mark = () -> session.bookmarks().set(note.getText().strip());
        note.addListener(SWT.DefaultSelection, event -> mark.run());
        Layouts.button(bar, "Bookmark", mark);
        remove = Layouts.button(bar, "Remove", () -> session.bookmarks().set(null));
        Layouts.rule(control, palette);
        grid = new VirtualTable(control, palette, "Bookmarks", 20, 80);
        grid.titles("Node", "Note");
        grid.onChoice(row -> session.moveTo(Position.at(listed.get(row).getKey())));
        session.listen(Session.Change.OPENED, () -> noteFor = Position.NONE);
        session.listen(Session.Change.MOVED, this::show);
        session.listen(Session.Change.GREW, this::show);
    }

    public Control control() {
        return control;
    }

    /** Marks the current node, and lets the user type its note. */
    public void begin() {
        session.bookmarks()
                .set(session.trace().bookmarks().getOrDefault(session.position().node(), ""));
        note.setFocus();
    }

    private void show() {
        NavigableMap<Integer, String> bookmarks = session.trace().bookmarks();
        int node = session.position().node();
        if (node != noteFor) {
            noteFor = node;
            note.setText(bookmarks.getOrDefault(node, ""));
        }
        remove.setEnabled(bookmarks.containsKey(node));
        List<Map.Entry<Integer, String>> now = List.copyOf(bookmarks.entrySet());
        if (!now.equals(listed)) {
            listed = now;
            grid.show(
                    now.size(),
                    row -> VirtualTable.cells(
                            TextStyle.PLAIN,
                            now.get(row).getKey().toString(),
                            now.get(row).getValue()));
        }
        grid.mark(bookmarks.containsKey(node) ? bookmarks.headMap(node).size() : Position.NONE);
    }
}
