package dev.lookahead.heuristic;

import java.util.List;
import org.chocosolver.solver.variables.IntVar;

/** One part of a model's own search annotation, with its two heuristics by their MiniZinc names. */
public record SearchPhase(List<IntVar> variables, String order, String values) {}
