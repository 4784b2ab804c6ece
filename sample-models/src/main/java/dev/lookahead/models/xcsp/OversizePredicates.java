package dev.lookahead.models.xcsp;

import static dev.lookahead.models.xcsp.Term.call;

import dev.lookahead.models.propagators.BoundsPropagator;
import dev.lookahead.models.xcsp.Term.Call;
import dev.lookahead.models.xcsp.Term.Var;
import dev.lookahead.search.ProblemBuilder;
import java.util.List;
import java.util.Optional;

/** Predicates with a part that, by the declared domains, is too large for a variable. They are posted whole. */
final class OversizePredicates {
    private OversizePredicates() {}

    static boolean exceedsVariable(Term term) {
        return term.magnitude() > ProblemBuilder.LARGEST_VALUE;
    }

    /** Whether decomposing the operation would need too large a variable, besides any for its result. */
    static boolean inOperands(Call node) {
        if (Linear.isSum(node) || node.op().isComparison()) {
            return node.operands().stream().anyMatch(OversizePredicates::asSummand);
        }
        List<Term> named =
                switch (node.op()) {
                    case DIST -> List.of(call(Op.SUB, node.operands()));
                    case MUL -> halves(node);
                    default -> node.operands();
                };
        return named.stream().anyMatch(OversizePredicates::asVariable);
    }

    private static boolean asVariable(Term term) {
        return exceedsVariable(term) || (isOpenArithmetic(term) && inOperands((Call) term));
    }

    private static boolean asSummand(Term term) {
        if (term.magnitude() > XcspLimits.LARGEST_EXACT) {
            return true;
        }
        return isOpenArithmetic(term) && (Linear.isSum((Call) term) ? inOperands((Call) term) : asVariable(term));
    }

    private static boolean isOpenArithmetic(Term term) {
        return term instanceof Call node && !node.op().isBoolean() && node.lo() != node.hi();
    }

    /** The two factors into which a product is split. A chain would recurse once for each factor. */
    static List<Term> halves(Call product) {
        List<Term> factors = product.operands();
        int half = factors.size() / 2;
        return List.of(product(factors.subList(0, half)), product(factors.subList(half, factors.size())));
    }

    private static Term product(List<Term> factors) {
        return factors.size() == 1 ? factors.get(0) : call(Op.MUL, factors);
    }

    /** Posts a predicate by interval arithmetic, which is exact as no solution takes a part of it past ±9e15. */
    static void post(Call predicate, Expressions out) {
        requireExact(predicate, out.reach());
        TermBounds termBounds = new TermBounds();
        termBounds.bounds(predicate);
        List<Var> scope = termBounds.variables();
        if (scope.isEmpty()) {
            (termBounds.bounds(predicate).lo() == 1
                            ? out.model().trueConstraint()
                            : out.model().falseConstraint())
                    .post();
            return;
        }
        new BoundsPropagator(scope.stream().map(Var::variable).toList(), () -> {
                    termBounds.reset();
                    // Still undecided on a full assignment means that a part is past the limit, which no solution has.
                    if (termBounds.bounds(predicate).lo() == 0
                            && scope.stream().allMatch(x -> x.variable().isInstantiated())) {
                        return Optional.empty();
                    }
                    termBounds.require(predicate);
                    termBounds.sweep();
                    return termBounds.isEmpty()
                            ? Optional.empty()
                            : Optional.of(scope.stream().map(termBounds::bounds).toList());
                })
                .post();
    }

    private static void requireExact(Term term, ReachableBounds reach) {
        if (term instanceof Call node) {
            node.operands().forEach(operand -> requireExact(operand, reach));
            if (node.op() == Op.MUL && node.operands().size() > 2) {
                halves(node).forEach(half -> requireExact(half, reach));
            }
            if (node.op() != Op.SET && node.magnitude() > XcspLimits.LARGEST_EXACT) {
                XcspLimits.exact(reach.of(node).abs().hi());
            }
        }
    }
}
