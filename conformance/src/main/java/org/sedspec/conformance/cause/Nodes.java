package org.sedspec.conformance.cause;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Script;

/** Walks and rebuilds a script's tree by its record components, so that a new kind of node needs no code here. */
final class Nodes {

    private static final ClassValue<List<RecordComponent>> COMPONENTS = new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
            boolean ofTree = type.isRecord() && type != Position.class;
            return ofTree ? List.of(type.getRecordComponents()) : List.of();
        }
    };

    /** Meets each node after its parts, with the RE that it stands in. It answers with the node, or one for its place. */
    interface Visit {
        Object at(Object node, Pattern within);
    }

    private Nodes() {}

    static void each(Object root, BiConsumer<Object, Pattern> visit) {
        rebuild(root, Pattern.EMPTY, (node, within) -> {
            visit.accept(node, within);
            return node;
        });
    }

    static Script rebuild(Script script, Visit visit) {
        return (Script) rebuild(script, Pattern.EMPTY, visit);
    }

    @SuppressWarnings("ReferenceEquality") // A part that is the same object needs no new node round it.
    private static Object rebuild(Object node, Pattern outer, Visit visit) {
        if (node instanceof List<?> list) {
            List<Object> items = new ArrayList<>();
            boolean changed = false;
            for (Object item : list) {
                items.add(rebuild(item, outer, visit));
                changed |= items.get(items.size() - 1) != item;
            }
            return changed ? items : node;
        } else if (!(node instanceof Record || node instanceof Enum) || node instanceof Position) {
            return node;
        }
        Pattern within = node instanceof Pattern pattern ? pattern : outer;
        Map<String, Object> parts = parts(node);
        boolean changed = false;
        for (Map.Entry<String, Object> part : parts.entrySet()) {
            Object rebuilt = rebuild(part.getValue(), within, visit);
            changed |= rebuilt != part.setValue(rebuilt);
        }
        return visit.at(changed ? make(node, parts) : node, within);
    }

    /** By name, in the order of their declaration. */
    static Map<String, Object> parts(Object node) {
        Map<String, Object> parts = new LinkedHashMap<>();
        try {
            for (RecordComponent component : COMPONENTS.get(node.getClass())) {
                parts.put(component.getName(), component.getAccessor().invoke(node));
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("a node of the tree is not public: " + node.getClass(), e);
        }
        return parts;
    }

    /** The node with another value for one part. */
    static Object with(Object node, String part, Object value) {
        Map<String, Object> parts = parts(node);
        parts.put(part, value);
        return make(node, parts);
    }

    private static Object make(Object like, Map<String, Object> parts) {
        Class<?>[] types = COMPONENTS.get(like.getClass()).stream()
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        try {
            return like.getClass()
                    .getConstructor(types)
                    .newInstance(parts.values().toArray());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("a node of the tree cannot be rebuilt: " + like.getClass(), e);
        }
    }
}
