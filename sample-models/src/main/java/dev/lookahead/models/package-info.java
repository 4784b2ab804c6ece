/** Turns what a user names, a file or a sample, into a problem. Each format has a package beneath. Internal. */
@NullMarked
package dev.lookahead.models;

import org.jspecify.annotations.NullMarked;
