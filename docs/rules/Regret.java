import dev.lookahead.api.*;

/** The variable that loses most if it misses its smallest value. */
public class Regret implements VariableRule {
    public ModelVariable choose(VariableChoice choice) {
        ModelVariable best = null;
        long most = -1;
        for (ModelVariable x : choice.candidates()) {
            long regret = x.isInterval() ? 1 : (long) x.values()[1] - x.min();
            choice.score(x, regret);
            if (regret > most) {
                most = regret;
                best = x;
            }
        }
        return best;
    }
}
