/** The user's own heuristic in the window: its template, its file and its errors. Internal. */
@NullMarked
package dev.lookahead.visualizer.rule;

import org.jspecify.annotations.NullMarked;
