package dev.lookahead.visualizer.widgets;

import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.TextStyle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A row of tabs over some views. */
public final class Tabs {
    private static final int HEIGHT = 30;

    private final CTabFolder folder;

    public Tabs(Composite parent, Palette palette) {
        folder = new CTabFolder(parent, SWT.FLAT);
        folder.setFont(palette.font(TextStyle.PLAIN));
        folder.setTabHeight(palette.pixels(HEIGHT));
        folder.setBackground(palette.colour(ColourRole.PANEL));
        folder.setForeground(palette.colour(ColourRole.QUIET_TEXT));
        folder.setSelectionBackground(palette.colour(ColourRole.PAPER));
        folder.setSelectionForeground(palette.colour(ColourRole.TEXT));
    }

    /** The parent for a tab's view. */
    public Composite parent() {
        return folder;
    }

    public void add(String title, Control view) {
        CTabItem item = new CTabItem(folder, SWT.NONE);
        item.setText(title);
        item.setControl(view);
        folder.setSelection(0);
    }

    /** For tabs that come and go. */
    public CTabFolder folder() {
        return folder;
    }
}
