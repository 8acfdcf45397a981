package org.sedspec.reports.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes one JSON object with a line for each of its fields and each item of its lists, so that files diff well. */
public final class JsonOutput {
    private final JsonGenerator json;

    /** Writes the fields of one object. */
    public interface Fields<T> {
        void write(JsonOutput out, T value) throws IOException;
    }

    private JsonOutput(JsonGenerator json) {
        this.json = json;
    }

    /** The text is ASCII, so it reads the same in any locale. */
    public static <T> String document(T value, Fields<T> fields) {
        StringWriter text = new StringWriter();
        JsonFactory factory =
                JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
        try (JsonGenerator json = factory.createGenerator(text)) {
            json.setPrettyPrinter(new Layout());
            new JsonOutput(json).braces(value, fields);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    /** A field with no value is left out. */
    public void text(String name, @Nullable String value) throws IOException {
        if (value != null) {
            json.writeStringField(name, value);
        }
    }

    public void number(String name, int value) throws IOException {
        json.writeNumberField(name, value);
    }

    public void truth(String name, boolean value) throws IOException {
        json.writeBooleanField(name, value);
    }

    public void texts(String name, List<String> values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values.toArray(new String[0]), 0, values.size());
    }

    /** A field with no value is left out. */
    public <T> void object(String name, @Nullable T value, Fields<T> fields) throws IOException {
        if (value != null) {
            json.writeFieldName(name);
            braces(value, fields);
        }
    }

    public <T> void objects(String name, List<T> values, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T value : values) {
            braces(value, fields);
        }
        json.writeEndArray();
    }

    private <T> void braces(T value, Fields<T> fields) throws IOException {
        json.writeStartObject();
        fields.write(this, value);
        json.writeEndObject();
    }

    private static final class Layout extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1L;

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            json.writeRaw(json.getOutputContext().getNestingDepth() == 1 ? ",\n " : ",");
        }

        @Override
        public void beforeArrayValues(JsonGenerator json) throws IOException {
            json.writeRaw(json.getOutputContext().getNestingDepth() == 2 ? "\n  " : "");
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(',');
            beforeArrayValues(json);
        }
    }
}
