package dev.lookahead.graph;

/**
 * A constraint as the model's reader met it, however many propagators it became.
 *
 * @param id what flags and JSON call it; people read its {@link #name}
 * @param kind its family, such as {@code element} or {@code sum}
 * @param text what it says, in the model's own terms
 * @param note the modeller's comment, or empty
 * @param scope its variables' vertices, without constants
 */
public record GraphConstraint(String id, String kind, String text, String note, IntList scope, Origin origin) {

    public GraphConstraint(String id, String kind, String text, String note, IntList scope) {
        this(id, kind, text, note, scope, Origin.NONE);
    }

    /** What the modeller would call it. */
    public String name() {
        String label = origin.label();
        return label.isEmpty() ? id : label;
    }

    /** The statement that made it; without one, its kind. */
    public Group group() {
        return origin.group().orElseGet(() -> Group.named(kind));
    }
}
