package org.sedspec.reports.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sedspec.reports.text.English;

/** A JSON value that knows its place in the document, so that a wrong one can be named. Absent and null are alike. */
record JsonValue(String place, @Nullable Object value) {

    /** A value is missing or has the wrong type. */
    static final class Unexpected extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unexpected(String message) {
            super(message);
        }
    }

    /** Reads a document that must be all there is. The parser's own limit on nesting bounds the recursion. */
    static JsonValue parse(JsonParser parser) throws IOException {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
            throw new Unexpected("it does not hold a JSON object");
        }
        JsonValue root = new JsonValue("", read(parser));
        if (parser.nextToken() != null) {
            throw new Unexpected("more follows its JSON object");
        }
        return root;
    }

    private static @Nullable Object read(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> {
                Map<String, @Nullable Object> fields = new HashMap<>();
                while (parser.nextToken() != JsonToken.END_OBJECT) {
                    String name = parser.currentName();
                    parser.nextToken();
                    fields.put(name, read(parser));
                }
                yield fields;
            }
            case START_ARRAY -> {
                List<@Nullable Object> items = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    items.add(read(parser));
                }
                yield items;
            }
            case VALUE_STRING -> parser.getText();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            default -> null;
        };
    }

    JsonValue get(String name) {
        if (value instanceof Map<?, ?> fields) {
            return new JsonValue(place.isEmpty() ? name : place + "." + name, fields.get(name));
        }
        throw expected("an object");
    }

    <T> @Nullable T ifPresent(Function<JsonValue, T> reader) {
        return value == null ? null : reader.apply(this);
    }

    <T> T orElse(Function<JsonValue, T> reader, T fallback) {
        return value == null ? fallback : reader.apply(this);
    }

    String text() {
        if (value instanceof String text) {
            return text;
        }
        throw expected("a string");
    }

    String textOr(String fallback) {
        return orElse(JsonValue::text, fallback);
    }

    int number() {
        if (value instanceof Integer number) {
            return number;
        }
        throw expected("a whole number");
    }

    boolean isTrue() {
        return Boolean.TRUE.equals(value);
    }

    <E extends Enum<E>> E oneOf(E[] constants) {
        for (E constant : constants) {
            if (English.of(constant).equals(value)) {
                return constant;
            }
        }
        throw expected("one of "
                + String.join(", ", Arrays.stream(constants).map(English::of).toList()));
    }

    <T> List<T> list(Function<JsonValue, T> reader) {
        if (!(value instanceof List<?> items)) {
            throw expected("a list");
        }
        List<T> read = new ArrayList<>();
        for (Object item : items) {
            read.add(reader.apply(new JsonValue(place + "[" + read.size() + "]", item)));
        }
        return read;
    }

    <T> List<T> listOrEmpty(Function<JsonValue, T> reader) {
        return value == null ? List.of() : list(reader);
    }

    /** The fields of an object whose names are not known beforehand. */
    <T> Map<String, T> fieldsOrEmpty(Function<JsonValue, T> reader) {
        Map<String, T> read = new HashMap<>();
        if (value instanceof Map<?, ?> fields) {
            fields.keySet().forEach(name -> read.put(name.toString(), reader.apply(get(name.toString()))));
        } else if (value != null) {
            throw expected("an object");
        }
        return read;
    }

    Unexpected expected(String what) {
        return new Unexpected(place + (value == null ? " is missing" : " is not " + what));
    }
}
