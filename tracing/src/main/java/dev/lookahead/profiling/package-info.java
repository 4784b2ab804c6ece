/** Repeats a recorded search in a second model, and measures what each constraint does. Internal. */
@NullMarked
package dev.lookahead.profiling;

import org.jspecify.annotations.NullMarked;
