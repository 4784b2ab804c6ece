package dev.lookahead.app.cli;

import com.google.gson.JsonObject;
import dev.lookahead.app.flags.Converters;
import dev.lookahead.app.flags.SearchFlags;
import dev.lookahead.app.flags.UnusedFlagWarnings;
import dev.lookahead.app.wiring.ChocoBackend;
import dev.lookahead.app.wiring.InputKinds;
import dev.lookahead.heuristic.learned.TrainedNetwork;
import dev.lookahead.io.InputException;
import dev.lookahead.io.Keywords;
import dev.lookahead.settings.Limits;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.visualizer.export.Csv;
import dev.lookahead.visualizer.export.Dot;
import dev.lookahead.visualizer.export.ExportedView;
import dev.lookahead.visualizer.export.Exports;
import dev.lookahead.visualizer.export.StepsPage;
import dev.lookahead.visualizer.learned.OpenedWeightsFile;
import dev.lookahead.visualizer.learned.TrainingCurve;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Recomputer;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.study.PlotFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lookahead render}. */
@Command(
        name = "render",
        description = "Makes pictures (.svg, .png), a page of steps (.html), Graphviz (.dot) or a table (.csv).")
final class RenderCommand implements Runnable {
    /** A picture shows the tree around its node, so a search without limits goes this much further. */
    private static final int NODES_BEYOND = 5000;

