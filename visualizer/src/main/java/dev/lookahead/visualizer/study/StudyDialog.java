package dev.lookahead.visualizer.study;

import dev.lookahead.experiments.study.RunningStudy;
import dev.lookahead.rule.RuleSource;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.widgets.Caption;
import dev.lookahead.visualizer.widgets.FileChooser;
import dev.lookahead.visualizer.widgets.Layouts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;

/** Asks what to compare, on what, and for how long. */
final class StudyDialog {
    private static final int FIELD_WIDTH = 420;
    private static final int SECONDS = 10;
    private static final int MOST_SEEDS = 1000;

    private final Shell dialog;
    private final Map<ValueSelection, Button> values = new LinkedHashMap<>();
    private final Caption instances;
    private final Text folder;
    private final Button start;
    private final boolean hasModel;
    private List<String> chosen = List.of();

    StudyDialog(Shell window, Palette palette, TraceHeader open, OpenStudy study, FileChooser files) {
        ModelSource model = open.source();
        hasModel = !model.format().isEmpty();
        dialog = Layouts.dialog(window, "Compare heuristics", 2);
        Composite on = row("On", 2);
        instances = new Caption(on, palette, "Instances", TextStyle.PLAIN);
        instances.set(hasModel ? model.title() : "The open run has no model file");
        Layouts.button(on, "Choose files…", () -> choose(files.toOpen(dialog)));
        Composite ticks = row("Heuristics", 3);
        List<ValueSelection> offered = new ArrayList<>(List.of(ValueSelection.values()));
        if (open.settings().value().rule().flatMap(RuleSource::file).isPresent()) {
            offered.add(open.settings().value());
        }
        for (ValueSelection value : offered) {
            Button tick = new Button(ticks, SWT.CHECK);
            tick.setText(value.title() + (value.usesNetwork() ? " (shipped)" : ""));
            tick.setSelection(value.looksAhead() || value.rule().isPresent() || value == ValueSelection.MIN);
            tick.addListener(SWT.Selection, event -> check());
            values.put(value, tick);
        }
        Spinner seconds = number("Seconds for each job", SECONDS, Integer.MAX_VALUE);
        Spinner seeds = number("Seeds", 1, MOST_SEEDS);
        Composite into = row("Results go to", 2);
        folder = new Text(into, SWT.BORDER);
        folder.setLayoutData(Layouts.wide());
        Layouts.name(folder, "Folder");
        folder.setText(freshFolder().toString());
        folder.addListener(SWT.Modify, event -> check());
        Layouts.button(into, "Choose…", () -> files.folder(dialog).ifPresent(folder::setText));
        start = Layouts.dialogButtons(dialog, "Start the comparison", () -> {
            RunningStudy.Request request = new RunningStudy.Request(
                    model, chosen, ticked(), seconds.getSelection(), seeds.getSelection(), Path.of(folder.getText()));
            dialog.close();
            study.start(request);
        });
        check();
        dialog.pack();
        dialog.open();
    }

    private static Path freshFolder() {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> Path.of("study-" + number).toAbsolutePath())
                .filter(path -> !Files.exists(path))
                .findFirst()
                .orElseThrow();
    }

    private void choose(List<String> files) {
        if (!files.isEmpty()) {
            chosen = files;
            instances.set(Phrases.list(
                    files.stream()
                            .map(file -> String.valueOf(Path.of(file).getFileName()))
                            .toList(),
                    2));
            check();
        }
    }

    private List<ValueSelection> ticked() {
        return values.entrySet().stream()
                .filter(tick -> tick.getValue().getSelection())
                .map(Map.Entry::getKey)
                .toList();
    }

    private void check() {
        start.setEnabled(!ticked().isEmpty() && !folder.getText().isBlank() && (hasModel || !chosen.isEmpty()));
    }

    private Composite row(String label, int columns) {
        new Label(dialog, SWT.NONE).setText(label);
        Composite row = new Composite(dialog, SWT.NONE);
        row.setLayout(Layouts.grid(columns, 0, 0, Theme.GAP));
        row.setLayoutData(Layouts.width(dialog, FIELD_WIDTH));
        return row;
    }

    private Spinner number(String name, int value, int most) {
        Spinner spinner = new Spinner(row(name, 1), SWT.BORDER);
        spinner.setValues(value, 1, most, 0, 1, 10);
        spinner.setLayoutData(Layouts.wide());
        Layouts.name(spinner, name);
        return spinner;
    }
}
