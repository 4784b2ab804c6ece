package dev.lookahead.api;

import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;

/** Reads what Choco has no getter for: the content of its clause stores, and its list of monitors. */
final class ChocoInternals {
    private ChocoInternals() {}

    /** A private field of the object's own class. */
    static <T> T field(Object owner, String name, Class<T> type) {
        try {
            Field field = owner.getClass().getDeclaredField(name);
            field.setAccessible(true);
            return type.cast(field.get(owner));
        } catch (ReflectiveOperationException | InaccessibleObjectException e) {
            throw new IllegalArgumentException(
                    "the model's clause store cannot be read; put Choco 4.10.17 on the class path, or post the clauses"
                            + " as ordinary constraints",
                    e);
        }
    }
}
