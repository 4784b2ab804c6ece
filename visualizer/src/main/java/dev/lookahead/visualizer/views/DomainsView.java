package dev.lookahead.visualizer.views;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Domain;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.session.Session;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** The modeller's variables, before and after the branch or look-ahead at the position. */
public final class DomainsView {
    private static final int MOST_VALUES = 60;

    private final Session session;

    private final Composite control;
    private final Text filter;
    private final Button changedOnly;
    private final VirtualTable grid;
    private IntList listed = IntList.EMPTY;

    public DomainsView(Composite parent, Palette palette, Session session) {
        this.session = session;

        control = Layouts.column(parent);
        Composite bar = Layouts.bar(control, 2, 3);
        filter = Layouts.field(bar, "Filter by name");
        changedOnly = new Button(bar, SWT.CHECK);
        changedOnly.setText("Changed only");
        Layouts.rule(control, palette);
        grid = new VirtualTable(control, palette, "Domains", 24, 38, 38);
        filter.addListener(SWT.Modify, event -> show());
        changedOnly.addListener(SWT.Selection, event -> show());
        grid.onChoice(row -> session.inquiry().select(listed.at(row)));
        Layouts.whileShown(control, session, this::show);
    }

    /** Calls back when the user double-clicks a variable, which is then the selected one. */
    public DomainsView onOpen(Runnable action) {
        grid.onOpen(row -> action.run());
        return this;
    }

    public Control control() {
        return control;
    }

    /** While a node is pinned, it takes the place of what came before. */
    private Snapshot.Comparison againstPin(Snapshot.Comparison domains) {
        return session.inquiry()
                .pinned()
                .map(pin -> new Snapshot.Comparison(
                        "Pinned: node " + pin.node(), pin.domains(), domains.afterTitle(), domains.after()))
                .orElse(domains);
    }

    private void show() {
        Snapshot.Comparison domains = session.snapshot()
                .flatMap(Snapshot::domains)
                .map(this::againstPin)
                .orElse(null);
        ConstraintGraph graph = session.trace().graph();
        String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
        IntPredicate changed = v -> domains != null
                && !domains.before().get(v).equals(domains.after().get(v));
        IntList rows = IntList.from(IntStream.range(0, graph.variables().size())
                .filter(graph::isShown)
                .filter(v -> graph.variable(v).name().toLowerCase(Locale.ROOT).contains(wanted))
                .filter(v -> !changedOnly.getSelection() || changed.test(v)));
        listed = rows;
        grid.titles(
                "Variable",
                domains == null ? "Before" : domains.beforeTitle(),
                domains == null ? "After" : domains.afterTitle());
        grid.show(rows.size(), row -> {
            int v = rows.at(row);
            VirtualTable.Cell name = VirtualTable.Cell.of(graph.variable(v).name());
            if (domains == null) {
                return List.of(name);
            }
            Domain after = domains.after().get(v);
            TextStyle type = changed.test(v)
                    ? TextStyle.PLAIN.bold(true).in(after.isEmpty() ? ColourRole.RED : ColourRole.BLUE)
                    : TextStyle.QUIET;
            return List.of(
                    name,
                    VirtualTable.Cell.of(domains.before().get(v).format(graph, v, MOST_VALUES)),
                    new VirtualTable.Cell(after.isEmpty() ? "empty" : after.format(graph, v, MOST_VALUES), type));
        });
    }
}
