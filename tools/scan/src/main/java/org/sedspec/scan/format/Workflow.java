package org.sedspec.scan.format;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sedspec.scan.shell.CommandFinder;
import org.sedspec.scan.system.Condition;
import org.sedspec.scan.system.Images;
import org.sedspec.scan.system.Systems;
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

/** Finds the {@code run:} steps of a workflow or a composite action, each with the sed of its runner. */
record Workflow(SourceFile file, CommandFinder finder) {
    private static final Pattern EXPRESSION = Pattern.compile("\\$\\{\\{.*?}}", Pattern.DOTALL);
    private static final Pattern MATRIX = Pattern.compile("matrix\\.(?:[\\w-]+\\.)*([\\w-]+)");
    private static final Pattern PROPERTIES = Pattern.compile("([&!]\\S*\\s+)*");
    private static final int DEEPEST_MATRIX = 6;

    void read() {
        try {
            for (Node root : new Compose(LoadSettings.builder().build()).composeAllFromString(file.text())) {
                at(root, "jobs").stream().flatMap(Workflow::children).forEach(job -> readJob(job, root));
                at(root, "runs").ifPresent(action -> readSteps(action, Systems.ALL, "bash"));
            }
        } catch (YamlEngineException e) {
            Optional<String> line = e instanceof MarkedYamlEngineException marked
                    ? marked.getProblemMark().map(mark -> "line " + (mark.getLine() + 1))
                    : Optional.empty();
            finder.problem(line.orElse("it") + " is not valid YAML");
        }
    }

    private void readJob(Node job, Node root) {
        List<String> runners = values(job, at(job, "runs-on"));
        List<String> images = values(job, at(job, "container", "image").or(() -> at(job, "container")));
        Systems systems = images.isEmpty()
                ? runners.stream()
                        .map(Workflow::runner)
                        .flatMap(Optional::stream)
                        .reduce(Systems::or)
                        .orElse(Systems.SOME)
                : images.stream().map(Images::systems).reduce(Systems.NONE, Systems::or);
        boolean windows = !runners.isEmpty() && runners.stream().allMatch(runner -> runner.startsWith("windows"));
        String shell = text(job, "defaults", "run", "shell")
                .or(() -> text(root, "defaults", "run", "shell"))
                .orElse(windows ? "pwsh" : "bash");
        readSteps(job, systems, shell);
    }

    private static Optional<Systems> runner(String label) {
        String name = label.toLowerCase(Locale.ROOT);
        if (name.contains("macos")) {
            return Optional.of(Systems.MACOS);
        }
        return Optional.of(Systems.GNU).filter(gnu -> name.matches(".*(ubuntu|linux|windows).*"));
    }

    private void readSteps(Node job, Systems runner, String defaultShell) {
        Systems systems = runner;
        for (Node step : at(job, "steps").stream().flatMap(Workflow::children).toList()) {
            if (at(step, "run").orElse(null) instanceof ScalarNode run
                    && text(step, "shell").orElse(defaultShell).matches("(\\S*[/-])?(ba|z|da)?sh\\b.*|msys2.*")) {
                systems = Images.after(run.getValue(), systems);
                finder.script(
                        code(run),
                        systems.and(condition(text(step, "if").orElse("")).ifTrue()));
            }
        }
    }

    private static Condition condition(String expression) {
        Optional<Condition> any = Stream.of(expression.split("\\|\\|"))
                .flatMap(arm -> Stream.of(arm.split("&&")).map(Workflow::comparison).reduce(Condition::and).stream())
                .reduce(Condition::or);
        return any.orElse(Condition.UNRELATED);
    }

    private static Condition comparison(String test) {
        Condition named = Condition.naming(test);
        // Among runners, what is not Ubuntu is a Mac or Windows, and Windows runs other steps.
        return test.contains("!")
                ? (test.contains("ubuntu") ? new Condition(Systems.MACOS, Systems.GNU) : named.not())
                : named;
    }

    private MappedText code(ScalarNode run) {
        String text = file.text();
        int mark = text.offsetByCodePoints(0, run.getStartMark().orElseThrow().getIndex());
        Matcher properties = PROPERTIES.matcher(text).region(mark, text.length());
        int start = properties.lookingAt() ? properties.end() : mark;
        MappedText whole = MappedText.of(file);
        MappedText value = switch (run.getScalarStyle()) {
            case DOUBLE_QUOTED -> Scalars.locate(run.getValue(), whole, start + 1, Quote.JSON);
            case SINGLE_QUOTED -> Scalars.locate(run.getValue(), whole, start + 1, Quote.YAML_SINGLE);
            case LITERAL, FOLDED -> Scalars.locate(run.getValue(), whole, text.indexOf('\n', start) + 1, null);
            default -> Scalars.locate(run.getValue(), whole, start, null);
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

    /** The strings in a setting, with a key of the job's matrix replaced by all its values. */
    private static List<String> values(Node job, Optional<Node> setting) {
        return setting.stream()
                .flatMap(node -> strings(node, "", true, 0))
                .flatMap(value -> {
                    Matcher key = MATRIX.matcher(value);
                    return key.find()
                            ? at(job, "strategy", "matrix").stream()
                                    .flatMap(matrix -> strings(matrix, key.group(1), false, 0))
                            : Stream.of(value);
                })
                .toList();
    }

    /** The strings under a key, at any depth. An alias can make a node hold itself, so the depth has a limit. */
    private static Stream<String> strings(Node node, String key, boolean underKey, int depth) {
        if (node instanceof ScalarNode scalar) {
            return underKey ? Stream.of(scalar.getValue()) : Stream.empty();
        }
        Node wanted = at(node, key).orElse(null);
        return depth > DEEPEST_MATRIX
                ? Stream.empty()
                : children(node).flatMap(child -> strings(child, key, underKey || child.equals(wanted), depth + 1));
    }

    private static Stream<Node> children(Node node) {
        if (node instanceof MappingNode mapping) {
            return mapping.getValue().stream().map(NodeTuple::getValueNode);
        }
        return node instanceof SequenceNode sequence ? sequence.getValue().stream() : Stream.empty();
    }

    private static Optional<String> text(Node node, String... keys) {
        return at(node, keys).filter(ScalarNode.class::isInstance).map(found -> ((ScalarNode) found).getValue());
    }

    private static Optional<Node> at(Node node, String... keys) {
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
