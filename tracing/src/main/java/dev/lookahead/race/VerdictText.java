package dev.lookahead.race;

import dev.lookahead.settings.RestartPolicy;
import dev.lookahead.settings.SettingsFlags;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.FindingCounts;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The verdict and the advice, in sentences that can be quoted. Each states only what the races measured. */
public record VerdictText(Races races) {
    /** Below this ratio of speeds, the two count as equally quick. */
    private static final double NOTABLE_RATIO = 1.2;

    /** How often RF misses something. */
    public static String misses(FindingCounts counts) {
        if (counts.decisions() == 0) {
            return "No decision of this run made a restricted look-ahead that could be repeated.";
        }
        List<String> parts = new ArrayList<>();
        BiConsumer<String, Finding.Kind> add = (what, kind) -> {
            if (counts.decisionsWith(kind) > 0) {
                parts.add(what + " at " + percent(counts.decisionsWith(kind), counts.decisions())
                        + (parts.isEmpty() ? " of " + Phrases.count(counts.decisions(), "decision") : ""));
            }
        };
        add.accept("misses a failure", Finding.Kind.MISSED_FAILURE);
        add.accept("gets a weaker bound", Finding.Kind.WEAKER_BOUND);
        add.accept("changes the value", Finding.Kind.DIFFERENT_CHOICE);
        if (parts.isEmpty()) {
            return "RF misses nothing in " + Phrases.count(counts.decisions(), "decision") + ".";
        }
        if (counts.unjudged() > 0) {
            return "RF " + Phrases.list(parts, 3) + ". Whether it changes the value is unknown at "
                    + Phrases.count(counts.unjudged(), "decision") + ".";
        }
        return "RF " + Phrases.list(parts, 3)
                + (counts.decisionsWith(Finding.Kind.DIFFERENT_CHOICE) == 0 ? ", but never changes the value." : ".");
    }

    /** Why a run without RF has nothing to race. */
    public static String nothingToRace(TraceHeader header) {
        return header.direction() == Direction.SATISFY
                ? "The model has no objective, so no look-ahead is made and RF has nothing to miss."
                : "This run does not use RF. To race it, search with --value rla-rf or bivs-rf.";
    }

    /** Such as "RF helps". */
    public String headline() {
        String verdict =
                switch (races.verdict()) {
                    case RF_HURTS -> "RF hurts";
                    case RF_HELPS -> "RF helps";
                    case NO_DIFFERENCE -> "RF makes no difference";
                    case UNDECIDED -> "Undecided";
                };
        return verdict + (races.state() == Races.State.RUNNING ? ", so far" : "");
    }

    /** The headline, how often RF misses if that is known yet, and how it fares at equal time and at equal nodes. */
    public String paragraph(Optional<FindingCounts> counts) {
        return (headline() + ". " + counts.map(known -> misses(known) + " ").orElse("") + evidence()).strip();
    }

    private String evidence() {
        return races.rfAgainstUnrestricted()
                .map(duel -> atEqualTime(duel) + (duel.hasResults() ? " " + atEqualNodes(duel) : "") + howToSettle())
                .orElse(races.state() == Races.State.RUNNING ? "" : "No race was run to its end." + howToSettle());
    }

    /** What to run; empty while that is still open. */
    public String advice() {
        return races.advice().map(this::gain).orElseGet(() -> switch (races.state()) {
            case RUNNING -> "";
            case STOPPED -> "The races were stopped before any change was confirmed.";
            case FINISHED ->
                races.hasFinal()
                        ? "No change is advised: none of "
                                + Phrases.count(races.standings().size(), "other setting") + " was shown to be better."
                        : "No change is advised: the time was too short to confirm one.";
        });
    }

    /** The headings of {@link #standings()}. */
    public List<String> columns() {
        return List.of(
                "Against " + races.audited().name(),
                "Ahead",
                "Level",
                "Behind",
                "Runs of",
                "Its median",
                races.audited().name());
    }

    /** A row for each challenger, from the last round that it was in. */
    public List<List<String>> standings() {
        return races.standings().stream()
                .map(duel -> List.of(
                        duel.first().name(),
                        Integer.toString(duel.atEqualTime().ahead()),
                        Integer.toString(duel.atEqualTime().level()),
                        Integer.toString(duel.atEqualTime().behind()),
                        seconds(duel.round().seconds()),
                        result(duel.median(duel.first())),
                        result(duel.median(duel.second()))))
                .toList();
    }

    private String atEqualTime(Duel duel) {
        String own = duel.first().name();
        String other = duel.second().name();
        Tally tally = duel.atEqualTime();
        String limit = seconds(duel.round().seconds());
        return switch (races.verdict()) {
            case RF_HELPS ->
                "At equal time " + own + " is ahead of " + other + " on " + seeds(tally.ahead(), tally) + medians(duel);
            case RF_HURTS ->
                "At equal time " + own + " is behind " + other + " on " + seeds(tally.behind(), tally) + medians(duel);
            case NO_DIFFERENCE ->
                "At equal time " + own + " is level with " + other + " on " + seeds(tally.level(), tally) + level(duel);
            case UNDECIDED ->
                duel.hasResults()
                        ? "After " + limit + " " + own + " is " + standing(tally, other) + ", which shows no winner."
                        : "Neither " + own + " nor " + other + " finds a solution in " + limit + ".";
        };
    }

