package dev.lookahead.api;

import static dev.lookahead.api.ChocoInternals.field;

import gnu.trove.list.TIntList;
import gnu.trove.map.TIntObjectMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.sat.Literalizer;
import org.chocosolver.sat.MiniSat;
import org.chocosolver.sat.SatDecorator;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.ConstraintsName;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.nary.clauses.ClauseStore;
import org.chocosolver.solver.constraints.nary.clauses.PropSignedClause;
import org.chocosolver.solver.constraints.nary.sat.PropSat;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.objects.setDataStructures.iterable.IntIterableRangeSet;

/**
 * Turns Choco's SAT store and its store of signed clauses into one constraint for each clause. A store is a single
 * propagator that does not declare its variables, so the graph could neither show its clauses nor have RF run some.
 */
final class ClauseStores {
    static final String KIND = "clause";

    private final Model model;
    private final String name;
    private final Map<Integer, BoolVar> satOnly = new HashMap<>();

    private ClauseStores(Model model, String name) {
        this.model = model;
        this.name = name;
    }

    /** What the clauses of a store with this name are called; any other name stays. */
    static String nameOfClauses(String store) {
        return Stream.of(ConstraintsName.SATCONSTRAINT, ConstraintsName.CLAUSECONSTRAINT)
                        .anyMatch(own -> own.equals(store.toUpperCase(Locale.ROOT)))
                ? KIND
                : store;
    }

    /** The stores are taken out of the model, except the SAT store while a monitor is to add nogoods to it. */
    static void split(Model model) {
        boolean satInUse = SolverSetup.recordsNogoods(model.getSolver());
        for (Constraint store : model.getCstrs()) {
            Propagator<?> propagator = store.getPropagator(0);
            if (store.getPropagators().length > 1 || !holdsClauses(propagator)) {
                continue;
            }
            if (store.isEnabled()) {
                new ClauseStores(model, nameOfClauses(store.getName())).postAll(propagator);
            }
            if (!(satInUse && propagator instanceof PropSat)) {
                model.unpost(store);
                Stream.of(Model.MINISAT_HOOK_NAME, Model.CLAUSES_HOOK_NAME)
                        .filter(hook -> store.equals(model.getHook(hook)))
                        .forEach(model::removeHook);
            }
        }
    }

    private static boolean holdsClauses(Propagator<?> propagator) {
        return propagator instanceof PropSat
                || propagator instanceof ClauseStore
                || propagator instanceof PropSignedClause;
    }

    private void postAll(Propagator<?> store) {
        if (store instanceof PropSat sat) {
            postSat((SatDecorator) sat.getMiniSat());
        } else if (store instanceof ClauseStore) {
            List<?> clauses = field(store, "clauses", List.class);
            clauses.forEach(this::postSigned);
        } else {
            postSigned(store);
        }
    }

    private void postSigned(Object clause) {
        IntVar[] variables = field(clause, "mvars", IntVar[].class);
        int[] bounds = field(clause, "bounds", int[].class);
        Map<IntVar, IntIterableRangeSet> literals = new LinkedHashMap<>();
        for (int i = 0; i < variables.length; i++) {
            allow(literals, variables[i], bounds[2 * i], bounds[2 * i + 1]);
        }
        post(literals);
    }

    private void postSat(SatDecorator sat) {
        if (!sat.ok_) {
            post(Map.of());
            return;
        }
        TIntObjectMap<?> meanings = field(sat, "lits", TIntObjectMap.class);
        // The store keeps no clause of one literal, only the fact that it has deduced.
        Stream<IntStream> units = Stream.of(field(sat, "early_deductions_", TIntList.class), sat.touched_variables_)
                .flatMapToInt(deduced -> IntStream.of(deduced.toArray()))
                .distinct()
                .mapToObj(IntStream::of);
        Stream<IntStream> longer = Stream.concat(sat.clauses.stream(), sat.dynClauses.stream())
                .map(clause -> IntStream.range(0, clause.size()).map(clause::_g).sorted());
        Stream.concat(units, longer).forEach(clause -> {
            Map<IntVar, IntIterableRangeSet> literals = new LinkedHashMap<>();
            clause.forEach(literal -> allow(literals, literal, meanings));
            post(literals);
        });
    }

    private void allow(Map<IntVar, IntIterableRangeSet> literals, int literal, TIntObjectMap<?> meanings) {
        boolean positive = MiniSat.sgn(literal);
        Object meaning = meanings.get(MiniSat.var(literal));
        if (meaning == null) {
            BoolVar x = satOnly.computeIfAbsent(MiniSat.var(literal), id -> model.boolVar("sat#" + id));
            allow(literals, x, positive, 1, 1);
        } else if (meaning instanceof Literalizer.BoolLit bool) {
            allow(literals, bool.cpVar, positive, 1, 1);
        } else if (meaning instanceof Literalizer.IntEqLit equal) {
            allow(literals, equal.cpVar, positive, equal.val, equal.val);
        } else if (meaning instanceof Literalizer.IntLeLit atMost) {
            allow(literals, atMost.cpVar, positive, Integer.MIN_VALUE, atMost.val);
        } else {
            throw new IllegalArgumentException("a clause has a literal of the unknown class "
                    + meaning.getClass().getName() + "; reify it, and put its Boolean variable in the clause");
        }
    }

    private static void allow(Map<IntVar, IntIterableRangeSet> literals, IntVar x, boolean inside, int low, int high) {
        if (inside) {
            allow(literals, x, low, high);
        } else {
            allow(literals, x, x.getLB(), low - 1L);
            allow(literals, x, high + 1L, x.getUB());
        }
    }

    private static void allow(Map<IntVar, IntIterableRangeSet> literals, IntVar x, long low, long high) {
        long from = Math.max(low, x.getLB());
        long to = Math.min(high, x.getUB());
        if (from <= to) {
            literals.computeIfAbsent(x, any -> new IntIterableRangeSet()).addBetween((int) from, (int) to);
        }
    }

    private void post(Map<IntVar, IntIterableRangeSet> literals) {
        Constraint clause = literals.isEmpty() ? model.falseConstraint() : new Constraint(name, new Clause(literals));
        clause.setName(name);
        clause.post();
    }
}
