/** Pictures of a tuning run. Internal. */
@NullMarked
package dev.lookahead.visualizer.scene.tuning;

import org.jspecify.annotations.NullMarked;
