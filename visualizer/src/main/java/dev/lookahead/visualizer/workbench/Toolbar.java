package dev.lookahead.visualizer.workbench;

import static java.util.Objects.requireNonNull;

import dev.lookahead.settings.Setting;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.visualizer.events.Notices;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.run.Backend;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.run.Run;
import dev.lookahead.visualizer.run.RunLoader;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.widgets.Caption;
import dev.lookahead.visualizer.widgets.Layouts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The buttons and choices at the top of the window, and the buttons that step, at its foot. */
final class Toolbar {
    private static final int ICON = 22;
    private static final int SPEED_WIDTH = 80;
    private static final int MODEL_WIDTH = 230;
    private static final int ARROW_WIDTH = 50;

    private final Composite bar;
    private final Palette palette;
    private final OpenRun run;
    private final RunLoader loader;
    private final Backend backend;
    private final Notices notices;
    private final Actions actions;
    private final Runnable afterUse;
    private final List<Runnable> updates = new ArrayList<>();

    Toolbar(
            Composite column,
            ViewSite site,
            Player player,
            OpenRun run,
            RunLoader loader,
            Backend backend,
            Notices notices) {
        palette = site.palette();
        this.run = run;
        this.loader = loader;
        this.backend = backend;
        this.notices = notices;
        actions = site.actions();
        afterUse = site::afterUse;
        bar = Layouts.bar(column, 8, 3);
        buttons(bar, "open", "save");
        addModels();
        choice(
                "Value heuristic",
                ValueSelection.values(),
                ValueSelection::title,
                () -> run.settings().value(),
                loader::searchWith);
        choice(
                "Variable heuristic",
                VariableOrder.values(),
                VariableOrder::title,
                () -> requireNonNull(run.settings().variable()),
                order -> loader.search(run.settings().withVariable(order)));
        buttons(bar, "run", "pause", "stop", "", "audit");
        Caption tactics = new Caption(bar, palette, "Tactics", TextStyle.QUIET);
        site.onOpened(() -> tactics.set(run.settings().describe(Setting.Group.SEARCH_CONTROL)));
        addPerspectives(site.panes());
        buttons(bar, "search");

        Composite controls = site.panes().controls();
        addSpeed(controls, player).moveAbove(null);
        buttons(controls, "first", "back", "over", "last", "", "into", "out", "solution", "", "play")
                .moveAbove(null);
    }

    void update() {
        updates.forEach(Runnable::run);
    }

    private void addPerspectives(PaneLayout panes) {
        ToolBar buttons = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
        buttons.setForeground(palette.colour(ColourRole.TEXT));
        for (Perspective perspective : Perspective.values()) {
            ToolItem item = button(buttons, ViewActions.switchTo(panes, perspective));
            item.setText("  " + perspective.title() + "  ");
            item.setToolTipText(item.getToolTipText() + "\n" + perspective.purpose());
        }
    }

    private ToolBar buttons(Composite parent, String... icons) {
        ToolBar buttons = new ToolBar(parent, SWT.FLAT);
        for (String icon : icons) {
            if (icon.isEmpty()) {
                new ToolItem(buttons, SWT.SEPARATOR);
            } else {
                button(buttons, actions.withIcon(icon)).setImage(palette.icon(icon, ICON));
            }
        }
        return buttons;
    }

    private ToolItem button(ToolBar buttons, Action action) {
        BooleanSupplier checked = action.checked();
        ToolItem item = new ToolItem(buttons, checked == null ? SWT.PUSH : SWT.CHECK);
        item.setToolTipText(action.title() + " (" + action.keyNames() + ")");
        item.addListener(SWT.Selection, event -> {
            action.effect().run();
            afterUse.run();
        });
        updates.add(() -> {
            item.setEnabled(action.enabled().getAsBoolean());
            item.setSelection(checked != null && checked.getAsBoolean());
        });
        return item;
    }

