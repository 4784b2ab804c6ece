package dev.lookahead.trace.explanation;

import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.Trace;
import java.util.OptionalInt;

/** The parts of a sentence about a decision, with the model's names and in its direction. */
public record DecisionText(Trace trace) {
    private static final int MOST_VALUES = 8;

    /** The title of the run's value heuristic. */
    public String heuristic() {
        return trace.header().settings().value().title();
    }

    public boolean isMaximising() {
        return trace.header().direction() == Direction.MAXIMIZE;
    }

    /** "lower bound", or "upper bound" when maximising. */
    public String boundName() {
        return isMaximising() ? "upper bound" : "lower bound";
    }

    /** "lower bound rises", or "upper bound falls". */
    public String boundTightens() {
        return boundName() + (isMaximising() ? " falls" : " rises");
    }

    public String objectiveName() {
        return trace.graph().variable(trace.graph().objective()).name();
    }

    public String variable(Choice choice) {
        return trace.graph().operand(choice.variable());
    }

    /** A value of the decision's variable, by its name if it has one. */
    public String value(Choice choice, int value) {
        return trace.graph().label(choice.variable(), value);
    }

    public String values(Choice choice, Domain domain) {
        return domain.format(trace.graph(), choice.variable(), MOST_VALUES);
    }

    /** Such as {@code S0 = 2} on the left, and {@code S0 ≠ 2} on the right. */
    public String branch(Choice choice, boolean left) {
        if (trace.graph().variable(choice.variable()).isMembership()) {
            return trace.graph().assignment(choice.variable(), left ? choice.value() : 1 - choice.value());
        }
        return variable(choice) + " " + choice.split().operator(left) + " " + value(choice, choice.value());
    }

    /** What a look-ahead imposes: {@code S0 = 1}, or {@code TotD in 49..50}. */
    public String restriction(Choice choice, LookAhead lookAhead) {
        return lookAhead instanceof LookAhead.OfWindow window
                ? objectiveName() + " in " + Phrases.range(window.low(), window.high())
                : trace.graph().assignment(choice.variable(), ((LookAhead.OfValue) lookAhead).value());
    }

    /** Such as "BIVS picks S0 = 2". */
    public String picks(Choice choice) {
        return heuristic() + " picks " + branch(choice, true);
    }

    /** A whole sentence, such as "S0 = 3, the largest value of {1..3}." for "the largest value of". */
    public String takenFromDomain(Choice choice, String how) {
        return branch(choice, true) + ", " + how + " " + values(choice, choice.domain()) + ".";
    }

    /** A whole sentence on what a value heuristic learnt from a look-ahead. */
    public String lookAhead(Choice choice, int index) {
        LookAhead lookAhead = choice.lookAheads().get(index);
        boolean last = index == choice.lookAheads().size() - 1;
        String restriction = restriction(choice, lookAhead);
        if (lookAhead instanceof LookAhead.OfWindow window) {
            String tried = "δ = " + window.delta() + ": " + restriction;
            if (!window.failed()) {
                return tried + " leaves " + variable(choice) + " "
                        + (window.remaining().size() == 1
                                ? "only " + value(choice, window.remaining().min())
                                : values(choice, window.remaining()) + ", so it takes the smallest, "
                                        + value(choice, choice.value()))
                        + ".";
            }
            if (last) {
                return tried + " fails, and the objective has no value left, so the node fails.";
            }
            var next = (LookAhead.OfWindow) choice.lookAheads().get(index + 1);
            return tried + " fails, so the " + boundTightens() + " to "
                    + trace.header().direction().bound(next.low(), next.high()) + ".";
        }
        String conclusion = last
                ? " " + trace.header().settings().value().unrestricted().title() + " takes " + branch(choice, true)
                        + "."
                : "";
        return lookAhead.failed()
                ? restriction + " fails." + conclusion
                : restriction + " gives " + objectiveName() + (isMaximising() ? " an " : " a ") + boundName() + " of "
                        + lookAhead.bound().getAsInt() + standing(choice, index) + conclusion;
    }

    private String standing(Choice choice, int index) {
        int bound = choice.lookAheads().get(index).bound().getAsInt();
        OptionalInt best = choice.lookAheads().subList(0, index).stream()
                .flatMapToInt(earlier -> earlier.bound().stream())
                .reduce(isMaximising() ? Math::max : Math::min);
        if (best.isEmpty()) {
            return ".";
        }
        return trace.header().direction().isBetter(bound, best.getAsInt())
                ? ", the best so far."
                : bound == best.getAsInt() ? ", a tie for the best so far." : ", worse than " + best.getAsInt() + ".";
    }

    /** A whole sentence, for a heuristic that takes the value with the best score. */
    public String bestScore(Choice choice) {
        float chosen = choice.chosenScore();
        long ties =
                choice.scores().stream().filter(each -> each.score() == chosen).count();
        return picks(choice) + ": of the " + Phrases.count(choice.scores().size(), "value") + " scored, it "
                + (ties > 1 ? "is one of " + ties + " with" : "has") + " the "
                + (choice.hasLowestScore() ? "lowest" : "highest") + " score, " + Phrases.score(chosen) + ".";
    }
}
