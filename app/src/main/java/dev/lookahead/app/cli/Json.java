package dev.lookahead.app.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;

/** Small builders for the commands' JSON. */
final class Json {
    private Json() {}

    static JsonElement number(OptionalInt number) {
        return number.isPresent() ? new JsonPrimitive(number.getAsInt()) : JsonNull.INSTANCE;
    }

    static JsonArray pair(int low, int high) {
        return array(List.of(low, high), JsonPrimitive::new);
    }

    static JsonArray texts(List<String> texts) {
        return array(texts, JsonPrimitive::new);
    }

    static <T> JsonArray array(List<T> items, Function<T, ? extends JsonElement> element) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(element.apply(item)));
        return array;
    }
}
