package org.sedspec.conformance.kit;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.sedspec.conformance.trial.FileNames;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Call;
import org.sedspec.features.steps.Circumstances;
import org.sedspec.features.steps.Event;
import org.sedspec.features.steps.Expectation;
import org.sedspec.features.steps.Need;
import org.sedspec.features.steps.Outcome;
import org.sedspec.features.steps.Signal;
import org.sedspec.features.steps.Trial;

/**
 * What a trial asks of a distant system, in the words that {@code probes.sh} tests. That is each {@link Need}, and what
 * a direct run takes for granted. A word that the script does not know is taken for a thing that the system lacks.
 */
final class Prerequisites {
    /** What the later probes of the sed wait for, which saves a time-out for each where the first has failed. */
    static final String PLAIN_SCRIPT = "plain-script";

    private static final String LIMITS = "runs-under-";
    private static final String SIGNAL = "signal-";
    private static final Map<String, String> BEYOND_NEEDS = Map.ofEntries(
            entry(PLAIN_SCRIPT, "a sed that gets through the script 'p'"),
            entry("all-bytes", "bytes that are not UTF-8, which the tools there garble"),
            entry("utf8-bytes", "bytes above 127, which the tools there garble"),
            entry("nul-bytes", "NUL bytes, which the tools there garble"),
            entry("utf8-words", "arguments beyond ASCII, which the shell there garbles"),
            entry("byte-words", "arguments that are not UTF-8, which the shell there garbles"),
            entry("utf8-names", "file names beyond ASCII, which that system does not keep"),
            entry("byte-names", "file names that are not UTF-8, which that system does not keep"),
            entry("letter-case", "file names that differ only in case, which that system does not tell apart"),
            entry("own-locale", "the suite's own locale, which a kit does not carry"),
            entry("set-up", "files, variables or limits that could not be set up there"));

    private final NavigableSet<String> words = new TreeSet<>();

    private Prerequisites() {}

    static SortedSet<String> of(Trial trial, List<Outcome> outcomes) {
        Prerequisites all = new Prerequisites();
        Need.of(trial, outcomes).forEach(need -> all.words.add(word(need)));
        trial.circumstances().signals().stream()
                .filter(signal -> !trial.circumstances().ignored().contains(signal))
                .forEach(signal -> all.words.add(SIGNAL + signal));
        all.addLimits(trial.circumstances());
        List<Expectation> expected = outcomes.stream()
                .flatMap(outcome -> outcome.expectations().stream())
                .toList();
        arguments(trial).forEach(argument -> all.addWord(argument, "words"));
        all.addNames(FileNames.of(trial, outcomes));
        contents(trial, expected).forEach(all::addContent);
        return all.words;
    }

    /** The reason for a skip, if the word is one of ours. */
    static Optional<String> reason(String word) {
        if (word.startsWith(LIMITS)) {
            return Optional.of("even the script 'p' does not run there under the scenario's limits");
        }
        Stream<String> lacking = Stream.of(
                        Stream.of(Need.values())
                                .filter(need -> word(need).equals(word))
                                .map(Need::phrase),
                        Stream.of(Signal.values())
                                .filter(signal -> word.equals(SIGNAL + signal))
                                .map(signal -> "the default action for SIG" + signal),
                        Stream.of(word).filter(FileNames.DEVICE.asMatchPredicate()))
                .flatMap(phrases -> phrases);
        return Optional.ofNullable(BEYOND_NEEDS.get(word))
                .or(() -> lacking.findFirst().map(phrase -> phrase + ", which the kit could not get there"))
                .map(phrase -> "it needs " + phrase);
    }

    private static String word(Need need) {
        return need.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static List<Bytes> arguments(Trial trial) {
        List<Bytes> all = new ArrayList<>();
        for (Call call : Stream.concat(trial.translation().stream(), Stream.of(trial.call()))
                .toList()) {
            all.addAll(call.arguments());
            call.variables().values().forEach(value -> value.bytes().ifPresent(all::add));
        }
        trial.circumstances().links().forEach(link -> all.add(link.target()));
        return all;
    }

    private static List<Bytes> contents(Trial trial, List<Expectation> expected) {
        List<Bytes> all = new ArrayList<>(List.of(trial.input()));
        trial.files().forEach(file -> all.add(file.content()));
        expected.forEach(expectation -> all.add(expectation.value()));
        for (Event event : trial.circumstances().events()) {
            if (event instanceof Event.Feed feed) {
                all.add(feed.content());
            } else if (event instanceof Event.Rewrite rewrite) {
                all.add(rewrite.content());
            } else if (event instanceof Event.Await await) {
                all.add(await.content());
            }
        }
        return all;
    }

    private void addLimits(Circumstances given) {
        if (given.openFiles().isPresent() || given.fileSize().isPresent()) {
            words.add(LIMITS + amount(given.openFiles(), 1) + "-" + amount(given.fileSize(), Circumstances.BLOCK));
        }
    }

    private static String amount(OptionalInt limit, int unit) {
        return limit.isPresent() ? Integer.toString(limit.getAsInt() / unit) : "any";
    }

    private void addNames(Collection<Bytes> names) {
        for (Bytes name : names) {
            addWord(name, "words");
            addWord(name, "names");
        }
        if (!FileNames.alike(names).isEmpty()) {
            words.add("letter-case");
        }
    }

    private void addWord(Bytes word, String kind) {
        addContent(word);
        if (!word.isAscii()) {
            words.add((isUtf8(word) ? "utf8-" : "byte-") + kind);
        }
    }

    private void addContent(Bytes content) {
        FileNames.devicesIn(content).forEach(words::add);
        if (content.latin1().indexOf(0) >= 0) {
            words.add("nul-bytes");
        }
        if (!content.isAscii()) {
            words.add(isUtf8(content) ? "utf8-bytes" : "all-bytes");
        }
    }

    private static boolean isUtf8(Bytes bytes) {
        return Bytes.utf8(bytes.asUtf8()).equals(bytes);
    }
}
