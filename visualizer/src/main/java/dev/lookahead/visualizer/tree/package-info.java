/** The Search tree pane, with its folding and layout, and the Overview, Repeats and Subtree panes. Internal. */
@NullMarked
package dev.lookahead.visualizer.tree;

import org.jspecify.annotations.NullMarked;
