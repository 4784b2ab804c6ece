package dev.lookahead.visualizer.search;

import dev.lookahead.io.Keywords;
import dev.lookahead.settings.DialogField;
import dev.lookahead.settings.NamedHeuristic;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.Setting;
import dev.lookahead.visualizer.widgets.FileChooser;
import dev.lookahead.visualizer.widgets.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** The widget that edits one setting in the settings dialog, made from the setting's {@link DialogField}. */
final class SettingField {
    private final Setting<?> setting;
    private final Control control;
    private final Consumer<RunSettings> show;
    private final UnaryOperator<RunSettings> apply;

    private SettingField(
            Setting<?> setting, Control control, Consumer<RunSettings> show, UnaryOperator<RunSettings> apply) {
        this.setting = setting;
        this.control = control;
        this.show = show;
        this.apply = apply;
    }

    /** Adds the field to a form. The setting must have one. */
    @SuppressWarnings("unchecked") // A declaration's field has the setting's type.
    static <T> SettingField add(Form form, Setting<T> setting, FileChooser files) {
        DialogField<?> field = setting.field().orElseThrow();
        if (field instanceof DialogField.Choice<?> choice) {
            return choice(form, setting, (DialogField.Choice<T>) choice);
        } else if (field instanceof DialogField.Check check) {
            return check(form, (Setting<Boolean>) setting, check);
        } else if (field instanceof DialogField.Count count) {
            return count(form, (Setting<Integer>) setting, count);
        } else if (field instanceof DialogField.LongCount count) {
            return longCount(form, (Setting<Long>) setting, count);
        } else if (field instanceof DialogField.OptionalNumber number) {
            return optionalNumber(form, (Setting<Integer>) setting, number);
        } else if (field instanceof DialogField.Names names) {
            return names(form, (Setting<List<String>>) setting, names);
        }
        return file(form, setting, (DialogField.File) field, files);
    }

    Setting<?> setting() {
        return setting;
    }

    Control control() {
        return control;
    }

    void show(RunSettings settings) {
        show.accept(settings);
    }

    /** These settings, with the fields' values. */
    static RunSettings applyAll(List<SettingField> fields, RunSettings settings) {
        RunSettings all = settings;
        for (SettingField field : fields) {
            all = field.apply.apply(all);
        }
        return all;
    }

    void onEdit(Runnable listener) {
        control.addListener(control instanceof Text ? SWT.Modify : SWT.Selection, event -> listener.run());
    }

    /** False while it holds text that is no value of its setting. */
    boolean isValid() {
        return !(setting.field().orElseThrow() instanceof DialogField.OptionalNumber)
                || text().isBlank()
                || parse(text()) != null;
    }

    /** Empty unless it is a text box. */
    String text() {
        return control instanceof Text box ? box.getText() : "";
    }

    private static <T> SettingField choice(Form form, Setting<T> setting, DialogField.Choice<T> field) {
        Combo combo = form.choice(field.label(), field.entries().stream().map(DialogField.Choice.Entry::title));
        List<@Nullable T> values = new ArrayList<>();
        field.entries().forEach(entry -> values.add(entry.value()));
        return new SettingField(
                setting,
                combo,
                run -> {
                    T value = run.find(setting);
                    if (value instanceof NamedHeuristic rule && !values.contains(value)) {
                        values.add(value);
                        combo.add(rule.title());
                    }
                    combo.select(values.indexOf(value));
                },
                run -> run.with(setting, values.get(combo.getSelectionIndex())));
    }

    private static SettingField check(Form form, Setting<Boolean> setting, DialogField.Check field) {
        Button box = form.check(field.label(), field.meaning(), false);
        return new SettingField(
                setting, box, run -> box.setSelection(run.get(setting)), run -> run.with(setting, box.getSelection()));
    }

    private static SettingField count(Form form, Setting<Integer> setting, DialogField.Count field) {
        Spinner spinner = form.number(field.label(), 0);
        spinner.setMinimum(field.least());
        return new SettingField(
                setting,
                spinner,
                run -> Form.setValue(spinner, run.get(setting)),
                run -> run.with(setting, (int) Form.valueOf(spinner)));
    }

    private static SettingField longCount(Form form, Setting<Long> setting, DialogField.LongCount field) {
        Spinner spinner = form.number(field.label(), 0);
        return new SettingField(
                setting,
                spinner,
                run -> Form.setValue(spinner, (run.get(setting) + (field.unit() - 1)) / field.unit()),
                run -> run.with(setting, field.unit() * Form.valueOf(spinner)));
    }

    private static SettingField optionalNumber(Form form, Setting<Integer> setting, DialogField.OptionalNumber field) {
        Text box = form.text(field.label(), "a whole number, or nothing", "");
        return new SettingField(
                setting,
                box,
                run -> box.setText(Objects.toString(run.find(setting), "")),
                run -> run.with(setting, parse(box.getText())));
    }

    private static SettingField names(Form form, Setting<List<String>> setting, DialogField.Names field) {
        Text box = form.text(field.label(), field.hint(), "");
        return new SettingField(
                setting,
                box,
                run -> box.setText(String.join(", ", run.get(setting))),
                run -> run.with(
                        setting, Keywords.nonBlank(Stream.of(box.getText().split(",", -1)))));
    }

    /** Only clears the setting. Reading a file is slow and can fail, so the dialog leaves that to the loader. */
    private static SettingField file(Form form, Setting<?> setting, DialogField.File field, FileChooser files) {
        Text box = form.file(field.label(), field.hint(), "", files);
        return new SettingField(
                setting,
                box,
                run -> box.setText(Objects.toString(run.find(setting), "")),
                run -> box.getText().isBlank() ? run.with(setting, null) : run);
    }

    private static @Nullable Integer parse(String number) {
        try {
            return Integer.valueOf(number.strip());
        } catch (NumberFormatException e) {
            return null;
        }
    }
}
