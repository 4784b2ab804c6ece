/** The tuning window: starting a tuning run, its tables and its plots. Internal. */
@NullMarked
package dev.lookahead.visualizer.tuning;

import org.jspecify.annotations.NullMarked;
