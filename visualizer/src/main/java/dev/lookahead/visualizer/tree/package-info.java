/** The search tree: what is folded, where the rest goes, and how it looks. Internal. */
@NullMarked
package dev.lookahead.visualizer.tree;

import org.jspecify.annotations.NullMarked;
