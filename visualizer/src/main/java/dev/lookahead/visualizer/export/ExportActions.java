package dev.lookahead.visualizer.export;

import dev.lookahead.trace.Trace;
import dev.lookahead.trace.file.TraceFiles;
import dev.lookahead.trace.inspection.RunAudit;
import dev.lookahead.visualizer.audit.AuditJob;
import dev.lookahead.visualizer.events.FileSaver;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Recomputer;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.run.Backend;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.widgets.DiagramCanvas;
import dev.lookahead.visualizer.widgets.Layouts;
import dev.lookahead.visualizer.workbench.Action;
import dev.lookahead.visualizer.workbench.Key;
import dev.lookahead.visualizer.workbench.MainMenu;
import dev.lookahead.visualizer.workbench.ViewSite;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;

/** Saving the trace, and the Export menu. */
public final class ExportActions {
    private final ViewSite site;
    private final OpenRun run;
    private final Cursor cursor;
    private final FileSaver saver;
    private final Backend backend;

    public ExportActions(ViewSite site, OpenRun run, Cursor cursor, AuditJob audit, FileSaver saver, Backend backend) {
        this.site = site;
        this.run = run;
        this.cursor = cursor;
        this.saver = saver;
        this.backend = backend;
        site.actions()
                .add(
                        MainMenu.FILE,
                        12,
                        Action.of(
                                "&Save Trace…",
                                "save",
                                () -> ask(run.fileStem() + ".jsonl.gz").ifPresent(this::saveTrace),
                                Key.command('s')));
        site.actions().add(MainMenu.FILE, 20, Action.submenu("&Export", exports(audit)));
    }

    private void saveTrace(Path file) {
        Trace trace = run.trace();
        Map<Integer, String> bookmarks = Map.copyOf(trace.bookmarks());
        String success = "Saved the trace" + (trace.result().isEmpty() ? ", as far as the search has come," : "")
                + " to " + file + ".";
        saver.write(file, () -> TraceFiles.save(trace, file), success, outcome -> {
            if (!outcome.error() && trace.equals(run.trace())) {
                run.bookmarks().saved(bookmarks);
            }
        });
    }

    private Optional<Path> ask(String suggestedName) {
        return site.files().toSave(site.shell(), suggestedName).map(Path::of);
    }

    private Stream<Action> exports(AuditJob audit) {
        return Stream.of(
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
                            RunAudit done = audit.audit().orElseThrow();
                            save("findings.csv", (snapshot, out) -> Csv.findings(snapshot.trace(), done, out));
                        })
                        .when(() -> audit.audit().isPresent()),
                Action.SEPARATOR,
                Action.of("Steps as a &Web Page…", "", this::askForRange)
                        .when(() -> cursor.snapshot().isPresent()));
    }

    /** The very scene that is on screen, in the view that was last clicked. */
    private Action picture(String label, String ending) {
        return Action.of(label, "", () -> {
            DiagramCanvas view = site.panes().focused();
            SvgPainter picture = new SvgPainter(site.palette().theme()).add(view.scene(), 0, 0);
            String name = String.valueOf(view.control().getData("name"))
                    .toLowerCase(Locale.ROOT)
                    .replace(' ', '-');
            ask(name + "." + ending).ifPresent(file -> saver.write(file, () -> Exports.picture(picture, file)));
        });
    }

    private Action text(String label, String name, BiConsumer<Snapshot, PrintWriter> content) {
        return Action.of(label, "", () -> save(name, content))
                .when(() -> cursor.snapshot().isPresent());
    }

    private void save(String name, BiConsumer<Snapshot, PrintWriter> content) {
        Snapshot snapshot = cursor.snapshot().orElseThrow();
        ask(name).ifPresent(file -> saver.write(file, () -> Exports.text(out -> content.accept(snapshot, out), file)));
    }

    private void askForRange() {
        Shell dialog = Layouts.dialog(site.shell(), "Steps as a web page", 2);
        int last = run.trace().size() - 1;
        Spinner from = node(dialog, "From node", cursor.position().node(), last);
        Spinner to = node(dialog, "To node", Math.min(last, cursor.position().node() + 5), last);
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
                                : Recomputer.snapshots(trace, backend.inspector(trace))));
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
