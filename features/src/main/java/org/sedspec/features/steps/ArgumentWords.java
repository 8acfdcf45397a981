package org.sedspec.features.steps;

import java.util.ArrayList;
import java.util.List;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.bytes.Notation;

/** Arguments and file names in a step: split at blanks, grouped by single quotes. */
public final class ArgumentWords {
    private ArgumentWords() {}

    public static List<Bytes> split(String text) {
        List<Bytes> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean quoted = false;
        boolean started = false;
        for (char character : (text + " ").toCharArray()) {
            if (character == '\'') {
                quoted = !quoted;
                started = true;
            } else if (quoted || (character != ' ' && character != '\t')) {
                word.append(character);
                started = true;
            } else if (started) {
                words.add(withoutNul(Notation.read(word.toString())));
                word.setLength(0);
                started = false;
            }
        }
        if (quoted) {
            throw new IllegalArgumentException("a single quote is not closed; write «x27» for the character itself");
        }
        return words;
    }

    static Bytes fileName(String word) {
        Bytes name = split(word).get(0);
        for (String part : name.latin1().split("/", -1)) {
            if (part.isEmpty() || part.equals(".") || part.equals("..")) {
                throw new IllegalArgumentException(
                        "'" + name + "' must be a plain relative path inside the scenario's directory");
            }
        }
        return name;
    }

    static Bytes withoutNul(Bytes word) {
        if (word.latin1().indexOf('\0') >= 0) {
            throw new IllegalArgumentException("an argument, a name or a variable cannot hold «NUL»");
        }
        return word;
    }
}
