package dev.lookahead.trace.file;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.io.InputException;
import dev.lookahead.io.JsonFields;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.Restart;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.ScoredItem;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.TraceRecorder;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;

/** Reads a trace file into a store, and checks it on the way, so that whoever shows a trace can trust it. */
final class TraceReader {
    private final String file;
    private final LineReader lines;
    private final TraceRecorder recorder;
    private final Trace trace;
    private final int declared;
    private int nextRoot = Restart.NOTHING;

    /** Reads the header. */
    TraceReader(String file, InputStream in) throws IOException {
        this.file = file;
        lines = new LineReader(in);
        String first = lines.next();
        if (first == null) {
            throw new InputException(file, "the file is empty");
        }
        try {
            recorder = new TraceRecorder(HeaderJson.read(fields(first)));
        } catch (JsonParseException e) {
            boolean ours = first.contains(HeaderJson.FORMAT);
            throw new InputException(
                    file, 1, ours ? "the trace's header is damaged or cut off" : "not a Lookahead trace");
        } catch (IllegalArgumentException e) {
            throw new InputException(file, 1, String.valueOf(e.getMessage()));
        }
        trace = recorder.trace();
        declared = trace.graph().declaredCount();
    }

    Trace trace() {
        return trace;
    }

    /** Says whether there may be more. A file that was cut off ends at its last whole record. */
    boolean readRecords(long most) throws IOException {
        for (long count = 0; count < most; count++) {
            String line = lines.next();
            if (line == null) {
                return false;
            }
            if (recorder.isFull()) {
                throw new InputException(
                        file,
                        lines.number(),
                        "the trace is too large for this heap; give Java more, as in JAVA_OPTS=-Xmx4g");
            }
            try {
                if (!line.isBlank()) {
                    readRecord(line);
                }
            } catch (IOException | JsonParseException | IllegalStateException | NumberFormatException e) {
                if (!lines.isUnterminated()) {
                    throw new InputException(file, lines.number(), "not a well-formed trace record");
                }
            } catch (IllegalArgumentException e) {
                throw new InputException(file, lines.number(), String.valueOf(e.getMessage()));
            }
        }
        return true;
    }

    private void readRecord(String line) throws IOException {
        JsonReader in = new JsonReader(new StringReader(line));
        in.beginObject();
        String kind = in.nextName();
        JsonFields.require(trace.result().isEmpty() || kind.equals("bookmark"), "a record follows the end of the run");
        switch (kind) {
            case "bookmark" -> {
                JsonFields bookmark = fields(line);
                int node = bookmark.integer("bookmark");
                JsonFields.require(node >= 0 && node < trace.size(), "the bookmark is on an unknown node");
                trace.bookmarks().put(node, bookmark.text("note"));
            }
            case "node" -> {
                int id = in.nextInt();
                SearchNode node = NodeJson.read(in, trace.header().hasModel());
                if (id != trace.size()) {
                    throw new IllegalArgumentException("expected node " + trace.size() + ", found node " + id);
                }
                checkPlace(node.parent());
                checkContent(node);
                recorder.add(node);
            }
            case "restart" -> readRestart(RestartJson.read(fields(line)));
            case "activeSet" -> {
                JsonFields set = fields(line);
                IntList constraints = set.integers("constraints");
                JsonFields.require(
                        set.integer("activeSet") == trace.activeSetCount(),
                        "expected active set " + trace.activeSetCount());
                JsonFields.require(
                        constraints.ints().allMatch(this::isConstraint), "the active set has an unknown constraint");
                recorder.addActiveSet(constraints);
            }
            case "end" -> {
                RunResult result = ResultJson.read(fields(line).object("end"), trace.assumed());
                JsonFields.require(
                        result.assignment().size() == (result.solutions() == 0 ? 0 : declared),
                        "the assignment does not fit the variables");
                recorder.end(result);
            }
            default ->
                throw new IllegalArgumentException(
                        "a record must start with \"node\", \"activeSet\", \"restart\", \"end\" or \"bookmark\"");
        }
    }

