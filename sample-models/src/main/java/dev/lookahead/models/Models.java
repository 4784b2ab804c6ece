package dev.lookahead.models;

import static java.util.stream.Collectors.joining;

import dev.lookahead.models.input.Contents;
import dev.lookahead.models.input.ModelFormat;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.models.tsp.TsplibFormat;
import dev.lookahead.models.xcsp.XcspFormat;
import dev.lookahead.search.Problem;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.trace.InputException;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.VariableOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Opens models. Every failure is an {@link InputException}. A new format is a class and an entry here. */
public final class Models {
    private static final List<ModelFormat> FORMATS = List.of(new XcspFormat(), new TsplibFormat());

    private Models() {}

    /** Opens a file, recognised by its content, or {@code sample:NAME}. */
    public static Problem open(String location) {
        if (location.startsWith(Sample.PREFIX)) {
            return build(Sample.named(location).source());
        }
        Path path = Contents.path(location);
        byte[] content = Contents.read(path);
        ModelText text = ModelText.of(location, content);
        ModelFormat format = FORMATS.stream()
                .filter(candidate -> candidate.recognises(text))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        location,
                        1,
                        "not a model in a format that Lookahead reads ("
                                + FORMATS.stream().map(ModelFormat::title).collect(joining(", ")) + ")"));
        return build(format, text, new ModelSource(String.valueOf(path.getFileName()), format.id(), Map.of(), content));
    }

    /** Builds a fresh copy of a model from its source alone. It reads no file and runs no command. */
    public static Problem build(ModelSource source) {
        ModelFormat format = FORMATS.stream()
                .filter(candidate -> candidate.id().equals(source.format()))
                .findFirst()
                .orElseThrow(() ->
                        new InputException(source.name(), "the trace holds no model that this version can rebuild"));
        return build(format, ModelText.of(source.name(), source.content()), source);
    }

    private static Problem build(ModelFormat format, ModelText text, ModelSource source) {
        ProblemBuilder builder = new ProblemBuilder(source);
        format.read(text, source.options(), builder);
        return "input".equals(source.options().get(Sample.ORDER))
                ? builder.build().withDefaultOrder(VariableOrder.INPUT)
                : builder.build();
    }
}
