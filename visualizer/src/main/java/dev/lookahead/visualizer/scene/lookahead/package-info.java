/** A node's look-aheads, as bars or as windows on a number line. Internal. */
@NullMarked
package dev.lookahead.visualizer.scene.lookahead;

import org.jspecify.annotations.NullMarked;
