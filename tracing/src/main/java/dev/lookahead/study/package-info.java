/** A comparison of searches: its plan, its results, their files and their statistics. Needs no solver. Internal. */
@NullMarked
package dev.lookahead.study;

import org.jspecify.annotations.NullMarked;
