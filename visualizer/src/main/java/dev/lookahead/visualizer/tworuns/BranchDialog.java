package dev.lookahead.visualizer.tworuns;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphVariable;
import dev.lookahead.settings.ManualBranch;
import dev.lookahead.trace.Domain;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.widgets.Layouts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** Asks for another variable and value at the current node. Only what is open there can be chosen. */
final class BranchDialog {
    private static final int MOST_LISTED_VALUES = 500;
    private static final int MOST_LISTED_VARIABLES = 300;

    private BranchDialog() {}

    /** The node must have been recomputed. */
    static void open(Shell window, Snapshot snapshot, Consumer<ManualBranch> onChoice) {
        ConstraintGraph graph = snapshot.graph();
        List<Domain> domains = snapshot.recomputation().orElseThrow().branch().end();
        Map<String, Integer> open = new LinkedHashMap<>();
        IntStream.concat(IntStream.of(snapshot.variable()), IntStream.range(0, graph.declaredCount()))
                .filter(v -> graph.variable(v).role() != GraphVariable.Role.AUXILIARY
                        && domains.get(v).size() > 1)
                .forEach(v -> open.put(graph.variable(v).name(), v));
        Shell dialog = Layouts.dialog(
                window, "Branch by hand at node " + snapshot.position().node(), 2);
        Label hint = new Label(dialog, SWT.NONE);
        hint.setText("A second run repeats the search up to this node,\nbranches as you say, and goes on from there.");
        hint.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false, 2, 1));
        Combo variable = choice(dialog, "Variable");
        Combo value = choice(dialog, "Value");
        Supplier<Optional<ManualBranch>> chosen = () -> Optional.ofNullable(
                        open.get(variable.getText().strip()))
                .flatMap(v -> graph.valueOf(v, value.getText().strip()).stream()
                        .boxed()
                        .findFirst()
                        .filter(domains.get(v)::contains)
                        .map(number -> new ManualBranch(
                                snapshot.position().node(), graph.variable(v).id(), number)));
        Button branch = Layouts.dialogButtons(
                dialog,
                "Branch",
                () -> chosen.get().ifPresent(steer -> {
                    dialog.close();
                    onChoice.accept(steer);
                }));
        value.addListener(SWT.Modify, event -> branch.setEnabled(chosen.get().isPresent()));
        variable.addListener(SWT.Modify, event -> {
            Integer v = open.get(variable.getText().strip());
            value.setItems(
                    v == null
                            ? new String[0]
                            : domains.get(v)
                                    .values()
                                    .limit(MOST_LISTED_VALUES)
                                    .mapToObj(number -> graph.label(v, number))
                                    .toArray(String[]::new));
            value.setText(v == null ? "" : value.getItem(0));
        });
        variable.setItems(open.keySet().stream().limit(MOST_LISTED_VARIABLES).toArray(String[]::new));
        variable.setText(open.keySet().stream().findFirst().orElse(""));
        dialog.pack();
        dialog.open();
    }

    private static Combo choice(Shell dialog, String name) {
        new Label(dialog, SWT.NONE).setText(name);
        Combo combo = new Combo(dialog, SWT.DROP_DOWN);
        combo.setLayoutData(Layouts.wide());
        Layouts.name(combo, name);
        return combo;
    }
}
