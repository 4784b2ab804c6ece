package dev.lookahead.visualizer.words;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.Outcome;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import java.util.List;
import java.util.OptionalInt;

/** Says what happens at a node or a look-ahead, from the trace alone, in the model's own direction. */
public final class Narration {
    private static final int MOST_VALUES = 8;
    private static final int MOST_NAMES = 6;

    private final Trace trace;
    private final ConstraintGraph graph;
    private final boolean maximising;

    public Narration(Trace trace) {
        this.trace = trace;
        graph = trace.graph();
        maximising = trace.header().direction() == Direction.MAXIMIZE;
    }

    /** "lower bound", or "upper bound" when maximising. */
    public String boundName() {
        return maximising ? "upper bound" : "lower bound";
    }

    public String objectiveName() {
        return graph.variable(graph.objective()).name();
    }

    /** The branch that leads to a node, such as {@code S0 = 2}; empty for the root. */
    public String branchTo(int node) {
        if (trace.node(node) instanceof SearchNode.Foreign foreign) {
            return Plain.shortened(foreign.label(), 60);
        }
        SearchTree tree = trace.tree();
        int parent = tree.parent(node);
        return parent == SearchNode.NO_PARENT || tree.outcome(parent) != Outcome.CHOICE
                ? ""
                : branch(trace.choice(parent).orElseThrow(), tree.isLeftBranch(node));
    }

    public String branch(Choice choice, boolean left) {
        return name(choice) + " " + choice.split().operator(left) + " "
                + graph.label(choice.variable(), choice.value());
    }

    /** What a look-ahead imposes: {@code S0 = 1}, or {@code TotD in 49..50}. */
    public String restriction(Choice choice, LookAhead lookAhead) {
        return lookAhead instanceof LookAhead.OfWindow window
                ? objectiveName() + " in " + Plain.range(window.low(), window.high())
                : name(choice) + " = " + graph.label(choice.variable(), ((LookAhead.OfValue) lookAhead).value());
    }

    public String ofNode(int id) {
        SearchNode node = trace.node(id);
        String where = "Node " + id + ": ";
        if (node instanceof SearchNode.Decided decided) {
            return ofDecision(id, decided);
        }
        if (node instanceof SearchNode.Solved solved) {
            return where + solution(id, solved);
        }
        if (node instanceof SearchNode.Foreign foreign) {
            String by = foreign.label().isEmpty() ? "" : ", after " + branchTo(id);
            return where
                    + switch (foreign.outcome()) {
                        case RESTARTS ->
                            Plain.count(trace.tree().children(id).size(), "tree")
                                    + ", one for each start of the search.";
                        case CHOICE, PROBED -> "a choice of " + foreign.children() + by + ".";
                        case SOLUTION -> "a solution" + by + ".";
                        case SKIPPED -> "skipped by a backjump" + by + ".";
                        case FAILED, REFUTED -> "a failure" + by + ".";
                    };
        }
        if (node instanceof SearchNode.Forest) {
            return where + Plain.count(trace.tree().children(id).size(), "tree")
                    + ", one for each start of the search.";
        }
        int constraint = ((SearchNode.Failed) node).constraint();
        String subject = id == 0 ? "the model fails before any decision" : branchTo(id) + " fails";
        OptionalInt incumbent = trace.incumbentAt(id);
        return where
                + subject
                + (constraint == ConstraintGraph.NONE
                        ? ""
                        : " in " + graph.constraint(constraint).name())
                + (incumbent.isPresent()
                        ? "; no solution here beats " + incumbent.getAsInt() + "."
                        : "; there is no solution here.");
    }

    /** For a node as recorded, or as it would be. */
    public String ofDecision(int id, SearchNode.Decided node) {
        return "Node " + id + ": " + (node.refuted() ? refutation(node) : decision(node));
    }

    /** The domains that a decision starts from. */
    public String ofState(int id) {
        var node = (SearchNode.Decided) trace.node(id);
        Choice choice = node.choice();
        return name(choice) + " is in " + values(choice, choice.domain()) + " and " + objectiveName() + " in "
                + Plain.range(node.low(), node.high()) + ".";
    }

    public String ofActiveSet(IntList activeSet) {
        int all = graph.constraints().size();
        if (activeSet.size() == all) {
            return "Each look-ahead runs the full fixpoint: " + Plain.count(all, "constraint") + ".";
        }
        List<String> kept = graph.constraintNames(activeSet);
        return "RF keeps " + Plain.number(kept.size()) + " of the " + Plain.count(all, "constraint")
                + (kept.isEmpty() ? "" : ": " + Plain.list(kept, MOST_NAMES)) + ".";
    }

