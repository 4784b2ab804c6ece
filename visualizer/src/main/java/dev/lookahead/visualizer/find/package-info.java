/** Finding nodes, breakpoints and bookmarks. Internal. */
@NullMarked
package dev.lookahead.visualizer.find;

import org.jspecify.annotations.NullMarked;
