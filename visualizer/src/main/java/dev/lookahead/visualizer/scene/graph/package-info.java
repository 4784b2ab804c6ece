/** The constraint graph and the shortest paths, as diagrams. Internal. */
@NullMarked
package dev.lookahead.visualizer.scene.graph;

import org.jspecify.annotations.NullMarked;
