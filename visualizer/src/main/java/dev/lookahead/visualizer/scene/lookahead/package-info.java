/**
 * How a node was decided: look-aheads and scores as bars or windows, tactics as cards, and the pseudo-code. Internal.
 */
@NullMarked
package dev.lookahead.visualizer.scene.lookahead;

import org.jspecify.annotations.NullMarked;
