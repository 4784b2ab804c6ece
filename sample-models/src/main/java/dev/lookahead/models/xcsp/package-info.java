/** XCSP3 files: read into Choco constraints, and their solutions checked by the definitions. Internal. */
@NullMarked
package dev.lookahead.models.xcsp;

import org.jspecify.annotations.NullMarked;
