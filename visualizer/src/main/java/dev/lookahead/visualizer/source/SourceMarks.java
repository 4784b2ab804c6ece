package dev.lookahead.visualizer.source;

import static java.util.Objects.requireNonNull;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.ConstraintPhrases;
import dev.lookahead.graph.IntList;
import dev.lookahead.text.Phrases;
import dev.lookahead.visualizer.position.Snapshot;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which constraints have which {@link Mark}, and the notes that say so. */
final class SourceMarks {
    private final Listing listing;
    private final BitSet kept;
    private final Map<Mark, BitSet> marked = new EnumMap<>(Mark.class);
    private final Map<SourcePage, Map<Integer, List<Note>>> notes = new HashMap<>();
    private final Map<SourcePage, Map<Mark, BitSet>> lines = new HashMap<>();

    /**
     * Such as "3 of 40 active: d = 1, 2 and 4".
     *
     * @param isObvious whether it only repeats what the mark shows
     */
    record Note(Mark mark, String text, boolean isObvious) {}

    /** {@code kept} has the constraints that RF was told to keep. */
    SourceMarks(Listing listing, Optional<Snapshot> snapshot, IntList selected, BitSet kept) {
        this.listing = listing;
        this.kept = kept;
        Stream.of(Mark.values()).forEach(mark -> marked.put(mark, new BitSet()));
        selected.ints().forEach(with(Mark.SELECTED)::set);
        snapshot.ifPresent(at -> {
            IntStream.range(0, listing.graph().constraints().size())
                    .filter(at::isActive)
                    .forEach(with(Mark.ACTIVE)::set);
            at.culprits().ints().forEach(with(Mark.CULPRIT)::set);
            at.step().ifPresent(step -> step.constraints().ints().forEach(with(Mark.RUNNING)::set));
            if (at.failedConstraint() != ConstraintGraph.NONE) {
                with(Mark.FAILED).set(at.failedConstraint());
                with(Mark.RUNNING).clear(at.failedConstraint());
            }
        });
    }

    BitSet with(Mark mark) {
        return requireNonNull(marked.get(mark));
    }

    /** The lines of a page on which an expression with the mark starts. */
    BitSet lines(SourcePage page, Mark mark) {
        return lines.computeIfAbsent(page, any -> new EnumMap<>(Mark.class)).computeIfAbsent(mark, any -> {
            BitSet found = new BitSet();
            with(mark).stream()
                    .filter(c -> listing.pageOf(c).equals(page))
                    .forEach(c -> found.set(listing.spanOf(c).line()));
            return found;
        });
    }

    /** The most important mark that has changed since the earlier ones, if any constraint now has it. */
    Optional<Mark> news(SourceMarks earlier) {
        if (!with(Mark.SELECTED).equals(earlier.with(Mark.SELECTED))) {
            return Optional.of(Mark.SELECTED).filter(mark -> !with(mark).isEmpty());
        }
        // A selection is being watched, so a change in the active set alone does not move away from it.
        return marked.equals(earlier.marked)
                ? Optional.empty()
                : mostImportant().filter(mark -> mark != Mark.SELECTED);
    }

    Optional<Mark> mostImportant() {
        return Stream.of(Mark.values()).filter(mark -> !with(mark).isEmpty()).findFirst();
    }

    List<Note> notes(SourcePage page, int line) {
        return notes.computeIfAbsent(page, any -> new HashMap<>())
                .computeIfAbsent(line, any -> notes(page.constraintsOn(line)));
    }

    /** A note for each mark that any of the constraints has. */
    List<Note> notes(IntList constraints) {
        List<Note> all = new ArrayList<>();
        for (Mark mark : Mark.values()) {
            IntList some = IntList.from(constraints.ints().filter(with(mark)::get));
            boolean isAll = some.size() == constraints.size();
            if (some.isEmpty() || (mark == Mark.SELECTED && isAll)) {
                continue;
            }
            String rounds = mark == Mark.ACTIVE && isAll && some.size() > 1
                    ? ""
                    : new ConstraintPhrases(listing.graph()).rounds(some);
            boolean isKept = mark == Mark.ACTIVE && some.ints().allMatch(kept::get);
            all.add(new Note(
                    mark,
                    counted(mark, some.size(), constraints.size())
                            + (isKept ? ", kept in RF" : "")
                            + (rounds.isEmpty() ? "" : ": " + rounds),
                    !isKept && (constraints.size() == 1 || (rounds.isEmpty() && (isAll || mark != Mark.ACTIVE)))));
        }
        return all;
    }

    private static String counted(Mark mark, int some, int all) {
        if (mark == Mark.ACTIVE || mark == Mark.SELECTED) {
            String share = some < all ? Phrases.number(some) + " of " : "all ";
            return (all == 1 ? "" : share + Phrases.number(all) + " ") + mark.word();
        }
        return some == 1
                ? mark.word()
                : mark == Mark.CULPRIT ? Phrases.count(some, mark.word()) : Phrases.number(some) + " " + mark.word();
    }
}
