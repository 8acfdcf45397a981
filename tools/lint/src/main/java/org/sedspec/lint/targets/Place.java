package org.sedspec.lint.targets;

/**
 * Some characters of a {@link SedCall}.
 *
 * @param script the name of the script file that holds them, or empty if they are in the word itself
 */
public record Place(int word, String script, int start, int end) {
    Place part(int from, int to) {
        return new Place(word, script, start + from, start + to);
    }
}
