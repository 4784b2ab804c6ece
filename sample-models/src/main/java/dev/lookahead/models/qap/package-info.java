/** The quadratic assignment problem, and QAPLIB's files. Internal. */
@NullMarked
package dev.lookahead.models.qap;

import org.jspecify.annotations.NullMarked;
