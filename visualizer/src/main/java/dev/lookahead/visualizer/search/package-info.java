/** Starting, pausing and setting up a search. Internal. */
@NullMarked
package dev.lookahead.visualizer.search;

import org.jspecify.annotations.NullMarked;
