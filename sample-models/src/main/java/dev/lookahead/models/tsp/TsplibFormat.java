package dev.lookahead.models.tsp;

import dev.lookahead.models.input.ModelFormat;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.search.ProblemBuilder;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** TSPLIB's {@code .tsp} and {@code .atsp} files (Gerhard Reinelt). */
public final class TsplibFormat implements ModelFormat {
    private static final Pattern KEYWORD = Pattern.compile("(?im)^\\h*(NAME|TYPE|DIMENSION|EDGE_WEIGHT_TYPE)\\h*:");
    private static final Pattern MATRIX = Pattern.compile("(?i)EDGE_WEIGHT_SECTION");

    @Override
    public String id() {
        return "tsplib";
    }

    @Override
    public String title() {
        return "TSPLIB";
    }

    @Override
    public boolean recognises(ModelText text) {
        return KEYWORD.matcher(text.head()).find();
    }

    @Override
    public void read(ModelText text, Map<String, String> options, ProblemBuilder builder) {
        TsplibReader reader = new TsplibReader(text);
        int[][] distances = reader.distances();
        AllowedArcs arcs = builder.revision() == 1
                ? AllowedArcs.all(text.file(), distances)
                : AllowedArcs.usable(text.file(), distances);
        TspModel.build(arcs, builder);
        builder.problemPicture(CityMap.of(arcs, reader.placesToDraw()));
    }

    @Override
    public Optional<String> caveat(ModelText text) {
        return MATRIX.matcher(text.text()).find()
                ? AllowedArcs.usable(text.file(), new TsplibReader(text).distances())
                        .caveat()
                : Optional.empty();
    }
}
