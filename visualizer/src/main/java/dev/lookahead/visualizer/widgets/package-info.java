/** SWT building blocks that know no feature: tables, canvases, forms and layouts. Internal. */
@NullMarked
package dev.lookahead.visualizer.widgets;

import org.jspecify.annotations.NullMarked;
