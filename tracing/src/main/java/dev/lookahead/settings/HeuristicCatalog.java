package dev.lookahead.settings;

import dev.lookahead.rule.RuleSource;
import java.util.List;
import java.util.ServiceLoader;

/**
 * The heuristics that users can name, in the order in which they are listed. They are written in a package above this
 * one, since they need a solver, so the catalog is found as a service.
 */
public interface HeuristicCatalog {
    List<ValueSelection> valueHeuristics();

    List<VariableOrder> variableHeuristics();

    ValueSelection valueRule(RuleSource source);

    VariableOrder variableRule(RuleSource source);

    static HeuristicCatalog load() {
        return ServiceLoader.load(HeuristicCatalog.class, HeuristicCatalog.class.getClassLoader())
                .findFirst()
                .orElseThrow();
    }
}
