package dev.lookahead.trace.file;

import com.google.gson.stream.JsonWriter;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.GraphVariable;
import dev.lookahead.graph.IntList;
import dev.lookahead.io.JsonFields;
import dev.lookahead.io.Keywords;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.SettingsJson;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.ProblemPicture;
import dev.lookahead.trace.TraceHeader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A trace file's first line. */
final class HeaderJson {
    static final String FORMAT = "lookahead-trace";
    static final int VERSION = 3;

    private HeaderJson() {}

    static void write(TraceHeader header, JsonWriter out) throws IOException {
        out.beginObject().name("format").value(FORMAT).name("version").value(VERSION);
        SettingsJson.write(header.settings(), out.name("settings"));
        out.name("direction").value(Keywords.of(header.direction()));
        OriginsWriter origins = new OriginsWriter(out);
        write(header.graph(), origins, out);
        out.name("scenery")
                .beginObject()
                .name("kind")
                .value(Keywords.of(header.problemPicture().kind()))
                .name("lists")
                .beginObject();
        for (Map.Entry<String, IntList> list :
                new TreeMap<>(header.problemPicture().lists()).entrySet()) {
            NodeJson.write(list.getValue(), out.name(list.getKey()));
        }
        out.endObject().endObject();
        EncodedJson.write(header.encoded(), origins, out);
        origins.writeTables(header.graph().files());
        ModelSource source = header.source();
        out.name("model")
                .beginObject()
                .name("name")
                .value(source.name())
                .name("format")
                .value(source.format());
        out.name("revision").value(source.revision());
        out.name("options").beginObject();
        for (Map.Entry<String, String> option : source.options().entrySet()) {
            out.name(option.getKey()).value(option.getValue());
        }
        out.endObject().name("base64").value(Base64.getEncoder().encodeToString(source.content()));
        out.endObject().endObject();
    }

    private static void write(ConstraintGraph graph, OriginsWriter origins, JsonWriter out) throws IOException {
        if (graph.objective() != ConstraintGraph.NONE) {
            out.name("objective").value(graph.objective());
        }
        out.name("variables").beginArray();
        for (int v = 0; v < graph.variables().size(); v++) {
            GraphVariable variable = graph.variable(v);
            out.beginObject().name("name").value(variable.id()).name("role").value(Keywords.of(variable.role()));
            if (variable.vertex() != v) {
                out.name("vertex").value(variable.vertex());
            }
            if (variable.symbolic()) {
                out.name("symbolic").value(true);
            }
            origins.write(variable.origin());
            origins.write(variable.valueNames());
            out.endObject();
        }
        out.endArray().name("constraints").beginArray();
        for (GraphConstraint constraint : graph.constraints()) {
            out.beginObject().name("name").value(constraint.id()).name("kind").value(constraint.kind());
            out.name("text").value(constraint.text());
            if (!constraint.note().isEmpty()) {
                out.name("note").value(constraint.note());
            }
            NodeJson.write(constraint.scope(), out.name("scope"));
            origins.write(constraint.origin());
            out.endObject();
        }
        write(graph.symbols(), out.endArray().name("symbols"));
    }

    static void write(List<String> texts, JsonWriter out) throws IOException {
        out.beginArray();
        for (String text : texts) {
            out.value(text);
        }
        out.endArray();
    }

