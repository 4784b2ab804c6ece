/** Questions that a trace answers alone. Most take a pass over all of it, so none belongs on a UI thread. Internal. */
@NullMarked
package dev.lookahead.trace.analysis;

import org.jspecify.annotations.NullMarked;
