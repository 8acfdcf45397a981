package org.sedspec.scan.format;

import static org.sedspec.scan.format.Yaml.at;
import static org.sedspec.scan.format.Yaml.strings;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sedspec.scan.shell.CommandFinder;
import org.sedspec.scan.system.Images;
import org.sedspec.scan.system.Systems;
import org.sedspec.scan.text.SourceFile;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;

/** Finds the commands in the YAML of GitLab, Travis, CircleCI, Azure and the like, each with the sed of its machine. */
final class Pipeline {
    private static final Pattern HOLDS_COMMANDS = Pattern.compile(
            "(\\w+[-_])?script|(before_)?install|after_(success|failure)|before_deploy|run|bash|commands?|cmds?");

    private final SourceFile file;
    private final CommandFinder finder;

    /** An alias can make a node hold itself. */
    private final Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());

    Pipeline(SourceFile file, CommandFinder finder) {
        this.file = file;
        this.finder = finder;
    }

    void read() {
        for (Node root : Yaml.documents(file, finder)) {
            visit(root, false, usualSystems(root));
        }
    }

    private Systems usualSystems(Node root) {
        String name = String.valueOf(file.path().getFileName());
        if (name.startsWith(".travis")) {
            Systems named = runners(strings(root, "os", false, 0)).orElse(Systems.NONE);
            return at(root, "os").isPresent() ? named : named.or(Systems.GNU);
        }
        return name.startsWith("Taskfile")
                ? Systems.ALL
                : at(root, "default").flatMap(Pipeline::machine).orElse(Systems.SOME);
    }

    private void visit(Node node, boolean commands, Systems outer) {
        if (node instanceof ScalarNode scalar) {
            if (commands && scalar.getValue().contains("sed")) {
                finder.fragment(
                        Yaml.code(scalar, file),
                        outer.equals(Systems.BUSYBOX) ? Images.after(file.text(), outer) : outer);
            }
        } else if (!seen.add(node)) {
            return;
        } else if (node instanceof MappingNode mapping) {
            Systems systems = machine(mapping).orElse(outer);
            for (NodeTuple entry : mapping.getValue()) {
                boolean holds = entry.getKeyNode() instanceof ScalarNode key
                        && HOLDS_COMMANDS.matcher(key.getValue()).matches();
                visit(entry.getValueNode(), holds, systems);
            }
        } else {
            Yaml.children(node).forEach(item -> visit(item, commands, outer));
        }
    }

    private static Optional<Systems> machine(Node job) {
        if (at(job, "macos").or(() -> at(job, "macos_instance")).isPresent()) {
            return Optional.of(Systems.MACOS);
        }
        Optional<Node> image = at(job, "image", "name")
                .or(() -> at(job, "image"))
                .or(() -> at(job, "container", "image"))
                .or(() -> at(job, "docker").stream()
                        .flatMap(Yaml::children)
                        .findFirst()
                        .flatMap(first -> at(first, "image")));
        if (image.orElse(null) instanceof ScalarNode name) {
            return Optional.of(Images.systems(name.getValue()));
        }
        return runners(at(job, "pool", "vmImage").stream().flatMap(label -> strings(label, "", true, 0)));
    }

    private static Optional<Systems> runners(Stream<String> labels) {
        return labels.map(Workflow::runner).flatMap(Optional::stream).reduce(Systems::or);
    }
}
