package org.sedspec.conformance.run;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.regex.PatternSyntaxException;
import org.sedspec.features.BadInputException;

/** A shell pattern over ids, with {a,b} for choices. A star matches a slash too. */
record Glob(String text, PathMatcher matcher) {
    static Glob of(String text) {
        try {
            return new Glob(text, FileSystems.getDefault().getPathMatcher("glob:" + flat(text)));
        } catch (PatternSyntaxException e) {
            throw new BadInputException("the pattern '" + text + "' is malformed: " + e.getDescription());
        }
    }

    boolean matches(String id) {
        return matcher.matches(Path.of(flat(id)));
    }

    /** The matcher is made for paths, where a slash is special and the locale limits the characters. */
    private static String flat(String text) {
        StringBuilder flat = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            flat.append(character == '/' || character > '~' ? "%" + (int) character + "%" : character);
        }
        return flat.toString();
    }
}
