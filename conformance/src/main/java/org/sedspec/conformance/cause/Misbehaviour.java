package org.sedspec.conformance.cause;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sedspec.features.shell.ShellWords;
import org.sedspec.reports.results.Evidence;
import org.sedspec.reports.results.Excerpt;
import org.sedspec.reports.results.Mismatch;

/** Puts what a sed did in one failed scenario into a few words, for a title. */
final class Misbehaviour {

    /** The most characters of a script or an input that a title quotes. */
    private static final int LONGEST_QUOTED = 40;

    private Misbehaviour() {}

    /** "`s/a/X/2` turns `aaa` into `aXX`, not `aXa`". Empty if the script, or what is wrong, takes too long to say. */
    static Optional<String> of(@Nullable Evidence evidence, Symptoms symptoms) {
        if (evidence == null) {
            return Optional.empty();
        }
        Optional<String> call = call(evidence);
        if (call.isEmpty() && symptoms.kind().isSpecific()) {
            return Optional.of("sed " + symptoms.kind().ofSed() + quoted(symptoms.diagnostic()));
        }
        return call.flatMap(code -> deed(evidence, symptoms).map(words -> code + " " + words));
    }

    private static Optional<String> deed(Evidence evidence, Symptoms symptoms) {
        Optional<String> slip = Optional.of(symptoms.slip()).filter(words -> !words.isEmpty());
        return switch (symptoms.kind()) {
            case OUTPUT ->
                Symptoms.wrongBytes(evidence)
                        .flatMap(mismatch -> wrongOutput(mismatch, given(evidence, "input")))
                        .or(() -> slip);
            case FILE ->
                evidence.mismatches().stream()
                        .filter(mismatch -> mismatch.what().contains("file"))
                        .findFirst()
                        .flatMap(mismatch -> wrongFile(mismatch, slip));
            case STATUS, NO_ERROR ->
                wrongStatus(evidence).or(() -> Optional.of(symptoms.kind().ofConstruct()));
            case WRONG_DIAGNOSTIC -> Optional.of("says" + quoted(symptoms.diagnostic()));
            case OTHER -> Optional.empty();
            default -> Optional.of(symptoms.kind().ofConstruct());
        };
    }

    private static Optional<String> wrongStatus(Evidence evidence) {
        return evidence.mismatches().stream()
                .flatMap(mismatch -> mismatch instanceof Mismatch.InWords words
                                && words.what().equals("status")
                                && words.expected().matches("[0-9]+")
                        ? Stream.of("exits with " + words.actual() + ", not " + words.expected())
                        : Stream.empty())
                .findFirst();
    }

    private static Optional<String> wrongFile(Mismatch mismatch, Optional<String> slip) {
        String file = Titles.code(mismatch.what().replaceFirst("^files? ", ""));
        if (mismatch instanceof Mismatch.OfBytes bytes) {
            return wrongOutput(bytes, "")
                    .map(words -> words.replaceFirst("print", "write") + " in " + file)
                    .or(() -> slip.map(words -> words + " in " + file));
        }
        Mismatch.InWords words = (Mismatch.InWords) mismatch;
        if (words.what().equals("other files")) {
            return Optional.of("leaves the stray file " + Titles.code(words.actual()));
        }
        return Optional.of(
                switch (words.actual()) {
                    case "there is no such file" -> "leaves no file " + file;
                    case "it exists" -> "leaves a file " + file;
                    case "it is a regular file" -> "makes " + file + " a regular file";
                    default -> FailureKind.FILE.ofConstruct();
                });
    }

    /** A diagnostic to end a sentence with, less the place in the script that it starts with. */
    static String quoted(String diagnostic) {
        return diagnostic.isEmpty() ? "" : ": “" + diagnostic.replaceFirst("^.*\\bN: ", "") + "”";
    }

    private static Optional<String> wrongOutput(Mismatch.OfBytes mismatch, String input) {
        Excerpt output = mismatch.actual();
        List<String> expected = mismatch.expected().text().lines().toList();
        List<String> actual = output.text().lines().toList();
        if (output.text().isEmpty()) {
            return Optional.of("prints nothing");
        } else if (!isWhole(output) || !isWhole(mismatch.expected()) || expected.equals(actual)) {
            return Optional.empty();
        } else if (expected.size() == 1 && actual.size() == 1 && !input.isEmpty() && isShort(input)) {
            return Optional.of(oneLine(input, expected.get(0), actual.get(0)));
        }
        return Optional.of(firstDifference(expected, actual));
    }

    private static String oneLine(String input, String expected, String actual) {
        if (actual.equals(input)) {
            return "does not turn " + line(input) + " into " + line(expected);
        }
        return "turns " + line(input) + " into " + line(actual)
                + (expected.equals(input) ? " instead of leaving it" : ", not " + line(expected));
    }

    private static String firstDifference(List<String> expected, List<String> actual) {
        int at = Arrays.mismatch(expected.toArray(), actual.toArray());
        int extra = actual.size() - expected.size();
        if (extra > 0 && actual.subList(at + extra, actual.size()).equals(expected.subList(at, expected.size()))) {
            return "also prints " + line(actual.get(at));
        } else if (extra < 0
                && expected.subList(at - extra, expected.size()).equals(actual.subList(at, actual.size()))) {
            return "fails to print " + line(expected.get(at));
        }
        return "prints " + line(actual.get(at)) + " instead of " + line(expected.get(at));
    }

    private static String line(String text) {
        return text.isEmpty() ? "an empty line" : Titles.code(text);
    }

    /** Whether it is short enough to quote from. A results file never shortens such an excerpt. */
    private static boolean isWhole(Excerpt excerpt) {
        return !excerpt.cut() && excerpt.text().length() <= 2 * LONGEST_QUOTED;
    }

    /** The arguments and the script, if they are short enough to read at a glance. */
    private static Optional<String> call(Evidence evidence) {
        String arguments = given(evidence, "arguments");
        String script = given(evidence, "script");
        String call = arguments.isEmpty() || script.isEmpty()
                ? arguments + script
                : arguments + " " + ShellWords.quote(script);
        return Optional.of(call)
                .filter(text -> !text.isEmpty() && text.length() <= LONGEST_QUOTED)
                .map(text -> Titles.code(text.replace("\n", "«LF»")));
    }

    private static String given(Evidence evidence, String label) {
        return evidence.given().stream()
                .filter(given -> given.label().equals(label))
                .map(given -> given.content().text().replaceFirst("\n\\z", ""))
                .findFirst()
                .orElse("");
    }

    private static boolean isShort(String text) {
        return text.length() <= LONGEST_QUOTED && !text.contains("\n");
    }
}
