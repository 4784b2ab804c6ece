package dev.lookahead.trace.file;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.io.JsonFields;
import dev.lookahead.io.Keywords;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.LookAheadAccount;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.Remark;
import dev.lookahead.trace.Restart;
import dev.lookahead.trace.RuleNotes;
import dev.lookahead.trace.ScoredItem;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Split;
import dev.lookahead.trace.VariableRanking;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A node's line. There are millions, so both directions stream. */
final class NodeJson {
    private static final int MISSING = Integer.MIN_VALUE;

    private int parent = MISSING;
    private @Nullable NodeOutcome outcome;
    private int low;
    private int high;
    private int constraint = ConstraintGraph.NONE;
    private int variable = MISSING;
    private Domain domain = Domain.EMPTY;
    private int value = MISSING;
    private Split split = Split.VALUE;
    private int nogood = Restart.NOTHING;
    private List<ScoredItem> candidates = List.of();
    private int ties;
    private boolean lastConflict;
    private @Nullable VariableOrder order;
    private List<ScoredItem> scores = List.of();
    private Choice.Reason reason = Choice.Reason.HEURISTIC;
    private @Nullable LookAheadAccount account;
    private int activeSet = Choice.ALL_CONSTRAINTS;
    private final List<LookAhead> lookAheads = new ArrayList<>();
    private IntList activeSets = IntList.EMPTY;
    private final List<Remark> remarks = new ArrayList<>();
    private IntList lines = IntList.EMPTY;
    private int boundAfter;
    private IntList assignment = IntList.EMPTY;
    private int millis;
    private int children;
    private String label = "";
    private String info = "";

    private NodeJson() {}

    static void write(int id, SearchNode node, JsonWriter out) throws IOException {
        out.beginObject().name("node").value(id).name("parent").value(node.parent());
        out.name("outcome").value(Keywords.of(node.outcome()));
        if (node instanceof SearchNode.Decided decided) {
            out.name("objective")
                    .beginArray()
                    .value(decided.low())
                    .value(decided.high())
                    .endArray();
            write(decided.choice(), out);
        } else if (node instanceof SearchNode.Solved solved) {
            out.name("objective")
                    .beginArray()
                    .value(solved.objective())
                    .value(solved.objective())
                    .endArray();
            write(solved.values(), out.name("millis").value(solved.millis()).name("assignment"));
        } else if (node instanceof SearchNode.Foreign foreign) {
            out.name("children").value(foreign.branchCount()).name("label").value(foreign.label());
            if (!foreign.info().isEmpty()) {
                out.name("info").value(foreign.info());
            }
        } else if (node instanceof SearchNode.Failed failed && failed.constraint() != ConstraintGraph.NONE) {
            out.name("constraint").value(failed.constraint());
        } else if (node instanceof SearchNode.Failed failed && failed.nogood() != Restart.NOTHING) {
            out.name("nogood").value(failed.nogood());
        }
        out.endObject();
    }

    private static void write(Choice choice, JsonWriter out) throws IOException {
        write(choice.domain(), out.name("variable").value(choice.variable()).name("domain"));
        out.name("value").value(choice.value());
        if (choice.split() != Split.VALUE) {
            out.name(choice.split() == Split.AT_MOST ? "split" : "atLeast").value(true);
        }
        write("candidates", choice.ranking().candidates(), out);
        if (choice.ranking().ties() > 1) {
            out.name("ties").value(choice.ranking().ties());
        }
        if (choice.ranking().lastConflict()) {
            out.name("lastConflict").value(true);
        }
        VariableOrder order = choice.ranking().order();
        if (order != null) {
            out.name("order").value(order.keyword());
        }
        write("scores", choice.scores(), out);
        if (choice.reason() != Choice.Reason.HEURISTIC) {
            out.name("reason").value(Keywords.of(choice.reason()));
        }
        LookAheadAccount account = choice.account();
        if (account != null) {
            out.name("account").beginArray().value(account.lookedAhead()).value(account.paid());
            out.value(account.cost()).value(account.allowed()).endArray();
        }
        if (choice.activeSet() != Choice.ALL_CONSTRAINTS) {
            out.name("activeSet").value(choice.activeSet());
        }
        write(choice.notes(), out);
        out.name("boundAfter").value(choice.boundAfter()).name("lookAheads").beginArray();
        for (LookAhead lookAhead : choice.lookAheads()) {
            out.beginArray();
            if (lookAhead instanceof LookAhead.OfWindow window) {
                out.value(window.delta());
                write(window.bound(), out);
                write(window.remaining(), out.value(window.low()).value(window.high()));
            } else {
                write(lookAhead.bound(), out.value(((LookAhead.OfValue) lookAhead).value()));
            }
            out.endArray();
        }
        out.endArray();
    }

