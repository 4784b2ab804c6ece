package dev.lookahead.io;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;

/** Small builders for JSON values. */
public final class Json {
    private Json() {}

    public static JsonElement number(OptionalInt number) {
        return number.isPresent() ? new JsonPrimitive(number.getAsInt()) : JsonNull.INSTANCE;
    }

    public static JsonElement number(OptionalDouble number) {
        return number.isPresent() ? new JsonPrimitive(number.getAsDouble()) : JsonNull.INSTANCE;
    }

    public static JsonArray pair(int low, int high) {
        return array(List.of(low, high), JsonPrimitive::new);
    }

    public static JsonArray texts(List<String> texts) {
        return array(texts, JsonPrimitive::new);
    }

    public static <T> JsonArray array(List<T> items, Function<T, ? extends JsonElement> element) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(element.apply(item)));
        return array;
    }
}
