package org.sedspec.scan.format;

import static org.sedspec.scan.format.Yaml.at;
import static org.sedspec.scan.format.Yaml.strings;
import static org.sedspec.scan.format.Yaml.text;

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
import org.sedspec.scan.text.SourceFile;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.ScalarNode;

/** Finds the {@code run:} steps of a workflow or a composite action, each with the sed of its runner. */
record Workflow(SourceFile file, CommandFinder finder) {
    private static final Pattern MATRIX = Pattern.compile("matrix\\.(?:[\\w-]+\\.)*([\\w-]+)");

    void read() {
        for (Node root : Yaml.documents(file, finder)) {
            at(root, "jobs").stream().flatMap(Yaml::children).forEach(job -> readJob(job, root));
            at(root, "runs").ifPresent(action -> readSteps(action, Systems.ALL, "bash"));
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

    static Optional<Systems> runner(String label) {
        String name = label.toLowerCase(Locale.ROOT);
        if (name.contains("macos") || name.equals("osx")) {
            return Optional.of(Systems.MACOS);
        }
        return Optional.of(Systems.GNU).filter(gnu -> name.matches(".*(ubuntu|linux|windows).*"));
    }

    private void readSteps(Node job, Systems runner, String defaultShell) {
        Systems systems = runner;
        for (Node step : at(job, "steps").stream().flatMap(Yaml::children).toList()) {
            if (at(step, "run").orElse(null) instanceof ScalarNode run
                    && text(step, "shell").orElse(defaultShell).matches("(\\S*[/-])?(ba|z|da)?sh\\b.*|msys2.*")) {
                systems = Images.after(run.getValue(), systems);
                finder.script(
                        Yaml.code(run, file),
                        systems.and(condition(text(step, "if").orElse("")).ifTrue()));
            }
            // Actions that start a machine of another system take its commands so.
            for (String input : List.of("prepare", "run")) {
                if (at(step, "with", input).orElse(null) instanceof ScalarNode commands) {
                    finder.fragment(Yaml.code(commands, file), Systems.SOME);
                }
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
}
