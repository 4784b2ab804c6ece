package dev.lookahead.api;

import dev.lookahead.trace.Trace;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;

/** Which constraints did the work in a search, and what looking ahead gave, as {@code lookahead profile} measures it. */
public final class Profile {
    private final Trace trace;
    private final dev.lookahead.trace.profile.Profile measured;

    Profile(Trace trace, dev.lookahead.trace.profile.Profile measured) {
        this.trace = trace;
        this.measured = measured;
    }

    /** A row for each {@linkplain RecordedConstraint#group() group}, the slowest first. */
    public List<Row> groups() {
        return slowestFirst(measured.groups());
    }

    /** A row for each constraint, the slowest first. */
    public List<Row> constraints() {
        return slowestFirst(measured.constraints());
    }

    /** Of the decisions that looked ahead, the share at which that told the values apart; 0 if there are none. */
    public double decisive() {
        return measured.decisions().decisive();
    }

    /** The look-aheads' share of the time, from 0 to 1. The rest is the branches'. */
    public double lookAheadShare() {
        return measured.lookAheadShare();
    }

    /** How many nodes did not repeat as they were recorded, as when a propagator draws random numbers. */
    public int divergedNodes() {
        return measured.diverged();
    }

    private List<Row> slowestFirst(List<dev.lookahead.trace.profile.Profile.Row> rows) {
        return rows.stream()
                .sorted(Comparator.comparingLong(row -> -row.work().total().nanos()))
                .map(row -> new Row(trace, row))
                .toList();
    }

    /** The work of a group, or of one constraint. */
    public static final class Row {
        private final Trace trace;
        private final dev.lookahead.trace.profile.Profile.Row row;

        private Row(Trace trace, dev.lookahead.trace.profile.Profile.Row row) {
            this.trace = trace;
            this.row = row;
        }

        /** The group's name, or the constraint's id. */
        public String name() {
            return row.name();
        }

        /** Its constraints. */
        public List<RecordedConstraint> constraints() {
            return RecordedConstraint.all(trace, row.members());
        }

        /** What they did in the search's own branches. */
        public Work inSearch() {
            return new Work(row.work().search());
        }

        /** What they did in look-aheads. */
        public Work inLookAheads() {
            return new Work(row.work().lookAheads());
        }

        @Override
        public String toString() {
            return name();
        }
    }

    /** What some constraints did. */
    public static final class Work {
        private final dev.lookahead.trace.profile.Work work;

        private Work(dev.lookahead.trace.profile.Work work) {
            this.work = work;
        }

        /** How often one of their propagators ran. */
        public long runs() {
            return work.runs();
        }

        /** How many values they removed. */
        public long removals() {
            return work.removals();
        }

        /** How many fixpoints failed in them. */
        public long failures() {
            return work.failures();
        }

        /** How long they ran. */
        public Duration time() {
            return Duration.ofNanos(work.nanos());
        }
    }
}
