/** The plots of a study. Internal. */
@NullMarked
package dev.lookahead.visualizer.study;

import org.jspecify.annotations.NullMarked;
