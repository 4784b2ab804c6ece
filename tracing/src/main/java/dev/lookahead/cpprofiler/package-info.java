/** Receives other solvers' search trees by the protocol of MiniZinc's CP-Profiler. Internal. */
@NullMarked
package dev.lookahead.cpprofiler;

import org.jspecify.annotations.NullMarked;
