/** The Source pane: the model's text with the marks of a position, the selection, and reloading. Internal. */
@NullMarked
package dev.lookahead.visualizer.source;

import org.jspecify.annotations.NullMarked;