    private static void write(RuleNotes notes, JsonWriter out) throws IOException {
        if (!notes.activeSets().isEmpty()) {
            write(notes.activeSets(), out.name("activeSets"));
        }
        if (!notes.lines().isEmpty()) {
            write(notes.lines(), out.name("lines"));
        }
        if (!notes.remarks().isEmpty()) {
            out.name("remarks").beginArray();
            for (Remark remark : notes.remarks()) {
                write(remark.value(), out);
                out.value(remark.text());
            }
            out.endArray();
        }
    }

    private static void write(String name, List<ScoredItem> scores, JsonWriter out) throws IOException {
        if (!scores.isEmpty()) {
            out.name(name).beginArray();
            for (ScoredItem scored : scores) {
                out.value(scored.item()).value(scored.score());
            }
            out.endArray();
        }
    }

    private static void write(OptionalInt bound, JsonWriter out) throws IOException {
        if (bound.isPresent()) {
            out.value(bound.getAsInt());
        } else {
            out.nullValue();
        }
    }

    private static void write(Domain domain, JsonWriter out) throws IOException {
        out.beginArray();
        for (int r = 0; r < domain.rangeCount(); r++) {
            out.value(domain.low(r)).value(domain.high(r));
        }
        out.endArray();
    }

    static void write(IntList numbers, JsonWriter out) throws IOException {
        out.beginArray();
        for (int i = 0; i < numbers.size(); i++) {
            out.value(numbers.at(i));
        }
        out.endArray();
    }

    /** Reads the keys that follow {@code "node"}, and the closing brace. */
    static SearchNode read(JsonReader in, boolean hasModel) throws IOException {
        NodeJson fields = new NodeJson();
        while (in.hasNext()) {
            fields.readField(in);
        }
        in.endObject();
        return fields.toNode(hasModel);
    }

    private void readField(JsonReader in) throws IOException {
        switch (in.nextName()) {
            case "parent" -> parent = in.nextInt();
            case "outcome" -> outcome = Keywords.parse(NodeOutcome.class, in.nextString());
            case "objective" -> {
                in.beginArray();
                low = in.nextInt();
                high = in.nextInt();
                in.endArray();
            }
            case "constraint" -> constraint = in.nextInt();
            case "variable" -> variable = in.nextInt();
            case "domain" -> domain = readDomain(in);
            case "value" -> value = in.nextInt();
            case "split" -> split = in.nextBoolean() ? Split.AT_MOST : split;
            case "atLeast" -> split = in.nextBoolean() ? Split.AT_LEAST : split;
            case "nogood" -> nogood = in.nextInt();
            case "candidates" -> candidates = readScores(in);
            case "ties" -> ties = in.nextInt();
            case "lastConflict" -> lastConflict = in.nextBoolean();
            case "order" -> order = VariableOrder.parse(in.nextString());
            case "scores" -> scores = readScores(in);
            case "reason" -> reason = Keywords.parse(Choice.Reason.class, in.nextString());
            case "account" -> account = readAccount(in);
            case "activeSet" -> activeSet = in.nextInt();
            case "activeSets" -> activeSets = readIntegers(in);
            case "lines" -> lines = readIntegers(in);
            case "remarks" -> readRemarks(in);
            case "boundAfter" -> boundAfter = in.nextInt();
            case "lookAheads" -> readLookAheads(in);
            case "assignment" -> assignment = readIntegers(in);
            case "millis" -> millis = in.nextInt();
            case "children" -> children = in.nextInt();
            case "label" -> label = in.nextString();
            case "info" -> info = in.nextString();
            default -> in.skipValue();
        }
    }

    private void readLookAheads(JsonReader in) throws IOException {
        in.beginArray();
        while (in.hasNext()) {
            in.beginArray();
            long first = in.nextLong();
            OptionalInt bound = readOptional(in);
            if (in.hasNext()) {
                var window = new LookAhead.OfWindow(first, in.nextInt(), in.nextInt(), bound, readDomain(in));
                JsonFields.require(window.low() <= window.high(), "a window is empty");
                JsonFields.require(
                        window.failed() == window.remaining().isEmpty(),
                        "a window's outcome contradicts the values it left");
                lookAheads.add(window);
            } else {
                JsonFields.require(first == (int) first, "a look-ahead's value is out of range");
                lookAheads.add(new LookAhead.OfValue((int) first, bound));
            }
            in.endArray();
        }
        in.endArray();
    }