    @Mixin
    private final ModelArgument model = new ModelArgument();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "Where to write; its ending says what.")
    private Path out = Path.of("");

    @Option(
            names = "--view",
            split = ",",
            paramLabel = "NAME",
            description =
                    "For a picture: graph, paths, tree, look-ahead (these four by default), problem, algorithm, variable, overview, timeline, reward, training. For .dot: graph or tree. For .csv: look-ahead, findings or nodes.")
    private List<String> views = new ArrayList<>();

    @Option(
            names = "--node",
            paramLabel = "N",
            converter = Converters.NotNegative.class,
            description = "The node to show, or a page's first (default: 0).")
    private int node;

    @Option(
            names = "--look-ahead",
            paramLabel = "K",
            converter = Converters.NotNegative.class,
            description = "Show the node's Kth look-ahead, from 1.")
    private int lookAhead;

    @Option(
            names = "--to",
            paramLabel = "N",
            converter = Converters.NotNegative.class,
            description = "A page's last node (default: five on).")
    private @Nullable Integer to;

    @Option(names = "--dark", description = "Use the dark theme.")
    private boolean dark;

    @Mixin
    private final SearchFlags flags = new SearchFlags();

    @Mixin
    private final Terminal terminal = new Terminal();

    @Override
    public void run() {
        BiConsumer<Trace, Function<Position, Snapshot>> export = export();
        if (model.files().stream().anyMatch(file -> InputKinds.isSameFile(file, out))) {
            throw new InputException(out.toString(), "that would overwrite the input; give --out another name");
        }
        unusedFlags().forEach(terminal::warn);
        if (OpenedWeightsFile.isWeights(model.files())) {
            drawCurve(Path.of(model.location()));
        } else {
            exportRun(export);
        }
        JsonObject json = new JsonObject();
        json.addProperty("out", out.toString());
        terminal.answer(() -> json, List::of);
    }

    private List<String> unusedFlags() {
        UnusedFlagWarnings warnings = model.unusedFlags();
        if (OpenedWeightsFile.isWeights(model.files())) {
            String when = "on a weights file";
            return Stream.concat(
                            warnings.withoutSearch(when).stream(),
                            warnings.among(when, "--node", "--look-ahead", "--to").stream())
                    .toList();
        }
        String kind = Exports.kindOf(out);
        String when = "on a ." + kind + " file";
        // On a model, --node and --to also say how far a search without limits goes.
        boolean setLength = !model.isTrace() && flags.settings().limits().equals(Limits.NONE);
        UnusedFlagWarnings checked = setLength && !isPicture() ? warnings.except("--node", "--to") : warnings;
        return switch (kind) {
            case "html" -> checked.among(when, "--view", "--look-ahead", "--dark");
            case "csv" -> checked.among(when, "--node", "--look-ahead", "--to", "--dark");
            case "dot" ->
                views.contains("tree")
                        ? checked.among(when + " of the tree", "--node", "--look-ahead", "--to", "--dark")
                        : checked.among(when, "--to", "--dark");
            default -> checked.among(when, "--to");
        };
    }

    private void drawCurve(Path weights) {
        if (!isPicture() || views.stream().anyMatch(name -> view(name) != ExportedView.TRAINING)) {
            throw new InputException(weights.toString(), "a weights file has one view, training, as .svg or .png");
        }
        PlotFiles.write(
                TrainingCurve.of(TrainedNetwork.parse(TrainedNetwork.load(weights))),
                dark ? Theme.DARK : Theme.LIGHT,
                out);
    }

    private void exportRun(BiConsumer<Trace, Function<Position, Snapshot>> export) {
        Trace trace = model.trace(
                flags,
                terminal,
                flags.settings().limits().equals(Limits.NONE)
                        ? (long) Math.max(node, to == null || isPicture() ? 0 : to) + NODES_BEYOND
                        : 0);
        model.requireNode(trace, node);
        if (lookAhead
                > trace.choice(node).map(choice -> choice.lookAheads().size()).orElse(0)) {
            throw new InputException(model.location(), "node " + node + " has no look-ahead " + lookAhead);
        }
        export.accept(trace, snapshots(trace));
    }

    /** Chosen before the search, so that a wrong name is reported at once. */
    private BiConsumer<Trace, Function<Position, Snapshot>> export() {
        Position position = new Position(node, lookAhead - 1);
        switch (Exports.kindOf(out)) {
            case "svg", "png" -> {
                List<ExportedView> wanted = views.isEmpty()
                        ? List.of(ExportedView.GRAPH, ExportedView.PATHS, ExportedView.TREE, ExportedView.LOOK_AHEAD)
                        : views.stream().map(this::view).toList();
                return (trace, snapshots) -> Exports.picture(
                        ExportedView.sheet(wanted, snapshots.apply(position), dark ? Theme.DARK : Theme.LIGHT), out);
            }
            case "html" -> {
                return (trace, snapshots) -> Exports.text(
                        page -> page.print(StepsPage.of(
                                trace,
                                node,
                                Math.min(to == null ? node + 5 : Math.max(node, to), trace.size() - 1),
                                snapshots)),
                        out);
            }
            case "dot" -> {
                boolean graph = oneOf("graph", "tree").equals("graph");
                return (trace, snapshots) -> Exports.text(
                        graph ? file -> Dot.graph(snapshots.apply(position), file) : file -> Dot.tree(trace, file),
                        out);
            }
            case "csv" -> {
                String table = oneOf("look-ahead", "findings", "nodes");
                return (trace, snapshots) -> Exports.text(
                        switch (table) {
                            case "nodes" -> file -> Csv.nodes(trace, file);
                            case "findings" ->
                                file -> Csv.findings(trace, new ChocoBackend().audit(trace, new Progress()), file);
                            default -> file -> Csv.lookAheads(trace, file);
                        },
                        out);
            }
            default -> throw new InputException(out.toString(), "the name must end in .svg, .png, .html, .dot or .csv");
        }
    }

    private boolean isPicture() {
        return List.of("svg", "png").contains(Exports.kindOf(out));
    }

    private ExportedView view(String name) {
        try {
            return Keywords.parse(ExportedView.class, name);
        } catch (IllegalArgumentException e) {
            throw new InputException("--view", String.valueOf(e.getMessage()));
        }
    }

    /** The view that was asked for, or else the first. */
    private String oneOf(String... allowed) {
        if (views.size() > 1 || !List.of(allowed).containsAll(views)) {
            throw new InputException(out.toString(), "such a file takes one --view: " + String.join(" or ", allowed));
        }
        return views.isEmpty() ? allowed[0] : views.get(0);
    }

    private Function<Position, Snapshot> snapshots(Trace trace) {
        try {
            return Recomputer.snapshots(trace, model.inspector(trace));
        } catch (InputException noModel) {
            if (trace.header().hasModel()) {
                terminal.warn("Domains are left out: " + noModel.getMessage());
            }
            return position -> new Snapshot(trace, position, null);
        }
    }
}
