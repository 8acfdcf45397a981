package org.sedspec.scan.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sedspec.scan.shell.CommandFinder;
import org.sedspec.scan.text.MappedText;
import org.sedspec.scan.text.Quote;
import org.sedspec.scan.text.SourceFile;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Reads YAML as a tree of nodes, which know their places in the file. */
final class Yaml {
    private static final Pattern EXPRESSION = Pattern.compile("\\$\\{\\{.*?}}", Pattern.DOTALL);
    private static final Pattern PROPERTIES = Pattern.compile("([&!]\\S*\\s+)*");
    private static final int DEEPEST_MATRIX = 6;

    private Yaml() {}

    /** None if the file is broken, which is then the finder's problem. */
    static List<Node> documents(SourceFile file, CommandFinder finder) {
        try {
            List<Node> roots = new ArrayList<>();
            new Compose(LoadSettings.builder().build())
                    .composeAllFromString(file.text())
                    .forEach(roots::add);
            return roots;
        } catch (YamlEngineException e) {
            Optional<String> line = e instanceof MarkedYamlEngineException marked
                    ? marked.getProblemMark().map(mark -> "line " + (mark.getLine() + 1))
                    : Optional.empty();
            finder.problem(line.orElse("it") + " is not valid YAML");
            return List.of();
        }
    }

    /** The text of a scalar, with an unknown piece for each <code>${{ }}</code>. */
    static MappedText code(ScalarNode run, SourceFile file) {
        String text = file.text();
        int mark = text.offsetByCodePoints(0, run.getStartMark().orElseThrow().getIndex());
        Matcher properties = PROPERTIES.matcher(text).region(mark, text.length());
        int start = properties.lookingAt() ? properties.end() : mark;
        MappedText whole = MappedText.of(file);
        MappedText value = switch (run.getScalarStyle()) {
            case DOUBLE_QUOTED -> Scalars.locate(run.getValue(), whole, start + 1, Quote.JSON);
            case SINGLE_QUOTED -> Scalars.locate(run.getValue(), whole, start + 1, Quote.YAML_SINGLE);
            case LITERAL, FOLDED -> Scalars.locate(run.getValue(), whole, text.indexOf('\n', start) + 1, null);
            default -> Scalars.locate(run.getValue(), whole, start, Quote.YAML_PLAIN);
        };
        MappedText.Builder code = value.builder();
        int from = 0;
        for (Matcher expression = EXPRESSION.matcher(value.text()); expression.find(); from = expression.end()) {
            code.copy(from, expression.start());
            code.add(MappedText.UNKNOWN, expression.start(), expression.end());
        }
        code.copy(from, value.length());
        return code.build();
    }

    /** The strings under a key, at any depth. An alias can make a node hold itself, so the depth has a limit. */
    static Stream<String> strings(Node node, String key, boolean underKey, int depth) {
        if (node instanceof ScalarNode scalar) {
            return underKey ? Stream.of(scalar.getValue()) : Stream.empty();
        }
        Node wanted = at(node, key).orElse(null);
        return depth > DEEPEST_MATRIX
                ? Stream.empty()
                : children(node).flatMap(child -> strings(child, key, underKey || child.equals(wanted), depth + 1));
    }

    static Stream<Node> children(Node node) {
        if (node instanceof MappingNode mapping) {
            return mapping.getValue().stream().map(NodeTuple::getValueNode);
        }
        return node instanceof SequenceNode sequence ? sequence.getValue().stream() : Stream.empty();
    }

    static Optional<String> text(Node node, String... keys) {
        return at(node, keys).filter(ScalarNode.class::isInstance).map(found -> ((ScalarNode) found).getValue());
    }

    static Optional<Node> at(Node node, String... keys) {
        Optional<Node> found = Optional.of(node);
        for (String key : keys) {
            found = found.filter(MappingNode.class::isInstance).stream()
                    .flatMap(mapping -> ((MappingNode) mapping).getValue().stream())
                    .filter(entry -> entry.getKeyNode() instanceof ScalarNode name
                            && name.getValue().equals(key))
                    .map(NodeTuple::getValueNode)
                    .findFirst();
        }
        return found;
    }
}
