package dev.lookahead.models.xcsp;

import dev.lookahead.graph.Span;
import dev.lookahead.models.input.Refusal;
import dev.lookahead.models.input.WordReader;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An XML element.
 *
 * @param line where its start tag ends
 * @param span all of it, from start tag to end tag
 */
record XmlElement(
        String name, Map<String, String> attributes, String text, List<XmlElement> children, int line, Span span) {
    private static final Set<String> DESCRIPTIVE = Set.of("id", "class", "note");

    String attribute(String key, String otherwise) {
        return attributes.getOrDefault(key, otherwise).strip();
    }

    int integer(String key, int otherwise) {
        return attributes.containsKey(key) ? new TextCursor(attribute(key, "")).onlyInteger() : otherwise;
    }

    boolean flag(String key, boolean otherwise) {
        return choice(key, String.valueOf(otherwise), "true", "false").equals("true");
    }

    String choice(String key, String otherwise, String... allowed) {
        String value = attribute(key, otherwise);
        return Stream.of(allowed)
                .filter(value::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> Refusal.unsupported(key + "=" + WordReader.quote(value) + " on <" + name + ">"));
    }

    /** Refuses any other attribute, since ignoring one such as {@code reifiedBy} would change the meaning. */
    void allowOnly(String... keys) {
        attributes.forEach((key, value) -> {
            if (!DESCRIPTIVE.contains(key) && !List.of(keys).contains(key)) {
                throw Refusal.unsupported(
                        "the attribute " + key + "=" + WordReader.quote(value) + " on <" + name + ">");
            }
        });
    }

    /** The children of an element that must hold no text. */
    List<XmlElement> parts() {
        if (!text.isEmpty()) {
            throw new Refusal("unexpected text " + WordReader.quote(text) + " in <" + name + ">");
        }
        return children;
    }

    /** The text of an element that must hold no other. */
    String content() {
        if (!children.isEmpty()) {
            throw new Refusal("unexpected <" + children.get(0).name + "> in <" + name + ">");
        }
        return text;
    }
}
