package dev.lookahead.heuristic;

import dev.lookahead.api.ModelConstraint;
import dev.lookahead.api.ModelVariable;
import dev.lookahead.fixpoint.ActiveSets;
import dev.lookahead.fixpoint.ChocoDomains;
import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.settings.RfWidening;
import dev.lookahead.text.Phrases;
import dev.lookahead.text.Spelling;
import dev.lookahead.trace.Domain;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** One model's variables and constraints, as rules read them. Nothing here can change a domain. */
final class RuleModel {
    private static final int MOST_VALUES = 10_000_000;
    private static final int MOST_OWN_SETS = 10_000;
    private static final int MOST_NAMED = 5;

    private final ModelGraph modelGraph;
    private final ConstraintGraph graph;
    private final RfWidening widening;
    private final Map<String, Integer> byName = new HashMap<>();
    private final Map<BitSet, IntList> ownSets = new HashMap<>();
    private @Nullable List<ModelVariable> declared;
    private @Nullable List<ModelConstraint> all;
    private @Nullable ActiveSets activeSets;

    RuleModel(ModelGraph modelGraph, RfWidening widening) {
        this.modelGraph = modelGraph;
        this.widening = widening;
        graph = modelGraph.graph();
    }

    ModelVariable variable(int index) {
        return new Current(index);
    }

    ModelVariable variable(String name) {
        if (byName.isEmpty()) {
            for (int v = graph.variables().size() - 1; v >= 0; v--) {
                byName.put(graph.variable(v).id(), v);
                byName.put(graph.variable(v).name(), v);
            }
        }
        Integer index = byName.get(name);
        if (index == null) {
            List<String> names = declared().stream().map(ModelVariable::name).toList();
            throw new IllegalArgumentException("there is no variable '" + name + "'; "
                    + Spelling.nearest(name, names)
                            .map(nearest -> "did you mean '" + nearest + "'?")
                            .orElseGet(() -> "the model has " + Phrases.list(names, MOST_NAMED)));
        }
        return variable(index);
    }

    /** A variable as a look-ahead left it. The whole domain is asked for only if its bounds and size do not tell. */
    ModelVariable narrowed(int index, int min, int max, int size, Supplier<Domain> domain) {
        return new Narrowed(index, min, max, size, domain);
    }

    List<ModelVariable> declared() {
        if (declared == null) {
            declared = IntStream.range(0, graph.declaredCount())
                    .mapToObj(this::variable)
                    .toList();
        }
        return declared;
    }

    int indexOf(@Nullable ModelVariable variable) {
        if (variable instanceof Variable own && own.model() == this) {
            return own.index;
        }
        throw new IllegalArgumentException(variable + " is not a variable of this search");
    }

    /** Null stands for all. */
    List<ModelConstraint> constraints(@Nullable IntList indices) {
        if (indices != null) {
            return indices.ints()
                    .<ModelConstraint>mapToObj(c -> new Constraint(this, c))
                    .toList();
        }
        if (all == null) {
            all = constraints(
                    IntList.from(IntStream.range(0, graph.constraints().size())));
        }
        return all;
    }

    /** RF's active sets. The first call throws if the widening names no constraint. */
    ActiveSets activeSets() {
        if (activeSets == null) {
            activeSets = new ActiveSets(modelGraph, widening);
        }
        return activeSets;
    }

    /** Equal sets give the same list, so that a trace stores it once. */
    IntList activeSet(Collection<ModelConstraint> constraints) {
        BitSet members = new BitSet();
        for (ModelConstraint each : constraints) {
            if (!(each instanceof Constraint own) || own.model != this) {
                throw new IllegalArgumentException(each + " is not a constraint of this search");
            }
            members.set(own.index);
        }
        if (ownSets.size() >= MOST_OWN_SETS) {
            ownSets.clear();
        }
        return ownSets.computeIfAbsent(members, set -> IntList.from(set.stream()));
    }

    private record Constraint(RuleModel model, int index) implements ModelConstraint {
        @Override
        public String name() {
            return model.graph.constraint(index).name();
        }

        @Override
        public String kind() {
            return model.graph.constraint(index).kind();
        }

        @Override
        public int line() {
            return model.graph.constraint(index).origin().span().line();
        }

        @Override
        public List<ModelVariable> variables() {
            return model.graph
                    .constraint(index)
                    .scope()
                    .ints()
                    .mapToObj(model::variable)
                    .toList();
        }

        @Override
        public int hashCode() {
            // Not the model's, so that a rule's hash sets have the same order in every run.
            return index;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Constraint that && model == that.model && index == that.index;
        }

        @Override
        public String toString() {
            return name();
        }
    }

    private abstract class Variable implements ModelVariable {
        final int index;

        Variable(int index) {
            this.index = index;
        }

        RuleModel model() {
            return RuleModel.this;
        }

        abstract int[] listValues();

        @Override
        public final int[] values() {
            if (size() > MOST_VALUES) {
                throw new IllegalStateException(
                        name() + " has too many values to list, " + min() + ".." + max() + "; use min() and max()");
            }
            return listValues();
        }

        @Override
        public final String name() {
            return graph.variable(index).name();
        }

        @Override
        public final String label(int value) {
            return graph.label(index, value);
        }

        @Override
        public final boolean isInterval() {
            return ChocoDomains.isInterval(modelGraph.variable(index));
        }

        @Override
        public final List<ModelConstraint> constraints() {
            return RuleModel.this.constraints(graph.constraintsOn(index));
        }

        @Override
        public final boolean equals(@Nullable Object other) {
            return other instanceof Variable that && model() == that.model() && index == that.index;
        }

        @Override
        public final int hashCode() {
            return index;
        }

        @Override
        public final String toString() {
            return name();
        }
    }

    private final class Current extends Variable {
        private final IntVar x;

        Current(int index) {
            super(index);
            x = modelGraph.variable(index);
        }

        @Override
        public int min() {
            return x.getLB();
        }

        @Override
        public int max() {
            return x.getUB();
        }

        @Override
        public int size() {
            return x.getDomainSize();
        }

        @Override
        public boolean contains(int value) {
            return x.contains(value);
        }

        @Override
        int[] listValues() {
            return ChocoDomains.values(x);
        }
    }

    private final class Narrowed extends Variable {
        private final int min;
        private final int max;
        private final int size;
        private final Supplier<Domain> whole;

        Narrowed(int index, int min, int max, int size, Supplier<Domain> whole) {
            super(index);
            this.min = min;
            this.max = max;
            this.size = size;
            this.whole = whole;
        }

        @Override
        public int min() {
            return min;
        }

        @Override
        public int max() {
            return max;
        }

        @Override
        public int size() {
            return size;
        }

        @Override
        public boolean contains(int value) {
            return domain().contains(value);
        }

        @Override
        int[] listValues() {
            return domain().values().toArray();
        }

        private Domain domain() {
            return size == (long) max - min + 1 ? Domain.range(min, max) : whole.get();
        }
    }
}
