package org.sedspec.reference.perl;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.interpreter.cycle.Settings;

/**
 * The Perl statements for one function, inside the loop named CYCLE.
 *
 * @param range the number of the command's range, or -1 if it has none
 */
record Statements(Settings settings, ScriptFacts outline, Searches searches, Set<PerlLibrary> needs, int range)
        implements EditFunction.Visitor<List<String>> {
    static final String PRINT = "print_line($_);";
    private static final String NEXT_CYCLE = "next CYCLE;";

    @Override
    public List<String> block(EditFunction.Block function) {
        return List.of();
    }

    @Override
    public List<String> appendText(EditFunction.AppendText function) {
        return List.of("push @queue, { text => " + bytes(function.text()) + " };");
    }

    @Override
    public List<String> branch(EditFunction.Branch function) {
        return List.of("goto " + outline.target(function.label()) + ";");
    }

    @Override
    public List<String> changeText(EditFunction.ChangeText function) {
        return List.of(
                "put(" + bytes(function.text()) + ")" + (range < 0 ? ";" : " unless $in_range[" + range + "];"),
                NEXT_CYCLE);
    }

    @Override
    public List<String> delete() {
        return List.of(NEXT_CYCLE);
    }

    /** Clause psed.delete-first.nothing-left: only a remainder with something in it restarts the script. */
    @Override
    public List<String> deleteFirstLine() {
        return List.of("redo CYCLE if s/\\A[^\\n]*\\n// && length;", NEXT_CYCLE);
    }

    @Override
    public List<String> get() {
        return List.of("$_ = $hold;");
    }

    @Override
    public List<String> getAppend() {
        return List.of("$_ .= \"\\n$hold\";");
    }

    @Override
    public List<String> hold() {
        return List.of("$hold = $_;");
    }

    @Override
    public List<String> holdAppend() {
        return List.of("$hold .= \"\\n$_\";");
    }

    @Override
    public List<String> insertText(EditFunction.InsertText function) {
        return List.of("put(" + bytes(function.text()) + ");");
    }

    @Override
    public List<String> listUnambiguously() {
        needs.add(PerlLibrary.LISTING);
        return List.of("list_line();");
    }

    @Override
    public List<String> next() {
        return afterAutomaticPrint("last CYCLE unless read_line();");
    }

    @Override
    public List<String> appendNext() {
        return List.of("last CYCLE unless read_line(\"\\n\");");
    }

    @Override
    public List<String> print() {
        return List.of(PRINT);
    }

    @Override
    public List<String> printFirstLine() {
        return List.of("print_line(/\\A([^\\n]*)/);");
    }

    @Override
    public List<String> quit() {
        return afterAutomaticPrint("last CYCLE;");
    }

    @Override
    public List<String> readFile(EditFunction.ReadFile function) {
        return List.of("push @queue, { file => " + bytes(function.file()) + " };");
    }

    @Override
    public List<String> substitute(EditFunction.Substitute function) {
        String substitution = searches.substitute(function);
        List<String> then = new ArrayList<>(function.flags().print() ? List.of(PRINT) : List.of());
        function.flags().file().ifPresent(file -> then.add(write(file)));
        return List.of(
                then.isEmpty() ? substitution + ";" : "if (" + substitution + ") { " + String.join(" ", then) + " }");
    }

    @Override
    public List<String> test(EditFunction.Test function) {
        return List.of("if ($substituted) { $substituted = 0; goto " + outline.target(function.label()) + "; }");
    }

    @Override
    public List<String> writeFile(EditFunction.WriteFile function) {
        return List.of(write(function.file()));
    }

    @Override
    public List<String> exchange() {
        return List.of("($_, $hold) = ($hold, $_);");
    }

    @Override
    public List<String> transliterate(EditFunction.Transliterate function) {
        return List.of(
                "tr/" + Quoting.symbols(function.from()) + "/" + Quoting.symbols(function.to()) + "/ && edited();");
    }

    @Override
    public List<String> label(EditFunction.Label function) {
        return List.of(outline.target(function.name()) + ": ;");
    }

    @Override
    public List<String> lineNumber() {
        return List.of("put(\"$line_number\\n\");");
    }

    private List<String> afterAutomaticPrint(String statement) {
        return settings.quiet() ? List.of(statement) : List.of(PRINT, statement);
    }

    private String write(String file) {
        needs.add(PerlLibrary.WFILES);
        return "write_line(" + bytes(file) + ");";
    }

    private String bytes(String text) {
        return Quoting.bytes(text, settings.encoding());
    }
}
