package org.sedspec.reference.perl;

import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Script;
import org.sedspec.interpreter.cycle.Settings;

/** Clause s2p.translate.prints-program: lays out the program, with each command as a comment above its translation. */
public final class PerlTranslator {
    private static final String INDENT = "    ";

    private static final String HEADER = """
            #!/usr/bin/env perl
            # A sed script, translated by s2p. Each argument names an input file; - or no argument is standard input.
            use strict;
            use warnings;
            use IO::Handle;
            """;

    private final Settings settings;
    private final ScriptFacts outline;
    private final Set<PerlLibrary> needs = EnumSet.of(PerlLibrary.CYCLE);
    private final Searches searches;
    private final StringBuilder cycle = new StringBuilder();
    private int ranges;
    private int skippedBlocks;

    private PerlTranslator(Script script, Settings settings) {
        this.settings = settings;
        outline = new ScriptFacts(script.commands(), settings.encoding());
        searches = new Searches(needs, outline.hasEmptyRegex());
    }

    /** The script is one of the psed dialect. The program is ASCII, whatever the script holds. */
    public static byte[] translate(Script script, Settings settings) {
        PerlTranslator translator = new PerlTranslator(script, settings);
        translator.commands(script.commands(), INDENT.repeat(2));
        return translator.program().getBytes(StandardCharsets.US_ASCII);
    }

    /** Clauses s2p.fixed.quiet, s2p.fixed.delayed-open: the options leave their mark here, and the program has none. */
    private String program() {
        StringBuilder program =
                new StringBuilder(HEADER).append('\n').append(locale()).append('\n');
        if (needs.remove(PerlLibrary.CLASSES)) {
            program.append(PerlLibrary.CLASSES.code()).append('\n');
        }
        program.append(PerlLibrary.STATE.code()).append("\nsub edit {\n");
        for (String definition : searches.definitions()) {
            for (String line : definition.stripTrailing().split("\n", -1)) {
                program.append(INDENT).append(line).append('\n');
            }
        }
        for (String file : settings.delaysWfiles() ? Set.<String>of() : outline.wfiles()) {
            program.append(INDENT + "wfile(" + Quoting.bytes(file, settings.encoding()) + ");\n");
        }
        program.append(INDENT + "CYCLE: while (read_line()) {\n").append(cycle);
        program.append(
                INDENT.repeat(2) + ScriptFacts.END_OF_SCRIPT + ": " + (settings.quiet() ? ";" : Statements.PRINT));
        program.append("\n" + INDENT + "}\n}\n\n");
        for (PerlLibrary support : needs) {
            program.append(support.code()).append('\n');
        }
        return program.append("start();\nedit();\nfinish();\n").toString();
    }

    private String locale() {
        return outline.isAscii()
                ? PerlLibrary.LOCALE.code()
                : "# The script has characters beyond ASCII, which were read in the translator's locale.\n"
                        + "use constant UTF8 => " + (settings.encoding() == Encoding.UTF_8 ? 1 : 0) + ";\n";
    }

    private void commands(List<Command> commands, String indent) {
        for (Command command : commands) {
            for (String line : command.text().split("\n", -1)) {
                line(indent, "# sed: " + Quoting.remark(line));
            }
            int range = command.addresses().size() == 2 ? ranges++ : -1;
            String condition = condition(command, range);
            if (command.function() instanceof EditFunction.Block block) {
                block(block, condition, indent);
            } else {
                Statements statements = new Statements(settings, outline, searches, needs, range);
                guarded(command.function().accept(statements), condition, indent);
            }
        }
    }

    private void guarded(List<String> statements, String condition, String indent) {
        if (condition.isEmpty()) {
            statements.forEach(statement -> line(indent, statement));
        } else {
            line(indent, "if (" + condition + ") {");
            statements.forEach(statement -> line(indent + INDENT, statement));
            line(indent, "}");
        }
    }

    /** A block that a branch can enter is not made a Perl block; control jumps over it instead. */
    private void block(EditFunction.Block block, String condition, String indent) {
        String close = "";
        if (!condition.isEmpty() && outline.holdsLabel(block)) {
            String after = "AFTER_BLOCK_" + ++skippedBlocks;
            line(indent, "goto " + after + " unless " + condition + ";");
            close = after + ": ; ";
        } else if (!condition.isEmpty()) {
            line(indent, "if (" + condition + ") {");
            close = "} ";
        }
        commands(block.commands(), indent + INDENT);
        line(indent, close + "# sed: }");
    }

    /** Empty for a command that always applies. */
    private String condition(Command command, int range) {
        List<Address> addresses = command.addresses();
        if (addresses.isEmpty()) {
            return command.negated() ? "0" : "";
        }
        String selects = range < 0 ? address(addresses.get(0)) : range(range, command);
        return command.negated() ? "!(" + selects + ")" : selects;
    }

    private String range(int range, Command command) {
        needs.add(PerlLibrary.RANGES);
        String start = range + ", sub { " + address(command.addresses().get(0)) + " }";
        Address second = command.addresses().get(1);
        if (second instanceof Address.LastLine
                && command.function() instanceof EditFunction.ChangeText
                && !command.negated()) {
            return "range_to_end(" + start + ")";
        }
        return second instanceof Address.Line line
                ? "range_to_line(" + start + ", " + line.number() + ")"
                : "range(" + start + ", sub { " + address(second) + " })";
    }

    private String address(Address address) {
        if (address instanceof Address.Context context) {
            return searches.matches(context.pattern());
        }
        return address instanceof Address.Line line ? "$line_number == " + line.number() : "!has_next_line()";
    }

    private void line(String indent, String code) {
        cycle.append(indent).append(code).append('\n');
    }
}
