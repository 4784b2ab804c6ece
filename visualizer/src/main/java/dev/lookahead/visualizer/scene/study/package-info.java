/** The plots of a study. Internal. */
@NullMarked
package dev.lookahead.visualizer.scene.study;

import org.jspecify.annotations.NullMarked;
