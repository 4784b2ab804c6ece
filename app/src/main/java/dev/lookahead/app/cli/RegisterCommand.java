package dev.lookahead.app.cli;

import com.google.gson.JsonObject;
import dev.lookahead.io.InputException;
import dev.lookahead.io.Json;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lookahead register}. */
@Command(name = "register", description = "Makes Lookahead a solver for minizinc and the MiniZinc IDE.")
final class RegisterCommand implements Runnable {
    private static final String SEARCH_PATH = "MZN_SOLVER_PATH";

    @Option(
            names = "--to",
            paramLabel = "FOLDER",
            description = "Write the solver configurations here (default: your own MiniZinc solver folder).")
    private @Nullable Path to;

    @Mixin
    private final Terminal terminal = new Terminal();

    @Override
    public void run() {
        Optional<Path> usual = userFolder(System.getProperty("os.name"), System.getenv());
        Path folder = Optional.ofNullable(to)
                .or(() -> usual)
                .orElseThrow(() -> new InputException(
                        "register", "your home folder is not known, so name a folder for the solvers with --to"))
                .toAbsolutePath()
                .normalize();
        List<String> written = SolverConfigurations.write(folder, ownCommand()).stream()
                .map(Path::toString)
                .toList();
        boolean searched = Stream.concat(
                        usual.stream().map(Path::toString),
                        Stream.of(System.getenv().getOrDefault(SEARCH_PATH, "").split(File.pathSeparator, -1)))
                .anyMatch(each -> !each.isEmpty() && Path.of(each).normalize().equals(folder));
        terminal.answer(() -> json(folder, written), () -> words(folder, written, searched));
    }

    /** Where MiniZinc looks for a user's own solvers. Like MiniZinc, this goes by HOME, which Java's user.home ignores. */
    static Optional<Path> userFolder(String system, Map<String, String> environment) {
        boolean windows = system.startsWith("Windows");
        return Optional.ofNullable(environment.get(windows ? "APPDATA" : "HOME"))
                .filter(home -> !home.isEmpty())
                .map(home -> Path.of(home, windows ? "MiniZinc" : ".minizinc", "solvers"));
    }

    /**
     * The words that start this Lookahead from any folder. Windows has no launcher among them, since a batch file
     * mangles quoted arguments and stops at Ctrl-C to ask a question.
     */
    private static List<String> ownCommand() {
        String launcher = System.getProperty("lookahead.launcher");
        if (launcher != null) {
            // An IDE that is started from the desktop does not have the shell's variables.
            String java = System.getenv().getOrDefault("JAVA_HOME", "");
            return java.isEmpty()
                    ? List.of(launcher)
                    : List.of("/usr/bin/env", "JAVA_HOME=" + absolute(java), launcher);
        }
        List<String> words = new ArrayList<>();
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        if (Runtime.version().feature() >= 22) {
            words.add("--enable-native-access=ALL-UNNAMED");
        }
        List<String> classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(RegisterCommand::absolute)
                .toList();
        words.addAll(List.of("-cp", String.join(File.pathSeparator, classPath), "dev.lookahead.app.Main"));
        return words;
    }

    private static String absolute(String path) {
        return Path.of(path).toAbsolutePath().normalize().toString();
    }

    private static JsonObject json(Path folder, List<String> written) {
        JsonObject json = new JsonObject();
        json.addProperty("folder", folder.toString());
        json.add("files", Json.texts(written));
        return json;
    }

    private static List<String> words(Path folder, List<String> written, boolean searched) {
        List<String> lines = new ArrayList<>();
        written.forEach(file -> lines.add("Wrote " + file));
        lines.add("");
        if (!searched) {
            lines.add("Unless MiniZinc searches that folder already, name it first:");
            lines.add(
                    File.separatorChar == '\\'
                            ? "  set \"" + SEARCH_PATH + "=" + folder + "\""
                            : "  export " + SEARCH_PATH + "='"
                                    + folder.toString().replace("'", "'\\''") + "'");
        }
        lines.add("To solve a model, or to explore its search in the window:");
        lines.add("  minizinc --solver lookahead model.mzn data.dzn");
        lines.add("  minizinc --solver lookahead-window model.mzn data.dzn");
        lines.add("The MiniZinc IDE lists both once it is restarted. If you move Lookahead, register it again.");
        return lines;
    }
}
