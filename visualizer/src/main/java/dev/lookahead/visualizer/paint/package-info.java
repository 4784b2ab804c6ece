/** Puts scenes and icons on an SWT surface, and owns the resources that this takes. Internal. */
@NullMarked
package dev.lookahead.visualizer.paint;

import org.jspecify.annotations.NullMarked;