    private void readRestart(Restart restart) {
        JsonFields.require(restart.node() == trace.size(), "expected the restart of node " + trace.size());
        JsonFields.require(
                restart.closed() == Restart.NOTHING || is(restart.closed(), NodeOutcome.CHOICE),
                "the restart closes no decision");
        nextRoot = restart.node();
        recorder.add(restart);
    }

    private boolean is(int node, NodeOutcome outcome) {
        return node >= 0 && node < trace.size() && trace.tree().outcome(node) == outcome;
    }

    private void checkPlace(int parent) {
        SearchTree tree = trace.tree();
        if (tree.size() == 0) {
            JsonFields.require(parent == SearchNode.NO_PARENT && nextRoot != 0, "the root has a parent");
            return;
        }
        boolean open = parent >= 0
                && tree.contains(parent, tree.size() - 1)
                && tree.outcome(parent).branches();
        JsonFields.require(open, "the node's parent is not a decision on the current path");
        if (trace.header().hasModel()) {
            boolean isRoot = tree.outcome(parent) == NodeOutcome.RESTARTS;
            JsonFields.require(
                    isRoot == (nextRoot == tree.size()), "a restart must come before each tree, and nowhere else");
            JsonFields.require(
                    isRoot
                            || parent + 1 == tree.size()
                            || (tree.outcome(parent) == NodeOutcome.CHOICE && tree.end(parent + 1) == tree.size()),
                    "the node's parent has two branches already");
        }
    }

    private void checkContent(SearchNode node) {
        if (node instanceof SearchNode.Decided decided) {
            Choice choice = decided.choice();
            JsonFields.require(
                    choice.variable() >= 0
                            && choice.variable() < trace.graph().variables().size(),
                    "the decision is on an unknown variable");
            JsonFields.require(
                    isActiveSet(choice.activeSet())
                            && choice.notes().activeSets().ints().allMatch(this::isActiveSet),
                    "the decision has an unknown active set");
            checkLookAheads(choice);
            for (ScoredItem candidate : choice.ranking().candidates()) {
                JsonFields.require(
                        candidate.item() >= 0
                                && candidate.item() < trace.graph().variables().size(),
                        "a candidate is an unknown variable");
            }
        } else if (node instanceof SearchNode.Solved solved) {
            JsonFields.require(solved.values().size() == declared, "the assignment does not fit the variables");
        } else if (node instanceof SearchNode.Failed failed) {
            JsonFields.require(
                    failed.constraint() == ConstraintGraph.NONE || isConstraint(failed.constraint()),
                    "the failure is in an unknown constraint");
            JsonFields.require(
                    failed.nogood() == Restart.NOTHING
                            || is(failed.nogood(), NodeOutcome.CHOICE)
                            || is(failed.nogood(), NodeOutcome.SOLUTION),
                    "the failure is in an unknown nogood");
        }
    }

    /** Only a user's rule mixes kinds of look-ahead, or tries values to pick one without an objective. */
    private void checkLookAheads(Choice choice) {
        boolean byRule =
                choice.picksValue() && trace.header().settings().value().rule().isPresent();
        for (LookAhead each : choice.lookAheads()) {
            JsonFields.require(
                    byRule || each.getClass() == choice.lookAheads().get(0).getClass(), "look-aheads of two kinds");
            JsonFields.require(
                    trace.header().direction() != Direction.SATISFY
                            || ((byRule || !choice.picksValue()) && each instanceof LookAhead.OfValue),
                    "a look-ahead without an objective");
        }
    }

    private boolean isActiveSet(int id) {
        return id >= Choice.ALL_CONSTRAINTS && id < trace.activeSetCount();
    }

    private boolean isConstraint(int index) {
        return index >= 0 && index < trace.graph().constraints().size();
    }

    private static JsonFields fields(String line) {
        JsonElement json = JsonParser.parseString(line);
        if (!json.isJsonObject()) {
            throw new JsonParseException("not an object");
        }
        return new JsonFields(json.getAsJsonObject());
    }
}
