package dev.lookahead.visualizer.propagation;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Domain;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.widgets.VirtualTable;
import dev.lookahead.visualizer.workbench.Action;
import dev.lookahead.visualizer.workbench.Key;
import dev.lookahead.visualizer.workbench.MainMenu;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/**
 * The modeller's variables, before and after the branch, look-ahead or step at the position. The branching variable and
 * those that changed come first. Under the selected variable stands what it has lost since the root.
 */
public final class DomainsView {
    static final String TITLE = "Domains";
    private static final int MOST_VALUES = 60;
    private static final int NONE = ConstraintGraph.NONE;

    private final Cursor cursor;
    private final PinnedDomains pin;
    private final RemovalHistory history;
    private final Text filter;
    private final Button all;
    private final VirtualTable table;
    private List<Row> rows = List.of();
    private Position scrolledFor = Position.ROOT;
    private int scrolledTo = NONE;

    private sealed interface Row {}

    private record OfVariable(int variable) implements Row {}

    private record OfRemoval(int variable, RemovalHistory.Entry removal) implements Row {}

    private record NothingRemoved() implements Row {}

    /** Stands for the unchanged variables that are not listed. */
    private record Rest(int count) implements Row {}

    public DomainsView(ViewSite site, Cursor cursor, PinnedDomains pin) {
        Palette palette = site.palette();
        this.cursor = cursor;
        this.pin = pin;
        history = new RemovalHistory(cursor, site.worker("removals"));
        Composite control =
                site.panes().addTab(TITLE, () -> cursor.trace().header().hasModel());
        Composite bar = Layouts.bar(control, 2, 1);
        filter = Layouts.field(bar, "Filter by name");
        all = new Button(bar, SWT.CHECK);
        all.setText("All variables");
        Layouts.rule(control, palette);
        table = new VirtualTable(control, palette, "Domains", 30, 36, 34);
        filter.addListener(SWT.Modify, event -> show());
        all.addListener(SWT.Selection, event -> show());
        table.table()
                .addListener(
                        SWT.Resize,
                        event -> site.shell().getDisplay().asyncExec(() -> {
                            if (!control.isDisposed() && control.getVisible()) {
                                show();
                            }
                        }));
        table.onClick(row -> open(rows.get(row)));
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

    private void open(Row row) {
        if (row instanceof OfVariable each) {
            cursor.select(each.variable() == cursor.clickedVariable() ? NONE : each.variable());
        } else if (row instanceof OfRemoval each) {
            cursor.moveTo(each.removal().position());
        } else if (row instanceof Rest) {
            all.setSelection(true);
            show();
        }
    }

    private void show() {
        history.cancel();
        Snapshot snapshot = cursor.snapshot().orElse(null);
        int clicked = cursor.clickedVariable();
        if (snapshot == null) {
            rows = List.of();
            table.show(0, row -> List.of());
        } else if (clicked == NONE
                || snapshot.recomputation().isEmpty()
                || !history.ask(snapshot, clicked, removals -> list(snapshot, asRows(clicked, removals)))) {
            list(snapshot, List.of());
        }
    }

    private static List<Row> asRows(int variable, List<RemovalHistory.Entry> removals) {
        return removals.isEmpty()
                ? List.of(new NothingRemoved())
                : removals.stream()
                        .<Row>map(each -> new OfRemoval(variable, each))
                        .toList();
    }

    private void list(Snapshot snapshot, List<Row> removals) {
        Snapshot.Comparison domains = snapshot.domains().map(pin::apply).orElse(null);
        List<Row> listed = rows(snapshot, domains);
        int clicked = listed.indexOf(new OfVariable(cursor.clickedVariable()));
        if (clicked >= 0) {
            listed.addAll(clicked + 1, removals);
        }
        rows = listed;
        table.titles(
                "Variable",
                domains == null ? "Before" : domains.beforeTitle(),
                domains == null ? "After" : domains.afterTitle());
        table.show(listed.size(), row -> cells(snapshot, domains, listed.get(row)));
        scroll(snapshot.position(), clicked, removals.size());
    }

    /** Unless all are asked for, the unchanged variables only fill the pane, so that nothing scrolls the others away. */
    private List<Row> rows(Snapshot snapshot, Snapshot.@Nullable Comparison domains) {
        ConstraintGraph graph = snapshot.graph();
        String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
        int[] shown = IntStream.range(0, graph.variables().size())
                .filter(graph::isShown)
                .toArray();
        IntPredicate matches = v -> v != NONE
                && (wanted.isEmpty()
                        || graph.variable(v).name().toLowerCase(Locale.ROOT).contains(wanted));
        Set<Integer> listed = new LinkedHashSet<>();
        Stream.of(
                        IntStream.of(snapshot.variable()),
                        IntStream.of(shown)
                                .filter(v -> domains != null
                                        && domains.after().get(v).isEmpty()),
                        IntStream.of(graph.objective()),
                        IntStream.of(shown).filter(v -> domains != null && hasChanged(domains, v)))
                .flatMapToInt(some -> some)
                .filter(matches)
                .forEach(listed::add);
        int[] others = IntStream.of(shown)
                .filter(matches)
                .filter(v -> !listed.contains(v))
                .toArray();
        int room = all.getSelection() || !wanted.isEmpty() ? others.length : Math.max(1, rowsInSight() - listed.size());
        int taken = room >= others.length ? others.length : room - 1;
        IntStream.of(others).limit(taken).forEach(listed::add);
        IntStream.of(cursor.clickedVariable()).filter(matches).forEach(listed::add);
        List<Row> result = new ArrayList<>(listed.stream().map(OfVariable::new).toList());
        int rest = (int) IntStream.of(others).filter(v -> !listed.contains(v)).count();
        if (rest > 0) {
            result.add(new Rest(rest));
        }
        return result;
    }

    private int rowsInSight() {
        Table widget = table.table();
        return (widget.getSize().y - widget.getHeaderHeight()) / Math.max(1, widget.getItemHeight());
    }

    /** A move goes back to the top; a variable that is selected comes into sight with its removals. */
    private void scroll(Position position, int clickedRow, int removals) {
        Table widget = table.table();
        table.mark(NONE);
        if (!position.equals(scrolledFor)) {
            widget.setTopIndex(0);
        } else if (clickedRow >= 0 && cursor.clickedVariable() != scrolledTo) {
            int lowestTop = clickedRow + removals + 1 - rowsInSight();
            widget.setTopIndex(Math.min(clickedRow, Math.max(widget.getTopIndex(), lowestTop)));
        }
        scrolledFor = position;
        scrolledTo = removals > 0 ? cursor.clickedVariable() : NONE;
    }

    private static boolean hasChanged(Snapshot.Comparison domains, int variable) {
        return !domains.before().get(variable).equals(domains.after().get(variable));
    }

    private List<VirtualTable.Cell> cells(Snapshot snapshot, Snapshot.@Nullable Comparison domains, Row row) {
        ConstraintGraph graph = snapshot.graph();
        if (row instanceof OfRemoval each) {
            RemovalHistory.Entry removal = each.removal();
            return VirtualTable.cells(
                    TextStyle.QUIET,
                    "    lost " + removal.values().format(graph, each.variable(), MOST_VALUES),
                    "to " + removal.actor(),
                    removal.place());
        }
        if (row instanceof Rest rest) {
            return VirtualTable.cells(
                    TextStyle.QUIET, Phrases.number(rest.count()) + " more", domains == null ? "" : "unchanged");
        }
        if (row instanceof NothingRemoved) {
            return VirtualTable.cells(TextStyle.QUIET, "    lost nothing");
        }
        int v = ((OfVariable) row).variable();
        VirtualTable.Cell name = new VirtualTable.Cell(
                graph.variable(v).name(),
                v == snapshot.variable()
                        ? TextStyle.PLAIN.bold(true).in(ColourRole.AMBER)
                        : TextStyle.PLAIN.bold(v == cursor.clickedVariable()));
        if (domains == null) {
            return List.of(name);
        }
        Domain after = domains.after().get(v);
        TextStyle type = hasChanged(domains, v)
                ? TextStyle.PLAIN.bold(true).in(after.isEmpty() ? ColourRole.RED : ColourRole.BLUE)
                : TextStyle.QUIET;
        return List.of(
                name,
                VirtualTable.Cell.of(domains.before().get(v).format(graph, v, MOST_VALUES)),
                new VirtualTable.Cell(
                        after.isEmpty()
                                ? "empty"
                                : afterText(graph, v, domains.before().get(v), after),
                        type));
    }

    /** In a long list of ranges a small change would be lost, or cut off, so the change is written instead. */
    private static String afterText(ConstraintGraph graph, int variable, Domain before, Domain after) {
        String whole = after.format(graph, variable, MOST_VALUES);
        Domain removed = before.minus(after);
        String change = "without " + removed.format(graph, variable, MOST_VALUES);
        boolean narrowed = !removed.isEmpty() && after.minus(before).isEmpty();
        return narrowed && change.length() < whole.length() ? change : whole;
    }
}
