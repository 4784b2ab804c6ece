/** The Constraint graph and Shortest paths panes. Internal. */
@NullMarked
package dev.lookahead.visualizer.graph;

import org.jspecify.annotations.NullMarked;
