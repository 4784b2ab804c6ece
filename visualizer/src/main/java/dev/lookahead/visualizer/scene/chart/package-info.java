/** Charts of any numbers: axes, series and their key. Internal. */
@NullMarked
package dev.lookahead.visualizer.scene.chart;

import org.jspecify.annotations.NullMarked;
