/**
 * Search a model, walk its trace, and audit it. This package and {@code dev.lookahead.api.window} are the stable Java
 * API; start at {@link dev.lookahead.api.Lookahead}. No argument may be null, and no result is. The wording of
 * messages, warnings and {@code toString()} may change.
 */
@NullMarked
package dev.lookahead.api;

import org.jspecify.annotations.NullMarked;
