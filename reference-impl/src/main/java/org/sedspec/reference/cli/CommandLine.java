package org.sedspec.reference.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.grammar.tree.Script;
import org.sedspec.interpreter.cycle.EditCycle;
import org.sedspec.interpreter.cycle.Observer;
import org.sedspec.interpreter.cycle.Semantics;
import org.sedspec.interpreter.cycle.Settings;
import org.sedspec.interpreter.cycle.State;
import org.sedspec.interpreter.dialect.Dialect;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Input;
import org.sedspec.interpreter.io.Outputs;
import org.sedspec.interpreter.io.Sources;
import org.sedspec.portability.TargetProfile;

/** What the arguments mean in their dialect. */
class CommandLine {
    /** The script operand, an -e argument, or the name of an -f file. */
    record ScriptPiece(ScriptSource.Kind kind, String value) {}

    private static final Set<String> OWN_FLAGS = Set.of("--trace", "--help", "--version");

    private final Arguments arguments;
    private final Dialect dialect;
    private final Map<String, String> environment;

    CommandLine(Arguments arguments, Dialect dialect, Map<String, String> environment) {
        this.arguments = arguments;
        this.dialect = dialect;
        this.environment = environment;
    }

    /** Clauses error.unknown-option, error.missing-argument: the first fault among the options ends the run. */
    void check() {
        for (Arguments.Option option : arguments.options()) {
            check(option);
        }
    }

    /** What to print in place of a run, if an option asks for that. */
    Optional<String> notice(String version) {
        if (has("--help")) {
            return Optional.of(Usage.help());
        }
        return has("--version") || has("-V") ? Optional.of(version + "\n") : Optional.empty();
    }

    /** The syntax of each piece of the script. */
    List<Syntax> syntaxes() {
        return Collections.nCopies(scriptPieces().size(), dialect.syntax(has("-E"), environment));
    }

    ExitStatus statusOf(SyntaxError error) {
        return ExitStatus.BAD_SCRIPT_OR_USAGE;
    }

    ExitStatus statusOfUnreadableScript() {
        return ExitStatus.BAD_SCRIPT_OR_USAGE;
    }

    Settings settings(Script script, Encoding encoding) {
        return new Settings(dialect, encoding, has("-n") || script.quiet(), has("-a"));
    }

    ExitStatus edit(Script script, Settings settings, Sources sources, Outputs outputs, Observer observer) {
        try (Input input = new Input(inputFiles(), sources, outputs, dialect.has(Dialect.Choice.COMPLETES_LAST_LINE))) {
            State state = new State(settings, input, sources, outputs, outputs.standardOutput(), observer);
            new EditCycle(script, state, Semantics.POSIX).run();
            return input.failed() ? ExitStatus.UNREADABLE_INPUT : ExitStatus.SUCCESS;
        }
    }

    List<String> optionNames() {
        List<String> names = new ArrayList<>();
        for (Arguments.Option option : arguments.options()) {
            names.add(option.name());
        }
        return names;
    }

    /** The dialect that the last {@code --dialect} names, if it names one. */
    static Optional<Dialect> dialectOf(Arguments arguments) {
        Optional<Arguments.Option> option = arguments.last("--dialect");
        return option.isEmpty() ? Optional.empty() : named(option.get().value().orElse(""));
    }

    private static Optional<Dialect> named(String name) {
        for (Dialect dialect : Dialect.ALL) {
            if (dialect.name().equals(name)) {
                return Optional.of(dialect);
            }
        }
        return Optional.empty();
    }

    private void check(Arguments.Option option) {
        String name = option.name();
        if (name.equals("-e") || name.equals("-f") || name.equals("--dialect")) {
            String value = option.value().orElseThrow(() -> Usage.missingArgument(name));
            if (name.equals("--dialect") && named(value).isEmpty()) {
                throw Usage.error("unknown dialect '" + value + "': use posix, gnu, psed or qnx");
            }
        } else if (name.equals("--strict")) {
            profile(option);
        } else if (!OWN_FLAGS.contains(name) && !isFlag(name)) {
            throw Usage.unknownOption(name, dialect);
        } else if (option.value().isPresent()) {
            throw Usage.error("option " + name + " takes no argument");
        }
    }

    private boolean isFlag(String name) {
        return name.length() == 2 && dialect.flags().indexOf(name.charAt(1)) >= 0;
    }

    boolean has(String option) {
        return arguments.has(option);
    }

    /** The dialect's options that take no argument, in the order given and with any repeats. */
    List<String> flags() {
        return optionNames().stream().filter(this::isFlag).toList();
    }

    /** The text that {@code --strict} holds the run to. */
    Optional<TargetProfile> strictProfile() {
        Optional<Arguments.Option> option = arguments.last("--strict");
        return option.isEmpty() ? Optional.empty() : Optional.of(profile(option.get()));
    }

    private TargetProfile profile(Arguments.Option strict) {
        String edition = strict.value().orElse("");
        String advice = dialect.is(Dialect.POSIX)
                ? "unknown edition '" + edition + "': use --strict=2017 or --strict=2024"
                : "the " + dialect.name() + " dialect has one text: use --strict with no edition";
        return TargetProfile.of(dialect, strict.value()).orElseThrow(() -> Usage.error(advice));
    }

    /**
     * Clauses option.expression, option.script-file, option.script-order, invocation.script-operand,
     * invocation.no-script: the -e and -f options in their order, or failing those the first operand.
     */
    List<ScriptPiece> scriptPieces() {
        if (!hasScriptOptions()) {
            if (!hasScript()) {
                throw Usage.noScript(dialect);
            }
            return List.of(new ScriptPiece(
                    ScriptSource.Kind.OPERAND, arguments.operands().get(0)));
        }
        List<ScriptPiece> pieces = new ArrayList<>();
        List<ScriptPiece> files = dialect.has(Dialect.Choice.EXPRESSIONS_BEFORE_FILES) ? new ArrayList<>() : pieces;
        for (Arguments.Option option : arguments.options()) {
            if (option.name().equals("-e")) {
                pieces.add(new ScriptPiece(
                        ScriptSource.Kind.EXPRESSION, option.value().orElseThrow()));
            } else if (option.name().equals("-f")) {
                files.add(new ScriptPiece(ScriptSource.Kind.FILE, option.value().orElseThrow()));
            }
        }
        if (dialect.has(Dialect.Choice.EXPRESSIONS_BEFORE_FILES)) {
            pieces.addAll(files);
        }
        return pieces;
    }

    List<String> inputFiles() {
        List<String> operands = arguments.operands();
        return hasScriptOptions() || operands.isEmpty() ? operands : operands.subList(1, operands.size());
    }

    boolean hasScript() {
        return hasScriptOptions() || !arguments.operands().isEmpty();
    }

    private boolean hasScriptOptions() {
        return has("-e") || has("-f");
    }
}
