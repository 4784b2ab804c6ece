/** Saving and exporting pictures, tables and pages. Only the menu's actions need a display. Internal. */
@NullMarked
package dev.lookahead.visualizer.export;

import org.jspecify.annotations.NullMarked;
