package dev.lookahead.visualizer.source;

import dev.lookahead.graph.SourceFile;
import dev.lookahead.graph.Span;
import dev.lookahead.visualizer.paint.Palette;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** A listing of a file that is not the model, with a note on at most one line. */
public final class FilePanel {
    private final ListingPanel panel;
    private @Nullable SourceFile file;
    private @Nullable SourcePage page;
    private @Nullable Annotations shown;

    public FilePanel(Composite parent, Palette palette, String name) {
        panel = new ListingPanel(parent, palette, name);
    }

    /** Marks a line as running or as failed, and scrolls to it. Line 0 is none. */
    public void show(SourceFile other, int line, String note, boolean failed) {
        if (page == null || !other.equals(file)) {
            file = other;
            page = new SourcePage(SourcePage.Kind.FILE, other, List.of(), Map.of());
            shown = null;
        }
        int marked = Math.min(line, page.text().lineCount());
        Annotations now = new Annotations.OfLine(marked, note, failed ? Mark.FAILED : Mark.RUNNING);
        panel.show(page, now);
        if (marked > 0 && !now.equals(shown)) {
            panel.reveal(List.of(Span.ofLines("", marked, marked)));
        }
        shown = now;
    }
}
