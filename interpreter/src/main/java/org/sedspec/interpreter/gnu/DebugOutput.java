package org.sedspec.interpreter.gnu;

import java.util.Arrays;
import java.util.List;
import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.print.ScriptPrinter;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Script;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.ListingStyle;
import org.sedspec.interpreter.cycle.Next;
import org.sedspec.interpreter.cycle.Settings;

/** Clause gnu.debug.basic: writes the script in canonical form to standard output, and then each step of the run. */
final class DebugOutput extends FollowingObserver {
    private final GnuRun run;
    private final Settings settings;
    private final ScriptPrinter printer;
    private byte[] patternSpace = new byte[0];
    private byte[] holdSpace = new byte[0];

    DebugOutput(GnuRun run, Settings settings) {
        this.run = run;
        this.settings = settings;
        List<Syntax> syntaxes = run.options.syntaxes();
        this.printer = new ScriptPrinter(syntaxes.get(syntaxes.size() - 1));
    }

    /** Writes the script. */
    DebugOutput listingScript(Script script) {
        write("SED PROGRAM:");
        list(script.commands(), "  ");
        return this;
    }

    private void list(List<Command> commands, String indent) {
        for (Command command : commands) {
            write(indent + canonical(command));
            if (command.function() instanceof EditFunction.Block block) {
                list(block.commands(), indent + "  ");
                write(indent + "}");
            }
        }
    }

    @Override
    public void lineRead(int kept) {
        write("INPUT:   '" + (run.files.fileName().equals("-") ? "STDIN" : run.files.fileName()) + "' line "
                + lineNumber());
        showPatternSpace();
    }

    @Override
    public void reached(Command command) {
        super.reached(command);
        write("COMMAND: " + canonical(command));
    }

    @Override
    public void applied(Command command, Next next) {
        if (!Arrays.equals(patternSpace, state().patternSpace().toByteArray())) {
            showPatternSpace();
        }
        if (!Arrays.equals(holdSpace, state().holdSpace().toByteArray())) {
            holdSpace = state().holdSpace().toByteArray();
            write("HOLD:    " + visible(holdSpace));
        }
    }

    @Override
    public void cycleEnding(Next ending) {
        write("END-OF-CYCLE:");
    }

    private void showPatternSpace() {
        patternSpace = state().patternSpace().toByteArray();
        write("PATTERN: " + visible(patternSpace));
    }

    private String canonical(Command command) {
        try {
            return printer.print(command);
        } catch (IllegalArgumentException noOneSpelling) {
            return command.text();
        }
    }

    private String visible(byte[] text) {
        StringBuilder shown = new StringBuilder();
        for (byte value : text) {
            shown.append(ListingStyle.POSIX.show(value & 0xFF));
        }
        return shown.toString();
    }

    private void write(String line) {
        run.outputs.standardOutput().write(settings.encoding().encode(line + "\n"));
    }
}
