package dev.lookahead.visualizer.widgets;

import dev.lookahead.text.Phrases;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.paint.TextScale;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Theme;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** The few layouts that the window is made of, with the theme's spacing. */
public final class Layouts {
    private Layouts() {}

    /** Children one under another, edge to edge. */
    public static Composite column(Composite parent) {
        Composite column = new Composite(parent, SWT.NONE);
        column.setLayout(grid(1, 0, 0, 0));
        return column;
    }

    /** A bar across a column, with children side by side. */
    public static Composite bar(Composite column, int children, int marginHeight) {
        Composite bar = new Composite(column, SWT.NONE);
        bar.setLayout(grid(children, Theme.MARGIN, marginHeight, Theme.GAP));
        bar.setLayoutData(wide());
        return bar;
    }

    public static GridLayout grid(int columns, int marginWidth, int marginHeight, int spacing) {
        GridLayout layout = new GridLayout(columns, false);
        layout.marginWidth = marginWidth;
        layout.marginHeight = marginHeight;
        layout.horizontalSpacing = spacing;
        layout.verticalSpacing = spacing;
        return layout;
    }

    public static GridData wide() {
        return new GridData(SWT.FILL, SWT.CENTER, true, false);
    }

    /** A fixed width for a control in the system's font. It grows with the desktop's text. */
    public static GridData width(Composite parent, int width) {
        return new GridData(TextScale.pixels(parent, width), SWT.DEFAULT);
    }

    public static GridData filling() {
        return new GridData(SWT.FILL, SWT.FILL, true, true);
    }

    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.setLayoutData(new GridData());
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** A one-line text field that fills its row, and shows its name while it is empty. */
    public static Text field(Composite parent, String name) {
        Text field = new Text(parent, SWT.BORDER | SWT.SINGLE);
        field.setMessage(name);
        field.setLayoutData(wide());
        name(field, name);
        return field;
    }

    public static SashForm sash(Composite parent, int direction, Palette palette) {
        SashForm form = new SashForm(parent, direction | SWT.SMOOTH);
        form.setSashWidth(4);
        form.setBackground(palette.colour(ColourRole.RULE));
        return form;
    }

    public static Shell dialog(Shell window, String title, int columns) {
        Shell dialog = new Shell(window, SWT.DIALOG_TRIM | SWT.PRIMARY_MODAL);
        dialog.setText(title);
        dialog.setLayout(grid(columns, 2 * Theme.MARGIN, 2 * Theme.MARGIN, Theme.MARGIN));
        return dialog;
    }

    /** A window nearly as large as the main one. It is top-level, because a child would always stay in front. */
    public static Shell secondWindow(Shell main, Palette palette, Runnable onClose) {
        Shell shell = new Shell(main.getDisplay());
        shell.setLayout(grid(1, 0, 0, 0));
        shell.setImages(main.getImages());
        shell.setBackground(palette.colour(ColourRole.PANEL));
        shell.setBackgroundMode(SWT.INHERIT_DEFAULT);
        shell.setSize(main.getSize().x * 19 / 20, main.getSize().y * 19 / 20);
        shell.addListener(SWT.Close, event -> {
            event.doit = false;
            onClose.run();
        });
        return shell;
    }

    public static void bringToFront(Shell shell) {
        shell.setMinimized(false);
        shell.forceActive();
        shell.moveAbove(null);
    }

    /** A dialog's last row: Cancel, and the default button, which is returned. */
    public static Button dialogButtons(Shell dialog, String text, Runnable action) {
        Composite buttons = new Composite(dialog, SWT.NONE);
        buttons.setLayout(grid(2, 0, 0, Theme.GAP));
        buttons.setLayoutData(
                new GridData(SWT.END, SWT.END, true, false, ((GridLayout) dialog.getLayout()).numColumns, 1));
        button(buttons, "Cancel", dialog::close);
        Button button = button(buttons, text, action);
        dialog.setDefaultButton(button);
        return button;
    }

    /** A hairline across a column. */
    public static void rule(Composite column, Palette palette) {
        Composite rule = new Composite(column, SWT.NO_FOCUS);
        GridData data = wide();
        data.heightHint = 1;
        rule.setLayoutData(data);
        rule.setBackground(palette.colour(ColourRole.RULE));
    }

    /** Shows or hides a child of a grid, closing the gap. */
    public static void setShown(Control control, boolean shown) {
        if (((GridData) control.getLayoutData()).exclude == shown) {
            ((GridData) control.getLayoutData()).exclude = !shown;
            control.setVisible(shown);
            control.requestLayout();
        }
    }

    /** Escapes {@code &}, which widgets would take for a mnemonic. */
    public static String literal(String text) {
        return Phrases.typeset(text).replace("&", "&&");
    }

    /** What a screen reader calls a control. Tests find controls by it too. */
    public static void name(Control control, String name) {
        control.setData("name", name);
        control.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
    }
}
