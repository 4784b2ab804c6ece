package dev.lookahead.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Marks a test that only {@code ./verify --exhaustive} runs. Maven leaves it out by its tag, so that it does not count
 * as skipped; in an IDE, set {@code -Dlookahead.exhaustive=true} to run it.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Tag("exhaustive")
@EnabledIfSystemProperty(named = Effort.PROPERTY, matches = "true")
public @interface Exhaustive {}
