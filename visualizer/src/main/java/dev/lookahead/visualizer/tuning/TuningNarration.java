package dev.lookahead.visualizer.tuning;

import dev.lookahead.experiments.tuning.Correlation;
import dev.lookahead.experiments.tuning.Estimate;
import dev.lookahead.experiments.tuning.HeuristicPair;
import dev.lookahead.experiments.tuning.Probe;
import dev.lookahead.experiments.tuning.TuningRun;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Caveats;
import dev.lookahead.trace.RunResult;
import dev.lookahead.visualizer.study.StudyNarration;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;

/** A tuning run in plain words. */
public final class TuningNarration {
    private TuningNarration() {}

    /** Such as "Bayesian optimisation over 49 pairs, for 20% of 30 s". */
    public static String plan(TuningRun tuning) {
        return tuning.settings().probing().title() + " over "
                + Phrases.count(tuning.settings().candidates().pairs().size(), "pair") + ", for "
                + tuning.settings().percent() + "% of " + time(tuning.schedule().total() / 1000.0);
    }

    /** What is going on, or what came of it, in a few words. */
    public static String progress(TuningRun tuning) {
        RunResult result = tuning.result();
        String pair = tuning.current()
                .map(HeuristicPair::title)
                .map(title -> ": " + title)
                .orElse("");
        String best = result.objective().isPresent()
                ? ", best " + Phrases.number(result.objective().getAsInt())
                : "";
        String clock = String.format(Locale.ROOT, "%.0f s", result.seconds());
        return switch (tuning.phase()) {
            case PROBING -> clock + best + ". Probe " + (tuning.probes().size() + 1) + pair;
            case SOLVING -> clock + best + ". Solving" + pair;
            case LONG_PROBES ->
                "Long probe " + (tuning.longProbes().size() + 1) + " of "
                        + tuning.comparable().size() + pair;
            case ENDED -> "Ended after " + StudyNarration.seconds(result.seconds()) + ": " + outcome(tuning) + best;
        };
    }

    /** Which pair won, and what the solve made of it. */
    public static String story(TuningRun tuning) {
        boolean probing = tuning.phase() == TuningRun.Phase.PROBING;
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
                    + (first.result().complete() ? exhausted(tuning) : "found a solution")
                    + ", which ends the run.";
        }
        return first.pair().title() + (probing ? " leads after " : " is the best of ")
                + Phrases.count(tuning.probes().size(), "probe") + ", with " + objective(first) + " in "
                + foundAt(first)
                + "."
                + sequel(tuning);
    }

    public static String objective(Probe probe) {
        OptionalInt objective = probe.result().objective();
        return objective.isPresent()
                ? Phrases.number(objective.getAsInt())
                : probe.best().isPresent() ? "solved" : "none";
    }

    public static String foundAt(Probe probe) {
        return probe.best().map(best -> StudyNarration.seconds(best.seconds())).orElse(StudyNarration.NONE);
    }

    /** Out of 100, such as "72 ± 15". */
    public static String estimate(Estimate estimate) {
        return Math.round(100 * estimate.mean()) + " ± " + Math.round(100 * estimate.deviation());
    }

    /** Such as "probe 3". */
    public static String name(TuningRun tuning, Probe search) {
        if (tuning.probes().contains(search)) {
            return "probe " + (tuning.probes().indexOf(search) + 1);
        }
        return tuning.longProbes().contains(search)
                ? "long probe " + (tuning.longProbes().indexOf(search) + 1)
                : tuning.solve().equals(Optional.of(search)) ? "the solve" : "the default";
    }

    public static String describe(TuningRun tuning, Probe search) {
        return Phrases.capitalised(name(tuning, search)) + ", " + search.pair().title() + ": "
                + (search.best().isEmpty() ? "no solution" : objective(search) + " after " + foundAt(search)) + "; "
                + Phrases.count(search.result().nodes(), "node") + " in "
                + StudyNarration.seconds(search.result().seconds());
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
        return figures(correlation) + " (" + Phrases.count(correlation.entries().size(), "pair")
                + (correlation.hasTooFewPairs() ? "; it takes " + Correlation.FEWEST_PAIRS : "") + ")";
    }

    public static String time(double seconds) {
        return BigDecimal.valueOf(Math.round(seconds * 1000), 3)
                        .stripTrailingZeros()
                        .toPlainString() + " s";
    }

    private static String whyNoWinner(TuningRun tuning) {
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

    private static String sequel(TuningRun tuning) {
        return tuning.solve()
                        .map(solve -> " Solving with it " + outcome(tuning, solve))
                        .orElse("")
                + tuning.defaultSolve()
                        .map(solve -> " Then the default, " + solve.pair().title() + ", " + outcome(tuning, solve))
                        .orElse("");
    }

    private static String outcome(TuningRun tuning, Probe solve) {
        return (solve.best().isPresent()
                        ? solve.result().objective().isPresent() ? "reached " + objective(solve) : "found a solution"
                        : tuning.winner().isPresent() ? "found nothing better" : "found no solution")
                + (solve.result().complete() ? ", and " + exhausted(tuning) + "." : ".");
    }

    private static String exhausted(TuningRun tuning) {
        return "exhausted the search" + Caveats.within(tuning.assumedNames());
    }

    private static String outcome(TuningRun tuning) {
        RunResult result = tuning.result();
        String within = result.complete() ? Caveats.within(tuning.assumedNames()) : "";
        return switch (result.status()) {
            case OPTIMAL -> "optimal" + within;
            case SATISFIABLE -> "solved";
            case UNSATISFIABLE -> "unsatisfiable";
            case UNKNOWN -> "no solution" + within;
        };
    }
}
