/** Where the user is in a trace, and what is known there. Every pane draws this. Internal. */
@NullMarked
package dev.lookahead.visualizer.position;

import org.jspecify.annotations.NullMarked;
