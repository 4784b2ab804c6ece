/** From a problem and its settings to a result and a trace, on an unmodified Choco. Internal. */
@NullMarked
package dev.lookahead.search;

import org.jspecify.annotations.NullMarked;
