package dev.lookahead.heuristic;

import dev.lookahead.api.ModelVariable;
import dev.lookahead.api.VariableChoice;
import dev.lookahead.api.VariableRule;
import dev.lookahead.rule.RuleSource;
import dev.lookahead.trace.ScoredItem;
import dev.lookahead.trace.VariableRanking;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** A user's {@link VariableRule} as a variable heuristic. Each search gets an instance of its own. */
final class UserVariableRule extends VariableHeuristicDefinition {
    private static final int RIVALS = 2;

    private final RuleSource source;

    UserVariableRule(RuleSource source) {
        super(source.name(), source.title());
        this.source = source;
    }

    @Override
    public String keyword() {
        return source.location();
    }

    @Override
    public Optional<RuleSource> rule() {
        return Optional.of(source);
    }

    @Override
    public void compile() {
        source.compile(VariableRule.class);
    }

    @Override
    public String reason() {
        return "is picked by " + title();
    }

    @Override
    protected VariableHeuristic create(HeuristicContext context, IntVar[] variables) {
        return new VariableHeuristic(new Asking(context, source.compile(VariableRule.class)), null, false);
    }

    private final class Asking implements VariableHeuristic.ScoringSelector {
        private final HeuristicContext context;
        private final Callable<Object> instances;
        private @Nullable VariableRule rule;
        private Map<Integer, Double> scores = Map.of();
        private int chosen;

        Asking(HeuristicContext context, Callable<Object> instances) {
            this.context = context;
            this.instances = instances;
        }

        @Override
        public @Nullable IntVar getVariable(IntVar[] variables) {
            RuleVariableChoice choice = new RuleVariableChoice(context, variables);
            if (choice.candidates.isEmpty()) {
                return null;
            }
            ModelVariable answer;
            try {
                answer = context.ruleGuard().call(source, () -> ask(choice));
            } finally {
                choice.close();
            }
            int position = choice.candidates.indexOf(answer);
            if (position < 0) {
                throw context.ruleGuard()
                        .failure(
                                source,
                                choice.answerLine(),
                                "its answer " + answer + " is not among the candidates, the open decision variables");
            }
            scores = choice.scores;
            chosen = choice.model.indexOf(choice.candidates.get(position));
            return context.modelGraph().variable(chosen);
        }

        private ModelVariable ask(VariableChoice choice) throws Exception {
            if (rule == null) {
                rule = (VariableRule) instances.call();
            }
            return rule.choose(choice);
        }

        /** Whether high or low scores are better is unknown, so the rivals are those with the closest scores. */
        @Override
        public VariableRanking lastRanking() {
            Double own = scores.get(chosen);
            if (own == null) {
                return VariableRanking.NONE;
            }
            Stream<Map.Entry<Integer, Double>> rivals = scores.entrySet().stream()
                    .filter(each -> each.getKey() != chosen)
                    .sorted(Comparator.comparingDouble(each -> Math.abs(each.getValue() - own)))
                    .limit(RIVALS);
            return new VariableRanking(
                    Stream.concat(Stream.of(Map.entry(chosen, own)), rivals)
                            .map(each -> ScoredItem.of(each.getKey(), each.getValue()))
                            .toList(),
                    Collections.frequency(scores.values(), own),
                    false);
        }
    }

    private static final class RuleVariableChoice extends RuleQuestion implements VariableChoice {
        private final List<ModelVariable> candidates = new ArrayList<>();
        private final Map<Integer, Double> scores = new TreeMap<>();

        RuleVariableChoice(HeuristicContext context, IntVar[] variables) {
            super(context);
            for (IntVar x : variables) {
                if (!x.isInstantiated()) {
                    candidates.add(model.variable(context.modelGraph().indexOf(x)));
                }
            }
        }

        @Override
        public List<ModelVariable> candidates() {
            return new ArrayList<>(candidates);
        }

        @Override
        public void score(ModelVariable candidate, double score) {
            requireOpen();
            if (Float.isFinite((float) score)) {
                scores.put(model.indexOf(candidate), score);
            }
        }
    }
}
