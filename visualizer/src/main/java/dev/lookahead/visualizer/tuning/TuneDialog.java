package dev.lookahead.visualizer.tuning;

import dev.lookahead.experiments.tuning.CandidateFile;
import dev.lookahead.experiments.tuning.Candidates;
import dev.lookahead.experiments.tuning.ProbeSelection;
import dev.lookahead.experiments.tuning.TuneSettings;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.visualizer.paint.TextScale;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.widgets.FileChooser;
import dev.lookahead.visualizer.widgets.Layouts;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;

/** Asks how long to tune the open model for, and how. */
final class TuneDialog {
    private static final int SECONDS = 30;
    private static final int FIELD_WIDTH = 260;

    private final Shell dialog;

    TuneDialog(Shell window, ModelSource model, TuningJob job, FileChooser files) {
        dialog = Layouts.dialog(window, "Tune " + model.title(), 2);
        Spinner seconds = number("Seconds in all", SECONDS, 1, Integer.MAX_VALUE);
        Spinner percent = number("Percentage for probing", TuneSettings.DEFAULT.percent(), 1, 100);
        Combo probing = field("Choose pairs by", () -> new Combo(dialog, SWT.READ_ONLY));
        probing.setItems(
                Stream.of(ProbeSelection.values()).map(ProbeSelection::title).toArray(String[]::new));
        probing.select(0);
        Composite row = field("Candidates", () -> new Composite(dialog, SWT.NONE));
        row.setLayout(Layouts.grid(2, 0, 0, Theme.GAP));
        Text file = new Text(row, SWT.BORDER);
        file.setMessage("The usual, or a JSON file");
        file.setLayoutData(Layouts.wide());
        Layouts.name(file, "Candidate file");
        Layouts.button(
                row, "Choose…", () -> files.toOpen(dialog).stream().findFirst().ifPresent(file::setText));
        Spinner longer = number("Seconds to repeat each probe for afterwards", 0, 0, Integer.MAX_VALUE);
        Layouts.dialogButtons(dialog, "Start tuning", () -> {
            String path = file.getText().strip();
            ProbeSelection method = List.of(ProbeSelection.values()).get(probing.getSelectionIndex());
            int share = percent.getSelection();
            long longMillis = TimeUnit.SECONDS.toMillis(longer.getSelection());
            long millis = TimeUnit.SECONDS.toMillis(seconds.getSelection());
            dialog.close();
            job.start(
                    millis,
                    () -> new TuneSettings(
                            path.isEmpty() ? Candidates.UNSPECIFIED : CandidateFile.read(Path.of(path)),
                            method,
                            share,
                            longMillis));
        });
        dialog.pack();
        dialog.open();
    }

    private Spinner number(String name, int value, int least, int most) {
        Spinner spinner = field(name, () -> new Spinner(dialog, SWT.BORDER));
        spinner.setValues(value, least, most, 0, 1, 10);
        return spinner;
    }

    private <T extends Control> T field(String name, Supplier<T> make) {
        new Label(dialog, SWT.NONE).setText(name);
        T control = make.get();
        GridData data = Layouts.wide();
        data.widthHint = TextScale.pixels(dialog, FIELD_WIDTH);
        control.setLayoutData(data);
        Layouts.name(control, name);
        return control;
    }
}
