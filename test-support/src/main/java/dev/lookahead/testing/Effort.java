package dev.lookahead.testing;

/** How much a test tries: a little under {@code ./verify}, and much more under {@code ./verify --exhaustive}. */
public final class Effort {
    static final String PROPERTY = "lookahead.exhaustive";
    private static final int EXHAUSTIVE_FACTOR = 5;

    private Effort() {}

    public static boolean isExhaustive() {
        return Boolean.getBoolean(PROPERTY);
    }

    /** The number of random rounds, given that of the quick run. */
    public static int rounds(int quick) {
        return isExhaustive() ? EXHAUSTIVE_FACTOR * quick : quick;
    }
}
