package dev.lookahead.visualizer.profile;

import dev.lookahead.graph.IntList;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.profile.Profile;
import dev.lookahead.trace.profile.Work;
import dev.lookahead.trace.profile.Workload;
import dev.lookahead.visualizer.scene.ColourRole;
import java.util.List;

/** One measure of a profile, as a share for any set of constraints. */
public final class ProfileHeat {
    private static final double HIGH = 0.3;
    private static final double MIDDLE = 0.1;

    private final Profile profile;
    private final Measure measure;
    private final long total;

    public ProfileHeat(Profile profile, Measure measure) {
        this.profile = profile;
        this.measure = measure;
        total = measure.of(profile.ofConstraints());
    }

    /** Of what all constraints did. */
    public double share(IntList constraints) {
        long amount = constraints
                .ints()
                .mapToLong(c -> measure.of(profile.constraints().get(c).work()))
                .sum();
        return ProfileFigures.share(amount, total);
    }

    public static ColourRole colour(double share) {
        return share >= HIGH ? ColourRole.HEAT_HIGH : share >= MIDDLE ? ColourRole.HEAT_MIDDLE : ColourRole.HEAT_LOW;
    }

    public static String text(double share) {
        return ProfileFigures.percent(share);
    }

    /** Such as "share of the time, from node 7 down". */
    public String meaning() {
        return "share of the " + measure.meaning()
                + (profile.root() == 0 ? "" : ", from node " + profile.root() + " down");
    }

    /** A line for the search and, if they ran there, one for the look-aheads. */
    public List<String> describe(IntList constraints) {
        Workload work = constraints
                .ints()
                .mapToObj(c -> profile.constraints().get(c).work())
                .reduce(Workload.NONE, Workload::plus);
        String search = describe(ProfileTable.PARTS.get(0), work.search());
        return work.lookAheads().runs() == 0
                ? List.of(search)
                : List.of(search, describe(ProfileTable.PARTS.get(1), work.lookAheads()));
    }

    private static String describe(String where, Work work) {
        return where + ": " + Phrases.count(work.runs(), "run") + " in " + ProfileFigures.time(work.nanos()) + ", "
                + Phrases.count(work.removals(), "value") + " removed, " + Phrases.count(work.failures(), "failure");
    }
}
