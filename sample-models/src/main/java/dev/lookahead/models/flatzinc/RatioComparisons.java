package dev.lookahead.models.flatzinc;

import static java.util.Objects.requireNonNull;

import dev.lookahead.models.flatzinc.FlatFile.Call;
import dev.lookahead.models.flatzinc.FlatFile.VariableType;
import dev.lookahead.models.flatzinc.FloatPredicate.Linear;
import dev.lookahead.models.flatzinc.Term.Real;
import dev.lookahead.models.flatzinc.Term.RealRange;
import dev.lookahead.models.flatzinc.Term.Reference;
import dev.lookahead.models.flatzinc.Term.Sequence;
import dev.lookahead.models.input.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Multiplies out a ratio that is only compared with constants: {@code a / b >= 1.5} becomes {@code a >= 1.5 * b}. The
 * ratio itself would need a denominator that every value of {@code b} divides.
 */
final class RatioComparisons {
    private static final double TOLERANCE = 1e-12;

    private RatioComparisons() {}

    static FlatFile multiplyOut(FlatFile file) {
        if (file.constraints().stream().noneMatch(call -> call.name().equals("float_div"))) {
            return file;
        }
        Map<Term, List<Call>> uses = new HashMap<>();
        file.constraints()
                .forEach(call -> variables(call.arguments())
                        .forEach(v -> uses.computeIfAbsent(v, any -> new ArrayList<>())
                                .add(call)));
        Set<Term> needed = file.declarations().stream()
                .filter(each -> each.isOutput() || !VariableNames.isIntroduced(each.identifier()))
                .flatMap(each -> each.value().references())
                .collect(Collectors.toCollection(HashSet::new));
        Optional.ofNullable(file.goal().objective()).ifPresent(needed::add);
        Map<Call, List<Call>> replacements = new HashMap<>();
        for (Call division : file.constraints()) {
            if (isRatio(division, file) && !needed.contains(division.argument(2))) {
                List<Call> others = new ArrayList<>(requireNonNull(uses.get(division.argument(2))));
                others.remove(division);
                if (others.stream().allMatch(use -> comparesWithConstants(use, division.argument(2)))) {
                    replacements.put(division, bounds(division, file));
                    others.forEach(use -> replacements.put(use, List.of(multiplied(use, division))));
                }
            }
        }
        List<Call> calls = file.constraints().stream()
                .flatMap(call -> replacements.getOrDefault(call, List.of(call)).stream())
                .toList();
        return new FlatFile(file.name(), file.variables(), file.declarations(), calls, file.goal(), file.largest());
    }

    /** A negative divisor would turn the comparison round. */
    private static boolean isRatio(Call call, FlatFile file) {
        return call.name().equals("float_div")
                && call.arguments().size() == 3
                && file.is(VariableType.FLOAT, call.argument(1))
                && file.is(VariableType.FLOAT, call.argument(2))
                && !call.arguments().subList(0, 2).contains(call.argument(2))
                && range(call.argument(1), file).min() >= 0;
    }

    private static boolean comparesWithConstants(Call call, Term ratio) {
        try {
            return FloatPredicate.of(call) instanceof Linear linear
                    && variables(linear.floats()).allMatch(ratio::equals);
        } catch (Refusal otherKind) {
            return false;
        }
    }

    private static Call multiplied(Call comparison, Call division) {
        Linear linear = (Linear) FloatPredicate.of(comparison);
        double factor = 0;
        double bound = linear.bound().toDouble();
        for (int i = 0; i < linear.floats().size(); i++) {
            Fraction coefficient = linear.coefficients().get(i);
            if (linear.floats().get(i) instanceof Reference) {
                factor += coefficient.toDouble();
            } else {
                bound -= coefficient
                        .times(FloatPredicate.number(linear.floats().get(i)))
                        .toDouble();
            }
        }
        return compare(comparison, division, linear.relation(), factor, bound, linear.control());
    }

    /** The compiler puts a plain comparison into the ratio's range. Bounds that the operands imply are left out. */
    private static List<Call> bounds(Call division, FlatFile file) {
        RealRange dividend = range(division.argument(0), file);
        RealRange divisor = range(division.argument(1), file);
        RealRange ratio = range(division.argument(2), file);
        double least = dividend.min() / (dividend.min() >= 0 ? divisor.max() : divisor.min());
        double most = dividend.max() / (dividend.max() > 0 ? divisor.min() : divisor.max());
        List<Call> calls = new ArrayList<>();
        calls.add(new Call(
                division.line(), "float_ne", List.of(division.argument(1), new Real(0)), division.annotations()));
        if (Double.isFinite(ratio.min()) && !(ratio.min() - TOLERANCE * Math.abs(ratio.min()) <= least)) {
            calls.add(compare(division, division, "le", -1, -ratio.min(), List.of()));
        }
        if (Double.isFinite(ratio.max()) && !(ratio.max() + TOLERANCE * Math.abs(ratio.max()) >= most)) {
            calls.add(compare(division, division, "le", 1, ratio.max(), List.of()));
        }
        return calls;
    }

    /** {@code factor * dividend ? bound * divisor}, in the place of {@code origin}. */
    private static Call compare(
            Call origin, Call division, String relation, double factor, double bound, List<Term> control) {
        List<Term> arguments = new ArrayList<>(List.of(
                new Sequence("", List.of(new Real(factor), new Real(-bound))),
                new Sequence("", division.arguments().subList(0, 2)),
                new Real(0)));
        arguments.addAll(control);
        return new Call(origin.line(), "float_lin_" + relation, arguments, origin.annotations());
    }

    private static RealRange range(Term term, FlatFile file) {
        if (term instanceof Reference variable) {
            return file.variables().get(variable.index()).range();
        }
        return term instanceof Real real ? new RealRange(real.value(), real.value()) : RealRange.ALL;
    }

    private static Stream<Reference> variables(List<Term> terms) {
        return terms.stream().flatMap(Term::references).distinct();
    }
}
