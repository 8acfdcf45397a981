package org.sedspec.interpreter.psed;

import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Script;
import org.sedspec.interpreter.cycle.Action;
import org.sedspec.interpreter.cycle.Explanations;
import org.sedspec.interpreter.cycle.Functions;
import org.sedspec.interpreter.cycle.Listing;
import org.sedspec.interpreter.cycle.ListingStyle;
import org.sedspec.interpreter.cycle.Semantics;
import org.sedspec.interpreter.cycle.Settings;
import org.sedspec.interpreter.dialect.CommandLine;
import org.sedspec.interpreter.dialect.Diagnostics;
import org.sedspec.interpreter.dialect.Dialect;
import org.sedspec.interpreter.dialect.Job;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.options.Option;
import org.sedspec.interpreter.options.OptionTable;

/** The sed of the psed manual page. */
public final class PsedDialect implements Dialect {
    /** Clauses psed.list.named-escapes, psed.list.octal: ESC has a letter, and BS and VT have none. */
    private static final ListingStyle LISTING = new ListingStyle("\\\007\t\n\f\r\033", "\\atnfre", 8, 3);

    @Override
    public String name() {
        return "psed";
    }

    @Override
    public OptionTable options() {
        return OptionTable.of(
                Option.flag("-a"),
                Option.withArgument("-e"),
                Option.withArgument("-f"),
                Option.flag("-n"),
                Option.flag("--help"),
                Option.flag("--version"));
    }

    @Override
    public Diagnostics diagnostics() {
        return new PsedDiagnostics();
    }

    /** Clause psed.extension.selection: PSEDEXTBRE turns on more atoms. */
    @Override
    public Syntax syntax(CommandLine line) {
        return Syntax.psed(line.environment().getOrDefault("PSEDEXTBRE", ""));
    }

    /** Clause psed.empty-regex.last-matched: the empty RE is the last one that matched, not the last one tried. */
    @Override
    public Settings settings(CommandLine line, Script script, Encoding encoding) {
        return Dialect.super
                .settings(line, script, encoding)
                .withDelayedWfiles(line.has("-a"))
                .withEmptyRegexAsLastMatched()
                .withExplanations(new Explanations() {
                    @Override
                    public String emptyRegexClause() {
                        return "psed.empty-regex.last-matched";
                    }
                });
    }

    /** Clause psed.cycle.last-newline-added: a last line with no newline gets one. */
    @Override
    public ExitStatus edit(Job job) {
        return job.edit(job.newInput().completingLines(input -> true), new PsedSemantics());
    }

    private static final class PsedSemantics implements Semantics {
        /** Clause psed.delete-first.nothing-left: when D leaves nothing, the next cycle reads a line. */
        @Override
        public Action action(EditFunction function, Functions posix) {
            if (function instanceof EditFunction.DeleteFirstLine) {
                return posix.deleteFirstLineOrAll();
            }
            return function instanceof EditFunction.ListUnambiguously
                    ? new Listing(posix.state(), LISTING, Listing.USUAL_WIDTH)
                    : function.accept(posix);
        }
    }
}
