package dev.lookahead.visualizer.views;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Domain;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.Ink;
import dev.lookahead.visualizer.scene.Moment;
import dev.lookahead.visualizer.scene.Type;
import dev.lookahead.visualizer.session.Session;
import dev.lookahead.visualizer.words.Plain;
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
    private final Grid grid;
    private IntList listed = IntList.EMPTY;

    public DomainsView(Composite parent, Palette palette, Session session) {
        this.session = session;

        control = Layouts.column(parent);
        Composite bar = Layouts.bar(control, 2, 3);
        filter = Layouts.field(bar, "Filter by name");
        changedOnly = new Button(bar, SWT.CHECK);
        changedOnly.setText("Changed only");
        Layouts.rule(control, palette);
        grid = new Grid(control, palette, "Domains", 24, 38, 38);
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
    private Moment.Comparison againstPin(Moment.Comparison domains) {
        return session.inquiry()
                .pinned()
                .map(pin -> new Moment.Comparison(
                        "Pinned: node " + pin.node(), pin.domains(), domains.afterTitle(), domains.after()))
                .orElse(domains);
    }

    private void show() {
        Moment.Comparison domains =
                session.moment().flatMap(Moment::domains).map(this::againstPin).orElse(null);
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
            Grid.Cell name = Grid.Cell.of(graph.variable(v).name());
            if (domains == null) {
                return List.of(name);
            }
            Domain after = domains.after().get(v);
            Type type = changed.test(v) ? Type.PLAIN.bold(true).in(after.isEmpty() ? Ink.RED : Ink.BLUE) : Type.QUIET;
            return List.of(
                    name,
                    Grid.Cell.of(Plain.values(graph, v, domains.before().get(v), MOST_VALUES)),
                    new Grid.Cell(after.isEmpty() ? "empty" : Plain.values(graph, v, after, MOST_VALUES), type));
        });
    }
}
