package dev.lookahead.profiling;

import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.Group;
import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.profile.Profile;
import dev.lookahead.trace.profile.Workload;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Makes a profile's rows from each constraint's work, and from how many decisions used each active set. */
record ProfileRows(Trace trace, Map<Integer, Integer> activeSetUses, IntFunction<Workload> work) {
    List<Profile.Row> constraints() {
        List<GraphConstraint> all = trace.graph().constraints();
        return rows(
                all.stream().map(GraphConstraint::id).toList(),
                IntStream.range(0, all.size()).mapToObj(IntList::of).toList());
    }

    List<Profile.Row> groups() {
        Map<Group, IntList> groups = trace.graph().groups();
        return rows(groups.keySet().stream().map(Group::name).toList(), List.copyOf(groups.values()));
    }

    /** Each constraint is a member of exactly one row. */
    private List<Profile.Row> rows(List<String> names, List<IntList> members) {
        int[] rowOf = new int[trace.graph().constraints().size()];
        for (int row = 0; row < members.size(); row++) {
            for (int constraint : members.get(row)) {
                rowOf[constraint] = row;
            }
        }
        int[] keptAt = new int[members.size()];
        long[] kept = new long[members.size()];
        activeSetUses.forEach((set, uses) -> {
            BitSet rows = new BitSet();
            trace.activeSet(set).ints().map(c -> rowOf[c]).forEach(row -> {
                kept[row] += uses;
                rows.set(row);
            });
            rows.stream().forEach(row -> keptAt[row] += uses);
        });
        return IntStream.range(0, members.size())
                .mapToObj(row -> new Profile.Row(
                        names.get(row),
                        members.get(row),
                        members.get(row).ints().mapToObj(work).reduce(Workload.NONE, Workload::plus),
                        keptAt[row],
                        kept[row]))
                .toList();
    }
}
