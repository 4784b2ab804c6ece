package dev.lookahead.visualizer.workbench;

import dev.lookahead.trace.Limits;
import dev.lookahead.trace.RunSettings;
import dev.lookahead.trace.Widening;
import dev.lookahead.visualizer.session.Session;
import dev.lookahead.visualizer.views.Layouts;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;

/** The settings of a run that the toolbar has no room for. */
final class SettingsDialog {
    private static final int FIELD_WIDTH = 300;

    private final Shell dialog;

    SettingsDialog(Shell window, Session session) {
        RunSettings now = session.settings();
        dialog = Layouts.dialog(window, "Run settings", 2);
        Text keep = field("RF always keeps", new Text(label("RF always keeps"), SWT.BORDER));
        keep.setMessage("constraints or kinds, with commas");
        keep.setText(String.join(", ", now.widening().keep()));
        Spinner slack = number("RF's slack, in constraints", now.widening().slack());
        Spinner bivsLimit = number("BIVS limit (0 for none)", now.bivsLimit());
        Spinner seed = number("Seed", now.seed());
        Spinner nodes = number("Node limit (0 for none)", now.limits().nodes());
        Spinner seconds =
                number("Time limit, in seconds (0 for none)", (now.limits().millis() + 999) / 1000);
        Spinner solutions = number("Solution limit (0 for none)", now.limits().solutions());
        Button all = field("All solutions", new Button(label("All solutions"), SWT.CHECK));
        all.setText("of a satisfaction problem");
        all.setSelection(now.all());

        Layouts.dialogButtons(dialog, "Run with these settings", () -> {
            List<String> kept = Stream.of(keep.getText().split(",", -1))
                    .map(String::strip)
                    .filter(word -> !word.isEmpty())
                    .toList();
            RunSettings chosen = new RunSettings(
                    now.value(),
                    now.variable(),
                    valueOf(seed),
                    (int) valueOf(bivsLimit),
                    all.getSelection(),
                    new Limits(1000 * valueOf(seconds), valueOf(nodes), valueOf(solutions)),
                    new Widening(kept, (int) valueOf(slack)),
                    now.tactics(),
                    List.of());
            dialog.close();
            session.search(chosen);
        });
        dialog.pack();
        dialog.open();
    }

    private Composite label(String text) {
        new Label(dialog, SWT.NONE).setText(text);
        return dialog;
    }

    private static <T extends Control> T field(String name, T control) {
        control.setLayoutData(new GridData(FIELD_WIDTH, SWT.DEFAULT));
        Layouts.name(control, name);
        return control;
    }

    private Spinner number(String name, long value) {
        Spinner spinner = field(name, new Spinner(label(name), SWT.BORDER));
        spinner.setMaximum(Integer.MAX_VALUE);
        spinner.setSelection((int) Math.max(0, Math.min(Integer.MAX_VALUE, value)));
        spinner.addListener(SWT.Modify, event -> spinner.setData(null));
        spinner.setData(value);
        return spinner;
    }

    /** A value from the command line may not fit a spinner, so one that was not touched stays as it was. */
    private static long valueOf(Spinner spinner) {
        return spinner.getData() instanceof Long untouched ? untouched : spinner.getSelection();
    }
}
