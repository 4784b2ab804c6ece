/** The trace file: JSON Lines, plain or gzipped, as docs/trace-format.md describes it. Internal. */
@NullMarked
package dev.lookahead.trace.file;

import org.jspecify.annotations.NullMarked;
