/**
 * Propagators for the readers, where Choco's own will not do. Some of those are wrong on some input, such as large or
 * negative values. Others draw random numbers, so an audit could not recompute the domains that the search saw.
 * Internal.
 */
@NullMarked
package dev.lookahead.models.propagators;

import org.jspecify.annotations.NullMarked;
