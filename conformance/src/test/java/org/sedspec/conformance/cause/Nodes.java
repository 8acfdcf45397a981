package org.sedspec.conformance.cause;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.tree.Script;

/** Walks and rebuilds a script's tree by its record components, so that a flaw can change any kind of node. */
final class Nodes {

    private static final ClassValue<List<RecordComponent>> COMPONENTS = new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
            boolean ofTree = type.isRecord() && type != Position.class;
            return ofTree ? List.of(type.getRecordComponents()) : List.of();
        }
    };

    private Nodes() {}

    static void each(Script script, Consumer<Object> visit) {
        rebuild(script, node -> {
            visit.accept(node);
            return node;
        });
    }

    /** {@code change} meets each node after its parts, and answers with that node or one to take its place. */
    static Script rebuild(Script script, UnaryOperator<Object> change) {
        return (Script) rebuildNode(script, change);
    }

    @SuppressWarnings("ReferenceEquality") // A part that is the same object needs no new node round it.
    private static Object rebuildNode(Object node, UnaryOperator<Object> change) {
        if (node instanceof List<?> list) {
            List<Object> items = new ArrayList<>();
            boolean changed = false;
            for (Object item : list) {
                items.add(rebuildNode(item, change));
                changed |= items.get(items.size() - 1) != item;
            }
            return changed ? items : node;
        } else if (!(node instanceof Record || node instanceof Enum) || node instanceof Position) {
            return node;
        }
        Map<String, Object> parts = parts(node);
        boolean changed = false;
        for (Map.Entry<String, Object> part : parts.entrySet()) {
            Object rebuilt = rebuildNode(part.getValue(), change);
            changed |= rebuilt != part.setValue(rebuilt);
        }
        return change.apply(changed ? make(node, parts) : node);
    }

    /** By name, in the order of their declaration. */
    private static Map<String, Object> parts(Object node) {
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