    static TraceHeader read(JsonFields header) {
        JsonFields.require(FORMAT.equals(header.text("format", "")), "not a Lookahead trace");
        int version = header.integer("version");
        JsonFields.require(
                version <= VERSION,
                "this is trace format version " + version + ", from a newer Lookahead; this one reads up to version "
                        + VERSION);
        JsonFields.require(version >= 1, "there is no trace format version " + version);
        Direction direction = header.keyword("direction", Direction.class);
        JsonFields.require(
                header.has("objective") == (direction != Direction.SATISFY), "\"objective\" contradicts \"direction\"");
        ModelSource source = readSource(header.object("model"));
        if (source.format().equals(TraceHeader.foreign("").source().format())) {
            return TraceHeader.foreign(source.name());
        }
        OriginsReader origins = new OriginsReader(header);
        ConstraintGraph graph = readGraph(header, origins);
        ProblemPicture problemPicture =
                header.has("scenery") ? readProblemPicture(header.object("scenery")) : ProblemPicture.NONE;
        JsonFields.require(problemPicture.fits(graph.declaredCount()), "the scenery does not fit the variables");
        RunSettings settings = SettingsJson.read(header.object("settings"));
        JsonFields.require(
                settings.betterThan().isEmpty() || direction != Direction.SATISFY, "\"betterThan\" needs an objective");
        return new TraceHeader(
                source, settings, direction, graph, problemPicture, EncodedJson.read(header, graph, origins));
    }

    private static ProblemPicture readProblemPicture(JsonFields problemPicture) {
        JsonFields lists = problemPicture.object("lists");
        return new ProblemPicture(
                problemPicture.keyword("kind", ProblemPicture.Kind.class),
                lists.json().keySet().stream().collect(Collectors.toMap(key -> key, lists::integers)));
    }

    private static ModelSource readSource(JsonFields model) {
        JsonFields options = model.object("options");
        Map<String, String> values =
                options.json().keySet().stream().collect(Collectors.toMap(key -> key, options::text));
        int revision = model.has("revision") ? model.integer("revision") : 1;
        JsonFields.require(
                revision >= 1 && revision <= ModelSource.LATEST_REVISION,
                "its model needs revision " + revision + " of the readers; this Lookahead has 1 to "
                        + ModelSource.LATEST_REVISION);
        return new ModelSource(
                model.text("name"),
                model.text("format"),
                values,
                Base64.getDecoder().decode(model.text("base64")),
                revision);
    }

    private static ConstraintGraph readGraph(JsonFields header, OriginsReader origins) {
        List<GraphVariable> variables = new ArrayList<>();
        boolean auxiliary = false;
        for (JsonFields variable : header.objects("variables")) {
            int own = variables.size();
            int vertex = variable.has("vertex") ? variable.integer("vertex") : own;
            JsonFields.require(
                    vertex == own || isVertex(vertex, variables), "variable " + own + " has no such vertex: " + vertex);
            GraphVariable.Role role = variable.keyword("role", GraphVariable.Role.class);
            JsonFields.require(
                    !auxiliary || role == GraphVariable.Role.AUXILIARY, "auxiliary variables must come last");
            auxiliary = role == GraphVariable.Role.AUXILIARY;
            variables.add(new GraphVariable(
                    variable.text("name"),
                    role,
                    vertex,
                    variable.flag("symbolic"),
                    origins.origin(variable),
                    origins.valueNames(variable)));
        }
        List<GraphConstraint> constraints = new ArrayList<>();
        for (JsonFields constraint : header.objects("constraints")) {
            IntList scope = constraint.integers("scope");
            JsonFields.require(
                    scope.ints().allMatch(v -> isVertex(v, variables)),
                    "constraint " + constraints.size() + " has an unknown variable in its scope");
            constraints.add(new GraphConstraint(
                    constraint.text("name"),
                    constraint.text("kind"),
                    constraint.text("text"),
                    constraint.text("note", ""),
                    scope,
                    origins.origin(constraint)));
        }
        int objective = header.has("objective") ? header.integer("objective") : ConstraintGraph.NONE;
        JsonFields.require(
                !header.has("objective") || (objective >= 0 && objective < variables.size()),
                "the objective is no variable");
        return new ConstraintGraph(variables, constraints, objective, header.texts("symbols"), origins.files());
    }

    private static boolean isVertex(int index, List<GraphVariable> variables) {
        return index >= 0 && index < variables.size() && variables.get(index).vertex() == index;
    }
}
