package dev.lookahead.visualizer.search;

import dev.lookahead.io.Keywords;
import dev.lookahead.settings.Preset;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.Settings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.text.Phrases;
import dev.lookahead.visualizer.run.ValueHeuristicSwitch;
import dev.lookahead.visualizer.widgets.FileChooser;
import dev.lookahead.visualizer.widgets.Form;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;

/** The left column of the settings dialog: a preset, and the settings that it stands for. */
final class StrategyFields {
    private static final List<Preset> PRESETS = List.of(Preset.values());

    private final RunSettings original;
    private final ValueHeuristicSwitch values;
    private final Combo preset;
    private final List<SettingField> fields;
    private ValueSelection shownValue;

    StrategyFields(Form form, RunSettings now, ValueHeuristicSwitch values, FileChooser files) {
        original = now;
        this.values = values;
        shownValue = now.value();
        Stream<String> titles = PRESETS.stream().map(Keywords::of).map(Phrases::capitalised);
        preset = form.choice("Preset", Stream.concat(titles, Stream.of("Custom")));
        fields = Settings.startingWith(
                        Settings.VALUE,
                        Settings.VARIABLE,
                        Settings.LAST_CONFLICT,
                        Settings.RESTARTS,
                        Settings.CUTOFF,
                        Settings.OPTIMIZER)
                .stream()
                .filter(setting -> Preset.decides(setting) && setting.field().isPresent())
                .map(setting -> SettingField.add(form, setting, files))
                .toList();
        show(now);
        preset.addListener(SWT.Selection, event -> {
            if (preset.getSelectionIndex() < PRESETS.size()) {
                show(PRESETS.get(preset.getSelectionIndex()).applyTo(now));
            }
        });
        for (SettingField field : fields) {
            boolean isValue = field.setting().equals(Settings.VALUE);
            field.control().addListener(SWT.Selection, event -> {
                if (isValue) {
                    choose(settings().value());
                } else {
                    showPreset();
                }
            });
        }
    }

    List<SettingField> fields() {
        return fields;
    }

    /** Runs after a preset has filled the fields in. */
    void onPreset(Runnable listener) {
        preset.addListener(SWT.Selection, event -> listener.run());
    }

    /** Selects a value heuristic, and changes the other settings that come or go with it. */
    void choose(ValueSelection other) {
        show(values.to(other, settings().withValue(shownValue)));
    }

    private RunSettings settings() {
        return SettingField.applyAll(fields, original);
    }

    private void show(RunSettings settings) {
        shownValue = settings.value();
        fields.forEach(field -> field.show(settings));
        showPreset();
    }

    private void showPreset() {
        RunSettings chosen = settings();
        preset.select(IntStream.range(0, PRESETS.size())
                .filter(i -> withOrder(PRESETS.get(i).applyTo(chosen)).equals(withOrder(chosen)))
                .findFirst()
                .orElse(PRESETS.size()));
    }

    /** A trace names the variable heuristic that a preset leaves to the model, and that is nearly always dom/wdeg. */
    private static RunSettings withOrder(RunSettings settings) {
        return settings.withVariable(Objects.requireNonNullElse(settings.variable(), VariableOrder.DOM_WDEG));
    }
}
