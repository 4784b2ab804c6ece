package dev.lookahead.trace.file;

import com.google.gson.stream.JsonWriter;
import dev.lookahead.graph.Expression;
import dev.lookahead.graph.Group;
import dev.lookahead.graph.IntList;
import dev.lookahead.graph.LoopValue;
import dev.lookahead.graph.Origin;
import dev.lookahead.graph.SourceFile;
import dev.lookahead.graph.Span;
import dev.lookahead.graph.ValueNames;
import dev.lookahead.io.Keywords;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the origins in a trace's header. What many vertices share goes into a table, and they refer to it by position. */
public final class OriginsWriter {
    private final JsonWriter out;
    private final Map<Expression, Integer> expressions = new LinkedHashMap<>();
    private final Map<Group, Integer> groups = new LinkedHashMap<>();
    private final Map<LoopValue, Integer> loopValues = new LinkedHashMap<>();
    private final Map<ValueNames, Integer> valueNames = new LinkedHashMap<>();

    public OriginsWriter(JsonWriter out) {
        this.out = out;
    }

    /** Adds keys to the object of a variable or a constraint. */
    public void write(Origin origin) throws IOException {
        if (!origin.expression().equals(Origin.NONE.expression())) {
            NodeJson.write(positions(origin), out.name("origin"));
        }
        if (!origin.name().isEmpty()) {
            out.name("label").value(origin.name());
        }
    }

    public void write(ValueNames names) throws IOException {
        if (!names.names().isEmpty()) {
            out.name("valueNames").value(position(valueNames, names));
        }
    }

    /** Where the origin's expression, and then each of its loop values, will be in the tables. */
    public IntList positions(Origin origin) {
        int[] positions = new int[1 + origin.loops().size()];
        positions[0] = position(expressions, origin.expression());
        for (int i = 1; i < positions.length; i++) {
            positions[i] = position(loopValues, origin.loops().get(i - 1));
        }
        return IntList.of(positions);
    }

    /** Call it last, when every vertex has been written. */
    public void writeTables(List<SourceFile> files) throws IOException {
        if (files.isEmpty() && expressions.isEmpty() && valueNames.isEmpty()) {
            return;
        }
        out.name("origins").beginObject().name("files").beginArray();
        for (SourceFile file : files) {
            out.beginObject().name("name").value(file.name()).name("language").value(Keywords.of(file.language()));
            out.name("text").value(file.text()).endObject();
        }
        out.endArray().name("expressions").beginArray();
        for (Expression expression : expressions.keySet()) {
            out.beginObject()
                    .name("text")
                    .value(expression.text())
                    .name("group")
                    .value(position(groups, expression.group()));
            write(expression.span());
            out.endObject();
        }
        out.endArray().name("groups").beginArray();
        for (Group group : groups.keySet()) {
            out.beginObject().name("name").value(group.name()).name("label").value(group.label());
            write(group.span());
            out.endObject();
        }
        out.endArray().name("loopValues").beginArray();
        for (LoopValue loop : loopValues.keySet()) {
            out.beginObject()
                    .name("name")
                    .value(loop.name())
                    .name("value")
                    .value(loop.value())
                    .endObject();
        }
        out.endArray().name("valueNames").beginArray();
        for (ValueNames names : valueNames.keySet()) {
            HeaderJson.write(
                    names.names(),
                    out.beginObject().name("first").value(names.first()).name("names"));
            out.endObject();
        }
        out.endArray().endObject();
    }

    private void write(Span span) throws IOException {
        if (span.isKnown()) {
            out.name("file").value(span.file());
            NodeJson.write(IntList.of(span.line(), span.column(), span.endLine(), span.endColumn()), out.name("span"));
        }
    }

    private static <T> int position(Map<T, Integer> table, T entry) {
        return table.computeIfAbsent(entry, any -> table.size());
    }
}
