package dev.lookahead.visualizer.narration;

import static java.util.Objects.requireNonNull;

import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.ScoredItem;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.VariableRanking;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** "Why this variable?", and the scores of values, in words. */
public record ScoreNarration(Trace trace) {
    private static final MathContext DIGITS = new MathContext(4);

    /** To four digits, and with an exponent only where it would otherwise be long. */
    public static String score(float score) {
        BigDecimal rounded = new BigDecimal(Float.toString(score)).round(DIGITS).stripTrailingZeros();
        return rounded.toPlainString().length() <= 9
                ? rounded.toPlainString()
                : String.format(Locale.ROOT, "%.3e", score);
    }

    /** Whether the values' scores count downwards, which the chosen value tells whatever the heuristic. */
    public static boolean prefersLow(Choice choice) {
        float chosen = chosenScore(choice);
        return choice.scores().stream().allMatch(each -> each.score() >= chosen);
    }

    public static float chosenScore(Choice choice) {
        return choice.scores().stream()
                .filter(each -> each.item() == choice.value())
                .findFirst()
                .map(ScoredItem::score)
                .orElse(0f);
    }

    public VariableOrder order() {
        return requireNonNull(trace.header().settings().variable());
    }

    public String whyVariable(Choice choice) {
        String name = name(choice.variable());
        return switch (choice.reason()) {
            case BY_HAND -> name + " was chosen by hand.";
            case OPTIMIZER -> name + " is the objective, on which the optimiser branches first.";
            case SAC ->
                "It is the turn of " + name + ": singleton arc consistency goes round the decision variables in order.";
            case COMPLETION -> name + " is the first variable that the decision variables leave open.";
            default -> ranked(name, choice.ranking());
        };
    }

    private String ranked(String name, VariableRanking ranking) {
        List<ScoredItem> candidates = ranking.candidates();
        if (ranking.lastConflict()) {
            String cause = name + " failed last, so last conflict ";
            if (candidates.isEmpty()) {
                return cause + "returns to it.";
            }
            String best = name(candidates.get(0).item());
            return cause
                    + (best.equals(name)
                            ? "returns to it; " + order().title() + " agrees."
                            : "overrules " + order().title() + ", which prefers " + best + ".");
        }
        if (candidates.isEmpty()) {
            return name
                    + switch (order()) {
                        case INPUT -> " is the first open variable in the model's order.";
                        case RANDOM -> " is drawn at random from the open variables.";
                        case ANNOTATION -> " is next by the model's search annotation.";
                        default -> " is picked by " + order().title() + "; the trace holds no scores.";
                    };
        }
        String best = name
                + (order() == VariableOrder.DOM
                        ? " has the fewest values left, "
                        : " has the best " + order().title() + " score, ")
                + score(candidates.get(0).score());
        if (ranking.ties() > 1) {
            return best + ", and is one of " + Phrases.number(ranking.ties()) + " that tie.";
        }
        return candidates.size() == 1
                ? name + " is the only open decision variable."
                : best + ", ahead of " + name(candidates.get(1).item()) + " with "
                        + score(candidates.get(1).score()) + ".";
    }

    /** What follows "picks x = 3", for a heuristic that goes by scores. */
    String whyValue(Choice choice) {
        if (trace.header().settings().value() == ValueSelection.LEARNED) {
            return whyQValue(choice);
        }
        float chosen = chosenScore(choice);
        long ties =
                choice.scores().stream().filter(each -> each.score() == chosen).count();
        return ": of the " + Phrases.count(choice.scores().size(), "value") + " scored, it "
                + (ties > 1 ? "is one of " + ties + " with" : "has") + " the "
                + (prefersLow(choice) ? "lowest" : "highest")
                + " score, " + score(chosen) + ".";
    }

    private String whyQValue(Choice choice) {
        return ": of its " + Phrases.count(choice.scores().size(), "value") + ", this has the highest Q-value, "
                + qValue(chosenScore(choice))
                + choice.scores().stream()
                        .filter(each -> each.item() != choice.value())
                        .reduce((best, other) -> other.score() > best.score() ? other : best)
                        .map(next -> "; next comes " + trace.graph().label(choice.variable(), next.item()) + ", with "
                                + qValue(next.score()))
                        .orElse("")
                + ".";
    }

    /** With a real minus sign. */
    public static String qValue(float score) {
        return score(score).replace('-', '−');
    }

    private String name(int variable) {
        return trace.graph().variable(variable).name();
    }
}
