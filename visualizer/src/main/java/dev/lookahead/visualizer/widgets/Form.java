package dev.lookahead.visualizer.widgets;

import dev.lookahead.visualizer.scene.Theme;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;

/** A column of labelled fields in a dialog. */
public final class Form {
    private static final int FIELD_WIDTH = 250;

    private final Composite grid;

    public Form(Composite parent) {
        grid = new Composite(parent, SWT.NONE);
        grid.setLayout(Layouts.grid(2, 0, 0, Theme.GAP));
        grid.setLayoutData(new GridData(SWT.BEGINNING, SWT.BEGINNING, false, false));
    }

    public Text text(String name, String hint, String value) {
        Text text = field(name, new Text(label(name), SWT.BORDER));
        text.setMessage(hint);
        text.setText(value);
        return text;
    }

    /** A file's name, to type or to choose. */
    public Text file(String name, String hint, String value, FileChooser files) {
        Composite row = new Composite(label(name), SWT.NONE);
        row.setLayout(Layouts.grid(2, 0, 0, Theme.GAP));
        row.setLayoutData(Layouts.width(grid, FIELD_WIDTH));
        Text text = new Text(row, SWT.BORDER);
        text.setMessage(hint);
        text.setText(value);
        text.setLayoutData(Layouts.wide());
        Layouts.name(text, name);
        Layouts.button(
                row,
                "Choose…",
                () -> files.toOpen(row.getShell()).stream().findFirst().ifPresent(text::setText));
        return text;
    }

    public Button check(String name, String meaning, boolean value) {
        Button button = field(name, new Button(label(name), SWT.CHECK));
        button.setText(meaning);
        button.setSelection(value);
        return button;
    }

    public Combo choice(String name, Stream<String> options) {
        Combo combo = field(name, new Combo(label(name), SWT.READ_ONLY));
        combo.setItems(options.toArray(String[]::new));
        return combo;
    }

    public Spinner number(String name, long value) {
        Spinner spinner = field(name, new Spinner(label(name), SWT.BORDER));
        spinner.setMaximum(Integer.MAX_VALUE);

        spinner.addListener(SWT.Modify, event -> spinner.setData(null));
        setValue(spinner, value);
        return spinner;
    }

    public static void setValue(Spinner spinner, long value) {
        spinner.setSelection((int) Math.max(0, Math.min(Integer.MAX_VALUE, value)));
        spinner.setData(value);
    }

    /** A value from the command line may not fit a spinner, so one that was not touched stays as it was. */
    public static long valueOf(Spinner spinner) {
        return spinner.getData() instanceof Long untouched ? untouched : spinner.getSelection();
    }

    private Composite label(String text) {
        new Label(grid, SWT.NONE).setText(text);
        return grid;
    }

    private <T extends Control> T field(String name, T control) {
        control.setLayoutData(Layouts.width(grid, FIELD_WIDTH));
        Layouts.name(control, name);
        return control;
    }
}