    /** The list of models: received runs, the samples, then the open file as each problem that it can be read as. */
    private void addModels() {
        Combo models = combo(bar, "Model", List.of());
        ((GridData) models.getLayoutData()).widthHint = palette.pixels(MODEL_WIDTH);
        Map<String, Runnable> choices = new LinkedHashMap<>();
        models.addListener(SWT.Selection, event -> {
            choices.getOrDefault(models.getText(), () -> {}).run();
            afterUse.run();
        });
        updates.add(() -> {
            ModelSource open = run.model();
            List<Run> receivedRuns = backend.receivedRuns();
            String current =
                    receivedRuns.contains(run.get()) ? receivedTitle(receivedRuns, run.get()) : shortTitle(open);
            if ((!models.getText().equals(current) || !receivedRuns.equals(models.getData()))
                    && notices.activity().isEmpty()) {
                models.setData(receivedRuns);
                choices.clear();
                receivedRuns.forEach(received -> choices.put(
                        receivedTitle(receivedRuns, received),
                        () -> Optional.of(received)
                                .filter(any -> run.mayReplace())
                                .ifPresent(run::show)));
                backend.samples().keySet().forEach(sample -> choices.put(sample, () -> loader.open(List.of(sample))));
                List<ModelSource> variants = choices.containsKey(open.title()) ? List.of() : backend.variants(open);
                variants.forEach(
                        variant -> choices.put(shortTitle(variant), () -> loader.search(variant, run.settings())));
                choices.putIfAbsent(current, () -> {});
                models.setItems(choices.keySet().toArray(String[]::new));
                models.select(models.indexOf(current));
            }
        });
    }

    private String receivedTitle(List<Run> receivedRuns, Run received) {
        return (receivedRuns.indexOf(received) + 1) + ". "
                + shortTitle(received.trace().header().source());
    }

    /** A long name is cut, but never the problem after it. */
    private String shortTitle(ModelSource model) {
        String problem = model.title().substring(model.name().length());
        return palette.fitted(
                        model.name(),
                        Math.max(
                                palette.pixels(ARROW_WIDTH),
                                palette.pixels(MODEL_WIDTH - ARROW_WIDTH) - palette.width(problem, TextStyle.PLAIN)),
                        TextStyle.PLAIN)
                + problem;
    }

    private <T> void choice(
            String name, T[] options, Function<T, String> title, Supplier<T> current, Consumer<T> choose) {
        // GTK complains at each paint about a combo that is itself hidden, so its parent is hidden instead.
        Composite holder = Layouts.column(bar);
        Combo combo = combo(holder, name, Stream.of(options).map(title).toList());
        List<T> listed = new ArrayList<>(List.of(options));
        combo.addListener(SWT.Selection, event -> {
            if (combo.getSelectionIndex() >= 0) {
                choose.accept(listed.get(combo.getSelectionIndex()));
            }
            afterUse.run();
        });
        updates.add(() -> {
            holder.setVisible(run.trace().header().knownSettings().isPresent());
            T now = current.get();
            if (!listed.contains(now)) {
                // The user's latest rule comes last, and stays while another heuristic is tried.
                listed.subList(options.length, listed.size()).clear();
                listed.add(now);
                combo.setItems(listed.stream().map(title).toArray(String[]::new));
            }
            if (combo.getSelectionIndex() != listed.indexOf(now)) {
                combo.select(listed.indexOf(now));
            }
        });
    }

    private Combo combo(Composite parent, String name, List<String> items) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.setItems(items.toArray(String[]::new));
        combo.setToolTipText(name);
        combo.setLayoutData(new GridData());
        Layouts.name(combo, name);
        return combo;
    }

    private Scale addSpeed(Composite parent, Player player) {
        Scale speed = new Scale(parent, SWT.HORIZONTAL);
        speed.setMaximum(Player.FASTEST);
        speed.setPageIncrement(1);
        speed.setLayoutData(new GridData(palette.pixels(SPEED_WIDTH), SWT.DEFAULT));
        Layouts.name(speed, "Speed");
        speed.addListener(SWT.Selection, event -> player.setSpeed(speed.getSelection()));
        speed.addListener(SWT.MouseUp, event -> afterUse.run());
        updates.add(() -> {
            if (speed.getSelection() != player.speed() || speed.getToolTipText() == null) {
                speed.setSelection(player.speed());
            }
            speed.setToolTipText(
                    String.format(Locale.ROOT, "Speed of play: %.1f steps a second", player.stepsPerSecond()));
        });
        return speed;
    }
}
