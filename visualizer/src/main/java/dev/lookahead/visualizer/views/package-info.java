/** The panes of the window. Each draws the session's one position, and may move it. Internal. */
@NullMarked
package dev.lookahead.visualizer.views;

import org.jspecify.annotations.NullMarked;
