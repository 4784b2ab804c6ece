package dev.lookahead.models.xcsp;

import static dev.lookahead.models.xcsp.Term.call;
import static dev.lookahead.models.xcsp.Term.num;

import dev.lookahead.models.xcsp.Term.Call;
import dev.lookahead.models.xcsp.Term.Var;
import java.util.ArrayList;
import java.util.List;

/**
 * Division by zero has no value. It makes the nearest comparison around it false, and is harmless in the branch that an
 * {@code if} does not take, so that a modeller's guard, as in {@code or(eq(y,0),eq(div(x,y),2))}, means what it says.
 */
final class Definedness {
    private Definedness() {}

    /**
     * The term with each comparison guarded against division by zero. Guards for the whole term are added to
     * {@code needs}.
     */
    static Term guard(Term term, List<Term> needs) {
        if (!(term instanceof Call given)) {
            return term;
        }
        List<Term> own = given.op().isBoolean() ? new ArrayList<>() : needs;
        List<Term> operands = new ArrayList<>();
        for (Term operand : given.operands()) {
            if (given.op() == Op.IF && !operands.isEmpty()) {
                List<Term> ofBranch = new ArrayList<>();
                Op unlessTaken = operands.size() == 1 ? Op.IMP : Op.OR;
                operands.add(guard(operand, ofBranch));
                ofBranch.forEach(need -> own.add(call(unlessTaken, operands.get(0), need)));
            } else {
                operands.add(guard(operand, own));
            }
        }
        if ((given.op() == Op.DIV || given.op() == Op.MOD) && mayBeZero(operands.get(1))) {
            own.add(call(Op.NE, operands.get(1), num(0)));
        } else if (given.op() == Op.POW
                && mayBeZero(operands.get(0))
                && operands.get(1).lo() < 0) {
            own.add(call(Op.OR, call(Op.NE, operands.get(0), num(0)), call(Op.GE, operands.get(1), num(0))));
        }
        Term guarded = call(given.op(), operands);
        if (given.op().isBoolean() && !own.isEmpty()) {
            own.add(guarded);
            guarded = call(Op.AND, own);
        }
        XcspLimits.parts(guarded.size());
        return guarded;
    }

    private static boolean mayBeZero(Term term) {
        return term instanceof Var x ? x.variable().contains(0) : term.lo() <= 0 && term.hi() >= 0;
    }
}
