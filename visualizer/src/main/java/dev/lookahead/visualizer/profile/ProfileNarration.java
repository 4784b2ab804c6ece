package dev.lookahead.visualizer.profile;

import dev.lookahead.settings.ValueSelection;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.Solution;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.profile.Decisions;
import dev.lookahead.trace.profile.Profile;
import dev.lookahead.trace.profile.Tie;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A profile in sentences. Each states what was counted; whether another heuristic would win is for a race to say. */
public final class ProfileNarration {
    private final TraceHeader header;
    private final Profile profile;
    private final Decisions decisions;

    public ProfileNarration(TraceHeader header, Profile profile) {
        this.header = header;
        this.profile = profile;
        decisions = profile.decisions();
    }

    /** What was profiled. */
    public String scope() {
        String nodes = Phrases.count(profile.nodes(), "tree node");
        String where = profile.root() == 0 ? "the root" : "node " + profile.root();
        return (profile.complete() ? nodes : "Stopped after " + nodes) + ", from " + where + " down."
                + (profile.diverged() == 0
                        ? ""
                        : " " + Phrases.number(profile.diverged())
                                + " did not repeat as recorded, so the figures are approximate.");
    }

    /** The first of {@link #lookingAhead}, short enough for one line. */
    String headline() {
        return decisions.lookedAhead() == 0
                ? whyNone()
                : "Look-aheads told the values apart at " + ProfileFigures.percent(decisions.decisive())
                        + " of their decisions, and took " + ProfileFigures.percent(profile.lookAheadShare())
                        + " of the time.";
    }

    /** What looking ahead gave and took, and then why values tied. */
    public List<String> lookingAhead() {
        List<String> sentences = new ArrayList<>();
        if (decisions.lookedAhead() == 0) {
            return List.of(whyNone());
        }
        sentences.add(gaveAndTook());
        sentences.add(effect());
        if (decisions.all() > decisions.lookedAhead()) {
            sentences.add(Phrases.count(decisions.all() - decisions.lookedAhead(), "other decision")
                    + " made no look-ahead" + causes());
        }
        if (decisions.tied() > 0) {
            sentences.add(ties());
            decisions.flatBound().flatMap(this::lateBound).ifPresent(sentences::add);
            retried().ifPresent(sentences::add);
        }
        return sentences;
    }

    private String whyNone() {
        ValueSelection value = header.settings().value();
        if (!value.looksAhead()) {
            return "No decision looked ahead: --value " + value.keyword() + " does not.";
        }
        if (header.direction() == Direction.SATISFY) {
            return "No decision looked ahead: the model has no objective.";
        }
        return "No decision looked ahead" + causes();
    }

    private String causes() {
        return (decisions.withoutPath() == 0
                        ? ""
                        : "; at " + Phrases.number(decisions.withoutPath()) + ", RF had no path to the objective")
                + (decisions.fellBack() == 0
                        ? ""
                        : "; at " + Phrases.number(decisions.fellBack()) + ", the search fell back")
                + ".";
    }

    private String gaveAndTook() {
        return "Look-aheads told the values apart at " + Phrases.number(decisions.toldApart()) + " of "
                + Phrases.count(decisions.lookedAhead(), "decision") + " ("
                + ProfileFigures.percent(decisions.decisive()) + "), and took "
                + ProfileFigures.percent(profile.lookAheadShare()) + " of the propagation time.";
    }

    private String effect() {
        String tightened =
                " at " + Phrases.number(decisions.tightened()) + " they tightened the bound or failed the node.";
        if (decisions.changed() == 0) {
            return "They always led to the smallest value, which --value min takes without them"
                    + (decisions.tightened() == 0 ? "." : "; but" + tightened);
        }
        return "At " + Phrases.count(decisions.changed(), "decision") + " they led to a value other than the smallest"
                + (decisions.tightened() == 0 ? "." : ", and" + tightened);
    }

    private String ties() {
        List<String> ways = decisions.ties().entrySet().stream()
                .sorted(Map.Entry.<Tie, Integer>comparingByValue().reversed())
                .map(each -> how(each.getKey())
                        + (decisions.ties().size() == 1 ? "" : " (" + Phrases.number(each.getValue()) + ")"))
                .toList();
        return "Every value tied at " + Phrases.count(decisions.tied(), "decision") + ": " + String.join("; ", ways)
                + ".";
    }

    private String how(Tie tie) {
        return switch (tie) {
            case ALL_FAIL -> "every look-ahead failed";
            case OBJECTIVE_FIXED -> "the objective was already fixed";
            case BOUND_UNMOVED -> "no value that was tried moved the " + boundName();
            case BOUND_MOVED_ALIKE -> "all that were tried moved the " + boundName() + " alike";
            case FIRST_WINDOW_KEEPS_ALL -> "holding the objective at its " + boundName() + " ruled out none";
            case LATER_WINDOW_KEEPS_ALL -> "a wider window held, and ruled out none";
        };
    }

    /** Said only if the bound stays for most of the way down, and most ties are at that bound. */
    private Optional<String> lateBound(Decisions.FlatBound flat) {
        if (flat.decisions() < 2 || 2 * flat.decisions() <= flat.of() || 2 * flat.ties() <= decisions.tied()) {
            return Optional.empty();
        }
        String during =
                flat.decisions() == flat.of() ? "all " : "the first " + Phrases.number(flat.decisions()) + " of the ";
        return Optional.of("The objective's " + boundName() + " stays at "
                + Solution.objective(header, flat.bound()).text() + " for " + during
                + Phrases.count(flat.of(), "decision") + " down to the "
                + (flat.toSolution() ? "first solution" : "deepest node") + ", and "
                + (flat.ties() == decisions.tied() ? "every tie is" : Phrases.number(flat.ties()) + " ties are")
                + " at that bound.");
    }

    private Optional<String> retried() {
        Decisions.Retried retried = decisions.retried();
        if (retried.ties() == 0) {
            return Optional.empty();
        }
        return Optional.of("RF caused " + (retried.toldApart() == 0 ? "none" : Phrases.number(retried.toldApart()))
                + " of the " + Phrases.count(retried.ties(), "tie") + " tried again with all constraints.");
    }

    private String boundName() {
        return header.direction() == Direction.MAXIMIZE ? "upper bound" : "lower bound";
    }
}
