package org.sedspec.features.steps;

import java.util.ArrayList;
import java.util.List;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.bytes.Notation;
import org.sedspec.features.bytes.NumberedRepeat;

/** Arguments and file names in a step: split at blanks, grouped by single quotes. */
public final class ArgumentWords {
    private ArgumentWords() {}

    public static List<Bytes> split(String text) {
        List<Bytes> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean quoted = false;
        boolean started = false;
        for (char character : (NumberedRepeat.asWords(text) + " ").toCharArray()) {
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
        return inside(oneWord(word));
    }

    /** The target of a symbolic link. It may start with "..", but may not lead out of the scenario's directory. */
    static Bytes linkTarget(Bytes link, String word) {
        Bytes target = oneWord(word);
        String rest = target.latin1();
        for (int depth = link.latin1().split("/", -1).length; depth > 1 && rest.startsWith("../"); depth--) {
            rest = rest.substring("../".length());
        }
        inside(Bytes.fromLatin1(rest));
        return target;
    }

    private static Bytes oneWord(String word) {
        List<Bytes> words = split(word);
        if (words.size() != 1) {
            throw new IllegalArgumentException(
                    word + " is not one name; for many files, start the step with 'for each N from 1 to 9,'");
        }
        return words.get(0);
    }

    private static Bytes inside(Bytes name) {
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
