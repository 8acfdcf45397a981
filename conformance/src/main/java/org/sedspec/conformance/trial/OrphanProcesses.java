package org.sedspec.conformance.trial;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the processes that a sed left behind. Once their parent has ended they are no descendants of ours, so they are
 * known by what they inherited: a TMPDIR, a directory or a standard error inside our scratch space. This needs /proc.
 */
final class OrphanProcesses {
    private final Pattern home;

    OrphanProcesses(Path scratch) {
        this.home = Pattern.compile(Pattern.quote(String.valueOf(scratch.getFileName())) + "/([0-9]+)");
    }

    /** Kills those that came from a trial which is over, and says how many there were. */
    int kill(Predicate<Long> isOver) {
        if (!Files.isDirectory(Path.of("/proc/self"))) {
            return 0;
        }
        List<ProcessHandle> orphans = ProcessHandle.allProcesses()
                .filter(process -> trialOf(process).filter(isOver).isPresent())
                .toList();
        orphans.forEach(ProcessHandle::destroyForcibly);
        return orphans.size();
    }

    private Optional<Long> trialOf(ProcessHandle process) {
        Path about = Path.of("/proc", Long.toString(process.pid()));
        try {
            Matcher found = home.matcher(new String(Files.readAllBytes(about.resolve("environ")), UTF_8)
                    + linkTarget(about.resolve("cwd"))
                    + linkTarget(about.resolve("fd/2")));
            return found.find() ? Optional.of(Long.parseLong(found.group(1))) : Optional.empty();
        } catch (IOException e) {
            // It has ended, or it is another user's.
            return Optional.empty();
        }
    }

    private static String linkTarget(Path link) {
        try {
            return "\0" + Files.readSymbolicLink(link);
        } catch (IOException e) {
            return "";
        }
    }
}
