package dev.lookahead.models.flatzinc;

import dev.lookahead.io.InputException;
import dev.lookahead.models.bounds.BoundStore;
import dev.lookahead.models.flatzinc.FlatModel.DomainOrigin;
import dev.lookahead.models.flatzinc.FlatModel.Item;
import dev.lookahead.models.flatzinc.FlatModel.Variable;
import dev.lookahead.models.flatzinc.Term.Constant;
import dev.lookahead.models.flatzinc.Term.IntSet;
import dev.lookahead.models.flatzinc.Term.Reference;
import dev.lookahead.search.ProblemBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Gives every variable a range that the solver can hold: the one stated, one inferred or, failing those, one assumed. */
final class VariableRanges {
    private static final int LIMIT = ProblemBuilder.LARGEST_VALUE;
    /**
     * The ranges to try, widest first. Some constraints need room beyond their variables' ranges, as a task does for
     * its end.
     */
    private static final List<Integer> ASSUMED_BOUNDS =
            List.of(LIMIT, LIMIT / 2, LIMIT / 10, 10_000_000, 1_000_000, 100_000, 10_000, 1_000);

    private static final int FIRST_REVISION_BOUND = 10_000_000;
    private static final int LEAST_BOUND_WITHOUT_SOLUTIONS = 1_000;

    private VariableRanges() {}

    static FlatModel settle(FlatFile file, int revision) {
        FlatModel stated = IntegerEncoding.of(file, revision);
        if (revision == 1) {
            return close(stated, tenfold(file.largest(), FIRST_REVISION_BOUND), DomainOrigin.ASSUMED);
        }
        if (stated.variables().stream().noneMatch(VariableRanges::isWide)) {
            return stated;
        }
        BoundStore bounds = BoundRules.infer(stated);
        if (bounds.hasFailed()) {
            return withoutSolutions(stated, revision);
        }
        FlatModel inferred = narrow(stated, bounds);
        for (int v = 0; v < stated.variables().size(); v++) {
            requireReachable(inferred, v);
        }
        return agreeing(widest(inferred, LIMIT, DomainOrigin.ASSUMED, revision));
    }

    /** Narrows assumed ranges to what the others allow: if {@code x * x} must fit, {@code x} lies within ±31,622. */
    private static FlatModel agreeing(FlatModel assumed) {
        if (assumed.variables().stream().noneMatch(each -> each.domainOrigin() == DomainOrigin.ASSUMED)) {
            return assumed;
        }
        BoundStore bounds = BoundRules.infer(assumed);
        List<Variable> variables = new ArrayList<>(assumed.variables());
        for (int v = 0; v < variables.size() && !bounds.hasFailed(); v++) {
            Variable narrowed = variables
                    .get(v)
                    .within(IntSet.range((long) bounds.lo(v), (long) bounds.hi(v)), DomainOrigin.ASSUMED);
            if (variables.get(v).domainOrigin() == DomainOrigin.ASSUMED
                    && narrowed.domain().size() > 1) {
                variables.set(v, narrowed);
            }
        }
        return assumed.withVariables(variables);
    }

    /**
     * Ranges for a model that is known to have no solution, where any are correct. Narrow ones make the search fail
     * quickly. Defined variables get their full range, so that a core does not blame their definitions.
     */
    private static FlatModel withoutSolutions(FlatModel stated, int revision) {
        List<Item> definitions = stated.constraints().stream()
                .filter(item ->
                        item.annotations().stream().anyMatch(each -> each.name().equals("defines_var")))
                .toList();
        BoundStore bounds = BoundRules.infer(
                new FlatModel(stated.file(), stated.variables(), stated.declarations(), definitions, stated.goal()));
        FlatModel defined = bounds.hasFailed() ? stated : narrow(stated, bounds);
        long largest = defined.constraints().stream()
                .filter(item -> item.references()
                        .anyMatch(each -> defined.domain(each.index()).isOpen()))
                .flatMap(item -> item.arguments().stream())
                .flatMap(term -> term.elements().stream())
                .mapToLong(term -> largestFinite(term, defined))
                .max()
                .orElse(0);
        return widest(defined, tenfold(largest, LEAST_BOUND_WITHOUT_SOLUTIONS), DomainOrigin.INFERRED, revision);
    }

    private static long largestFinite(Term term, FlatModel flat) {
        if (term instanceof Constant constant) {
            return Math.abs(constant.value());
        }
        Term values = term instanceof Reference reference ? flat.domain(reference.index()) : term;
        return values instanceof IntSet set
                ? IntStream.of(set.min(), set.max())
                        .map(Math::abs)
                        .filter(size -> size <= LIMIT)
                        .max()
                        .orElse(0)
                : 0;
    }

    private static FlatModel widest(FlatModel flat, int most, DomainOrigin domainOrigin, int revision) {
        return ASSUMED_BOUNDS.stream()
                .map(bound -> Math.min(bound, most))
                .distinct()
                .map(bound -> close(flat, bound, domainOrigin))
                .filter(closed ->
                        FlatZincLoader.accepts(closed, v -> flat.domain(v).isOpen(), revision))
                .findFirst()
                .orElseGet(() -> close(flat, most, domainOrigin));
    }

    /** Whether the domain is wide enough to break a size limit. Other variables keep their stated domains. */
    private static boolean isWide(Variable variable) {
        return variable.domain().isOpen()
                || (variable.domain().listed() == null && variable.domain().size() > ArgumentVariables.WIDEST_SPAN);
    }

    private static FlatModel narrow(FlatModel flat, BoundStore bounds) {
        List<Variable> variables = new ArrayList<>(flat.variables());
        for (int v = 0; v < variables.size(); v++) {
            Variable stated = variables.get(v);
            if (isWide(stated)) {
                Variable narrowed =
                        stated.within(IntSet.range((long) bounds.lo(v), (long) bounds.hi(v)), DomainOrigin.INFERRED);
                variables.set(v, narrowed.domain().equals(stated.domain()) ? stated : narrowed);
            }
        }
        return flat.withVariables(variables);
    }

    private static void requireReachable(FlatModel flat, int variable) {
        IntSet domain = flat.domain(variable);
        if (domain.isOpen() && domain.intersect(IntSet.range(-LIMIT, LIMIT)).size() == 0) {
            throw new InputException(
                    flat.file(),
                    flat.variables().get(variable).line(),
                    VariableNames.inSentence(new VariableNames(flat).of(variable), "an expression here")
                            + " is beyond ±" + LIMIT
                            + ", the largest size of a value, in any solution; use a larger unit");
        }
    }

    /** Ends each open domain at ±{@code bound}, or that far from its other end where this lies further out. */
    private static FlatModel close(FlatModel flat, int bound, DomainOrigin domainOrigin) {
        return flat.withVariables(flat.variables().stream()
                .map(variable -> {
                    IntSet domain = variable.domain();
                    long min = domain.min() == -Term.BEYOND
                            ? (domain.max() > -bound ? 0L : domain.max()) - bound
                            : domain.min();
                    long max = domain.max() == Term.BEYOND
                            ? (domain.min() < bound ? 0L : domain.min()) + bound
                            : domain.max();
                    long lowest = Math.max(-LIMIT, min);
                    long highest = Math.min(LIMIT, max);
                    return domain.isOpen() ? variable.within(IntSet.range(lowest, highest), domainOrigin) : variable;
                })
                .toList());
    }

    private static int tenfold(long largest, int least) {
        return (int) Math.min(LIMIT, Math.max(least, 10 * Math.min(LIMIT, largest)));
    }
}
