/** Studies: heuristics against each other on many instances. The plan, its jobs, their results and the statistics. Internal. */
@NullMarked
package dev.lookahead.experiments.study;

import org.jspecify.annotations.NullMarked;
