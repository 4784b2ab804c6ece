package dev.lookahead.api;

import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.ConstraintsName;
import org.jspecify.annotations.Nullable;

/** Reads what Choco has no getter for: its clause stores, its list of monitors, and the constants of its constraints. */
final class ChocoInternals {
    /** The names that Choco gives its constraints. */
    static final Set<String> CONSTRAINT_NAMES = Stream.of(ConstraintsName.class.getFields())
            .map(constant -> valueOf(constant, null, String.class))
            .collect(Collectors.toUnmodifiableSet());

    /** Choco is another version, or on the module path. Labels can do without its fields, but clause stores cannot. */
    static final class Unreadable extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        Unreadable(Throwable cause) {
            super(
                    "the model's clause store cannot be read; put Choco 4.10.17 on the class path, or post the clauses"
                            + " as ordinary constraints",
                    cause);
        }
    }

    private ChocoInternals() {}

    /** A field of the object's class or of a superclass, however private. */
    static <T> T field(Object owner, String name, Class<T> type) {
        for (Class<?> each = owner.getClass(); each != null; each = each.getSuperclass()) {
            for (Field field : each.getDeclaredFields()) {
                if (field.getName().equals(name)) {
                    return valueOf(field, owner, type);
                }
            }
        }
        throw new Unreadable(new NoSuchFieldException(name));
    }

    private static <T> T valueOf(Field field, @Nullable Object owner, Class<T> type) {
        try {
            field.setAccessible(true);
            return type.cast(field.get(owner));
        } catch (IllegalAccessException | InaccessibleObjectException | ClassCastException e) {
            throw new Unreadable(e);
        }
    }
}
