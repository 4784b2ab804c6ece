/** Pictures of a tuning run. Internal. */
@NullMarked
package dev.lookahead.visualizer.tuning;

import org.jspecify.annotations.NullMarked;
