package dev.lookahead.models.xcsp;

import dev.lookahead.models.propagators.Interval;
import java.util.List;
import org.chocosolver.solver.variables.IntVar;

/** An item of a list, or an expression. Bounds are doubles, which are exact within the limits and cannot wrap. */
sealed interface Term {
    double lo();

    double hi();

    /** The number of nodes, counting a shared one each time that it occurs. */
    default double size() {
        return 1;
    }

    default Interval interval() {
        return new Interval(lo(), hi());
    }

    default double magnitude() {
        return Math.max(Math.abs(lo()), Math.abs(hi()));
    }

    static Term num(long value) {
        return new Num(value);
    }

    static Call call(Op op, Term... operands) {
        return call(op, List.of(operands));
    }

    static Call call(Op op, List<? extends Term> given) {
        List<Term> operands = List.copyOf(given);
        double size = 1;
        for (Term operand : operands) {
            size += operand.size();
        }
        Interval bounds = op.bounds(operands);
        return new Call(op, operands, bounds.lo(), bounds.hi(), size);
    }

    record Num(long value) implements Term {
        @Override
        public double lo() {
            return (double) value;
        }

        @Override
        public double hi() {
            return (double) value;
        }
    }

    /** A value of a symbolic domain. */
    record Sym(String name, int code) implements Term {
        @Override
        public double lo() {
            return code;
        }

        @Override
        public double hi() {
            return code;
        }
    }

    record Var(IntVar variable, boolean symbolic) implements Term {
        Var(IntVar variable) {
            this(variable, false);
        }

        @Override
        public double lo() {
            return variable.getLB();
        }

        @Override
        public double hi() {
            return variable.getUB();
        }
    }

    record Range(long from, long to) implements Term {
        @Override
        public double lo() {
            return (double) from;
        }

        @Override
        public double hi() {
            return (double) to;
        }

        long width() {
            return to - from + 1;
        }
    }

    record Call(Op op, List<Term> operands, double lo, double hi, double size) implements Term {
        Term get(int index) {
            return operands.get(index);
        }
    }
}
