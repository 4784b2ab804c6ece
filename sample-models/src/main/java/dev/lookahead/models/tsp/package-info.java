/** The travelling salesman problem, and TSPLIB's files. Internal. */
@NullMarked
package dev.lookahead.models.tsp;

import org.jspecify.annotations.NullMarked;