    private String atEqualNodes(Duel duel) {
        Tally tally = duel.atEqualNodes();
        String choices = tally.isClearlyAhead() || tally.ahead() == Math.max(tally.seeds(), Duel.FEWEST_SEEDS)
                ? ", so it chooses better"
                : tally.reversed().isClearlyAhead() || tally.behind() == Math.max(tally.seeds(), Duel.FEWEST_SEEDS)
                        ? ", so it chooses worse"
                        : "";
        double ratio = duel.speedRatio();
        boolean measurable = Double.isFinite(ratio)
                && ratio > 0
                && duel.median(duel.second()).seconds() > Duel.NOISE_SECONDS;
        String speed = ratio >= NOTABLE_RATIO
                ? " It makes " + digits(ratio) + " times as many nodes a second."
                : ratio <= 1 / NOTABLE_RATIO
                        ? " " + duel.second().name() + " makes " + digits(1 / ratio) + " times as many nodes a second."
                        : " Its nodes are no cheaper.";
        return "At equal nodes it is " + standing(tally, "") + choices + "." + (measurable ? speed : "");
    }

    /** Such as "ahead of RLA on 1 seed and behind on 3". */
    private static String standing(Tally tally, String other) {
        List<String> parts = new ArrayList<>();
        List<String> words = List.of("ahead", "level", "behind");
        List<String> links = List.of(" of ", " with ", " ");
        List<Integer> counts = List.of(tally.ahead(), tally.level(), tally.behind());
        for (int i = 0; i < words.size(); i++) {
            if (counts.get(i) > 0) {
                parts.add(
                        parts.isEmpty()
                                ? words.get(i) + (other.isEmpty() ? "" : links.get(i) + other) + " on "
                                        + Phrases.count(counts.get(i), "seed")
                                : words.get(i) + " on " + counts.get(i));
            }
        }
        return Phrases.list(parts, 3);
    }

    private String howToSettle() {
        if (races.verdict() != Verdict.UNDECIDED || races.state() == Races.State.RUNNING) {
            return "";
        }
        boolean noSolution =
                races.rfAgainstUnrestricted().filter(duel -> !duel.hasResults()).isPresent();
        return " Longer races may settle it (--try-for " + races.longerBudget() + "s)"
                + (noSolution && races.audited().settings().restarts() == RestartPolicy.NONE
                        ? ", or a search with restarts (--preset strong)."
                        : ".");
    }

    private String gain(Duel duel) {
        List<String> flags = duel.first().flags();
        return "Run with " + (flags.isEmpty() ? "no flags" : SettingsFlags.typed(flags)) + ". It is ahead of "
                + duel.second().name() + " on " + duel.atEqualTime().ahead() + " of " + duel.seeds() + " fresh seeds"
                + medians(duel);
    }

    private static String level(Duel duel) {
        List<TimedRun> both = List.of(duel.median(duel.first()), duel.median(duel.second()));
        return both.stream().allMatch(run -> run.complete() && run.seconds() < 2 * Duel.NOISE_SECONDS)
                ? ": both complete the search too soon for time to tell them apart."
                : medians(duel);
    }

    /** Ends a sentence with the figures of the two median runs, the first candidate's first. */
    private static String medians(Duel duel) {
        TimedRun one = duel.median(duel.first());
        TimedRun other = duel.median(duel.second());
        String limit = seconds(duel.round().seconds());
        if (!objective(one).equals(objective(other))) {
            return ": after " + limit + " its median run has " + (one.best().isPresent() ? "objective " : "")
                    + objective(one) + ", against " + objective(other) + ".";
        }
        if (one.complete() || other.complete()) {
            return ": its median run completes the search in "
                    + (one.complete() ? seconds(one.seconds()) : "over " + limit) + ", against "
                    + (other.complete() ? seconds(other.seconds()) : "over " + limit) + ".";
        }
        return one.best()
                .flatMap(mine -> other.best()
                        .map(theirs -> ": its median run reaches " + objective(one) + " in " + seconds(mine.seconds())
                                + ", against " + seconds(theirs.seconds()) + ", and no better within " + limit + "."))
                .orElse(".");
    }

    private static String result(TimedRun run) {
        return objective(run) + (run.complete() ? ", done in " + seconds(run.seconds()) : "");
    }

    private static String objective(TimedRun run) {
        return run.best().map(best -> Phrases.number(best.objective())).orElse("no solution");
    }

    private static String seeds(int count, Tally tally) {
        return count + " of " + tally.seeds() + " seeds";
    }

    /** Never 0% for some, nor 100% for fewer than all. */
    private static String percent(int part, int whole) {
        long percent = Math.round(100.0 * part / whole);
        return percent == 0 ? "under 1%" : percent == 100 && part < whole ? "over 99%" : percent + "%";
    }

    private static String seconds(double seconds) {
        return digits(Math.max(0.001, Math.rint(1000 * seconds) / 1000)) + " s";
    }

    private static String digits(double number) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(2))
                .stripTrailingZeros()
                .toPlainString();
    }
}
