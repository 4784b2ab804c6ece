package dev.lookahead.visualizer.audit;

import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Caveats;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.Regret;
import dev.lookahead.visualizer.narration.Narration;
import java.util.List;
import java.util.Map;

/** The regret of a finding's decision in words. It says "is" of what was proved, and "found" of what was not. */
public final class RegretNarration {
    private final Trace trace;
    private final Narration narration;
    private final Finding finding;
    private final Choice choice;
    private final Regret regret;

    public RegretNarration(Trace trace, Finding finding, Regret regret) {
        this.trace = trace;
        this.finding = finding;
        this.regret = regret;
        narration = new Narration(trace);
        choice = trace.choice(finding.node()).orElseThrow();
    }

    /** The outcome and how sure it is, as whole sentences. */
    public String sentences() {
        return (Phrases.capitalised(outcome()) + " " + certainty()).strip();
    }

    /** What was measured, to follow "Regret: ". */
    public String outcome() {
        if (regret instanceof Regret.OfValue value) {
            return "RF took " + branch(value.restricted()) + comparison(value) + ".";
        }
        if (!(regret instanceof Regret.OfBound bound)) {
            return "none, since it did not change the decision.";
        }
        String beneath = Phrases.count(bound.beneath(), "node") + " beneath";
        if (finding.effect() == Finding.Effect.NODE_NOT_FAILED) {
            return "the node was not failed, which would have cut the " + beneath + ".";
        }
        return "the " + narration.boundName() + " stayed at " + choice.boundAfter() + ", not " + finding.fullBound()
                + (bound.cut() == 0 && !bound.isExact()
                        ? ", which was not seen to cut any"
                        : ", which would have cut " + (bound.isExact() ? "" : "at least ")
                                + (bound.cut() == 0 ? "none" : Phrases.number(bound.cut())))
                + " of the " + beneath + ".";
    }

    /** Whether more was found beneath RF's value than beneath the other. */
    public boolean didBetter() {
        return regret instanceof Regret.OfValue value
                && (value.amount().orElse(0) < 0
                        || (value.restricted().best().isPresent()
                                && value.full().best().isEmpty()));
    }

    private String comparison(Regret.OfValue value) {
        Regret.Subtree own = value.restricted();
        Regret.Subtree other = value.full();
        String solution = solution(value);
        String best = "; beneath " + branch(other) + " the best " + narration.objectiveName()
                + (value.isExact() ? " is " : " found is ");
        if (own.best().isEmpty()) {
            return other.best().isEmpty()
                    ? ", not " + branch(other) + "; neither " + (value.isExact() ? "has a " : "led to a ") + solution
                    : ", which " + (own.failsAtOnce() ? "fails at once" : lacks(own) + solution) + best
                            + other.best().getAsInt();
        }
        int reached = own.best().getAsInt();
        if (other.best().isEmpty()) {
            return " and reached " + narration.objectiveName() + " = " + reached + "; " + branch(other) + " "
                    + lacks(other) + solution;
        }
        long higher = (long) other.best().getAsInt() - reached;
        return higher == 0
                ? best + "the same, " + reached
                : (value.isCost() ? "" : " and did better") + best + Math.abs(higher)
                        + (higher > 0 ? " higher: " : " lower: ") + other.best().getAsInt() + ", not " + reached;
    }

    private static String solution(Regret.OfValue value) {
        return "solution"
                + (value.incumbent().isPresent()
                        ? " better than " + value.incumbent().getAsInt()
                        : "");
    }

    private static String lacks(Regret.Subtree subtree) {
        return subtree.exhausted() ? "has no " : "led to no ";
    }

    /** Whether it is exact, or what ran out; empty where the outcome says it all. */
    public String certainty() {
        if (regret instanceof Regret.OfValue value) {
            if (value.isExact()) {
                return "Exact" + Caveats.within(trace.graph(), trace.assumed())
                        + ": both were searched to the end, in "
                        + Phrases.count(
                                value.restricted().nodes() + value.full().nodes(), "node") + ".";
            }
            return ranOut(value.budget()) + " beneath "
                    + (value.restricted().exhausted()
                            ? branch(value.full())
                            : value.full().exhausted() ? branch(value.restricted()) : "both")
                    + ".";
        }
        if (regret instanceof Regret.OfBound bound && !bound.isExact()) {
            return bound.ranOutAt().isPresent()
                    ? ranOut(bound.ranOutAt().getAsLong()) + "."
                    : "Not exact: the recorded search ends beneath this node.";
        }
        return "";
    }

    private static String ranOut(long budget) {
        return "Not exact: the budget of " + Phrases.count(budget, "node") + " ran out";
    }

    /** A few words, for a table. */
    public String briefly() {
        String amount = "none";
        if (regret instanceof Regret.OfBound bound && bound.isCost()) {
            amount = Phrases.count(bound.cut(), "node") + " not cut";
        } else if (regret instanceof Regret.OfValue value) {
            long worse = value.amount().orElse(0);
            if (value.isCost() && value.restricted().failsAtOnce()) {
                amount = "a failed branch";
            } else if (didBetter()) {
                amount = "none: RF did better";
            } else if (worse > 0) {
                amount = worse + " worse";
            } else if (value.lostEverySolution()) {
                amount = "no solution";
            }
        }
        return amount + (regret.isExact() ? "" : ", so far");
    }

    /** The first row of a table about it: {@link #briefly}, and whether it is exact. */
    public String summary() {
        if (regret instanceof Regret.None) {
            return "none, since it did not change the decision";
        }
        return briefly()
                + (regret.isExact()
                        ? "; exact" + Caveats.within(trace.graph(), trace.assumed())
                        : regret.largerBudget().isPresent()
                                ? "; the budget ran out"
                                : "; the search ends beneath here");
    }

    /** The other rows: what was tried, and what came of it. */
    public List<Map.Entry<String, String>> details() {
        if (regret instanceof Regret.OfValue value) {
            return List.of(
                    Map.entry("RF: " + branch(value.restricted()), ofSubtree(value, value.restricted())),
                    Map.entry(unrestricted() + ": " + branch(value.full()), ofSubtree(value, value.full())));
        }
        if (regret instanceof Regret.OfBound bound) {
            return List.of(Map.entry(
                    finding.effect() == Finding.Effect.NODE_NOT_FAILED
                            ? "Failing the node"
                            : Phrases.capitalised(narration.boundName()) + " " + finding.fullBound() + ", not "
                                    + choice.boundAfter(),
                    (bound.cut() > 0
                                    ? "cuts " + (bound.isExact() ? "" : "at least ") + Phrases.number(bound.cut())
                                    : bound.isExact() ? "cuts none" : "not seen to cut any")
                            + " of the "
                            + Phrases.count(bound.beneath(), "node") + " beneath"));
        }
        return List.of();
    }

    /** Such as "best TotD 327, in 41 nodes". */
    public String ofSubtree(Regret.OfValue value, Regret.Subtree subtree) {
        if (subtree.failsAtOnce()) {
            return "fails at once";
        }
        return (subtree.best().isPresent()
                        ? "best " + narration.objectiveName() + " "
                                + subtree.best().getAsInt()
                        : "no " + solution(value))
                + (subtree.exhausted() ? ", in " : ", in its first ")
                + Phrases.count(subtree.nodes(), "node");
    }

    /** The heuristic that RF is compared with. */
    public String unrestricted() {
        return trace.header().settings().value().unrestricted().title();
    }

    /** The branch that a subtree hangs from, such as {@code S9 = 6}. */
    public String branch(Regret.Subtree subtree) {
        return narration.branch(choice.taking(subtree.split(), subtree.value()), true);
    }
}
