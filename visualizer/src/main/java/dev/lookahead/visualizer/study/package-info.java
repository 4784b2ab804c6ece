/** The study window: starting a study, its tables and its plots. Internal. */
@NullMarked
package dev.lookahead.visualizer.study;

import org.jspecify.annotations.NullMarked;
