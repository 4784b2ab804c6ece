/** Guided lessons: their files, their texts filled in from a trace, and the panel that plays them. Internal. */
@NullMarked
package dev.lookahead.visualizer.lesson;

import org.jspecify.annotations.NullMarked;
