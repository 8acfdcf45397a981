package org.sedspec.repository;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.sedspec.features.BadInputException;
import org.sedspec.lint.targets.EvidenceTable;
import org.sedspec.lint.targets.MeasuredTargets;
import org.sedspec.lint.targets.Target;
import org.sedspec.reports.json.ResultsReader;
import org.sedspec.scan.system.SedKind;

/** The seds that {@code --for} names. */
public final class Targets {
    public static final List<String> USUAL = List.of("gnu", "macos", "busybox");

    private Targets() {}

    /** Each name is that of a published sed, or the path of a results.json from the given folder. */
    public static List<Target> named(List<String> names, Path folder, EvidenceTable table) {
        return names.stream()
                .distinct()
                .map(name -> table.published(name).orElseGet(() -> read(name, folder.resolve(name), table)))
                .toList();
    }

    private static Target read(String name, Path path, EvidenceTable table) {
        Path file = Files.isDirectory(path) ? path.resolve("results.json") : path;
        if (!Files.isRegularFile(file)) {
            throw new BadInputException("unknown sed '" + name + "'; give the path of a results.json, or one of "
                    + String.join(", ", table.ids()));
        }
        return MeasuredTargets.of(name, ResultsReader.read(file), table)
                .orElseThrow(() -> new BadInputException(
                        name + " has no scenario that the lint goes by; run a whole profile, best of all macos"));
    }

    /** Which of the systems that scripts tell apart has this sed. */
    static SedKind kind(Target target) {
        String name = (target.name() + " " + target.version() + " " + target.model()).toLowerCase(Locale.ROOT);
        if (name.contains("busybox")) {
            return SedKind.BUSYBOX;
        }
        if (name.contains("macos")) {
            return SedKind.MACOS;
        }
        return name.startsWith("gnu") || target.model().equals("gnu") || name.contains("(gnu sed)")
                ? SedKind.GNU
                : SedKind.OTHER;
    }

    /** Names the build that was measured. BusyBox takes its matcher from the C library, so there that counts too. */
    static String describe(Target target) {
        String version =
                target.version().replace(" multi-call binary.", "").replaceFirst("^\\S+ \\((GNU sed)\\)", "$1");
        String matcher = kind(target) == SedKind.BUSYBOX && version.contains("Debian")
                ? ", with glibc's matcher; Alpine's has musl's, and was not measured"
                : "";
        return target.id() + " is " + version + matcher;
    }
}
