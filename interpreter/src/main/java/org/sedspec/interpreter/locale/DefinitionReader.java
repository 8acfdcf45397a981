package org.sedspec.interpreter.locale;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sedspec.grammar.source.LocaleTables;

/** Reads as much of localedef's language (XBD 7.3.1, 7.3.2) as the suite's own definitions use. */
final class DefinitionReader {
    private static final String ELLIPSIS = "..";

    private final Map<String, List<String>> classes = new HashMap<>();

    /** The text of each multi-character collating element, by its symbol. */
    private final Map<String, String> symbols = new HashMap<>();

    private final Map<String, List<String>> byPrimaryWeight = new LinkedHashMap<>();
    private String lastInOrder = "";
    private boolean afterEllipsis;

    private DefinitionReader() {}

    static LocaleTables read(String definition) {
        DefinitionReader reader = new DefinitionReader();
        for (String line : definition.split("\n", -1)) {
            if (!line.isEmpty() && !line.startsWith("#")) {
                reader.statement(line.split("[ ;]+", -1));
            }
        }
        return new LocaleTables(reader.classes, new ArrayList<>(reader.byPrimaryWeight.values()));
    }

    private void statement(String[] words) {
        switch (words[0]) {
            case "LC_CTYPE", "LC_COLLATE", "END", "charclass", "order_start", "order_end", "UNDEFINED" -> {}
            case "collating-element" -> symbols.put(words[1], characters(words[3]));
            case ELLIPSIS -> afterEllipsis = true;
            default -> {
                if (words[0].startsWith("<")) {
                    place(element(words[0]), element(words[words.length > 1 ? 1 : 0]));
                } else {
                    classes.put(words[0], members(words));
                }
            }
        }
    }

    private void place(String element, String primaryWeight) {
        if (afterEllipsis) {
            for (String between : between(lastInOrder, element)) {
                byPrimaryWeight.put(between, List.of(between));
            }
        }
        byPrimaryWeight
                .computeIfAbsent(primaryWeight, weight -> new ArrayList<>())
                .add(element);
        lastInOrder = element;
        afterEllipsis = false;
    }

    private String element(String symbol) {
        String text = symbols.get(symbol);
        return text == null ? characters(symbol) : text;
    }

    /** After the class's name come characters, and pairs of them with an ellipsis between. */
    private static List<String> members(String[] words) {
        List<String> members = new ArrayList<>();
        for (int at = 1; at < words.length; at++) {
            String ends = characters(words[at]);
            members.add(ends.substring(0, 1));
            if (words[at].contains(ELLIPSIS)) {
                members.addAll(between(ends.substring(0, 1), ends.substring(1)));
                members.add(ends.substring(1));
            }
        }
        return members;
    }

    private static List<String> between(String first, String last) {
        List<String> between = new ArrayList<>();
        for (int character = first.charAt(0) + 1; character < last.charAt(0); character++) {
            between.add(String.valueOf((char) character));
        }
        return between;
    }

    /** The characters that a word names, each as {@code <Uxxxx>}. */
    private static String characters(String word) {
        StringBuilder text = new StringBuilder();
        for (int at = word.indexOf("<U"); at >= 0; at = word.indexOf("<U", at + 1)) {
            text.append((char) Integer.parseInt(word.substring(at + 2, word.indexOf('>', at)), 16));
        }
        if (text.length() == 0) {
            throw new IllegalArgumentException("a locale definition names no character in " + word);
        }
        return text.toString();
    }
}
