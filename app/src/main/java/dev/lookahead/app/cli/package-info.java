/** The commands, one class each. Their names, flags and JSON keys are a public contract; the classes are not. */
@NullMarked
package dev.lookahead.app.cli;

import org.jspecify.annotations.NullMarked;
