/** XCSP3 files, through xcsp3-tools and choco-parsers. Internal. */
@NullMarked
package dev.lookahead.models.xcsp;

import org.jspecify.annotations.NullMarked;
