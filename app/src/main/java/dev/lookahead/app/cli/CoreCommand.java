package dev.lookahead.app.cli;

import com.google.gson.JsonObject;
import dev.lookahead.app.flags.Converters;
import dev.lookahead.audit.CoreFinder;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.io.InputException;
import dev.lookahead.search.Problem;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.inspection.Core;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.visualizer.core.CoreNarration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lookahead core}. */
@Command(name = "core", description = "Finds a minimal set of a model's constraints that has no solution.")
final class CoreCommand implements Runnable {
    @Mixin
    private final ModelArgument argument = new ModelArgument();

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = Converters.Millis.class,
            description = "Stop after this long, with the smallest set so far: 500ms, 10s, 5m, 1h.")
    private long millis;

    @Mixin
    private final Terminal terminal = new Terminal();

    @Override
    @SuppressWarnings("try") // The supervision works by being open.
    public void run() {
        TraceHeader header = argument.isTrace()
                ? argument.readTrace().header()
                : argument.search(RunSettings.DEFAULT).header();
        if (!header.hasModel()) {
            throw new InputException(argument.location(), "this is another solver's search, which holds no model");
        }
        if (argument.isTrace()) {
            argument.idleFlags().among("on a trace", "--problem").forEach(terminal::warn);
        }
        header.settings()
                .betterThan()
                .ifPresent(bound -> terminal.warn(argument.location() + ": its run had to beat " + bound
                        + ", but that is no constraint of the model, and is left out"));
        Supplier<Problem> copies = argument.copies(header.source());
        Progress progress = new Progress();
        try (CommandMonitor commandMonitor = new CommandMonitor(terminal, progress::toString, progress::cancel)) {
            Core core = new CoreFinder(copies, millis, progress).find(header.graph());
            terminal.answer(() -> json(core, header.graph()), () -> words(core, header.graph()));
        }
    }

    private static JsonObject json(Core core, ConstraintGraph graph) {
        JsonObject json = new JsonObject();
        json.addProperty("status", core.verdict().name());
        json.add("constraints", Json.texts(graph.constraintNames(core.constraints())));
        json.add("premises", Json.texts(graph.constraintNames(core.premises())));
        json.add("assumed", Json.texts(graph.assumed()));
        json.add("restsOn", Json.texts(core.restsOn()));
        json.addProperty("minimal", core.minimal());
        json.addProperty("searches", core.searches());
        json.addProperty("sentence", CoreNarration.of(core, graph));
        return json;
    }

    private static List<String> words(Core core, ConstraintGraph graph) {
        List<GraphConstraint> members =
                core.members().stream().map(graph::constraint).toList();
        int width =
                members.stream().mapToInt(each -> each.name().length()).max().orElse(0);
        return Stream.concat(
                        Stream.of(CoreNarration.of(core, graph)),
                        members.stream()
                                .map(each -> "  " + each.name()
                                        + " ".repeat(width - each.name().length() + 2) + each.text()
                                        + (each.note().isEmpty() ? "" : "  (" + each.note() + ")")))
                .toList();
    }
}
