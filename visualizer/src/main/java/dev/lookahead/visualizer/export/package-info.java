/** Pictures, tables and pages to take away. No SWT, so none needs a display. Internal. */
@NullMarked
package dev.lookahead.visualizer.export;

import org.jspecify.annotations.NullMarked;
