package org.sedspec.interpreter.posix;

import java.util.List;
import org.sedspec.grammar.Syntax;
import org.sedspec.interpreter.dialect.CommandLine;
import org.sedspec.interpreter.dialect.Diagnostics;
import org.sedspec.interpreter.dialect.Dialect;
import org.sedspec.interpreter.options.Option;
import org.sedspec.interpreter.options.OptionTable;

/** The sed that satisfies both POSIX.1-2017 and POSIX.1-2024. */
public final class PosixDialect implements Dialect {
    @Override
    public String name() {
        return "posix";
    }

    @Override
    public List<String> profiles() {
        return List.of("posix-2017", "posix-2024");
    }

    @Override
    public OptionTable options() {
        return OptionTable.of(
                Option.flag("-E"),
                Option.withArgument("-e"),
                Option.withArgument("-f"),
                Option.flag("-n"),
                Option.flag("--help"),
                Option.flag("--version"));
    }

    @Override
    public Diagnostics diagnostics() {
        return new GnuOptionAdvice();
    }

    /** Clauses bre.default, option.extended: REs are basic, unless -E is given. */
    @Override
    public Syntax syntax(CommandLine line) {
        return line.has("-E") ? Syntax.POSIX_ERE : Syntax.POSIX_BRE;
    }
}
