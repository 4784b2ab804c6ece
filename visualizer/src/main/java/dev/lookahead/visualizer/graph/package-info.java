/** The constraint graph and the shortest paths, as diagrams. Internal. */
@NullMarked
package dev.lookahead.visualizer.graph;

import org.jspecify.annotations.NullMarked;
