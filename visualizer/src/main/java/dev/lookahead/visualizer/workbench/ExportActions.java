package dev.lookahead.visualizer.workbench;

import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.RunAudit;
import dev.lookahead.visualizer.export.Csv;
import dev.lookahead.visualizer.export.Dot;
import dev.lookahead.visualizer.export.Exports;
import dev.lookahead.visualizer.export.StepsPage;
import dev.lookahead.visualizer.export.SvgPainter;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.session.Recomputer;
import dev.lookahead.visualizer.session.Session;
import dev.lookahead.visualizer.views.DiagramCanvas;
import dev.lookahead.visualizer.views.Layouts;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;

/** The Export menu. */
record ExportActions(Shell shell, Palette palette, Session session, Panes panes, FileChooser files) {
    List<Action> all() {
        return List.of(
                picture("This View as &SVG…", "svg"),
                picture("This View as &PNG…", "png"),
                Action.SEPARATOR,
                text("The &Graph as DOT…", "graph.dot", Dot::graph),
                text("The &Tree as DOT…", "tree.dot", (snapshot, out) -> Dot.tree(snapshot.trace(), out)),
                text(
                        "&Look-aheads as CSV…",
                        "look-aheads.csv",
                        (snapshot, out) -> Csv.lookAheads(snapshot.trace(), out)),
                text("&Nodes as CSV…", "nodes.csv", (snapshot, out) -> Csv.nodes(snapshot.trace(), out)),
                Action.of("&Findings as CSV…", "", () -> {
                            RunAudit audit = session.auditing().audit().orElseThrow();
                            save("findings.csv", (snapshot, out) -> Csv.findings(snapshot.trace(), audit, out));
                        })
                        .when(() -> session.auditing().audit().isPresent()),
                Action.SEPARATOR,
                Action.of("Steps as a &Web Page…", "", this::askForRange)
                        .when(() -> session.snapshot().isPresent()));
    }

    /** The very scene that is on screen, in the view that was last clicked. */
    private Action picture(String label, String ending) {
        return Action.of(label, "", () -> {
            DiagramCanvas view = panes.focused();
            SvgPainter picture = new SvgPainter(palette.theme()).add(view.scene(), 0, 0);
            String name = String.valueOf(view.control().getData("name"))
                    .toLowerCase(Locale.ROOT)
                    .replace(' ', '-');
            files.toSave(shell, name + "." + ending)
                    .map(Path::of)
                    .ifPresent(file -> session.saving().write(file, () -> Exports.picture(picture, file)));
        });
    }

    private Action text(String label, String name, BiConsumer<Snapshot, PrintWriter> content) {
        return Action.of(label, "", () -> save(name, content))
                .when(() -> session.snapshot().isPresent());
    }

    private void save(String name, BiConsumer<Snapshot, PrintWriter> content) {
        Snapshot snapshot = session.snapshot().orElseThrow();
        files.toSave(shell, name)
                .map(Path::of)
                .ifPresent(file ->
                        session.saving().write(file, () -> Exports.text(out -> content.accept(snapshot, out), file)));
    }

    private void askForRange() {
        Shell dialog = Layouts.dialog(shell, "Steps as a web page", 2);
        int last = session.trace().size() - 1;
        Spinner from = node(dialog, "From node", session.position().node(), last);
        Spinner to = node(dialog, "To node", Math.min(last, session.position().node() + 5), last);
        Layouts.dialogButtons(dialog, "Export…", () -> {
            int first = from.getSelection();
            int until = Math.max(first, to.getSelection());
            dialog.close();
            save("steps.html", (snapshot, out) -> {
                Trace trace = snapshot.trace();
                out.print(StepsPage.of(
                        trace,
                        first,
                        until,
                        snapshot.recomputation().isEmpty()
                                ? position -> new Snapshot(trace, position, null)
                                : Recomputer.snapshots(trace, session.backend().inspector(trace))));
            });
        });
        dialog.pack();
        dialog.open();
    }

    private static Spinner node(Shell dialog, String name, int value, int last) {
        new Label(dialog, SWT.NONE).setText(name);
        Spinner spinner = new Spinner(dialog, SWT.BORDER);
        spinner.setValues(value, 0, last, 0, 1, 10);
        spinner.setLayoutData(Layouts.wide());
        Layouts.name(spinner, name);
        return spinner;
    }
}
