/** What all formats share: reading, unpacking and decoding a file, and saying where in it something is wrong. Internal. */
@NullMarked
package dev.lookahead.models.input;

import org.jspecify.annotations.NullMarked;
