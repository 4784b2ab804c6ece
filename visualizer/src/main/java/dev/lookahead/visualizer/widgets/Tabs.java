package dev.lookahead.visualizer.widgets;

import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.TextStyle;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A row of tabs over some views. */
public final class Tabs {
    private static final int HEIGHT = 28;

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

    public Stream<String> titles() {
        return Stream.of(folder.getItems()).map(item -> item.getText().strip());
    }

    public boolean shows(String title) {
        return folder.getSelection().getText().strip().equals(title);
    }

    /** Does nothing if the tab is not one of these. */
    public void show(String title) {
        Stream.of(folder.getItems())
                .filter(item -> item.getText().strip().equals(title))
                .forEach(item -> {
                    folder.setSelection(item);
                    if (!folder.getVisible()) {
                        folder.setVisible(true);
                        folder.getParent().layout(true);
                    }
                });
    }
}
