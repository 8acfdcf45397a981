package org.sedspec.interpreter.psed;

import java.util.List;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.diagnostic.Wording;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.interpreter.dialect.Diagnostics;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.options.Arguments;
import org.sedspec.interpreter.posix.GnuOptionAdvice;

/** The words of the DIAGNOSTICS section of the psed page. */
final class PsedDiagnostics implements Diagnostics {
    @Override
    public String program() {
        return "psed";
    }

    /**
     * Clauses psed.diagnostic.illegal-option, psed.diagnostic.missing-script-argument,
     * psed.diagnostic.missing-file-argument: psed names an unknown letter without its hyphen.
     */
    @Override
    public Failure badOption(String spelling, Arguments.Fault fault) {
        return Diagnostics.usageError(
                fault == Arguments.Fault.UNKNOWN
                        ? "illegal option '" + spelling.substring(1) + "'" + GnuOptionAdvice.about(spelling)
                        : fault.message(spelling));
    }

    /** Clause psed.diagnostic.no-script: psed has its own words. */
    @Override
    public Failure noScript() {
        return Diagnostics.usageError("no script command given");
    }

    @Override
    public String message(SyntaxError error) {
        return error.message(Wording.PSED);
    }

    @Override
    public String render(SyntaxError error, List<ScriptSource> pieces, Encoding encoding, String program) {
        return error.render(program, Wording.PSED);
    }
}
