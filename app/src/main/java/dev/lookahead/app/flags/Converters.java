package dev.lookahead.app.flags;

import dev.lookahead.io.InputException;
import dev.lookahead.io.Keywords;
import dev.lookahead.io.Quantities;
import java.util.function.Function;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Picocli converters for the numbers, times and keywords that flags take. */
public final class Converters {
    private Converters() {}

    /** Reports the parser's {@link IllegalArgumentException} in its own words, without the name of a class. */
    static <T> ITypeConverter<T> of(Function<String, T> parser) {
        return word -> parse(parser, word);
    }

    static <E extends Enum<E>> ITypeConverter<E> keyword(Class<E> type) {
        return of(word -> Keywords.parse(type, word));
    }

    private static <T> T parse(Function<String, T> parser, String word) {
        try {
            return parser.apply(word);
        } catch (IllegalArgumentException | InputException e) {
            throw new TypeConversionException(String.valueOf(e.getMessage()));
        }
    }

    public static final class Positive implements ITypeConverter<Long> {
        @Override
        public Long convert(String word) {
            return parse(Quantities::positive, word);
        }
    }

    public static final class NotNegative implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String word) {
            return parse(Quantities::notNegative, word);
        }
    }

    public static final class Millis implements ITypeConverter<Long> {
        @Override
        public Long convert(String word) {
            return parse(Quantities::millis, word);
        }
    }
}
