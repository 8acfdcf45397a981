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
import org.sedspec.conformance.subject.ShellCommand;

/**
 * Finds the processes that a sed left behind. Once their parent has ended they are no descendants of ours, so they are
 * known by what they inherited: a TMPDIR, a directory or a standard error inside our scratch space. Where there is no
 * /proc, ps shows only the first.
 */
final class OrphanProcesses {
    /** The option that shows environments is -E on a Mac, and -e on the other BSDs. */
    private static final String LIST =
            "for option in -E -e; do command -p ps -A $option -ww -o pid= -o command= && exit; done";

    private final Pattern home;
    private final Pattern listed;

    OrphanProcesses(Path scratch) {
        this.home = Pattern.compile(Pattern.quote(String.valueOf(scratch.getFileName())) + "/([0-9]+)");
        this.listed = Pattern.compile("(?md)^ *([0-9]+) (?:.* )?TMPDIR=[^=\n]*/" + home.pattern());
    }

    /** Kills those that came from a trial which is over, and says how many there were. */
    int kill(Predicate<Long> isOver) {
        List<ProcessHandle> orphans = Files.isDirectory(Path.of("/proc/self"))
                ? ProcessHandle.allProcesses()
                        .filter(process -> trialOf(process).filter(isOver).isPresent())
                        .toList()
                : inListing(ShellCommand.output(LIST).orElse(""), isOver).stream()
                        .flatMap(id -> ProcessHandle.of(id).stream())
                        .toList();
        orphans.forEach(ProcessHandle::destroyForcibly);
        return orphans.size();
    }

    /** The ids of those in the output of ps. A command that only names a file of the scratch space is not one. */
    List<Long> inListing(String listing, Predicate<Long> isOver) {
        return listed.matcher(listing)
                .results()
                .filter(found -> isOver.test(Long.valueOf(found.group(2))))
                .map(found -> Long.valueOf(found.group(1)))
                .toList();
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
