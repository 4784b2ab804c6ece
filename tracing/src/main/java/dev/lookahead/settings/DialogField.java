package dev.lookahead.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How the settings dialog lets a user edit a setting whose values are of type {@code T}. */
public sealed interface DialogField<T> {
    String label();

    /**
     * A drop-down list.
     *
     * @param titles of the values, in order; if there is one more, it stands for no value, and comes at {@code unset}
     * @param unset the position of that title, or -1
     */
    record Choice<T>(String label, List<T> values, List<String> titles, int unset) implements DialogField<T> {
        static <T> Choice<T> of(String label, T[] values, Function<T, String> title) {
            List<T> all = List.of(values);
            return new Choice<>(label, all, all.stream().map(title).toList(), -1);
        }

        /** Adds an entry for no value, at this position. */
        Choice<T> orUnset(int position, String title) {
            List<String> more = new ArrayList<>(titles);
            more.add(position, title);
            return new Choice<>(label, values, List.copyOf(more), position);
        }

        public int positionOf(@Nullable T value) {
            if (value == null) {
                return unset;
            }
            int index = values.indexOf(value);
            return unset >= 0 && index >= unset ? index + 1 : index;
        }

        public @Nullable T valueAt(int position) {
            return position == unset ? null : values.get(unset >= 0 && position > unset ? position - 1 : position);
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
