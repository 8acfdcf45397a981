package org.sedspec.interpreter.dialect;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Script;
import org.sedspec.interpreter.cycle.Semantics;
import org.sedspec.interpreter.cycle.Settings;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Outputs;
import org.sedspec.interpreter.options.OptionTable;

/**
 * One sed: its options, its syntax and its semantics. Each default is what POSIX asks for, so a dialect states only
 * where it differs. An implementation holds no state, and does no work until it is asked.
 */
public interface Dialect {
    /** What {@code --dialect} calls it. */
    String name();

    /** The ids of the catalog's profiles that it implements. The first is the default of {@code --strict}. */
    default List<String> profiles() {
        return List.of(name());
    }

    // ---- The command line

    /** Its options. The tools expect -e, -f and -n under those names. */
    OptionTable options();

    default CommandLine read(List<String> words, Map<String, String> environment) {
        return new CommandLine(options().parse(words), environment);
    }

    /** What {@code --help} prints, if refsed's general help does not describe this dialect. */
    default Optional<String> help() {
        return Optional.empty();
    }

    /** What {@code --version} prints, given refsed's own name and version. */
    default String version(String refsed) {
        return refsed;
    }

    /** Clause invocation.no-script: the pieces of the script, in the order in which they are joined. */
    default List<ScriptPiece> scriptPieces(CommandLine line) {
        return line.scriptPieces();
    }

    /** Clauses input.dash, option.script-file-dash: whether {@code -} on the command line is standard input. */
    default boolean dashIsStandardInput() {
        return true;
    }

    default Diagnostics diagnostics() {
        return Diagnostics.STANDARD;
    }

    // ---- Syntax

    /** The syntax under all the options. */
    Syntax syntax(CommandLine line);

    /** The syntax of each piece of the script, for a sed whose options apply only to later pieces. */
    default List<Syntax> syntaxes(CommandLine line) {
        return Collections.nCopies(scriptPieces(line).size(), syntax(line));
    }

    /** The syntax with no option and an empty environment, or with -E alone. */
    default Syntax syntax(boolean extended) {
        return syntax(read(extended ? List.of("-E") : List.of(), Map.of()));
    }

    // ---- Semantics

    /** Clause error.refused-before-input: what a refused script still does, which in POSIX is nothing. */
    default void refused(ParseResult.Refused script, CommandLine line, Outputs outputs) {}

    default Settings settings(CommandLine line, Script script, Encoding encoding) {
        return Settings.of(encoding, line.has("-n") || script.quiet());
    }

    /** Applies the script to the input. */
    default ExitStatus edit(Job job) {
        return job.edit(job.newInput(), Semantics.POSIX);
    }
}
