/** Probe and solve: which heuristics to try, for how long, and what the probes say. Internal. */
@NullMarked
package dev.lookahead.experiments.tuning;

import org.jspecify.annotations.NullMarked;