    public String ofLookAhead(Choice choice, int index) {
        LookAhead lookAhead = choice.lookAheads().get(index);
        boolean last = index == choice.lookAheads().size() - 1;
        String restriction = restriction(choice, lookAhead);
        if (lookAhead instanceof LookAhead.OfWindow window) {
            String tried = "δ = " + window.delta() + ": " + restriction;
            if (!window.failed()) {
                return tried + " leaves " + name(choice) + " " + values(choice, window.remaining()) + ", so it takes "
                        + (window.remaining().size() == 1 ? "" : "the smallest, ")
                        + graph.label(choice.variable(), choice.value()) + ".";
            }
            if (last) {
                return tried + " fails, and the objective has no value left, so the node fails.";
            }
            var next = (LookAhead.OfWindow) choice.lookAheads().get(index + 1);
            return tried + " fails, so the " + tightens() + " to "
                    + trace.header().direction().bound(next.low(), next.high()) + ".";
        }
        String conclusion = last ? " BIVS takes " + branch(choice, true) + "." : "";
        return lookAhead.failed()
                ? restriction + " fails." + conclusion
                : restriction + " gives " + objectiveName() + (maximising ? " an " : " a ") + boundName() + " of "
                        + lookAhead.bound().getAsInt() + standing(choice, index) + conclusion;
    }

    private String standing(Choice choice, int index) {
        int bound = choice.lookAheads().get(index).bound().getAsInt();
        OptionalInt best = choice.lookAheads().subList(0, index).stream()
                .flatMapToInt(earlier -> earlier.bound().stream())
                .reduce(maximising ? Math::max : Math::min);
        if (best.isEmpty()) {
            return ".";
        }
        return trace.header().direction().isBetter(bound, best.getAsInt())
                ? ", the best so far."
                : ", no better than " + best.getAsInt() + ".";
    }

    private String decision(SearchNode.Decided node) {
        Choice choice = node.choice();
        String branch = branch(choice, true);
        String heuristic = trace.header().settings().value().title();
        return switch (choice.reason()) {
            case NO_OBJECTIVE ->
                branch + ", the smallest value: with no objective, " + heuristic + " has nothing to look ahead at.";
            case NO_PATH ->
                branch + ", the smallest value: no path leads from " + name(choice)
                        + " to the objective, so RF has nothing to run.";
            case COMPLETION -> branch + ": the decision variables are fixed, and " + name(choice) + " is still open.";
            case PHASE_SAVING -> branch + ", its value in the last solution.";
            case OPTIMIZER -> branch + ", the optimiser's target.";
            case SAC -> "singleton arc consistency tries each value of " + name(choice) + ".";
            case BY_HAND -> branch + ", chosen by hand.";
            case HEURISTIC ->
                choice.lookAheads().isEmpty()
                        ? branch + ", " + plainChoice() + " " + values(choice, choice.domain()) + "."
                        : heuristic + " picks " + branch + lookedAhead(node);
        };
    }

    private String plainChoice() {
        return switch (trace.header().settings().value()) {
            case MAX -> "the largest value of";
            case MEDIAN -> "the median of";
            case RANDOM -> "drawn at random from";
            case GREEDY -> "the problem's own greedy choice from";
            default -> "the smallest value of";
        };
    }

    private String lookedAhead(SearchNode.Decided node) {
        Choice choice = node.choice();
        List<LookAhead> lookAheads = choice.lookAheads();
        if (lookAheads.get(lookAheads.size() - 1) instanceof LookAhead.OfWindow window) {
            String why = ", the " + (window.remaining().size() == 1 ? "only" : "smallest") + " value left with "
                    + restriction(choice, window) + ".";
            int before = trace.header().direction().bound(node.low(), node.high());
            return lookAheads.size() == 1
                    ? why
                    : why + " " + Plain.count(lookAheads.size() - 1, "window") + " failed first, so the " + tightens()
                            + " from " + before + " to " + choice.boundAfter() + ".";
        }
        String tried = lookAheads.size() < choice.domain().size()
                ? "the two bounds of its domain"
                : "its " + lookAheads.size() + " values";
        OptionalInt best = lookAheads.get(choice.decisiveLookAhead()).bound();
        if (best.isEmpty()) {
            return ", the smallest value, since " + tried + " all fail.";
        }
        long ties = lookAheads.stream().filter(one -> one.bound().equals(best)).count();
        return ": of " + tried + (ties == 1 ? ", it gives" : ", it is the smallest of " + ties + " that give")
                + " the best " + boundName() + ", " + best.getAsInt() + ".";
    }

    private String refutation(SearchNode.Decided node) {
        return "every window of " + objectiveName() + " in " + Plain.range(node.low(), node.high())
                + " fails, so the node fails without a branch.";
    }

    private String solution(int id, SearchNode.Solved node) {
        SearchTree tree = trace.tree();
        int rank = tree.solutionsBefore(id) + 1;
        if (trace.header().direction() == Direction.SATISFY) {
            return "solution " + Plain.number(rank) + ".";
        }
        OptionalInt before = trace.incumbentAt(id);
        boolean optimal = trace.result()
                .filter(end -> end.complete() && end.solutions() == rank)
                .isPresent();
        return (before.isEmpty() ? "the first solution" : "a solution") + ", with " + objectiveName() + " = "
                + node.objective() + (before.isEmpty() ? "." : ", better than " + before.getAsInt() + ".")
                + (optimal ? " The rest of the search proves it optimal." : "");
    }

    private String tightens() {
        return boundName() + (maximising ? " falls" : " rises");
    }

    private String name(Choice choice) {
        return graph.variable(choice.variable()).name();
    }

    private String values(Choice choice, Domain domain) {
        return Plain.values(graph, choice.variable(), domain, MOST_VALUES);
    }
}
