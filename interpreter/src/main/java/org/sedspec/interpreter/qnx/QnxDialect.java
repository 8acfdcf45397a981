package org.sedspec.interpreter.qnx;

import java.util.ArrayList;
import java.util.List;
import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.interpreter.cycle.Action;
import org.sedspec.interpreter.cycle.Functions;
import org.sedspec.interpreter.cycle.Listing;
import org.sedspec.interpreter.cycle.ListingStyle;
import org.sedspec.interpreter.cycle.Semantics;
import org.sedspec.interpreter.dialect.CommandLine;
import org.sedspec.interpreter.dialect.Diagnostics;
import org.sedspec.interpreter.dialect.Dialect;
import org.sedspec.interpreter.dialect.Job;
import org.sedspec.interpreter.dialect.ScriptPiece;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.options.Option;
import org.sedspec.interpreter.options.OptionTable;
import org.sedspec.interpreter.posix.GnuOptionAdvice;

/** The sed of the QNX manual page. */
public final class QnxDialect implements Dialect {
    /** Clauses qnx.list.named-escapes, qnx.list.hexadecimal: the same letters as POSIX, and else two hex digits. */
    private static final ListingStyle LISTING =
            new ListingStyle(ListingStyle.POSIX.named(), ListingStyle.POSIX.letters(), 16, 2);

    @Override
    public String name() {
        return "qnx";
    }

    /** Clause qnx.version.prints-and-exits: -V asks for the version. */
    @Override
    public OptionTable options() {
        return OptionTable.of(
                Option.withArgument("-e"),
                Option.withArgument("-f"),
                Option.flag("-n"),
                Option.flag("--help"),
                Option.flag("--version", "-V"));
    }

    /** Clause qnx.script-order.expressions-first: all -e scripts come before all -f scripts. */
    @Override
    public List<ScriptPiece> scriptPieces(CommandLine line) {
        List<ScriptPiece> pieces = new ArrayList<>();
        List<ScriptPiece> files = new ArrayList<>();
        for (ScriptPiece piece : line.scriptPieces()) {
            (piece.kind() == ScriptSource.Kind.FILE ? files : pieces).add(piece);
        }
        pieces.addAll(files);
        return pieces;
    }

    /** Clause qnx.dash-operand.plain-file: {@code -} is a file name like any other. */
    @Override
    public boolean dashIsStandardInput() {
        return false;
    }

    @Override
    public Diagnostics diagnostics() {
        return new GnuOptionAdvice();
    }

    @Override
    public Syntax syntax(CommandLine line) {
        return Syntax.QNX;
    }

    @Override
    public ExitStatus edit(Job job) {
        return job.edit(job.newInput(), new QnxSemantics());
    }

    private static final class QnxSemantics implements Semantics {
        @Override
        public Action action(EditFunction function, Functions posix) {
            if (function instanceof EditFunction.ListUnambiguously) {
                return new Listing(posix.state(), LISTING, Listing.USUAL_WIDTH);
            }
            return function instanceof EditFunction.DeleteFirstLine
                    ? posix.deleteFirstLineOrAll()
                    : function.accept(posix);
        }
    }
}
