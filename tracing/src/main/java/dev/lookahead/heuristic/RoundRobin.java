package dev.lookahead.heuristic;

import static java.util.Objects.requireNonNull;

import dev.lookahead.settings.VariableOrder;
import java.util.List;
import java.util.function.IntSupplier;
import org.chocosolver.solver.search.strategy.selectors.variables.VariableSelector;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * FRBA and pick/dom in turn, a tree each (after Audemard, Lecoutre and Prud'homme, 2023). Both learn from every tree. They
 * are quick to score, and each is good on models where the other is poor.
 */
final class RoundRobin extends AdaptiveOrder {
    RoundRobin() {
        super("round-robin", "Round robin", "score");
    }

    @Override
    protected VariableHeuristic create(HeuristicContext context, IntVar[] variables) {
        List<VariableOrder> orders = List.of(FRBA, PICK);
        List<VariableHeuristic> members =
                orders.stream().map(order -> context.create(order, variables)).toList();
        TreeSchedule trees = context.trees();
        IntSupplier turn = () -> trees.turnAmong(members.size());
        VariableSelector<IntVar> selector = new VariableSelector<>() {
            @Override
            public boolean init() {
                return members.stream().allMatch(member -> member.selector().init());
            }

            @Override
            public void remove() {
                members.forEach(member -> member.selector().remove());
            }

            @Override
            public @Nullable IntVar getVariable(IntVar[] all) {
                return members.get(turn.getAsInt()).selector().getVariable(all);
            }
        };
        return new VariableHeuristic(
                selector,
                (position, x) ->
                        requireNonNull(members.get(turn.getAsInt()).score()).of(position, x),
                false,
                () -> orders.get(turn.getAsInt()));
    }
}
