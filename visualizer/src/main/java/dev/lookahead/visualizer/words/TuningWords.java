package dev.lookahead.visualizer.words;

import dev.lookahead.trace.RunResult;
import dev.lookahead.tuning.Correlation;
import dev.lookahead.tuning.Estimate;
import dev.lookahead.tuning.Pair;
import dev.lookahead.tuning.Probe;
import dev.lookahead.tuning.Tuning;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.OptionalInt;

/** A tuning run in plain words. */
public final class TuningWords {
    private TuningWords() {}

    /** Such as "Bayesian optimisation over 49 pairs, for 20% of 30 s". */
    public static String plan(Tuning tuning) {
        return tuning.settings().probing().title() + " over "
                + Plain.count(tuning.settings().candidates().pairs().size(), "pair") + ", for "
                + tuning.settings().percent() + "% of " + time(tuning.schedule().total() / 1000.0);
    }

    /** What is going on, or what came of it, in a few words. */
    public static String progress(Tuning tuning) {
        RunResult result = tuning.result();
        String pair =
                tuning.current().map(Pair::title).map(title -> ": " + title).orElse("");
        String best = result.objective().isPresent()
                ? ", best " + Plain.number(result.objective().getAsInt())
                : "";
        String clock = String.format(Locale.ROOT, "%.0f s", result.seconds());
        return switch (tuning.phase()) {
            case PROBING -> clock + best + ". Probe " + (tuning.probes().size() + 1) + pair;
            case SOLVING -> clock + best + ". Solving" + pair;
            case LONG_PROBES ->
                "Long probe " + (tuning.longProbes().size() + 1) + " of "
                        + tuning.comparable().size() + pair;
            case ENDED -> "Ended after " + StudyWords.seconds(result.seconds()) + ": " + outcome(result) + best;
        };
    }

    /** Which pair won, and what the solve made of it. */
    public static String story(Tuning tuning) {
        boolean probing = tuning.phase() == Tuning.Phase.PROBING;
        if (tuning.winner().isEmpty()) {
            return probing
                    ? "No probe has found a solution yet, so each is a fifth longer than the last."
                    : whyNoWinner(tuning) + ", so the default stands: "
                            + tuning.choice().title() + "." + sequel(tuning);
        }
        Probe first = tuning.ranking().get(0);
        if (first.settles()) {
            return "Probe " + (tuning.probes().indexOf(first) + 1) + ", "
                    + first.pair().title() + ", "
                    + (first.result().complete() ? exhausted(first) : "found a solution")
                    + ", which ends the run.";
        }
        return first.pair().title() + (probing ? " leads after " : " is the best of ")
                + Plain.count(tuning.probes().size(), "probe") + ", with " + objective(first) + " in " + foundAt(first)
                + "."
                + sequel(tuning);
    }

    public static String objective(Probe probe) {
        OptionalInt objective = probe.result().objective();
        return objective.isPresent()
                ? Plain.number(objective.getAsInt())
                : probe.best().isPresent() ? "solved" : "none";
    }

    public static String foundAt(Probe probe) {
        return probe.best().map(best -> StudyWords.seconds(best.seconds())).orElse(StudyWords.NONE);
    }

    /** Out of 100, such as "72 ± 15". */
    public static String estimate(Estimate estimate) {
        return Math.round(100 * estimate.mean()) + " ± " + Math.round(100 * estimate.deviation());
    }

    /** Such as "probe 3". */
    public static String name(Tuning tuning, Probe search) {
        if (tuning.probes().contains(search)) {
            return "probe " + (tuning.probes().indexOf(search) + 1);
        }
        return tuning.longProbes().contains(search)
                ? "long probe " + (tuning.longProbes().indexOf(search) + 1)
                : "the solve";
    }

    public static String describe(Tuning tuning, Probe search) {
        return Plain.capitalised(name(tuning, search)) + ", " + search.pair().title() + ": "
                + (search.best().isEmpty() ? "no solution" : objective(search) + " after " + foundAt(search)) + "; "
                + Plain.count(search.result().nodes(), "node") + " in "
                + StudyWords.seconds(search.result().seconds());
    }

    public static String times(Correlation correlation) {
        return time(correlation.shortSeconds()) + " against " + time(correlation.longSeconds())
                + (correlation.separate() ? ", run apart" : " of the same searches");
    }

    /** Or why there are none, in a few words. */
    public static String figures(Correlation correlation) {
        if (correlation.spearman().isEmpty()) {
            return correlation.hasTooFewPairs() ? "too few to correlate" : "all level, so no correlation";
        }
        return String.format(
                Locale.ROOT,
                "Spearman %.2f, Kendall %.2f",
                correlation.spearman().orElseThrow(),
                correlation.kendall().orElseThrow());
    }

    public static String coefficients(Correlation correlation) {
        return figures(correlation) + " (" + Plain.count(correlation.entries().size(), "pair")
                + (correlation.hasTooFewPairs() ? "; it takes " + Correlation.FEWEST_PAIRS : "") + ")";
    }

    public static String time(double seconds) {
        return BigDecimal.valueOf(Math.round(seconds * 1000), 3)
                        .stripTrailingZeros()
                        .toPlainString() + " s";
    }

    private static String whyNoWinner(Tuning tuning) {
        if (!tuning.probes().isEmpty()) {
            return "No probe found a solution";
        }
        if (!tuning.refused().isEmpty()) {
            return "The model refused every pair that was tried";
        }
        return tuning.schedule().probing() == 0
                ? "The model takes " + time(tuning.schedule().loading() / 1000.0)
                        + " to build, which leaves no time to probe"
                : "There was no time to probe";
    }

    private static String sequel(Tuning tuning) {
        return tuning.solve()
                .map(solve -> " Solving with it "
                        + (solve.best().isPresent()
                                ? solve.result().objective().isPresent()
                                        ? "reached " + objective(solve)
                                        : "found a solution"
                                : tuning.winner().isPresent() ? "found nothing better" : "found no solution")
                        + (solve.result().complete() ? ", and " + exhausted(solve) + "." : "."))
                .orElse("");
    }

    private static String exhausted(Probe search) {
        return "exhausted the search" + Caveats.within(search.result().assumed());
    }

    private static String outcome(RunResult result) {
        String within = result.complete() ? Caveats.within(result.assumed()) : "";
        return switch (result.status()) {
            case OPTIMAL -> "optimal" + within;
            case SATISFIABLE -> "solved";
            case UNSATISFIABLE -> "unsatisfiable";
            case UNKNOWN -> "no solution" + within;
        };
    }
}
