/** The problem in its own terms: a tour, a Gantt chart, an assignment, a graph, bins. Internal. */
@NullMarked
package dev.lookahead.visualizer.problem;

import org.jspecify.annotations.NullMarked;
