package dev.lookahead.trace.file;

import com.google.gson.stream.JsonWriter;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.EncodedVariable;
import dev.lookahead.graph.IntList;
import dev.lookahead.io.JsonFields;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The sets and floats in a trace's header. */
final class EncodedJson {
    private EncodedJson() {}

    static void write(List<EncodedVariable> encoded, JsonWriter out) throws IOException {
        if (encoded.isEmpty()) {
            return;
        }
        out.name("encoded").beginArray();
        for (EncodedVariable each : encoded) {
            out.beginObject().name("name").value(each.name());
            NodeJson.write(each.variables(), out.name("variables"));
            if (each instanceof EncodedVariable.SetOfIntegers set) {
                NodeJson.write(set.values(), out.name("values"));
            } else if (each instanceof EncodedVariable.Fractional fraction) {
                out.name("denominator").value(fraction.denominator());
            }
            out.endObject();
        }
        out.endArray();
    }

    static List<EncodedVariable> read(JsonFields header, ConstraintGraph graph) {
        List<EncodedVariable> encoded = new ArrayList<>();
        int declared = graph.declaredCount();
        for (JsonFields each : header.has("encoded") ? header.objects("encoded") : List.<JsonFields>of()) {
            String name = each.text("name");
            IntList variables = each.integers("variables");
            boolean isSet = each.has("values");
            JsonFields.require(
                    variables.ints().allMatch(v -> v >= 0 && v < declared)
                            && (isSet
                                    ? each.integers("values").size() == variables.size()
                                    : variables.size() == 1 && each.count("denominator") > 0),
                    "the encoding of " + name + " does not fit the variables");
            encoded.add(
                    isSet
                            ? new EncodedVariable.SetOfIntegers(name, each.integers("values"), variables)
                            : new EncodedVariable.Fractional(name, variables.at(0), each.count("denominator")));
        }
        return encoded;
    }
}
