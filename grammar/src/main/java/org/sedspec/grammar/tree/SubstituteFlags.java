package org.sedspec.grammar.tree;

import java.util.List;
import java.util.Optional;

/**
 * The flags of an s command.
 *
 * @param occurrence the first match to replace, from 1
 * @param global whether every match after that one is replaced too
 * @param file the wfile of the {@code w} flag
 * @param modifiers the flags that a dialect adds
 */
public record SubstituteFlags(
        int occurrence,
        boolean global,
        boolean ignoreCase,
        boolean print,
        Optional<String> file,
        List<Modifier> modifiers) {
    public static final SubstituteFlags NONE = new SubstituteFlags(1, false, false, false, Optional.empty());

    public SubstituteFlags {
        modifiers = List.copyOf(modifiers);
    }

    public SubstituteFlags(int occurrence, boolean global, boolean ignoreCase, boolean print, Optional<String> file) {
        this(occurrence, global, ignoreCase, print, file, List.of());
    }
}
