package dev.lookahead.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the settings dialog lets a user edit a setting whose values are of type {@code T}. */
public sealed interface DialogField<T> {
    String label();

    /** A drop-down list. */
    record Choice<T>(String label, List<Entry<T>> entries) implements DialogField<T> {
        /** One line of the list; a null value leaves the setting unset. */
        public record Entry<T>(String title, @Nullable T value) {}

        static <T> Choice<T> of(String label, T[] values, Function<T, String> title) {
            return new Choice<>(
                    label,
                    Stream.of(values)
                            .map(each -> new Entry<T>(title.apply(each), each))
                            .toList());
        }

        /** Adds an entry, at this position, that leaves the setting unset. */
        Choice<T> orUnset(int position, String title) {
            List<Entry<T>> more = new ArrayList<>(entries);
            more.add(position, new Entry<>(title, null));
            return new Choice<>(label, List.copyOf(more));
        }
    }

    /** A check box, with its meaning beside it. */
    record Check(String label, String meaning) implements DialogField<Boolean> {}

    /** A spinner that starts at {@code least}. */
    record Count(String label, int least) implements DialogField<Integer> {}

    /** A spinner for a long number, in steps of {@code unit}: 1000 shows milliseconds as seconds. */
    record LongCount(String label, int unit) implements DialogField<Long> {}

    /** A text box for a whole number, which may be left empty. */
    record OptionalNumber(String label) implements DialogField<Integer> {}

    /** A text box for names with commas between. */
    record Names(String label, String hint) implements DialogField<List<String>> {}

    /** A text box for a file's name, with a button to choose one. */
    record File(String label, String hint) implements DialogField<WeightsFile> {}
}
