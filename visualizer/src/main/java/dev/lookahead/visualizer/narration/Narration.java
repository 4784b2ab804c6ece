package dev.lookahead.visualizer.narration;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.heuristic.ValueHeuristicDefinition;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Caveats;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.SolutionLayout;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.RestartHistory;
import dev.lookahead.trace.explanation.DecisionExplainer;
import dev.lookahead.trace.explanation.DecisionText;
import dev.lookahead.trace.explanation.OptimizerExplainer;
import dev.lookahead.trace.explanation.SingletonTestExplainer;
import java.util.Optional;
import java.util.OptionalInt;

/** Says what happens at a node or a look-ahead, from the trace alone, in the model's own direction. */
public final class Narration {

    private static final int MOST_NAMES = 6;
    private static final int LONGEST_SOLUTION = 120;

    private final Trace trace;
    private final ConstraintGraph graph;
    private final DecisionText text;
    private final RestartNarration restarts;

    public Narration(Trace trace) {
        this.trace = trace;
        graph = trace.graph();
        restarts = new RestartNarration(trace);
        text = new DecisionText(trace);
    }

    /** "lower bound", or "upper bound" when maximising. */
    public String boundName() {
        return text.boundName();
    }

    public String objectiveName() {
        return text.objectiveName();
    }

    /** The tactic that made a decision by a method of its own; empty if it was the value heuristic's turn. */
    public Optional<DecisionExplainer> tactic(Choice choice) {
        return switch (choice.reason()) {
            case SAC -> Optional.of(new SingletonTestExplainer());
            case OPTIMIZER ->
                Optional.of(new OptimizerExplainer(trace.header().settings().optimizer()));
            case HEURISTIC,
                    NO_OBJECTIVE,
                    NO_PATH,
                    COMPLETION,
                    BY_HAND,
                    PHASE_SAVING,
                    FALLBACK,
                    NO_SOLUTION,
                    WARM_START -> Optional.empty();
        };
    }

    DecisionExplainer explainer(Choice choice) {
        return tactic(choice)
                .orElseGet(() ->
                        ValueHeuristicDefinition.of(trace.header().settings().value()));
    }

    /** The branch that leads to a node, such as {@code S0 = 2} or {@code tree 3}; empty if none does, or it imposes nothing. */
    public String branchTo(int node) {
        if (trace.node(node) instanceof SearchNode.Foreign foreign) {
            return Phrases.shortened(foreign.label(), 60);
        }
        SearchTree tree = trace.tree();
        int parent = tree.parent(node);
        if (parent == SearchNode.NO_PARENT) {
            return "";
        }
        if (tree.outcome(parent) == NodeOutcome.RESTARTS) {
            return Optional.ofNullable(trace.restarts().get(node))
                    .map(restarts::name)
                    .orElse("");
        }
        Choice choice = trace.choice(parent).orElseThrow();
        return explainer(choice).branchLabel(text, choice, tree.isLeftBranch(node));
    }

    /** A title for the fixpoint that leads to a node. */
    public String ofArrival(int node) {
        if (node == 0) {
            return "The model's first fixpoint";
        }
        int parent = trace.tree().parent(node);
        String label = branchTo(node);
        return trace.tree().outcome(parent) == NodeOutcome.RESTARTS
                ? "The start of " + label
                : trace.choice(parent)
                        .map(choice -> explainer(choice).branchTitle(label, parent))
                        .orElse("The branch " + label);
    }

    /** The node of the last solution before this one, of which there must be one. */
    public int lastSolution(int node) {
        SearchTree tree = trace.tree();
        return tree.solutionNode(tree.solutionsBefore(node) - 1);
    }

    public String branch(Choice choice, boolean left) {
        return text.branch(choice, left);
    }

    /** What a look-ahead imposes: {@code S0 = 1}, or {@code TotD in 49..50}. */
    public String restriction(Choice choice, LookAhead lookAhead) {
        return text.restriction(choice, lookAhead);
    }

    public String ofNode(int id) {
        SearchNode node = trace.node(id);
        String where = "Node " + id + ": ";
        if (node instanceof SearchNode.Decided decided) {
            return ofDecision(id, decided);
        }
        if (node instanceof SearchNode.Solved solved) {
            return where + solution(id, solved) + values(solved);
        }
        if (node instanceof SearchNode.Foreign foreign) {
            String by = foreign.label().isEmpty() ? "" : ", after " + branchTo(id);
            return where
                    + switch (foreign.outcome()) {
                        case RESTARTS ->
                            Phrases.count(trace.tree().children(id).size(), "tree")
                                    + ", one for each start of the search.";
                        case CHOICE, PROBED -> "a choice of " + foreign.branchCount() + by + ".";
                        case SOLUTION -> "a solution" + by + ".";
                        case SKIPPED -> "skipped by a backjump" + by + ".";
                        case FAILED, REFUTED -> "a failure" + by + ".";
                    };
        }
        if (node instanceof SearchNode.RestartRoot) {
            return where + restarts.ofRestartRoot();
        }
        int constraint = ((SearchNode.Failed) node).constraint();
        OptionalInt learntAt = RestartHistory.learntAt(node);
        String subject = id == 0
                ? "the model fails before any decision"
                : trace.restarts().containsKey(id) ? branchTo(id) + " fails at its root" : branchTo(id) + " fails";
        if (learntAt.isPresent()) {
            return where + subject + " in a nogood, learnt at node " + learntAt.getAsInt() + ".";
        }
        OptionalInt incumbent = trace.incumbentAt(id);
        String caveat = Caveats.within(graph, trace.assumed());
        return where
                + subject
                + (constraint == ConstraintGraph.NONE ? "" : " in " + graph.constraintName(constraint))
                + (incumbent.isPresent()
                        ? "; no solution here beats " + incumbent.getAsInt() + caveat + "."
                        : caveat.isEmpty() ? "." : "; there is no solution here" + caveat + ".");
    }

