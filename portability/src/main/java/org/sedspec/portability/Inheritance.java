package org.sedspec.portability;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sedspec.grammar.diagnostic.Edition;
import org.sedspec.grammar.diagnostic.Level;

/** What a profile makes of the clauses of POSIX, read from the catalog's own {@code ID.profile} file. */
final class Inheritance {
    /** By key, the clause ids that its lines name. An id that ends in a star stands for all that start so. */
    private final Map<String, List<String>> ids = new HashMap<>();

    private Edition edition = Edition.POSIX_2017;
    private boolean asCustom;

    Inheritance(String profile) {
        for (String line : read(profile).split("\n", -1)) {
            List<String> words = List.of(line.strip().split(" +", -1));
            if (words.size() > 1) {
                declare(words.get(0), words.subList(1, words.size()));
            }
        }
    }

    private static String read(String profile) {
        String name = "/org/sedspec/portability/profiles/" + profile + ".profile";
        try (InputStream file = Objects.requireNonNull(Inheritance.class.getResourceAsStream(name), name)) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void declare(String key, List<String> words) {
        switch (key) {
            case "inherits:" -> {
                edition = words.get(0).equals("posix-2024") ? Edition.POSIX_2024 : Edition.POSIX_2017;
                asCustom = words.contains("customary");
            }
            case "restates:" -> add(key, words.subList(0, 1));
            case "replaces:" -> add("drops:", words.subList(0, words.indexOf("with")));
            case "drops:", "required:", "customary:", "open:" ->
                add(key, words.contains("#") ? words.subList(0, words.indexOf("#")) : words);
            default -> {
                // A comment, or a key that says nothing of POSIX's clauses.
            }
        }
    }

    private void add(String key, List<String> named) {
        ids.computeIfAbsent(key, any -> new ArrayList<>()).addAll(named);
    }

    Edition edition() {
        return edition;
    }

    /** A clause is dropped where the profile's own text settles the point. */
    Level level(String clause, Level inPosix) {
        if (names("drops:", clause) || names("required:", clause)) {
            return Level.SPECIFIED;
        }
        if (names("open:", clause)) {
            return Level.OPEN;
        }
        boolean borrowed = asCustom && inPosix == Level.SPECIFIED && !names("restates:", clause);
        return borrowed || names("customary:", clause) ? Level.CUSTOMARY : inPosix;
    }

    private boolean names(String key, String clause) {
        for (String id : ids.getOrDefault(key, List.of())) {
            if (id.endsWith("*") ? clause.startsWith(id.substring(0, id.length() - 1)) : clause.equals(id)) {
                return true;
            }
        }
        return false;
    }

    /** Whether it takes what POSIX requires as a mere custom, unless its text says so too. */
    boolean takesAsCustom() {
        return asCustom;
    }
}
