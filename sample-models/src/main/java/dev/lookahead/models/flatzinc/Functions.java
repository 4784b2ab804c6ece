package dev.lookahead.models.flatzinc;

import dev.lookahead.models.flatzinc.Term.IntSet;
import dev.lookahead.models.propagators.ElementPropagator;
import dev.lookahead.models.propagators.FunctionPropagator;
import dev.lookahead.models.propagators.Operation;
import java.util.Arrays;
import org.chocosolver.parser.flatzinc.ast.FConstraint;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.IntVar;

/** Posts arithmetic and array access, and leaves anything else to {@link Globals}. */
final class Functions {
    private static final int MOST_TUPLES = 100_000;

    private final ArgumentVariables a;
    private final Model model;

    Functions(ArgumentVariables operands) {
        a = operands;
        model = operands.model();
    }

    void post(String name) {
        if (name.matches("array_int_m.*|.*element")
                && a.terms(name.equals("element") ? 2 : 1).isEmpty()) {
            model.falseConstraint().post();
            return;
        }
        switch (name) {
            case "set_card", "set_union", "set_intersect", "set_diff", "set_symdiff", "array_var_set_element" ->
                new Sets(a).post(name);
            case "int_abs", "int_plus", "int_min", "int_max", "array_int_maximum", "array_int_minimum" ->
                a.postAs(FConstraint.valueOf(name));
            case "int_times" -> times(a.variable(0), a.variable(1), a.variable(2));
            case "int_div" -> divide(a.variable(0), a.variable(1), a.variable(2), below("remainder", a.variable(0)));
            case "int_mod" -> divide(a.variable(0), a.variable(1), below("quotient", a.variable(0)), a.variable(2));
            case "int_pow" -> power(a.variable(0), a.variable(1), a.variable(2));
            case "array_int_element", "array_bool_element" -> a.postAs(FConstraint.array_int_element);
            case "array_var_int_element", "array_var_bool_element" ->
                element(a.variable(0), 1, a.variables(1), a.variable(2));
            case "element" -> element(a.variable(0), a.number(1), a.variables(2), a.variable(3));
            case "if_then_else" -> firstTrue(a.variables(0), a.variables(1), a.variable(2));
            default -> new Globals(a).post(name);
        }
    }

    private void times(IntVar x, IntVar y, IntVar product) {
        if (x.isInstantiated() || y.isInstantiated()) {
            int[] factor = {(x.isInstantiated() ? x : y).getValue()};
            Relations.linear(model, factor, new IntVar[] {x.isInstantiated() ? y : x}, "=", product)
                    .post();
        } else {
            new FunctionPropagator(Operation.PRODUCT, x, y, product).post();
        }
    }

    /** Division that rounds towards zero, so that the remainder has the sign of the dividend. */
    private void divide(IntVar dividend, IntVar divisor, IntVar quotient, IntVar remainder) {
        IntVar multiple = below("multiple", dividend);
        times(divisor, quotient, multiple);
        model.scalar(new IntVar[] {multiple, remainder, dividend}, new int[] {1, 1, -1}, "=", 0)
                .post();
        model.arithm(size(remainder), "<", size(divisor)).post();
        model.arithm(remainder, ">=", 0)
                .impliedBy(model.arithm(dividend, ">=", 0).reify());
        model.arithm(remainder, "<=", 0)
                .impliedBy(model.arithm(dividend, "<=", 0).reify());
    }

    private void power(IntVar base, IntVar exponent, IntVar result) {
        if ((long) base.getDomainSize() * exponent.getDomainSize() <= MOST_TUPLES) {
            Tuples tuples = new Tuples(true);
            for (int x = base.getLB(); x <= base.getUB(); x = base.nextValue(x)) {
                for (int y = exponent.getLB(); y <= exponent.getUB(); y = exponent.nextValue(y)) {
                    // The cast saturates, beyond any domain; that also drops a negative power of zero.
                    int z = (int) Math.pow(x, y);
                    if (result.contains(z)) {
                        tuples.add(x, y, z);
                    }
                }
            }
            new Globals(a).table(new IntVar[] {base, exponent, result}, tuples);
        } else if (exponent.isInstantiated() && exponent.getValue() > 0 && exponent.getValue() < Integer.SIZE) {
            IntVar power = a.auxiliary("power", base.getLB(), base.getUB());
            model.arithm(power, "=", base).post();
            for (int k = 1; k < exponent.getValue(); k++) {
                IntVar next = below("power", result);
                times(power, base, next);
                power = next;
            }
            model.arithm(power, "=", result).post();
        } else {
            new FunctionPropagator(Operation.POWER, base, exponent, result).post();
            model.arithm(exponent, ">=", 0).impliedBy(model.arithm(base, "=", 0).reify());
        }
    }

    private void element(IntVar index, int offset, IntVar[] cells, IntVar value) {
        IntVar confined = a.confine(index, IntSet.range(offset, offset + cells.length - 1));
        new ElementPropagator(value, cells, confined, offset).post();
    }

    private void firstTrue(IntVar[] conditions, IntVar[] results, IntVar result) {
        for (int i = 0; i < conditions.length; i++) {
            int[] signs = Relations.filled(i + 1, -1);
            signs[i] = 1;
            Constraint first = model.scalar(Arrays.copyOf(conditions, i + 1), signs, ">=", 1);
            model.arithm(result, "=", results[i]).impliedBy(first.reify());
        }
    }

    /** A new variable whose absolute value is at most that of {@code x}'s bounds. */
    private IntVar below(String name, IntVar x) {
        return a.auxiliary(name, -largest(x), largest(x));
    }

    private IntVar size(IntVar x) {
        if (x.getLB() >= 0) {
            return x;
        }
        IntVar size = a.auxiliary("size", 0, largest(x));
        model.absolute(size, x).post();
        return size;
    }

    private static long largest(IntVar x) {
        return Math.max(Math.abs(x.getLB()), Math.abs(x.getUB()));
    }
}
