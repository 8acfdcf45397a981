package org.sedspec.repository;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.lint.targets.Place;
import org.sedspec.lint.targets.SedCall;
import org.sedspec.scan.SedCommand;
import org.sedspec.scan.text.MappedText;
import org.sedspec.scan.text.SourceFile;

/** Carries a command from the scanner to the lint, character for character. */
final class Calls {
    private Calls() {}

    static SedCall of(SedCommand command, SourceFile file) {
        List<String> words = new ArrayList<>();
        command.arguments().forEach(word -> words.add(decoded(word.text(), file)));
        Map<String, String> scripts = new HashMap<>();
        command.input().ifPresent(input -> {
            String name = command.isScriptFile()
                    ? words.get(words.size() - 1)
                    : words.contains("/dev/stdin") ? "/dev/stdin" : "-";
            if (command.isScriptFile()
                    || String.join(" ", words).matches("(?s).*(f ?|--file[= ])(-|/dev/stdin)( .*)?")) {
                scripts.put(name, decoded(input.text(), file));
            }
        });
        return new SedCall(words, scripts, command.inCLocale());
    }

    /** The word or the script file that holds a place. */
    static MappedText holder(SedCommand command, Place place) {
        return place.script().isEmpty()
                ? command.arguments().get(place.word()).value()
                : command.input().orElseThrow();
    }

    /** In a file that is not UTF-8, each byte above 127 is an invalid one to the lint. */
    private static String decoded(String text, SourceFile file) {
        if (file.charset().equals(StandardCharsets.UTF_8)) {
            return text;
        }
        StringBuilder decoded = new StringBuilder();
        text.chars()
                .forEach(c -> decoded.append(
                        c >= 0x80 && c <= 0xFF
                                ? Encoding.UTF_8.decode(new byte[] {(byte) c})
                                : String.valueOf((char) c)));
        return decoded.toString();
    }
}
