package dev.lookahead.trace.profile;

/** Work, split by where it was done: in the search's own branches, or in look-aheads. */
public record Workload(Work search, Work lookAheads) {
    public static final Workload NONE = new Workload(Work.NONE, Work.NONE);

    public Work total() {
        return search.plus(lookAheads);
    }

    public Workload plus(Workload other) {
        return new Workload(search.plus(other.search), lookAheads.plus(other.lookAheads));
    }
}
