package dev.lookahead.experiments.tuning;

/** How the next pair to probe is chosen. */
public enum ProbeSelection {
    BAYESIAN("Bayesian optimisation"),
    RANDOM("Random probing");

    private final String title;

    ProbeSelection(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
