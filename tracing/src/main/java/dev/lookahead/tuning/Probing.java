package dev.lookahead.tuning;

/** How the next pair to probe is chosen. */
public enum Probing {
    BAYESIAN("Bayesian optimisation"),
    RANDOM("Random probing");

    private final String title;

    Probing(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
