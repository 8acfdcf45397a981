package org.sedspec.interpreter.macos;

import java.util.List;
import org.sedspec.grammar.MacosSyntax;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.grammar.tree.Script;
import org.sedspec.interpreter.cycle.Settings;
import org.sedspec.interpreter.dialect.CommandLine;
import org.sedspec.interpreter.dialect.Diagnostics;
import org.sedspec.interpreter.dialect.Dialect;
import org.sedspec.interpreter.dialect.Job;
import org.sedspec.interpreter.dialect.ScriptPiece;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Outputs;
import org.sedspec.interpreter.options.Option;
import org.sedspec.interpreter.options.OptionTable;

/** The sed of macOS, as of text_cmds 199. */
public final class MacosDialect implements Dialect {
    @Override
    public String name() {
        return "macos";
    }

    /** It has no --help and no --version: scripts tell it from GNU sed by that. */
    @Override
    public OptionTable options() {
        return OptionTable.of(
                Option.flag("-a"),
                Option.flag("-E", "-r"),
                Option.withArgument("-e"),
                Option.withArgument("-f"),
                Option.flag("-H"),
                Option.withArgument("-I"),
                Option.withArgument("-i"),
                Option.flag("-l"),
                Option.flag("-n"),
                Option.flag("-u"));
    }

    /** With no script at all, it copies its input. */
    @Override
    public List<ScriptPiece> scriptPieces(CommandLine line) {
        if (!line.hasScript()) {
            return List.of(new ScriptPiece(ScriptSource.Kind.OPERAND, ""));
        }
        return line.scriptPieces();
    }

    @Override
    public Diagnostics diagnostics() {
        return new MacosDiagnostics();
    }

    @Override
    public Syntax syntax(CommandLine line) {
        return MacosSyntax.of(line.has("-E"), line.has("-H"));
    }

    /** Each wfile is created as its command is read, so those before an error are emptied too. */
    @Override
    public void refused(ParseResult.Refused script, CommandLine line, Outputs outputs) {
        if (line.has("-a")) {
            return;
        }
        SyntaxError error = script.error();
        boolean foundAtEnd = error.kind() == ErrorKind.UNDEFINED_LABEL || error.kind() == ErrorKind.UNCLOSED_BLOCK;
        int read = foundAtEnd ? Integer.MAX_VALUE : script.outline().offset(error.position());
        for (Span name : script.outline().root().all(Span.Kind.FILE_NAME).toList()) {
            if (name.start() < read
                    && name.previous().filter(verb -> verb.text().equals("w")).isPresent()) {
                outputs.wfile(name.text());
            }
        }
        outputs.createWfiles();
    }

    @Override
    public Settings settings(CommandLine line, Script script, Encoding encoding) {
        return Dialect.super
                .settings(line, script, encoding)
                .withDelayedWfiles(line.has("-a"))
                .withExplanations(new MacosExplanations());
    }

    @Override
    public ExitStatus edit(Job job) {
        return new MacosRun(job).edit();
    }
}
