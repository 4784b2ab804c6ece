/** The best solution and the bound over the search. Internal. */
@NullMarked
package dev.lookahead.visualizer.timeline;

import org.jspecify.annotations.NullMarked;
