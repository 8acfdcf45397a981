package org.sedspec.lint.rewrite;

import java.util.List;
import java.util.Optional;
import org.sedspec.lint.command.Edit;

/**
 * What to do about a finding.
 *
 * @param advice in words; empty if there is none to give
 * @param rewrite the change itself, where there is one
 */
public record Suggestion(String advice, Optional<Rewrite> rewrite) {
    public static final Suggestion NONE = advise("");

    public static final String SHORTEST_MATCH =
            "for the shortest match, repeat a list that leaves out what ends it, as in <[^>]*> for <.*?>";

    public static Suggestion advise(String advice) {
        return new Suggestion(advice, Optional.empty());
    }

    /** After the edits GNU sed must do what it did before, unless {@link #changingBehaviour} says otherwise. */
    public static Suggestion of(String advice, Edit... edits) {
        return of(advice, Optional.of(List.of(edits)));
    }

    static Suggestion of(String advice, Optional<List<Edit>> edits) {
        return new Suggestion(advice, edits.map(Rewrite::of));
    }

    /** The rewrite only if the condition holds, and the advice in any case. */
    public Suggestion onlyIf(boolean condition) {
        return condition ? this : advise(advice);
    }

    /** For a rewrite that does what the author seems to have meant, and not what GNU sed did. */
    public Suggestion changingBehaviour() {
        return new Suggestion(
                advice, rewrite.map(same -> new Rewrite(same.edits(), same.dropped(), same.added(), true)));
    }

    public boolean changesBehaviour() {
        return rewrite.filter(Rewrite::changesBehaviour).isPresent();
    }
}
