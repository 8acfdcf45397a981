package org.sedspec.reference.cli;

import java.util.List;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.grammar.tree.Script;

/** Sees a run's script once it is parsed, before any file is opened, and may have another run in its place. */
public interface ScriptReview {
    /** {@code optionNames} has each option in order, by its letter if it has one. */
    Script review(
            List<String> optionNames, List<String> inputFiles, List<ScriptSource> pieces, ParseResult.Parsed parsed);

    default void refused(SyntaxError error) {}
}
