package dev.lookahead.models.qap;

import dev.lookahead.models.input.ModelFormat;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.models.input.NumberLines;
import dev.lookahead.models.input.WordReader;
import dev.lookahead.search.ProblemBuilder;
import java.util.Map;

/** QAPLIB's {@code .dat} files (Burkard, Karisch and Rendl): the size, the flows, then the distances. */
public final class QaplibFormat implements ModelFormat {
    private static final int MOST_FACILITIES = 256;

    @Override
    public String id() {
        return "qaplib";
    }

    @Override
    public String title() {
        return "QAPLIB";
    }

    /** Some copies give the optimum beside the size; it is then larger than a count of machines could be. */
    @Override
    public boolean recognises(ModelText text) {
        NumberLines numbers = NumberLines.of(text);
        return !numbers.hasPreamble()
                && (numbers.width(0) == 1
                        || (numbers.width(0) == 2
                                && numbers.width(1) > 2
                                && numbers.width(1) <= numbers.first(0)
                                && numbers.width(1) != numbers.first(1)
                                && numbers.width(1) != 2 * numbers.first(1)
                                && numbers.first(1) > 100));
    }

    @Override
    public void read(ModelText text, Map<String, String> options, ProblemBuilder builder) {
        WordReader words = new WordReader(text, '#');
        int size = words.nextInteger("the number of facilities", 1, MOST_FACILITIES);
        int extra = words.restOfLine();
        for (int i = 0; extra <= 2 && size > 1 && i < extra; i++) {
            words.nextNumber("the known optimum");
        }
        int[][] flows = words.nextMatrix(size, size, "a flow", 0);
        int[][] distances = words.nextMatrix(size, size, "a distance", 0);
        words.requireEnd("two matrices of size " + size);
        new QapModel(flows, distances).build(text.file(), builder);
    }
}
