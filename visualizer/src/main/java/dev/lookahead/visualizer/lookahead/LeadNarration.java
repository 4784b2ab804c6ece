package dev.lookahead.visualizer.lookahead;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.LookAhead;
import java.util.List;

/** Says how a value's bound stands against those of the others that were tried. */
record LeadNarration(ConstraintGraph graph, int variable, Direction direction) {
    /** To follow the value, such as ", ahead of S0 = 3 by 4"; without {@code named}, ", ahead by 4". */
    String standing(int value, List<LookAhead> tried, boolean named) {
        List<LookAhead> same = tried.stream()
                .filter(each -> each instanceof LookAhead.OfValue one && one.value() == value)
                .toList();
        if (same.isEmpty()) {
            return ", untried";
        }
        if (same.stream().allMatch(LookAhead::failed)) {
            return tried.stream().allMatch(LookAhead::failed) ? ", though all fail" : ", though it fails";
        }
        Lead lead = Lead.of(value, tried, direction).orElse(null);
        if (lead == null) {
            return same.size() == tried.size() ? "" : ", the only one that holds";
        }
        String rival = graph.assignment(variable, lead.rival());
        if (lead.margin() == 0) {
            return ", tied with " + (named && lead.ties() == 1 ? rival : Phrases.count(lead.ties(), "other"));
        }
        String side =
                lead.margin() > 0 ? ", ahead" + (named ? " of " + rival : "") : ", behind" + (named ? " " + rival : "");
        return side + " by " + Math.abs(lead.margin());
    }
}
