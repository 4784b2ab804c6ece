package dev.lookahead.app.cli;

import dev.lookahead.app.flags.Converters;
import dev.lookahead.app.wiring.ChocoBackend;
import dev.lookahead.app.wiring.ReceivedRuns;
import dev.lookahead.app.wiring.WindowLauncher;
import dev.lookahead.cpprofiler.CpProfilerServer;
import dev.lookahead.io.InputException;
import dev.lookahead.trace.Caveats;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lookahead listen}. */
@Command(
        name = "listen",
        description = "Shows the search trees that Gecode, Chuffed or Choco send by the CP-Profiler protocol.")
final class ListenCommand implements Callable<Integer> {
    private static final int HIGHEST_PORT = 65_535;

    @Option(
            names = "--port",
            paramLabel = "N",
            converter = Converters.NotNegative.class,
            description = "The port, on the loopback address; 0 for any that is free (default: 6565).")
    private int port = 6565;

    @Option(
            names = "--trace",
            paramLabel = "FILE",
            description = "Record one execution to FILE, with no window, and exit.")
    private @Nullable Path traceFile;

    @Mixin
    private final Terminal terminal = new Terminal();

    @Override
    public Integer call() {
        if (port > HIGHEST_PORT) {
            throw new InputException("port " + port, "the highest is " + HIGHEST_PORT);
        }
        return traceFile == null ? show() : record(traceFile);
    }

    private int show() {
        ReceivedRuns receivedRuns = new ReceivedRuns(terminal::warn);
        try (CpProfilerServer server = listen(receivedRuns)) {
            Optional<String> obstacle =
                    WindowLauncher.open(new ChocoBackend(receivedRuns), receivedRuns.waiting(server.port()));
            obstacle.ifPresent(
                    reason -> terminal.warn(reason + "\n'lookahead listen --trace FILE' needs none either."));
            return obstacle.isPresent() ? 1 : 0;
        }
    }

    @SuppressWarnings("try") // The monitor only needs to be open.
    private int record(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new InputException(file.toString(), "cannot write: no such folder");
        }
        FirstRunRecorder first = new FirstRunRecorder(file, terminal);
        try (CpProfilerServer server = listen(first);
                CommandMonitor monitor = new CommandMonitor(terminal, first::progress, () -> {
                    server.close();
                    first.giveUpUnlessStarted();
                })) {
            first.await().ifPresent(trace -> {
                Caveats.incomplete(trace).ifPresent(terminal::warn);
                ResultReport report = ResultReport.of(trace);
                terminal.answer(report::json, report::words);
            });
            return 0;
        }
    }

    private CpProfilerServer listen(CpProfilerServer.Listener listener) {
        CpProfilerServer server = new CpProfilerServer(port, listener);
        terminal.warn("Listening on 127.0.0.1:" + server.port());
        return server;
    }
}
