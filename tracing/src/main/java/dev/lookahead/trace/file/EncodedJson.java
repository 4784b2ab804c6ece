package dev.lookahead.trace.file;

import com.google.gson.stream.JsonWriter;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.EncodedVariable;
import dev.lookahead.graph.IntList;
import dev.lookahead.io.JsonFields;
import dev.lookahead.io.Keywords;
import java.io.IOException;
import java.util.List;

/** The sets, floats and optional variables in a trace's header. */
final class EncodedJson {
    private EncodedJson() {}

    static void write(List<EncodedVariable> encoded, OriginsWriter origins, JsonWriter out) throws IOException {
        if (encoded.isEmpty()) {
            return;
        }
        out.name("encoded").beginArray();
        for (EncodedVariable each : encoded) {
            out.beginObject().name("name").value(each.id());
            if (!each.name().equals(each.id())) {
                out.name("label").value(each.name());
            }
            NodeJson.write(each.variables(), out.name("variables"));
            if (each instanceof EncodedVariable.SetOfIntegers set) {
                NodeJson.write(set.values(), out.name("values"));
                origins.write(set.valueNames());
            } else if (each instanceof EncodedVariable.Fractional fraction) {
                out.name("denominator").value(fraction.denominator());
            } else if (each instanceof EncodedVariable.OptionalValue optional) {
                out.name("presence").value(Keywords.of(optional.presence()));
            }
            out.endObject();
        }
        out.endArray();
    }

    static List<EncodedVariable> read(JsonFields header, ConstraintGraph graph, OriginsReader origins) {
        int declared = graph.declaredCount();
        return header.has("encoded")
                ? header.objects("encoded").stream()
                        .map(each -> read(each, declared, origins))
                        .toList()
                : List.of();
    }

    private static EncodedVariable read(JsonFields each, int declared, OriginsReader origins) {
        String id = each.text("name");
        String name = each.text("label", id);
        IntList variables = each.integers("variables");
        String misfit = "the encoding of " + id + " does not fit the variables";
        JsonFields.require(variables.ints().allMatch(v -> v >= 0 && v < declared), misfit);
        if (each.has("values")) {
            JsonFields.require(each.integers("values").size() == variables.size(), misfit);
            return new EncodedVariable.SetOfIntegers(
                    id, name, each.integers("values"), origins.valueNames(each), variables);
        }
        if (each.has("presence")) {
            JsonFields.require(variables.size() == 1 || variables.size() == 2, misfit);
            return new EncodedVariable.OptionalValue(
                    id,
                    name,
                    each.keyword("presence", EncodedVariable.Presence.class),
                    variables.at(0),
                    variables.at(variables.size() - 1));
        }
        JsonFields.require(variables.size() == 1 && each.count("denominator") > 0, misfit);
        return new EncodedVariable.Fractional(id, name, variables.at(0), each.count("denominator"));
    }
}
