package dev.lookahead.visualizer.propagation;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Domain;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.widgets.VirtualTable;
import dev.lookahead.visualizer.workbench.Action;
import dev.lookahead.visualizer.workbench.Key;
import dev.lookahead.visualizer.workbench.MainMenu;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The modeller's variables, before and after the branch or look-ahead at the position. */
public final class DomainsView {
    static final String TITLE = "Domains";

    private static final int MOST_VALUES = 60;

    private final Cursor cursor;
    private final PinnedDomains pin;

    private final Text filter;
    private final Button changedOnly;
    private final VirtualTable table;
    private IntList listed = IntList.EMPTY;

    public DomainsView(ViewSite site, Cursor cursor, PinnedDomains pin) {
        Palette palette = site.palette();
        this.cursor = cursor;
        this.pin = pin;

        Composite control =
                site.panes().addTab(TITLE, () -> cursor.trace().header().hasModel());
        Composite bar = Layouts.bar(control, 2, 3);
        filter = Layouts.field(bar, "Filter by name");
        changedOnly = new Button(bar, SWT.CHECK);
        changedOnly.setText("Changed only");
        Layouts.rule(control, palette);
        table = new VirtualTable(control, palette, "Domains", 24, 38, 38);
        filter.addListener(SWT.Modify, event -> show());
        changedOnly.addListener(SWT.Selection, event -> show());
        table.onChoice(row -> cursor.select(listed.at(row)));
        table.onOpen(row -> site.panes().show(RemovalsView.TITLE));
        site.followWhileShown(control, cursor.moved(), this::show);
        site.on(pin.changed(), this::show);
        site.actions()
                .add(
                        MainMenu.TREE,
                        31,
                        Action.of(
                                        "Pin to Compare &Domains",
                                        "",
                                        () -> {
                                            pin.toggle();
                                            site.panes().show(TITLE);
                                        },
                                        Key.letter('p'))
                                .checkedWhen(pin::isPinned)
                                .when(() -> cursor.snapshot()
                                        .flatMap(Snapshot::recomputation)
                                        .isPresent()));
    }

    private void show() {
        Snapshot.Comparison domains =
                cursor.snapshot().flatMap(Snapshot::domains).map(pin::apply).orElse(null);
        ConstraintGraph graph = cursor.trace().graph();
        String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
        IntPredicate changed = v -> domains != null
                && !domains.before().get(v).equals(domains.after().get(v));
        IntList rows = IntList.from(IntStream.range(0, graph.variables().size())
                .filter(graph::isShown)
                .filter(v -> graph.variable(v).name().toLowerCase(Locale.ROOT).contains(wanted))
                .filter(v -> !changedOnly.getSelection() || changed.test(v)));
        listed = rows;
        table.titles(
                "Variable",
                domains == null ? "Before" : domains.beforeTitle(),
                domains == null ? "After" : domains.afterTitle());
        table.show(rows.size(), row -> {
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