    private void readRemarks(JsonReader in) throws IOException {
        in.beginArray();
        while (in.hasNext()) {
            remarks.add(new Remark(readOptional(in), in.nextString()));
        }
        in.endArray();
    }

    private static LookAheadAccount readAccount(JsonReader in) throws IOException {
        in.beginArray();
        var account = new LookAheadAccount(in.nextLong(), in.nextLong(), in.nextLong(), in.nextLong());
        in.endArray();
        JsonFields.require(
                0 <= account.paid()
                        && account.paid() <= account.lookedAhead()
                        && 0 <= account.allowed()
                        && account.allowed() < account.cost(),
                "the counts of the \"account\" are no reason to fall back");
        return account;
    }

    private static OptionalInt readOptional(JsonReader in) throws IOException {
        if (in.peek() == JsonToken.NULL) {
            in.nextNull();
            return OptionalInt.empty();
        }
        return OptionalInt.of(in.nextInt());
    }

    private static List<ScoredItem> readScores(JsonReader in) throws IOException {
        List<ScoredItem> scores = new ArrayList<>();
        in.beginArray();
        while (in.hasNext()) {
            scores.add(new ScoredItem(in.nextInt(), (float) in.nextDouble()));
            JsonFields.require(Float.isFinite(scores.get(scores.size() - 1).score()), "a score is out of range");
        }
        in.endArray();
        return scores;
    }

    private static Domain readDomain(JsonReader in) throws IOException {
        Domain.Builder domain = new Domain.Builder();
        in.beginArray();
        while (in.hasNext()) {
            domain.add(in.nextInt(), in.nextInt());
        }
        in.endArray();
        return domain.build();
    }

    private static IntList readIntegers(JsonReader in) throws IOException {
        IntStream.Builder numbers = IntStream.builder();
        in.beginArray();
        while (in.hasNext()) {
            numbers.add(in.nextInt());
        }
        in.endArray();
        return IntList.from(numbers.build());
    }

    private SearchNode toNode(boolean hasModel) {
        if (outcome == null || parent == MISSING) {
            throw new IllegalArgumentException("a node needs \"parent\" and \"outcome\"");
        }
        if (!hasModel) {
            return new SearchNode.Foreign(parent, outcome, children, label, info);
        }
        JsonFields.require(outcome != NodeOutcome.SKIPPED, "only another solver's node can have this outcome");
        if (outcome == NodeOutcome.RESTARTS) {
            return new SearchNode.RestartRoot(parent);
        }
        if (outcome == NodeOutcome.FAILED) {
            return new SearchNode.Failed(parent, constraint, nogood);
        }
        if (outcome == NodeOutcome.SOLUTION) {
            return new SearchNode.Solved(parent, low, assignment, millis);
        }
        JsonFields.require(
                variable != MISSING && domain.contains(value),
                "a decision needs a \"variable\", and a \"value\" from its \"domain\"");
        JsonFields.require(low <= high, "the objective's range is empty");

        JsonFields.require(
                scores.stream().allMatch(scored -> domain.contains(scored.item())),
                "a score is for no value of the domain");
        JsonFields.require(
                remarks.stream().flatMapToInt(remark -> remark.value().stream()).allMatch(domain::contains),
                "a remark is on no value of the domain");
        JsonFields.require(
                activeSets.isEmpty() || (activeSets.size() == lookAheads.size() && activeSets.contains(activeSet)),
                "the active sets do not fit the look-aheads");
        JsonFields.require(
                lines.size() % 2 == 0 && lines.ints().allMatch(each -> each >= 0),
                "the lines are not pairs of an index and a line");
        JsonFields.require(
                (reason == Choice.Reason.FALLBACK) == (account != null),
                "a fallback, and no other decision, has an \"account\"");
        VariableRanking ranking =
                new VariableRanking(candidates, Math.max(ties, Math.min(1, candidates.size())), lastConflict, order);
        Choice choice = new Choice(
                variable,
                domain,
                value,
                split,
                reason,
                activeSet,
                lookAheads,
                boundAfter,
                ranking,
                scores,
                new RuleNotes(activeSets, remarks, lines),
                account);
        JsonFields.require(outcome.hasOneChild() != choice.picksValue(), "the outcome contradicts the reason");
        return new SearchNode.Decided(parent, low, high, choice, outcome == NodeOutcome.REFUTED);
    }
}
