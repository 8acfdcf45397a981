package org.sedspec.interpreter.dialect;

import java.util.List;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.diagnostic.Wording;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.options.Arguments;

/** How a dialect words its refusals, and with which status it exits. The defaults are refsed's own. */
public interface Diagnostics {
    Diagnostics STANDARD = new Diagnostics() {};

    /** A refusal of the command line. */
    static Failure usageError(String message) {
        return new Failure(ExitStatus.BAD_SCRIPT_OR_USAGE, message + "\nTry --help for the options.");
    }

    /** The name that starts each diagnostic. */
    default String program() {
        return "refsed";
    }

    /** Clauses error.unknown-option, error.missing-argument: an option has this fault. */
    default Failure badOption(String spelling, Arguments.Fault fault) {
        return usageError(fault.message(spelling));
    }

    default Failure noScript() {
        return usageError("no script given");
    }

    /** Clause error.unreadable-script-file: without the whole script, nothing is run. */
    default Failure unreadableScript(String name, String reason) {
        return new Failure(ExitStatus.BAD_SCRIPT_OR_USAGE, "cannot read script file " + name + ": " + reason);
    }

    /** The message for a syntax error, without its position. */
    default String message(SyntaxError error) {
        return error.message(Wording.POSIX);
    }

    /** All that is written to standard error for a syntax error in these pieces of script. */
    default String render(SyntaxError error, List<ScriptSource> pieces, Encoding encoding, String program) {
        return error.render(program, Wording.POSIX);
    }

    default ExitStatus statusOf(SyntaxError error) {
        return ExitStatus.BAD_SCRIPT_OR_USAGE;
    }

    /** The exit status for a failure that the shared code reports with this status. */
    default ExitStatus statusOf(ExitStatus failure) {
        return failure;
    }
}
