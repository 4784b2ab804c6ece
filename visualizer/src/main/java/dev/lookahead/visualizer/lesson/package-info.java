/** Guided lessons: their files, and their texts filled in from a trace. No SWT. Internal. */
@NullMarked
package dev.lookahead.visualizer.lesson;

import org.jspecify.annotations.NullMarked;
