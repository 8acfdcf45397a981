package org.sedspec.lint.command;

import java.util.List;
import org.sedspec.grammar.tree.Pattern;

/**
 * An RE where it stands in a script, with the replacement after it if it is that of an s.
 *
 * @param delimiters the offsets of the two delimiters of an address, or of the three of an s
 * @param delimiter the one that the script chose
 */
public record Delimited(Pattern pattern, List<Integer> delimiters, String delimiter) {
    /** Where the RE starts. */
    public int start() {
        return delimiters.get(0) + delimiter.length();
    }

    /** Where the RE ends. */
    public int end() {
        return delimiters.get(1);
    }

    /** Just after the last delimiter, where any flags start. */
    public int flags() {
        return delimiters.get(delimiters.size() - 1) + delimiter.length();
    }

    public boolean isAddress() {
        return delimiters.size() == 2;
    }
}
