package dev.lookahead.visualizer.lookahead;

import dev.lookahead.trace.LookAhead;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The look-aheads on one row of the {@link WindowsDiagram}: just one, or a run of windows that all fail. */
record WindowRow(List<LookAheadPair> pairs) {
    /**
     * At most so many rows. Runs of failed windows are folded, the earliest first, but never the one at {@code current}.
     * If that is not enough, only the rows around it are kept.
     */
    static List<WindowRow> of(List<LookAheadPair> pairs, int current, int most) {
        List<WindowRow> rows = new ArrayList<>();
        int excess = pairs.size() - most;
        int from = 0;
        int currentRow = 0;
        for (int i = 0; i < pairs.size(); i++) {
            if (i == current) {
                currentRow = rows.size();
            }
            if (excess > 0
                    && i + 1 < pairs.size()
                    && i != current
                    && i + 1 != current
                    && failAlike(pairs.get(i), pairs.get(i + 1))) {
                excess--;
            } else {
                rows.add(new WindowRow(pairs.subList(from, i + 1)));
                from = i + 1;
            }
        }
        int first = Math.max(0, Math.min(rows.size() - most, currentRow - most / 2));
        return rows.subList(first, Math.min(rows.size(), first + most));
    }

    private static boolean failAlike(LookAheadPair one, LookAheadPair other) {
        return one.own().isPresent() == other.own().isPresent()
                && one.unrestricted().isPresent() == other.unrestricted().isPresent()
                && Stream.concat(one.both(), other.both())
                        .allMatch(each -> each instanceof LookAhead.OfWindow && each.failed());
    }

    LookAheadPair last() {
        return pairs.get(pairs.size() - 1);
    }

    boolean holds() {
        return last().both().anyMatch(each -> !each.failed());
    }
}
