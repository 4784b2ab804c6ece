/** From a trace and a position to shapes. Pure, so it is tested with no display. Internal. */
@NullMarked
package dev.lookahead.visualizer.scene;

import org.jspecify.annotations.NullMarked;
