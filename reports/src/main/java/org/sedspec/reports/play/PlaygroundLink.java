package org.sedspec.reports.play;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.shell.ShellWords;
import org.sedspec.features.steps.Need;
import org.sedspec.features.steps.Trial;

/** The address at which the playground runs a scenario. */
public final class PlaygroundLink {
    private static final int LONGEST_ADDRESS = 2000;
    private static final Set<String> TAKE_ANOTHER_WORD = Set.of("-l", "--line-length");

    private PlaygroundLink() {}

    /** Empty unless the page can show it: a script on the command line, short texts, no real process, and no e. */
    public static Optional<String> link(Scenario scenario) {
        Trial trial = scenario.trial();
        List<String> words =
                trial.call().arguments().stream().map(Bytes::asUtf8).toList();
        OptionalInt script = scriptAmong(words);
        if (script.isEmpty()
                || !Set.of(Need.UTF8_LOCALE).containsAll(Need.of(trial, scenario.outcomes()))
                || Profile.GNU
                        .extensionOf(scenario.clause())
                        .filter(part -> part.name().equals("execute"))
                        .isPresent()
                || !trial.directories().isEmpty()
                || !everyText(scenario).stream()
                        .allMatch(bytes -> bytes.length() <= LONGEST_ADDRESS
                                && Bytes.utf8(bytes.asUtf8()).equals(bytes))) {
            return Optional.empty();
        }
        int at = script.getAsInt();
        Map<String, String> state = new LinkedHashMap<>();
        state.put("script", words.get(at));
        state.put("input", trial.input().asUtf8());
        state.put("options", ShellWords.join(words.subList(0, at)));
        state.put("operands", ShellWords.join(words.subList(at + 1, words.size())));
        state.put("dialect", Collections.min(scenario.profiles()).dialect());
        state.values().removeIf(String::isEmpty);
        state.put(
                "variables",
                trial.call().environment("C.UTF-8").entrySet().stream()
                        .map(variable -> variable.getKey() + "="
                                + ShellWords.quote(variable.getValue().asUtf8()))
                        .collect(Collectors.joining(" ")));
        trial.files()
                .forEach(file ->
                        state.put("file." + file.name().asUtf8(), file.content().asUtf8()));
        String address = state.entrySet().stream()
                .map(entry -> encoded(entry.getKey()) + "=" + encoded(entry.getValue()))
                .collect(Collectors.joining("&", PlayPage.FILE + "#", ""));
        return Optional.of(address).filter(link -> link.length() <= LONGEST_ADDRESS);
    }

    /** The first word that is neither an option nor an option's argument, unless a script file is named before it. */
    private static OptionalInt scriptAmong(List<String> words) {
        return IntStream.range(0, words.size())
                .takeWhile(at -> !words.get(at).matches("-[A-Za-z]*f.*|--f(i(le?)?)?(=.*)?|-[A-Za-z]*e.+|--ex[^=]*=.*"))
                .filter(at -> !words.get(at).startsWith("-"))
                .filter(at -> at == 0 || !TAKE_ANOTHER_WORD.contains(words.get(at - 1)))
                .findFirst();
    }

    private static List<Bytes> everyText(Scenario scenario) {
        Trial trial = scenario.trial();
        List<Bytes> texts = new ArrayList<>(trial.call().arguments());
        texts.add(trial.input());
        texts.addAll(trial.call().environment("").values());
        trial.files().forEach(file -> texts.addAll(List.of(file.name(), file.content())));
        scenario.outcomes().forEach(outcome -> outcome.expectations().forEach(check -> texts.add(check.value())));
        return texts;
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
