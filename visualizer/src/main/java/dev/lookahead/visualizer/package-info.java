/** The window, put together from its features: start at {@link dev.lookahead.visualizer.Explorer}. Internal. */
@NullMarked
package dev.lookahead.visualizer;

import org.jspecify.annotations.NullMarked;
