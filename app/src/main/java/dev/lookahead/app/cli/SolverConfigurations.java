package dev.lookahead.app.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.lookahead.app.wiring.WindowLauncher;
import dev.lookahead.io.AtomicFile;
import dev.lookahead.io.InputException;
import dev.lookahead.io.Json;
import dev.lookahead.io.Keywords;
import dev.lookahead.models.flatzinc.MiniZincLibrary;
import dev.lookahead.settings.Preset;
import dev.lookahead.settings.RestartPolicy;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The files by which MiniZinc knows Lookahead. {@code --solver} matches a configuration's id, the id's last part, its
 * name and its tags, so the two share none of these. Both take FlatZinc: to a solver that takes .mzn files, MiniZinc passes
 * neither -r nor -t, and it formats none of that solver's output.
 */
final class SolverConfigurations {
    private SolverConfigurations() {}

    /** Returns what it wrote. The command is the words that start Lookahead. */
    static List<Path> write(Path folder, List<String> command) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder.toString(), "cannot write: it is not a folder");
        }
        Path library = folder.resolve(MiniZincLibrary.REGISTERED);
        try {
            MiniZincLibrary.write(library);
        } catch (IOException e) {
            throw InputException.of(library, "write", e);
        }
        return List.of(write(folder, command, false), write(folder, command, true), library);
    }

    private static Path write(Path folder, List<String> command, boolean window) {
        String id = window ? "lookahead-window" : "lookahead";
        List<String> executable = new ArrayList<>(command);
        executable.addAll(List.of("flatzinc", window ? "--window" : "--compiled"));
        JsonObject json = new JsonObject();
        json.addProperty("id", "dev." + id);
        json.addProperty("name", window ? "Lookahead window" : "Lookahead");
        json.addProperty(
                "description",
                window ? "Shows why the search picked each value" : "Choco, with value heuristics that look ahead");
        json.addProperty("version", WindowLauncher.version());
        json.add("executable", Json.texts(executable));
        json.addProperty("mznlib", "./" + MiniZincLibrary.REGISTERED);
        json.add("stdFlags", Json.texts(FlatZincFlags.STANDARD));
        json.add("extraFlags", extraFlags());
        json.addProperty("supportsFzn", true);
        json.addProperty("needsSolns2Out", true);
        json.addProperty("needsPathsFile", window);
        json.addProperty("needsMznExecutable", window);
        json.addProperty("needsStdlibDir", window);
        json.addProperty("isGUIApplication", window);
        Path file = folder.resolve(id + ".msc");
        AtomicFile.writeText(
                file,
                new GsonBuilder()
                                .setPrettyPrinting()
                                .disableHtmlEscaping()
                                .create()
                                .toJson(json) + "\n");
        return file;
    }

    /** Each is a name, a description, a type and a default. */
    private static JsonArray extraFlags() {
        List<List<String>> flags = List.of(
                List.of(
                        "--preset",
                        "Heuristics and tactics, in place of the search annotation",
                        choices(Stream.of(Preset.values()).map(Keywords::of)),
                        "strong"),
                List.of(
                        "--value",
                        "Value heuristic",
                        choices(Stream.of(ValueSelection.values()).map(ValueSelection::keyword)),
                        "annotation"),
                List.of(
                        "--variable",
                        "Variable heuristic",
                        choices(Stream.of(VariableOrder.values()).map(VariableOrder::keyword)),
                        "annotation"),
                List.of(
                        "--restarts",
                        "Restarts",
                        choices(Stream.of(RestartPolicy.values()).map(Keywords::of)),
                        "none"),
                List.of("--rf-keep", "Constraints, or kinds of constraint, that RF always runs", "string", ""),
                List.of("--rf-slack", "How much longer than the shortest the paths that RF runs may be", "int", "0"),
                List.of("--node-limit", "Stop after this many nodes", "int", "0"),
                List.of("--trace", "Record the search to this file", "string", ""));
        return Json.array(flags, Json::texts);
    }

    private static String choices(Stream<String> keywords) {
        return keywords.collect(Collectors.joining(":", "opt:", ""));
    }
}
