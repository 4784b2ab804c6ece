package dev.lookahead.fixpoint;

import dev.lookahead.graph.Origin;
import java.util.List;
import org.chocosolver.solver.constraints.Constraint;

/** A constraint as the modeller wrote it, and the Choco constraints that it became. */
public record SourceConstraint(
        String id, String kind, String text, String note, Origin origin, List<Constraint> parts) {}
