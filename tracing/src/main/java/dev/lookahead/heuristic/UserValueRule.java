package dev.lookahead.heuristic;

import dev.lookahead.api.ValueRule;
import dev.lookahead.io.InputException;
import dev.lookahead.rule.RuleSource;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.explanation.CodeLine;
import dev.lookahead.trace.explanation.DecisionText;
import dev.lookahead.trace.explanation.RuleText;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** A user's {@link ValueRule} as a value heuristic. Each search gets an instance of its own, at its first decision. */
final class UserValueRule extends ValueHeuristicDefinition {
    private static final Pattern RESTRICTS = Pattern.compile("\\brestricted(To)?\\b");

    private final RuleSource source;
    private final boolean obeysRestrictions;
    private final boolean looksAhead;
    private final UserValueRule unrestricted;

    UserValueRule(RuleSource source) {
        this(source, true);
    }

    private UserValueRule(RuleSource source, boolean obeysRestrictions) {
        super(source.name(), source.title() + (obeysRestrictions ? "" : " without RF"));
        this.source = source;
        this.obeysRestrictions = obeysRestrictions;
        looksAhead = source.mayCall(RuleSource.LOOK_AHEAD);
        unrestricted = obeysRestrictions && source.mayCall(RESTRICTS) ? new UserValueRule(source, false) : this;
    }

    @Override
    public String keyword() {
        return source.location() + (obeysRestrictions ? "" : FULL);
    }

    @Override
    public Optional<RuleSource> rule() {
        return Optional.of(source);
    }

    @Override
    public void compile() {
        source.compile(ValueRule.class);
    }

    @Override
    public ValueSelection unrestricted() {
        return unrestricted;
    }

    @Override
    public boolean looksAhead() {
        return looksAhead;
    }

    @Override
    public boolean needsObjective() {
        return false;
    }

    @Override
    public boolean usesSeed() {
        return true;
    }

    @Override
    protected ValueHeuristic create(HeuristicContext context) {
        if (isRestricted()) {
            // A --rf-keep that names nothing is refused now, rather than blamed on the rule.
            context.ruleModel().activeSets();
        }
        return new Asking(context, source.compile(ValueRule.class));
    }

    @Override
    public String sentence(DecisionText text, SearchNode.Decided node) {
        return new RuleText(text).decision(node);
    }

    @Override
    public String refutation(DecisionText text, SearchNode.Decided node) {
        return new RuleText(text).refutation(node);
    }

    @Override
    public String lookAhead(DecisionText text, Choice choice, int index) {
        return new RuleText(text).lookAhead(choice, index);
    }

    @Override
    public List<CodeLine> pseudoCode(DecisionText text) {
        return source.text().isEmpty()
                ? List.of(CodeLine.of(0, "return what the program's own rule returns", CodeLine.Stage.DECIDED))
                : source.text()
                        .lines()
                        .filter(line -> !line.strip().matches("(import |package |//|/?\\*).*|[{}]*"))
                        .map(line ->
                                CodeLine.of((line.length() - line.stripLeading().length()) / 4, line.strip()))
                        .toList();
    }

    private final class Asking implements ValueHeuristic {
        private final HeuristicContext context;
        private final Callable<Object> instances;
        private @Nullable ValueRule rule;

        Asking(HeuristicContext context, Callable<Object> instances) {
            this.context = context;
            this.instances = instances;
        }

        @Override
        public Pick pick(IntVar x) {
            RuleDecision decision = new RuleDecision(context, x);
            int value;
            try {
                value = context.ruleGuard().call(source, () -> ask(decision));
            } catch (InputException failure) {
                throw Objects.<RuntimeException>requireNonNullElse(decision.solverFailure(), failure);
            } finally {
                decision.end();
            }
            if (!decision.isRefuted() && !x.contains(value)) {
                throw context.ruleGuard()
                        .failure(source, decision.answerLine(), "its answer " + decision.outsideDomain(value));
            }
            return decision.pick(value);
        }

        private int ask(RuleDecision decision) throws Exception {
            if (rule == null) {
                rule = (ValueRule) instances.call();
            }
            int value = rule.choose(RuleChoice.of(decision, obeysRestrictions));
            decision.requireIntact();
            return value;
        }
    }
}
