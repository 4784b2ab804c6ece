package dev.lookahead.visualizer.workbench;

import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.Ink;
import dev.lookahead.visualizer.scene.Type;
import dev.lookahead.visualizer.session.Session;
import dev.lookahead.visualizer.views.DiagramCanvas;
import dev.lookahead.visualizer.views.DomainsView;
import dev.lookahead.visualizer.views.GraphView;
import dev.lookahead.visualizer.views.Layouts;
import dev.lookahead.visualizer.views.LookAheadView;
import dev.lookahead.visualizer.views.PathsView;
import dev.lookahead.visualizer.views.TreeView;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The resizable middle of the window: three pictures side by side, and the details beneath them. */
final class Panes {
    private static final int SASH = 4;

    private final Palette palette;
    private final TreeView tree;
    private DiagramCanvas focused;

    Panes(Composite column, Palette palette, Session session) {
        this.palette = palette;
        SashForm rows = sash(column, SWT.VERTICAL, palette);
        rows.setLayoutData(Layouts.filling());
        SashForm pictures = sash(rows, SWT.HORIZONTAL, palette);
        GraphView graph = new GraphView(pictures, palette, session);
        PathsView paths = new PathsView(pictures, palette, session);
        tree = new TreeView(pictures, palette, session);
        pictures.setWeights(36, 27, 37);
        focused = tree.canvas();
        for (DiagramCanvas canvas : List.of(graph.canvas(), paths.canvas(), tree.canvas())) {
            canvas.control().addListener(SWT.FocusIn, event -> focused = canvas);
        }

        SashForm details = sash(rows, SWT.HORIZONTAL, palette);
        CTabFolder left = tabs(details);
        tab(left, "Look-ahead", new LookAheadView(left, palette, session).control());
        CTabFolder right = tabs(details);
        tab(right, "Domains", new DomainsView(right, palette, session).control());
        details.setWeights(63, 37);
        rows.setWeights(63, 37);
    }

    TreeView tree() {
        return tree;
    }

    /** The picture that last had the focus: the one that the zoom keys work on. */
    DiagramCanvas focused() {
        return focused;
    }

    private static SashForm sash(Composite parent, int direction, Palette palette) {
        SashForm form = new SashForm(parent, direction | SWT.SMOOTH);
        form.setSashWidth(SASH);
        form.setBackground(palette.colour(Ink.RULE));
        return form;
    }

    private CTabFolder tabs(Composite parent) {
        CTabFolder folder = new CTabFolder(parent, SWT.FLAT);
        folder.setFont(palette.font(Type.PLAIN.bold(true)));
        folder.setTabHeight(28);
        folder.setBackground(palette.colour(Ink.PANEL));
        folder.setForeground(palette.colour(Ink.QUIET_TEXT));
        folder.setSelectionBackground(palette.colour(Ink.PAPER));
        folder.setSelectionForeground(palette.colour(Ink.TEXT));
        return folder;
    }

    private static void tab(CTabFolder folder, String title, Control content) {
        CTabItem item = new CTabItem(folder, SWT.NONE);
        item.setText(" " + title + " ");
        item.setControl(content);
        folder.setSelection(0);
    }
}
