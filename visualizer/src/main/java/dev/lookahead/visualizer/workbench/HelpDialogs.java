package dev.lookahead.visualizer.workbench;

import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.widgets.Layouts;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** The list of keys, and the credits. */
record HelpDialogs(Shell window, Palette palette, String version) {
    void contribute(Actions actions) {
        actions.add(
                MainMenu.HELP,
                10,
                Action.of("&Keys", "", () -> keys(actions), Key.function(1)),
                Action.of("&About Lookahead", "", this::about));
    }

    private void keys(Actions actions) {
        Shell dialog = Layouts.dialog(window, "Keys", 1);
        ScrolledComposite scroller = new ScrolledComposite(dialog, SWT.V_SCROLL);
        Composite list = new Composite(scroller, SWT.NONE);
        GridLayout columns = Layouts.grid(6, 0, 0, Theme.MARGIN);
        list.setLayout(columns);
        actions.all()
                .filter(action -> !action.keys().isEmpty())
                .forEach(action -> entry(list, action.keyNames(), action.title()));
        entry(list, "Wheel", "Zoom; with Shift, scroll");
        entry(list, "Drag", "Pan");
        entry(list, "Double-click", "Fold or unfold a node");

        // On a small screen, or with large text, it has fewer columns and scrolls.
        Rectangle screen = window.getMonitor().getClientArea();
        list.pack();
        while (list.getSize().x > screen.width * 9 / 10 && columns.numColumns > 2) {
            columns.numColumns -= 2;
            list.pack();
        }
        scroller.setContent(list);
        scroller.setLayoutData(new GridData(list.getSize().x, Math.min(list.getSize().y, screen.height * 3 / 4)));
        open(dialog);
    }

    private void about() {
        Shell dialog = Layouts.dialog(window, "About Lookahead", 2);
        new Label(dialog, SWT.NONE).setImage(palette.icon("lookahead", 64));
        new Label(dialog, SWT.NONE).setText("Lookahead " + version + """
                : why did the solver pick that value?

                BIVS is by Jean-Guillaume Fages and Charles Prud'homme (ICTAI 2017).
                RF and RLA are by Augustin Delecluse and Pierre Schaus (CP 2024).
                The solver is Choco. Lookahead is free software under the MIT licence.""");
        open(dialog);
    }

    private void entry(Composite list, String key, String meaning) {
        Label name = new Label(list, SWT.NONE);
        name.setText(key);
        name.setFont(palette.font(TextStyle.PLAIN.bold(true)));
        new Label(list, SWT.NONE).setText(meaning + "      ");
    }

    private static void open(Shell dialog) {
        Button close = new Button(dialog, SWT.PUSH);
        close.setText("Close");
        close.setLayoutData(
                new GridData(SWT.END, SWT.END, true, false, ((GridLayout) dialog.getLayout()).numColumns, 1));
        close.addListener(SWT.Selection, event -> dialog.close());
        dialog.setDefaultButton(close);
        dialog.pack();
        dialog.open();
    }
}
