/** Two runs of one model side by side, and branching by hand. Internal. */
@NullMarked
package dev.lookahead.visualizer.tworuns;

import org.jspecify.annotations.NullMarked;
