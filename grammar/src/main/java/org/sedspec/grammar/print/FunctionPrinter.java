package org.sedspec.grammar.print;

import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.grammar.tree.SubstituteFlags;

/** Writes a function with its arguments; of a block, only the opening brace. */
final class FunctionPrinter implements EditFunction.Visitor<String> {
    private final Syntax syntax;

    FunctionPrinter(Syntax syntax) {
        this.syntax = syntax;
    }

    @Override
    public String block(EditFunction.Block function) {
        return "{";
    }

    @Override
    public String appendText(EditFunction.AppendText function) {
        return "a" + text(function.text());
    }

    @Override
    public String changeText(EditFunction.ChangeText function) {
        return "c" + text(function.text());
    }

    @Override
    public String insertText(EditFunction.InsertText function) {
        return "i" + text(function.text());
    }

    @Override
    public String branch(EditFunction.Branch function) {
        return function.label().isEmpty() ? "b" : "b " + function.label();
    }

    @Override
    public String test(EditFunction.Test function) {
        return function.label().isEmpty() ? "t" : "t " + function.label();
    }

    @Override
    public String label(EditFunction.Label function) {
        return ":" + function.name();
    }

    @Override
    public String readFile(EditFunction.ReadFile function) {
        return "r " + function.file();
    }

    @Override
    public String writeFile(EditFunction.WriteFile function) {
        return "w " + function.file();
    }

    @Override
    public String transliterate(EditFunction.Transliterate function) {
        return "y/" + string(function.from()) + "/" + string(function.to()) + "/";
    }

    @Override
    public String delete() {
        return "d";
    }

    @Override
    public String deleteFirstLine() {
        return "D";
    }

    @Override
    public String get() {
        return "g";
    }

    @Override
    public String getAppend() {
        return "G";
    }

    @Override
    public String hold() {
        return "h";
    }

    @Override
    public String holdAppend() {
        return "H";
    }

    @Override
    public String listUnambiguously() {
        return "l";
    }

    @Override
    public String next() {
        return "n";
    }

    @Override
    public String appendNext() {
        return "N";
    }

    @Override
    public String print() {
        return "p";
    }

    @Override
    public String printFirstLine() {
        return "P";
    }

    @Override
    public String quit() {
        return "q";
    }

    @Override
    public String exchange() {
        return "x";
    }

    @Override
    public String lineNumber() {
        return "=";
    }

    @Override
    public String substitute(EditFunction.Substitute function) {
        char delimiter = RegexPrinter.delimiterFor(function.pattern().regex());
        StringBuilder text = new StringBuilder("s").append(delimiter);
        text.append(RegexPrinter.print(function.pattern().regex(), syntax, delimiter))
                .append(delimiter);
        for (ReplacementPart part : function.replacement()) {
            if (part instanceof ReplacementPart.Text literal) {
                text.append(escape(literal.text(), "\\&\n" + delimiter));
            } else if (part instanceof ReplacementPart.Extension extension) {
                text.append(GnuPrinter.print(extension));
            } else {
                text.append(part instanceof ReplacementPart.GroupMatch group ? "\\" + group.number() : "&");
            }
        }
        return text.append(delimiter).append(flags(function.flags())).toString();
    }

    @Override
    public String extension(EditFunction.Extension function) {
        return GnuPrinter.print(function);
    }

    private static String flags(SubstituteFlags flags) {
        return (flags.occurrence() == 1 ? "" : Integer.toString(flags.occurrence()))
                + (flags.global() ? "g" : "")
                + (flags.ignoreCase() ? "i" : "")
                + GnuPrinter.print(flags.modifiers())
                + (flags.print() ? "p" : "")
                + flags.file().map(file -> "w " + file).orElse("");
    }

    /** The text's last newline is left to end the command. */
    private String text(String text) {
        if (text.isEmpty()) {
            return "\\";
        }
        String lines = "\\\n" + escape(text.substring(0, text.length() - 1), "\\\n");
        return syntax.has(Syntax.Choice.TEXT_BLANKS_STRIPPED)
                ? lines.replace("\n ", "\n\\ ").replace("\n\t", "\n\\\t")
                : lines;
    }

    private static String string(String characters) {
        return escape(characters, "\\/").replace("\n", "\\n");
    }

    static String escape(String text, String special) {
        StringBuilder escaped = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            escaped.append(special.indexOf(text.charAt(at)) >= 0 ? "\\" : "").append(text.charAt(at));
        }
        return escaped.toString();
    }
}
