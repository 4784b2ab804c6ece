/** The variable-constraint graph, and its shortest paths to the objective. Internal. */
@NullMarked
package dev.lookahead.graph;

import org.jspecify.annotations.NullMarked;
