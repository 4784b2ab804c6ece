/** Pictures as lists of shapes, with their colours, zoom and click targets. They need no display. Internal. */
@NullMarked
package dev.lookahead.visualizer.scene;

import org.jspecify.annotations.NullMarked;
