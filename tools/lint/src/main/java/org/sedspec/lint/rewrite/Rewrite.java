package org.sedspec.lint.rewrite;

import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.sedspec.lint.command.JoinedScript;
import org.sedspec.lint.command.SedLine;
import org.sedspec.lint.command.Splice;

/**
 * A change after which GNU sed does what it did before. Applying any rewrite also puts the options in their plainest
 * form, so one that lists nothing does just that.
 *
 * @param dropped the options to leave out
 * @param added the options to put in
 */
public record Rewrite(List<Splice> splices, List<String> dropped, List<String> added) {
    static Rewrite of(List<Splice> splices) {
        return new Rewrite(splices, List.of(), List.of());
    }

    /**
     * As many of the rewrites as can be made at once; the others wait for another round. One that changes options
     * changes how the whole script is read, so it goes alone.
     */
    public static Rewrite merge(List<Rewrite> rewrites) {
        TreeSet<Splice> taken = new TreeSet<>();
        for (Rewrite rewrite : rewrites) {
            if (!rewrite.dropped.isEmpty() || !rewrite.added.isEmpty()) {
                return rewrite;
            }
            if (rewrite.splices.stream().noneMatch(splice -> touches(taken, splice))) {
                taken.addAll(rewrite.splices);
            }
        }
        return of(List.copyOf(taken));
    }

    /** Two changes may meet if each replaces something; where one only inserts, their order would be in doubt. */
    private static boolean touches(TreeSet<Splice> taken, Splice splice) {
        return Stream.of(taken.floor(splice), taken.ceiling(splice))
                .filter(Objects::nonNull)
                .anyMatch(other -> (other.start() == other.end() || splice.start() == splice.end())
                        ? other.start() <= splice.end() && splice.start() <= other.end()
                        : other.start() < splice.end() && splice.start() < other.end());
    }

    public SedLine applyTo(SedLine line, JoinedScript text) {
        return line.withOptions(dropped, added).withScript(text.with(splices));
    }

    public boolean changesOptions() {
        return splices.isEmpty() || !dropped.isEmpty() || !added.isEmpty();
    }
}
