package dev.lookahead.fixpoint;

import java.util.List;
import org.chocosolver.solver.constraints.Constraint;

/** A constraint as the modeller wrote it, and the Choco constraints that it became. */
public record SourceConstraint(String name, String kind, String text, String note, List<Constraint> parts) {}
