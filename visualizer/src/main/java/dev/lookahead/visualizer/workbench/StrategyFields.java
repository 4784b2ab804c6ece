package dev.lookahead.visualizer.workbench;

import dev.lookahead.io.Keywords;
import dev.lookahead.settings.Preset;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.Tactics;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.text.Phrases;
import dev.lookahead.visualizer.session.ValueSwitch;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Spinner;

/** The settings that a preset stands for: the two heuristics, and the tactics around them. */
final class StrategyFields {
    private static final List<Preset> PRESETS = List.of(Preset.values());
    private static final List<ValueSelection> VALUES = List.of(ValueSelection.values());
    private static final List<VariableOrder> ORDERS = List.of(VariableOrder.values());
    private static final List<Tactics.Restarts> RESTARTS = List.of(Tactics.Restarts.values());
    private static final List<Tactics.Optimizer> OPTIMIZERS = List.of(Tactics.Optimizer.values());

    private final RunSettings original;
    private final Combo preset;
    private final Combo value;
    private final Combo variable;
    private final Combo lastConflict;
    private final Combo restarts;
    private final Spinner cutoff;
    private final Combo optimizer;
    private final Button phaseSaving;
    private final Button sac;
    private final ValueSwitch values;
    private ValueSelection shownValue;

    StrategyFields(Form form, RunSettings now, ValueSwitch values) {
        original = now;
        this.values = values;
        shownValue = now.value();
        preset = form.choice("Preset", Stream.concat(PRESETS.stream().map(StrategyFields::title), Stream.of("Custom")));
        value = form.choice("Values by", VALUES.stream().map(ValueSelection::title));
        variable = form.choice(
                "Variables by",
                Stream.concat(ORDERS.stream().map(VariableOrder::title), Stream.of("The model's default")));
        lastConflict = form.choice("Last conflict", Stream.of("With heuristics that learn", "On", "Off"));
        restarts = form.choice("Restarts", RESTARTS.stream().map(Tactics.Restarts::title));
        cutoff = form.number("Failures in the first tree", now.tactics().cutoff());
        cutoff.setMinimum(1);
        optimizer = form.choice("Optimiser", OPTIMIZERS.stream().map(StrategyFields::title));
        phaseSaving = form.check("Phase saving", "the last solution's values first", false);
        sac = form.check("Preprocessing", "singleton arc consistency", false);
        show(now);
        preset.addListener(SWT.Selection, event -> {
            if (preset.getSelectionIndex() < PRESETS.size()) {
                show(PRESETS.get(preset.getSelectionIndex()).applyTo(now));
            }
        });
        value.addListener(SWT.Selection, event -> choose(VALUES.get(value.getSelectionIndex())));
        Stream.<Control>of(variable, lastConflict, restarts, cutoff, optimizer, phaseSaving, sac)
                .forEach(field -> field.addListener(SWT.Selection, event -> update()));
    }

    /** The dialog's first settings, with these fields' values. */
    RunSettings settings() {
        int order = variable.getSelectionIndex();
        int conflict = lastConflict.getSelectionIndex();
        return original.withValue(VALUES.get(value.getSelectionIndex()))
                .withVariable(order < ORDERS.size() ? ORDERS.get(order) : null)
                .withTactics(original.tactics()
                        .withLastConflict(conflict == 0 ? null : conflict == 1)
                        .withRestarts(RESTARTS.get(restarts.getSelectionIndex()))
                        .withCutoff(cutoff.getSelection())
                        .withOptimizer(OPTIMIZERS.get(optimizer.getSelectionIndex()))
                        .withPhaseSaving(phaseSaving.getSelection())
                        .withSac(sac.getSelection()));
    }

    /** Shows the search that comes or goes with a heuristic, too. */
    void choose(ValueSelection other) {
        show(values.to(other, settings().withValue(shownValue)));
    }

    private void show(RunSettings settings) {
        shownValue = settings.value();
        Tactics tactics = settings.tactics();
        Boolean conflict = tactics.lastConflict();
        value.select(VALUES.indexOf(settings.value()));
        variable.select(settings.variable() == null ? ORDERS.size() : ORDERS.indexOf(settings.variable()));
        lastConflict.select(conflict == null ? 0 : conflict ? 1 : 2);
        restarts.select(RESTARTS.indexOf(tactics.restarts()));
        cutoff.setSelection(tactics.cutoff());
        optimizer.select(OPTIMIZERS.indexOf(tactics.optimizer()));
        phaseSaving.setSelection(tactics.phaseSaving());
        sac.setSelection(tactics.sac());
        update();
    }

    private void update() {
        RunSettings chosen = settings();
        preset.select(IntStream.range(0, PRESETS.size())
                .filter(i -> named(PRESETS.get(i).applyTo(chosen)).equals(named(chosen)))
                .findFirst()
                .orElse(PRESETS.size()));
        Tactics.Restarts policy = chosen.tactics().restarts();
        cutoff.setEnabled(policy == Tactics.Restarts.LUBY || policy == Tactics.Restarts.GEOMETRIC);
    }

    /** A trace names the variable heuristic that a preset leaves to the model, and that is nearly always dom/wdeg. */
    private static RunSettings named(RunSettings settings) {
        return settings.withVariable(Objects.requireNonNullElse(settings.variable(), VariableOrder.DOM_WDEG));
    }

    private static String title(Enum<?> option) {
        return Phrases.capitalised(Keywords.of(option));
    }
}
