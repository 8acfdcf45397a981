package org.sedspec.scan.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mozilla.javascript.BaseFunction;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Undefined;

/** A node of the parser's tree. The types and their fields are those of unbash's types.d.ts. */
record Node(Scriptable object) {
    String type() {
        return string("type");
    }

    boolean is(String type) {
        return type().equals(type);
    }

    int start() {
        return (int) Context.toNumber(field("pos"));
    }

    int end() {
        return (int) Context.toNumber(field("end"));
    }

    String string(String name) {
        return field(name) instanceof CharSequence text ? text.toString() : "";
    }

    boolean flag(String name) {
        return Boolean.TRUE.equals(field(name));
    }

    Optional<Node> optional(String name) {
        return field(name) instanceof Scriptable child ? Optional.of(new Node(child)) : Optional.empty();
    }

    Node node(String name) {
        return optional(name).orElseThrow();
    }

    List<Node> nodes(String name) {
        return items(name).stream().map(item -> new Node((Scriptable) item)).toList();
    }

    List<String> strings(String name) {
        return items(name).stream().map(Object::toString).toList();
    }

    List<Node> children() {
        List<Node> children = new ArrayList<>();
        ShellParser.call("forEachChild", object, new BaseFunction() {
            @Override
            public Object call(Context context, Scriptable scope, Scriptable self, Object[] arguments) {
                children.add(new Node((Scriptable) arguments[0]));
                return Undefined.instance;
            }
        });
        return children;
    }

    private List<?> items(String name) {
        return field(name) instanceof List<?> items ? new ArrayList<>(items) : List.of();
    }

    private Object field(String name) {
        return ScriptableObject.getProperty(object, name);
    }
}
