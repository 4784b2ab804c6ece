package dev.lookahead.models.minizinc;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonWriter;
import dev.lookahead.graph.EncodedVariable;
import dev.lookahead.graph.IntList;
import dev.lookahead.graph.SourceFile;
import dev.lookahead.io.InputException;
import dev.lookahead.io.JsonFields;
import dev.lookahead.io.Keywords;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.trace.file.OriginsReader;
import dev.lookahead.trace.file.OriginsWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What FlatZinc loses of a MiniZinc model. It is kept as a comment on the FlatZinc's last line, so that a trace can rebuild
 * the model in its own words with no compiler.
 *
 * @param lines the origin of each line of the FlatZinc; empty if origins were not asked for
 */
public record CompilerNotes(
        List<SourceFile> files,
        Map<String, DeclaredVariable> variables,
        List<OptionalVariable> optionals,
        List<LineOrigin> lines) {
    public static final CompilerNotes NONE = new CompilerNotes(List.of(), Map.of(), List.of(), List.of());

    private static final String START = "\n% Lookahead's notes: ";
    private static final int VERSION = 1;

    /** Lines count from 1. */
    public LineOrigin ofLine(long line) {
        return line >= 1 && line <= lines.size() ? lines.get((int) line - 1) : LineOrigin.NONE;
    }

    /** The comment, to follow the FlatZinc. */
    public String asComment() {
        StringWriter text = new StringWriter().append(START);
        try (JsonWriter out = new JsonWriter(text)) {
            OriginsWriter origins = new OriginsWriter(out);
            out.beginObject().name("version").value(VERSION).name("variables").beginArray();
            for (Map.Entry<String, DeclaredVariable> each : variables.entrySet()) {
                write(each.getKey(), each.getValue(), origins, out);
            }
            out.endArray().name("optionals").beginArray();
            for (OptionalVariable each : optionals) {
                out.beginObject()
                        .name("name")
                        .value(each.name())
                        .name("position")
                        .value(each.position());
                out.name("presence").value(Keywords.of(each.presence()));
                out.name("occurs")
                        .value(each.occurs())
                        .name("value")
                        .value(each.value())
                        .endObject();
            }
            // One string, since JSON's objects would take more memory than the model: for each line,
            // the first letter of its relation and its origin's positions in the tables.
            StringJoiner packed = new StringJoiner(" ");
            for (LineOrigin line : lines) {
                packed.add(
                        line.origin().isKnown()
                                ? line.relation().name().charAt(0)
                                        + origins.positions(line.origin()).stream()
                                                .map(String::valueOf)
                                                .collect(joining(","))
                                : "-");
            }
            out.endArray().name("lines").value(packed.toString());
            origins.writeTables(files);
            out.endObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private static void write(String name, DeclaredVariable variable, OriginsWriter origins, JsonWriter out)
            throws IOException {
        out.beginObject().name("name").value(name);
        origins.write(variable.origin());
        origins.write(variable.valueNames());
        out.name("indexSets").beginArray();
        for (DeclaredVariable.IndexSet set : variable.indexSets()) {
            out.beginObject().name("first").value(set.first()).name("size").value(set.size());
            origins.write(set.names());
            out.endObject();
        }
        out.endArray().endObject();
    }

    /** The notes at the end of a FlatZinc file, or {@link #NONE}. */
    public static CompilerNotes of(ModelText flatZinc) {
        int start = flatZinc.text().lastIndexOf(START);
        if (start < 0) {
            return NONE;
        }
        try {
            return read(JsonFields.of(JsonParser.parseString(flatZinc.text().substring(start + START.length())), "it"));
        } catch (JsonParseException | IllegalArgumentException e) {
            throw new InputException(
                    flatZinc.file(), "the comment with Lookahead's notes, at its end, is damaged; remove it");
        }
    }

    private static CompilerNotes read(JsonFields notes) {
        JsonFields.require(notes.integer("version") == VERSION, "an unknown version");
        OriginsReader origins = new OriginsReader(notes);
        Map<String, DeclaredVariable> variables = new LinkedHashMap<>();
        for (JsonFields each : notes.objects("variables")) {
            List<DeclaredVariable.IndexSet> sets = each.objects("indexSets").stream()
                    .map(set -> new DeclaredVariable.IndexSet(
                            set.integer("first"), set.integer("size"), origins.valueNames(set)))
                    .toList();
            variables.put(
                    each.text("name"), new DeclaredVariable(origins.origin(each), sets, origins.valueNames(each)));
        }
        List<OptionalVariable> optionals = notes.objects("optionals").stream()
                .map(each -> new OptionalVariable(
                        each.text("name"),
                        each.integer("position"),
                        each.keyword("presence", EncodedVariable.Presence.class),
                        each.text("occurs"),
                        each.text("value")))
                .toList();
        Map<String, LineOrigin> distinct = new HashMap<>(Map.of("-", LineOrigin.NONE, "", LineOrigin.NONE));
        List<LineOrigin> lines = Pattern.compile(" ")
                .splitAsStream(notes.text("lines"))
                .map(packed -> distinct.computeIfAbsent(packed, any -> unpack(packed, origins)))
                .toList();
        return new CompilerNotes(origins.files(), variables, optionals, lines);
    }

    private static LineOrigin unpack(String packed, OriginsReader origins) {
        LineOrigin.Relation relation = Stream.of(LineOrigin.Relation.values())
                .filter(each -> each.name().charAt(0) == packed.charAt(0))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("an unknown relation"));
        return new LineOrigin(
                origins.origin(IntList.from(
                        Stream.of(packed.substring(1).split(",", -1)).mapToInt(Integer::parseInt))),
                relation);
    }
}