    /** For a recorded decision, or one recomputed with another active set. */
    public String ofDecision(int id, SearchNode.Decided node) {
        return "Node " + id + ": "
                + (node.refuted() ? explainer(node.choice()).refutation(text, node) : decision(id, node));
    }

    /** The domains that a decision starts from. */
    public String ofState(int id) {
        var node = (SearchNode.Decided) trace.node(id);
        Choice choice = node.choice();
        return text.variable(choice) + " is in " + text.values(choice, choice.domain())
                + (graph.objective() == ConstraintGraph.NONE
                        ? ""
                        : " and " + objectiveName() + " in " + Phrases.range(node.low(), node.high()))
                + ".";
    }

    public String ofActiveSet(IntList activeSet) {
        int all = graph.constraints().size();
        if (activeSet.size() == all) {
            return "Each look-ahead runs the full fixpoint: " + Phrases.count(all, "constraint") + ".";
        }
        return "RF keeps " + Phrases.number(activeSet.size()) + " of the " + Phrases.count(all, "constraint")
                + (activeSet.isEmpty() ? "" : ": " + graph.constraintList(activeSet, MOST_NAMES)) + ".";
    }

    public String ofLookAhead(Choice choice, int index) {
        return explainer(choice).lookAhead(text, choice, index);
    }

    private String decision(int id, SearchNode.Decided node) {
        Choice choice = node.choice();
        String branch = branch(choice, true);

        return switch (choice.reason()) {
            case NO_OBJECTIVE ->
                branch + ", the smallest value: with no objective, " + text.heuristic()
                        + " has nothing to look ahead at.";
            case NO_PATH ->
                branch + ", the smallest value: no path leads from " + text.variable(choice)
                        + " to the objective, so RF has nothing to run.";
            case COMPLETION -> branch + ", to complete the solution: the decision variables are all fixed.";
            case PHASE_SAVING ->
                "phase saving picks " + branch + ", its value in the solution at node " + lastSolution(id) + ".";
            case OPTIMIZER, SAC -> explainer(choice).sentence(text, node);
            case FALLBACK, NO_SOLUTION -> new FallbackNarration(text, choice).sentence();
            case WARM_START -> "the warm start picks " + branch + ", the value that it was given to start from.";
            case BY_HAND -> branch + ", chosen by hand.";
            case HEURISTIC -> heuristicSentence(node);
        };
    }

    private String heuristicSentence(SearchNode.Decided node) {
        ValueSelection heuristic = trace.header().settings().value();
        // A trace file may have been stripped of its look-aheads.
        return heuristic.needsObjective() && node.choice().lookAheads().isEmpty()
                ? text.picks(node.choice()) + "."
                : ValueHeuristicDefinition.of(heuristic).sentence(text, node);
    }

    /** A model with a picture of its own shows its solution there. */
    private String values(SearchNode.Solved node) {
        String values = graph.files().isEmpty() && trace.header().encoded().isEmpty()
                ? ""
                : SolutionLayout.brief(trace.header(), node.values(), LONGEST_SOLUTION);
        return values.isEmpty() ? "" : " It has " + values + (values.endsWith("…") ? "" : ".");
    }

    private String solution(int id, SearchNode.Solved node) {
        SearchTree tree = trace.tree();
        int rank = tree.solutionsBefore(id) + 1;
        if (trace.header().direction() == Direction.SATISFY) {
            return "solution " + Phrases.number(rank) + ".";
        }
        OptionalInt before = trace.incumbentAt(id);
        boolean optimal = trace.result()
                .filter(end -> end.complete() && end.solutions() == rank)
                .isPresent();
        return (before.isEmpty() ? "the first solution" : "a solution") + ", with " + objectiveName() + " = "
                + node.objective() + (before.isEmpty() ? "." : ", better than " + before.getAsInt() + ".")
                + (optimal
                        ? " The rest of the search proves it optimal" + Caveats.within(graph, trace.assumed()) + "."
                        : "");
    }
}
