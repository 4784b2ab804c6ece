/** Reading and writing files safely, and the errors that users are shown. Internal. */
@NullMarked
package dev.lookahead.io;

import org.jspecify.annotations.NullMarked;
