package org.sedspec.conformance.kit;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sedspec.conformance.run.Selection;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.StopSwitch;
import org.sedspec.features.steps.Circumstances;

/**
 * The shell script that runs a selection of scenarios and prints a record. It is the files beside this class, which are
 * the same in every kit, between settings and trials that are written here.
 *
 * @param timeout for one start of the sed; the script counts whole seconds
 * @param s2p the translator's command, where the user names one
 */
public record Kit(KitContents contents, Selection selection, Duration timeout, Optional<List<String>> s2p) {
    private static final List<String> LIBRARY = List.of("tools", "watch", "steps", "probes", "record", "start");
    private static final int TRIES_IN_A_PART = 32;
    private static final int MOST_FILES = 5000;
    private static final int RUNAWAYS_TO_GIVE_UP = 3;

    /** A script that takes the sed's command line as its arguments. */
    public String script() {
        return script("", ":");
    }

    /** A script for a {@link Channel}: it names the sed, and gives a sign of life after each trial. */
    public String scriptFor(List<String> sed) {
        return script(command("set --", sed), "echo");
    }

    private String script(String arguments, String pulse) {
        List<Integer> numbers = contents.numbersOf(selection);
        SortedSet<String> needs = new TreeSet<>();
        StringBuilder trials = new StringBuilder();
        for (int number : numbers) {
            SortedSet<String> prerequisites = contents.prerequisites(number);
            needs.addAll(prerequisites);
            trials.append(new TrialScript(contents.trial(number)).text(number, prerequisites));
        }
        Map<String, String> places = Map.of(
                "# <LIBRARY>", LIBRARY.stream().map(Kit::resource).collect(Collectors.joining("\n")),
                "# <SETTINGS>", settings(numbers, needs, pulse) + ToolTestData.script(),
                "# <PASSED ON>", passedOn(),
                "# <ARGUMENTS>", arguments,
                "# <TRIALS>", trials.toString());
        return resource("frame")
                .lines()
                .map(line -> places.getOrDefault(line, line).stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    /** The names that a direct run passes on, as the arms of a case. */
    private static String passedOn() {
        return Stream.of(Host.PASSED_ON.pattern().split("\\|", -1))
                .map(name -> "    " + name.replace('+', '*') + ") ;;\n")
                .collect(Collectors.joining());
    }

    private String settings(List<Integer> numbers, SortedSet<String> needs, String pulse) {
        List<String> lines = List.of(
                "format=" + RecordSections.FORMAT,
                "catalog=" + contents.fingerprint(),
                "chosen=" + ShellText.word(Ranges.write(numbers)),
                "needs=" + ShellText.word(String.join(" ", needs)),
                "seconds=" + timeout.plusSeconds(1).minusNanos(1).toSeconds(),
                "flood_bytes=" + StopSwitch.MAX_OUTPUT_BYTES,
                "flood_blocks=" + (StopSwitch.MAX_OUTPUT_BYTES / Circumstances.BLOCK + 1),
                "flood_entries=" + MOST_FILES,
                "batch_size=" + TRIES_IN_A_PART,
                "most_runaways=" + RUNAWAYS_TO_GIVE_UP,
                "pulse=" + pulse);
        return String.join("\n", lines) + "\n"
                + ShellText.function(
                        "name_profile",
                        List.of(command(
                                "note @profile", List.of(contents.profile().id()))))
                + ShellText.function(
                        "name_translator",
                        s2p.stream().map(words -> command("define s2p", words)).toList());
    }

    private static String command(String name, List<String> arguments) {
        return ShellText.command(
                Stream.concat(Stream.of(name), arguments.stream().map(ShellText::word))
                        .toList());
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Kit.class.getResourceAsStream(name + ".sh"))) {
            return new String(in.readAllBytes(), US_ASCII);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
