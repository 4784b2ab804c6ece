package dev.lookahead.experiments.tuning;

import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.RunResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A tuning run, at its end or so far.
 *
 * @param search what every search shares, with the default pair
 * @param refused the pairs that the model does not take, and why
 * @param current the pair that is being searched with
 * @param solve the search with the winner, once it has ended
 * @param defaultSolve the search with the default pair that follows it, if that pair did not win
 * @param improvements over all probes and solves, timed from the start of probing
 * @param result the best solution of any search, the counts of all, and the time, which includes rebuilding the model
 * @param assumedNames the modeller's names for the variables whose range had to be assumed
 */
public record TuningRun(
        Direction direction,
        RunSettings search,
        TuneSettings settings,
        TuningSchedule schedule,
        Phase phase,
        List<Probe> probes,
        Map<HeuristicPair, String> refused,
        Optional<HeuristicPair> current,
        Optional<Probe> solve,
        Optional<Probe> defaultSolve,
        List<Probe> longProbes,
        List<Improvement> improvements,
        RunResult result,
        List<String> assumedNames) {
    private static final double EARLY = 0.25;
    /** The shares of a long search at which the paper ranks. */
    private static final List<Double> SHARES = List.of(0.05, 0.1, 0.2, 0.5);

    /** How far a run has come. */
    public enum Phase {
        PROBING,
        SOLVING,
        LONG_PROBES,
        ENDED
    }

    /** Each pair's latest probe, the best first. A proof beats a probe that only reached the same objective. */
    public List<Probe> ranking() {
        Map<HeuristicPair, Probe> latest = new LinkedHashMap<>();
        probes.forEach(probe -> latest.put(probe.pair(), probe));
        return latest.values().stream()
                .sorted(Comparator.comparing((Probe probe) -> !probe.settles()).thenComparing(Probe.order(direction)))
                .toList();
    }

    /** Empty if no probe found a solution or a proof. */
    public Optional<HeuristicPair> winner() {
        return ranking().stream()
                .findFirst()
                .filter(probe -> probe.settles() || probe.best().isPresent())
                .map(Probe::pair);
    }

    /** The pair to solve with. */
    public HeuristicPair choice() {
        return winner().orElse(HeuristicPair.of(search));
    }

    /** The estimate of each candidate's score, from 0 for the worst probe to 1 for the best; none before the first probe. */
    public Map<HeuristicPair, Estimate> estimates() {
        Map<HeuristicPair, Estimate> estimates = new LinkedHashMap<>();
        if (!probes.isEmpty()) {
            Surrogate surrogate = new Surrogate(ranking(), direction);
            settings.candidates().pairs().stream()
                    .filter(pair -> !refused.containsKey(pair))
                    .forEach(pair -> estimates.put(pair, surrogate.estimate(pair)));
        }
        return estimates;
    }

    /** The most informative first: that between the probes and their long repeats, if there are any. */
    public List<Correlation> correlations() {
        List<Probe> shortProbes = comparable();
        List<Correlation> correlations = new ArrayList<>();
        if (!longProbes.isEmpty()) {
            correlations.add(Correlation.between(shortProbes.subList(0, longProbes.size()), longProbes, direction));
            SHARES.forEach(share -> correlations.add(Correlation.within(longProbes, share, direction)));
        }
        if (!shortProbes.isEmpty()) {
            correlations.add(Correlation.within(shortProbes, EARLY, direction));
        }
        return correlations;
    }

    /** The probes that were given the same time as the last. */
    public List<Probe> comparable() {
        return probes.stream()
                .filter(probe -> probe.length() == probes.get(probes.size() - 1).length())
                .toList();
    }

    /** The probes, the solves and the long probes, in the order in which they ran. */
    public List<Probe> searches() {
        return Stream.of(probes.stream(), solve.stream(), defaultSolve.stream(), longProbes.stream())
                .flatMap(each -> each)
                .toList();
    }
}
