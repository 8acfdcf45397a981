package org.sedspec.lint.rewrite;

import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.sedspec.lint.command.Edit;
import org.sedspec.lint.command.JoinedScript;
import org.sedspec.lint.command.SedLine;

/**
 * A change to a command line. Applying any rewrite also puts the options in their plainest form, so one that lists
 * nothing does just that.
 *
 * @param dropped the options to leave out
 * @param added the options to put in
 * @param changesBehaviour false if GNU sed does afterwards what it did before, on any text
 */
public record Rewrite(List<Edit> edits, List<String> dropped, List<String> added, boolean changesBehaviour) {
    Rewrite(List<Edit> edits, List<String> dropped, List<String> added) {
        this(edits, dropped, added, false);
    }

    static Rewrite of(List<Edit> edits) {
        return new Rewrite(edits, List.of(), List.of());
    }

    /**
     * As many of the rewrites as can be made at once; the others wait for another round. One that changes options
     * changes how the whole script is read, so it goes alone.
     */
    public static Rewrite merge(List<Rewrite> rewrites) {
        TreeSet<Edit> taken = new TreeSet<>();
        boolean changes = false;
        for (Rewrite rewrite : rewrites) {
            if (!rewrite.dropped.isEmpty() || !rewrite.added.isEmpty()) {
                return rewrite;
            }
            if (rewrite.edits.stream().noneMatch(edit -> touches(taken, edit))) {
                taken.addAll(rewrite.edits);
                changes |= rewrite.changesBehaviour;
            }
        }
        return new Rewrite(List.copyOf(taken), List.of(), List.of(), changes);
    }

    /** Two changes may meet if each replaces something; where one only inserts, their order would be in doubt. */
    private static boolean touches(TreeSet<Edit> taken, Edit edit) {
        return Stream.of(taken.floor(edit), taken.ceiling(edit))
                .filter(Objects::nonNull)
                .anyMatch(other -> (other.start() == other.end() || edit.start() == edit.end())
                        ? other.start() <= edit.end() && edit.start() <= other.end()
                        : other.start() < edit.end() && edit.start() < other.end());
    }

    public SedLine applyTo(SedLine line, JoinedScript text) {
        return line.withOptions(dropped, added).withScript(text.with(edits));
    }

    public boolean changesOptions() {
        return edits.isEmpty() || !dropped.isEmpty() || !added.isEmpty();
    }
}
