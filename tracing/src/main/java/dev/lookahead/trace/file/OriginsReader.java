package dev.lookahead.trace.file;

import dev.lookahead.graph.Expression;
import dev.lookahead.graph.Group;
import dev.lookahead.graph.IntList;
import dev.lookahead.graph.LoopValue;
import dev.lookahead.graph.Origin;
import dev.lookahead.graph.SourceFile;
import dev.lookahead.graph.Span;
import dev.lookahead.graph.ValueNames;
import dev.lookahead.io.JsonFields;
import java.util.List;
import java.util.function.Function;

/** Reads what {@link OriginsWriter} wrote. A header without origins gives {@link Origin#NONE} throughout. */
public final class OriginsReader {
    private final List<SourceFile> files;
    private final List<Expression> expressions;
    private final List<LoopValue> loopValues;
    private final List<ValueNames> valueNames;

    public OriginsReader(JsonFields header) {
        files = table(
                header,
                "files",
                file -> new SourceFile(
                        file.text("name"), file.keyword("language", SourceFile.Language.class), file.text("text")));
        List<Group> groups =
                table(header, "groups", group -> new Group(group.text("name"), group.text("label"), span(group)));
        expressions = table(
                header,
                "expressions",
                each -> new Expression(each.text("text"), span(each), entry(groups, each.integer("group"), "group")));
        loopValues = table(header, "loopValues", loop -> new LoopValue(loop.text("name"), loop.text("value")));
        valueNames = table(header, "valueNames", each -> new ValueNames(each.integer("first"), each.texts("names")));
    }

    public List<SourceFile> files() {
        return files;
    }

    public Origin origin(JsonFields vertex) {
        Origin origin = vertex.has("origin") ? origin(vertex.integers("origin")) : Origin.NONE;
        return vertex.has("label") ? origin.named(vertex.text("label")) : origin;
    }

    /** The reverse of {@link OriginsWriter#positions}. */
    public Origin origin(IntList positions) {
        JsonFields.require(!positions.isEmpty(), "an origin is empty");
        return new Origin(
                entry(expressions, positions.at(0), "expression"),
                positions
                        .ints()
                        .skip(1)
                        .mapToObj(position -> entry(loopValues, position, "loop value"))
                        .toList());
    }

    public ValueNames valueNames(JsonFields variable) {
        return variable.has("valueNames")
                ? entry(valueNames, variable.integer("valueNames"), "list of value names")
                : ValueNames.NONE;
    }

    private static Span span(JsonFields fields) {
        if (!fields.has("span")) {
            return Span.NONE;
        }
        IntList at = fields.integers("span");
        JsonFields.require(
                at.size() == 4 && at.ints().allMatch(n -> n >= 0), "a span is not two lines and two columns");
        return new Span(fields.text("file"), at.at(0), at.at(1), at.at(2), at.at(3));
    }

    private static <T> List<T> table(JsonFields header, String key, Function<JsonFields, T> read) {
        return header.has("origins")
                ? header.object("origins").objects(key).stream().map(read).toList()
                : List.of();
    }

    private static <T> T entry(List<T> table, int position, String what) {
        if (position < 0 || position >= table.size()) {
            throw new IllegalArgumentException("the origins have no " + what + " " + position);
        }
        return table.get(position);
    }
}
