/** XCSP3 files: read into Choco constraints, and their solutions checked by xcsp3-tools. Internal. */
@NullMarked
package dev.lookahead.models.xcsp;

import org.jspecify.annotations.NullMarked;
