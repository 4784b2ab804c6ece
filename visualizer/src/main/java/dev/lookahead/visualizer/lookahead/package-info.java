/**
 * How a node was decided: look-aheads and scores as bars or windows, tactics as cards, and the pseudo-code. Internal.
 */
@NullMarked
package dev.lookahead.visualizer.lookahead;

import org.jspecify.annotations.NullMarked;
