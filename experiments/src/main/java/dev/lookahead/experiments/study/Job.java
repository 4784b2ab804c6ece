package dev.lookahead.experiments.study;

import dev.lookahead.settings.Limits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** One search of a study. */
public record Job(Contestant contestant, Instance instance, long seed, Limits limits) {
    private static final int LONGEST_NAME = 40;
    private static final int DIGITS = 16;

    /** The stem of its files' names. It changes with anything that decides the search, and is the same on any machine. */
    public String id() {
        List<String> words = new ArrayList<>(instance.identity());
        words.addAll(contestant.identity());
        words.add(seed + " " + limits.millis() + " " + limits.nodes() + " " + limits.solutions());
        return safe(instance.fileName()) + "." + safe(contestant.name()) + "." + seed + "."
                + Digest.ofWords(words).substring(0, DIGITS);
    }

    /** All the search flags of this job. */
    public List<String> flags() {
        return flags(limits);
    }

    /** The flags that make the same tree again on any machine: a node limit replaces the time limit. */
    public List<String> flagsToRepeat(JobResult result) {
        return flags(new Limits(0, result.complete() ? 0 : Math.max(1, result.nodes()), limits.solutions()));
    }

    public String title() {
        return contestant.name() + " on " + instance.name() + ", seed " + seed;
    }

    private List<String> flags(Limits until) {
        List<String> flags = new ArrayList<>(contestant.flags());
        flags.add("--seed=" + seed);
        if (until.millis() > 0) {
            flags.add("--time-limit=" + BigDecimal.valueOf(until.millis(), 3).toPlainString() + "s");
        }
        if (until.nodes() > 0) {
            flags.add("--node-limit=" + until.nodes());
        }
        if (until.solutions() > 0) {
            flags.add("--solution-limit=" + until.solutions());
        }
        return flags;
    }

    private static String safe(String name) {
        String safe = name.replaceAll("[^A-Za-z0-9-]+|^-", "_");
        return safe.substring(0, Math.min(safe.length(), LONGEST_NAME));
    }
}
