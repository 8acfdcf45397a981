package org.sedspec.playground;

import java.util.Collection;
import java.util.function.Function;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSBoolean;
import org.teavm.jso.core.JSMapLike;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.core.JSString;

/** A plain JavaScript object, as a worker can post it. */
final class Message {
    private final JSMapLike<JSObject> fields = JSObjects.create();

    JSObject object() {
        return fields;
    }

    Message with(String name, String text) {
        return set(name, JSString.valueOf(text));
    }

    Message with(String name, int number) {
        return set(name, JSNumber.valueOf(number));
    }

    Message with(String name, boolean truth) {
        return set(name, JSBoolean.valueOf(truth));
    }

    <T> Message with(String name, Collection<T> items, Function<T, Message> form) {
        JSArray<JSObject> array = new JSArray<>();
        for (T item : items) {
            array.push(form.apply(item).object());
        }
        return set(name, array);
    }

    private Message set(String name, JSObject value) {
        fields.set(name, value);
        return this;
    }
}
