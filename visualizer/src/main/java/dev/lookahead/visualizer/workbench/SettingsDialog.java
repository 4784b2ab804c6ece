package dev.lookahead.visualizer.workbench;

import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RfWidening;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.Direction;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.session.Session;
import dev.lookahead.visualizer.views.Layouts;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;

/** Every setting of a run: the strategy on the left, and the rest on the right. */
final class SettingsDialog {
    SettingsDialog(Shell window, Session session, FileChooser files) {
        RunSettings now = session.settings();
        Shell dialog = Layouts.dialog(window, "Run settings", 2);
        ((GridLayout) dialog.getLayout()).horizontalSpacing = 3 * Theme.MARGIN;
        StrategyFields strategy = new StrategyFields(
                new Form(dialog), now, session.learning().values().copy());
        Form form = new Form(dialog);
        Text keep = form.text(
                "RF always keeps",
                "constraints or kinds, with commas",
                String.join(", ", now.widening().keep()));
        Spinner slack = form.number("RF's slack, in constraints", now.widening().slack());
        Spinner bivsLimit = form.number("BIVS limit (0 for none)", now.bivsLimit());
        // A trace holds its network but not its path, so the name stands for the one in use.
        String inUse = Objects.toString(now.weights(), "");
        Text weights = form.file("Learned weights", "the shipped network", inUse, files);
        Spinner seed = form.number("Seed", now.seed());
        Spinner nodes = form.number("Node limit (0 for none)", now.limits().nodes());
        Spinner seconds =
                form.number("Time limit, in seconds (0 for none)", (now.limits().millis() + 999) / 1000);
        Spinner solutions =
                form.number("Solution limit (0 for none)", now.limits().solutions());
        OptionalInt bound = now.tactics().betterThan();
        Text betterThan =
                form.text("Better than", "a whole number, or nothing", bound.isPresent() ? "" + bound.getAsInt() : "");
        betterThan.setEnabled(session.trace().header().direction() != Direction.SATISFY);
        Button all = form.check("All solutions", "of a satisfaction problem", now.all());
        Button run = Layouts.dialogButtons(dialog, "Run with these settings", () -> {
            List<String> kept = Stream.of(keep.getText().split(",", -1))
                    .map(String::strip)
                    .filter(word -> !word.isEmpty())
                    .toList();
            RunSettings base = strategy.settings();
            RunSettings chosen = base.withTactics(base.tactics().withBetterThan(number(betterThan)))
                    .withSeed(Form.valueOf(seed))
                    .withBivsLimit((int) Form.valueOf(bivsLimit))
                    .withWidening(new RfWidening(kept, (int) Form.valueOf(slack)))
                    .withAll(all.getSelection())
                    .withLimits(new Limits(1000 * Form.valueOf(seconds), Form.valueOf(nodes), Form.valueOf(solutions)));
            String file = weights.getText();
            dialog.close();
            if (file.isBlank()) {
                session.opening().search(chosen.withWeights(null));
            } else if (file.equals(inUse)) {
                session.opening().search(chosen);
            } else {
                session.learning().search(chosen, file);
            }
        });
        weights.addListener(SWT.Modify, event -> {
            if (!weights.getText().isBlank()) {
                strategy.choose(ValueSelection.LEARNED);
            }
        });
        betterThan.addListener(
                SWT.Modify,
                event -> run.setEnabled(
                        betterThan.getText().isBlank() || number(betterThan).isPresent()));
        dialog.pack();
        dialog.open();
    }

    private static OptionalInt number(Text field) {
        try {
            return OptionalInt.of(Integer.parseInt(field.getText().strip()));
        } catch (NumberFormatException e) {
            return OptionalInt.empty();
        }
    }
}
