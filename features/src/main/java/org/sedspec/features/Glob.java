package org.sedspec.features;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A shell pattern over ids, with {a,b} for choices. A star matches a slash too. */
public final class Glob {
    /** Parts of an id between stars: nearly every pattern, and quick to match. */
    private static final Pattern PLAIN = Pattern.compile("[a-z0-9./*-]*");

    private final String text;
    private final Predicate<String> test;

    private Glob(String text, Predicate<String> test) {
        this.text = text;
        this.test = test;
    }

    public static Glob of(String text) {
        if (PLAIN.matcher(text).matches()) {
            String[] parts = text.split("\\*", -1);
            return new Glob(text, parts.length == 1 ? text::equals : id -> hasInOrder(id, parts));
        }
        try {
            PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + flat(text));
            return new Glob(text, id -> matcher.matches(Path.of(flat(id))));
        } catch (PatternSyntaxException e) {
            throw new BadInputException("the pattern '" + text + "' is malformed: " + e.getDescription());
        }
    }

    /** Whether the id starts with the first part, ends with the last, and has the others between them. */
    private static boolean hasInOrder(String id, String[] parts) {
        String last = parts[parts.length - 1];
        if (!id.startsWith(parts[0]) || !id.endsWith(last)) {
            return false;
        }
        int end = parts[0].length();
        for (int part = 1; part < parts.length - 1; part++) {
            int start = id.indexOf(parts[part], end);
            if (start < 0) {
                return false;
            }
            end = start + parts[part].length();
        }
        return end <= id.length() - last.length();
    }

    public static boolean anyMatches(List<Glob> globs, String id) {
        for (Glob glob : globs) {
            if (glob.matches(id)) {
                return true;
            }
        }
        return false;
    }

    public String text() {
        return text;
    }

    public boolean matches(String id) {
        return test.test(id);
    }

    /**
     * Encodes the text for the JDK's glob matcher, which treats a slash specially and takes only characters that a
     * path may hold.
     */
    private static String flat(String text) {
        StringBuilder flat = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            flat.append(character == '/' || character > '~' ? "%" + (int) character + "%" : character);
        }
        return flat.toString();
    }
}
