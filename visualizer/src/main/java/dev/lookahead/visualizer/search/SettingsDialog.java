package dev.lookahead.visualizer.search;

import dev.lookahead.settings.Preset;
import dev.lookahead.settings.ProblemKind;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.Setting;
import dev.lookahead.settings.Settings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.run.RunLoader;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.widgets.FileChooser;
import dev.lookahead.visualizer.widgets.Form;
import dev.lookahead.visualizer.widgets.Layouts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;

/** A field for each of a run's {@link Settings}: those that a preset decides on the left, and the rest on the right. */
final class SettingsDialog {
    /** A setting that is not listed follows these. */
    private static final List<Setting<?>> RIGHT_ORDER = Settings.startingWith(
            Settings.RF_KEEP,
            Settings.RF_SLACK,
            Settings.BIVS_LIMIT,
            Settings.WEIGHTS,
            Settings.SEED,
            Settings.NODE_LIMIT,
            Settings.TIME_LIMIT,
            Settings.SOLUTION_LIMIT,
            Settings.BETTER_THAN,
            Settings.ALL_SOLUTIONS);

    SettingsDialog(Shell window, OpenRun openRun, RunLoader loader, FileChooser files) {
        RunSettings now = openRun.settings();
        ProblemKind goal = openRun.trace().header().direction().goal();
        Shell dialog = Layouts.dialog(window, "Run settings", 2);
        ((GridLayout) dialog.getLayout()).horizontalSpacing = 3 * Theme.MARGIN;
        StrategyFields strategy =
                new StrategyFields(new Form(dialog), now, loader.values().copy(), files);
        List<SettingField> fields = new ArrayList<>(strategy.fields());
        Form right = new Form(dialog);
        for (Setting<?> setting : RIGHT_ORDER) {
            if (!Preset.decides(setting) && setting.field().isPresent()) {
                SettingField field = SettingField.add(right, setting, files);
                field.show(now);
                fields.add(field);
            }
        }
        SettingField weights = fields.stream()
                .filter(field -> field.setting().equals(Settings.WEIGHTS))
                .findFirst()
                .orElseThrow();
        Button run = Layouts.dialogButtons(dialog, "Run with these settings", () -> {
            RunSettings chosen = SettingField.applyAll(fields, now);
            String file = weights.text();
            dialog.close();
            // A trace holds its network but not its path, so the name stands for the one in use.
            if (file.isBlank() || file.equals(Objects.toString(now.weights(), ""))) {
                loader.search(chosen);
            } else {
                loader.searchWithWeights(chosen, file);
            }
        });
        weights.control().addListener(SWT.Modify, event -> {
            if (!weights.text().isBlank()) {
                strategy.choose(ValueSelection.LEARNED);
            }
        });
        Runnable enable = () -> {
            RunSettings chosen = SettingField.applyAll(fields, now);
            fields.forEach(field -> field.control().setEnabled(field.setting().isEnabled(chosen, goal)));
            run.setEnabled(fields.stream().allMatch(SettingField::isValid));
        };
        strategy.onPreset(enable);
        fields.forEach(field -> field.onEdit(enable));
        enable.run();
        dialog.pack();
        dialog.open();
    }
}
