package dev.lookahead.app.cli;

import com.google.gson.JsonObject;
import dev.lookahead.io.Json;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.LookAheadAccount;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.Restart;
import dev.lookahead.trace.ScoredItem;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.RestartHistory;
import dev.lookahead.visualizer.learned.BranchReward;
import dev.lookahead.visualizer.learned.LearnedNarration;
import dev.lookahead.visualizer.narration.RestartNarration;
import dev.lookahead.visualizer.narration.ScoreNarration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What {@code explain} adds about a node's variable, scores, rewards and restarts. */
record NodeDetailsReport(Trace trace, int id) {
    void addTo(JsonObject json) {
        Optional<Choice> choice = trace.choice(id);
        RestartHistory restartHistory = new RestartHistory(trace);
        json.addProperty(
                "operator",
                trace.tree().outcome(id) == NodeOutcome.CHOICE
                        ? choice.map(c -> c.split().operator(true)).orElse(null)
                        : null);
        json.add("ranking", choice.map(this::ranking).orElse(null));
        json.add(
                "account",
                choice.map(Choice::account).map(NodeDetailsReport::account).orElse(null));
        json.add("scores", Json.array(choice.map(Choice::scores).orElse(List.of()), each -> {
            JsonObject scored = new JsonObject();
            scored.addProperty("value", each.item());
            scored.addProperty("score", each.score());
            return scored;
        }));
        json.add("remarks", Json.array(choice.map(c -> c.notes().remarks()).orElse(List.of()), remark -> {
            JsonObject noted = new JsonObject();
            noted.add("value", Json.number(remark.value()));
            noted.addProperty("text", remark.text());
            return noted;
        }));
        boolean learned = new LearnedNarration(trace).applies();
        json.add(
                "reward", learned ? BranchReward.at(trace, id).map(this::reward).orElse(null) : null);
        json.add(
                "pickReward",
                learned ? BranchReward.ofPick(trace, id).map(this::reward).orElse(null) : null);
        json.add(
                "tree",
                restartHistory
                        .treeOf(id)
                        .map(tree -> tree(restartHistory, tree))
                        .orElse(null));
        json.addProperty(
                "discrepancies", restartHistory.limitsDiscrepancies() ? restartHistory.discrepancies(id) : null);
        json.addProperty(
                "cutOff",
                restartHistory.cutOff(trace.tree(), id).map(Enum::name).orElse(null));
        OptionalInt learntAt = RestartHistory.learntAt(trace.node(id));
        json.add("nogood", learntAt.isPresent() ? nogood(learntAt.getAsInt()) : null);
    }

    /** What goes straight beneath the node's sentence. */
    List<String> remarks() {
        List<String> lines = new ArrayList<>();
        LearnedNarration learned = new LearnedNarration(trace);
        trace.choice(id)
                .ifPresent(choice -> choice.scores().forEach(each -> {
                    String pick =
                            name(choice.variable()) + " = " + trace.graph().label(choice.variable(), each.item());
                    lines.add(
                            learned.applies()
                                    ? "  Q(" + pick + ") = " + LearnedNarration.q(each.score())
                                    : line(pick, each)
                                            + choice.remarkOn(each.item())
                                                    .map(remark -> ": " + remark)
                                                    .orElse(""));
                }));
        trace.choice(id)
                .ifPresent(choice -> choice.notes()
                        .remarks()
                        .forEach(remark -> remark.value().ifPresent(value -> {
                            if (choice.scoreOf(value).isEmpty()) {
                                lines.add("  " + trace.graph().assignment(choice.variable(), value) + ": "
                                        + remark.text());
                            }
                        })));
        if (learned.applies()) {
            BranchReward.at(trace, id).ifPresent(step -> lines.add("The step to here: " + learned.ofStep(step)));
            BranchReward.ofPick(trace, id).ifPresent(step -> lines.add("The step from here: " + learned.ofStep(step)));
        }
        lines.addAll(new RestartNarration(trace).remarks(id));
        return lines;
    }

    List<String> whyVariable() {
        List<String> lines = new ArrayList<>();
        trace.choice(id).ifPresent(choice -> {
            lines.add("");
            lines.add(new ScoreNarration(trace).whyVariable(choice));
            choice.ranking().candidates().forEach(each -> lines.add(line(name(each.item()), each)));
        });
        return lines;
    }

    private static String line(String name, ScoredItem scored) {
        return "  " + name + " scores " + Phrases.score(scored.score());
    }

    private static JsonObject account(LookAheadAccount account) {
        JsonObject json = new JsonObject();
        json.addProperty("lookedAhead", account.lookedAhead());
        json.addProperty("paid", account.paid());
        json.addProperty("cost", account.cost());
        json.addProperty("allowed", account.allowed());
        return json;
    }

    private JsonObject reward(BranchReward step) {
        JsonObject json = new JsonObject();
        json.addProperty("earned", step.reward());
        json.addProperty("total", step.total());
        json.add("root", Json.pair(step.root().low(), step.root().high()));
        json.add("before", Json.pair(step.before().low(), step.before().high()));
        json.add(
                "after",
                step.after().map(range -> Json.pair(range.low(), range.high())).orElse(null));
        json.addProperty("sentence", new LearnedNarration(trace).ofStep(step));
        return json;
    }

    private JsonObject ranking(Choice choice) {
        JsonObject json = new JsonObject();
        json.add("candidates", Json.array(choice.ranking().candidates(), each -> {
            JsonObject scored = new JsonObject();
            scored.addProperty("variable", trace.graph().variable(each.item()).id());
            scored.addProperty("score", each.score());
            return scored;
        }));
        json.addProperty("ties", choice.ranking().ties());
        json.addProperty("lastConflict", choice.ranking().lastConflict());
        json.addProperty(
                "heuristic", new ScoreNarration(trace).order(choice.ranking()).keyword());
        json.addProperty("sentence", new ScoreNarration(trace).whyVariable(choice));
        return json;
    }

    private static JsonObject tree(RestartHistory restartHistory, Restart tree) {
        JsonObject json = new JsonObject();
        json.addProperty("number", restartHistory.numberOf(tree));
        json.addProperty("root", tree.node());
        json.addProperty("cause", tree.cause().name());
        json.addProperty("limit", tree.limit());
        return json;
    }

    private JsonObject nogood(int learntAt) {
        JsonObject json = new JsonObject();
        json.addProperty("learntAt", learntAt);
        json.add("literals", Json.texts(new RestartNarration(trace).literals(learntAt)));
        return json;
    }

    private String name(int variable) {
        return trace.graph().variable(variable).name();
    }
}
