package dev.lookahead.io;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.lookahead.graph.IntList;
import java.util.List;
import java.util.function.Function;

/** Typed access to a JSON object's keys. A missing or mistyped value is an {@link IllegalArgumentException} that names the key. */
public record JsonFields(JsonObject json) {
    public static JsonFields of(JsonElement element, String what) {
        if (!element.isJsonObject()) {
            throw new IllegalArgumentException(what + " is not an object");
        }
        return new JsonFields(element.getAsJsonObject());
    }

    public static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    public boolean has(String key) {
        return json.has(key) && !json.get(key).isJsonNull();
    }

    public JsonFields object(String key) {
        return of(get(key, "an object", JsonElement::getAsJsonObject), key);
    }

    public List<JsonFields> objects(String key) {
        return list(key, "objects", item -> of(item, key));
    }

    public String text(String key) {
        return get(key, "text", JsonElement::getAsString);
    }

    public String text(String key, String otherwise) {
        return has(key) ? text(key) : otherwise;
    }

    public List<String> texts(String key) {
        return has(key) ? list(key, "texts", JsonElement::getAsString) : List.of();
    }

    public boolean flag(String key) {
        return has(key) && get(key, "true or false", JsonElement::getAsBoolean);
    }

    public long count(String key) {
        return get(key, "a whole number", item -> item.getAsBigDecimal().longValueExact());
    }

    public int integer(String key) {
        return get(key, "a whole number", JsonFields::exactInt);
    }

    public double number(String key) {
        return get(key, "a number", item -> item.getAsBigDecimal().doubleValue());
    }

    public IntList integers(String key) {
        return IntList.from(list(key, "whole numbers", JsonFields::exactInt));
    }

    public List<double[]> rows(String key) {
        return list(
                key,
                "lists of numbers",
                row -> row.getAsJsonArray().asList().stream()
                        .mapToDouble(JsonElement::getAsDouble)
                        .toArray());
    }

    public <E extends Enum<E>> E keyword(String key, Class<E> type) {
        return Keywords.parse(type, text(key));
    }

    private static int exactInt(JsonElement item) {
        return item.getAsBigDecimal().intValueExact();
    }

    private <T> List<T> list(String key, String items, Function<JsonElement, T> read) {
        return get(
                key,
                "a list of " + items,
                list -> list.getAsJsonArray().asList().stream().map(read).toList());
    }

    private <T> T get(String key, String expected, Function<JsonElement, T> read) {
        require(has(key), "\"" + key + "\" is missing");
        try {
            return read.apply(json.get(key));
        } catch (IllegalStateException
                | UnsupportedOperationException
                | ArithmeticException
                | NumberFormatException e) {
            throw new IllegalArgumentException("\"" + key + "\" is not " + expected, e);
        }
    }
}
