package org.sedspec.lint;

import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.PortabilityIssue;

/**
 * What a finding is about, without what is the user's own, such as names and numbers. A sed that is seen on one finding
 * can be cited for every other with an equal construct.
 *
 * @param spelling as much of the text as a sed could go by: {@code \t}, {@code -i ''}, {@code N~N}, {@code b LABEL;}
 */
public record Construct(PortabilityIssue issue, String spelling) {
    /** The issue of a script that cannot be parsed. */
    public record SyntaxIssue(ErrorKind kind, String clause) implements PortabilityIssue {
        @Override
        public String name() {
            return kind.name();
        }

        @Override
        public String description() {
            return "the script has a syntax error";
        }
    }
}
