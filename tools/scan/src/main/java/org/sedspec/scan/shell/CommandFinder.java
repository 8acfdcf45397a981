package org.sedspec.scan.shell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.RhinoException;
import org.sedspec.scan.ScannedFile;
import org.sedspec.scan.SedCommand;
import org.sedspec.scan.system.Systems;
import org.sedspec.scan.text.MappedText;
import org.sedspec.scan.text.SourceFile;
import org.sedspec.scan.text.Word;

/** Collects the sed commands of one file, from the pieces of shell code that the reader of its format hands over. */
public final class CommandFinder {
    private static final Pattern EXPORTS_C_LOCALE =
            Pattern.compile("export +LC_(ALL|CTYPE) *:?= *[\"']?(C|POSIX)(?![.\\w])");
    private static final Pattern ZSH = Pattern.compile("zsh|\\.z(profile|login)|#compdef");
    private static final Pattern CHOOSES_SYSTEM = Pattern.compile("uname|OSTYPE|sed --version|host_os");
    /** A script that does something with the answer is ready for a refusal. */
    private static final Pattern ASKS_WHICH_SED = Pattern.compile("--(version|help)\\h*[|&>)`;\\d]");

    private static final Pattern MAY_RUN_SED = Pattern.compile(
            "(?m)(^|[|(;&`{]|\\b(then|do|else|sudo|eval|exec|xargs[^|\n]{0,40}) )\\h*(\\S*/)?g?sed\\h+(-[a-zA-Z-]|['\"\\\\]|[sy]\\p{Punct})");

    private final SourceFile file;
    private final SedVariables variables;
    private final SedFunctions functions;
    private final boolean inCLocale;
    private final Map<String, Node> trees = new HashMap<>();
    private final NavigableMap<Integer, SedCommand> commands = new TreeMap<>();
    private @Nullable String problem;

    private CommandFinder(SourceFile file) {
        this.file = file;
        variables = new SedVariables(file);
        functions = new SedFunctions(file);
        inCLocale = file.text().contains("LC_")
                && EXPORTS_C_LOCALE.matcher(file.text()).find();
        if (file.text().contains("libexec/gnubin")) {
            variables.replaceSed();
        }
    }

    public static ScannedFile find(SourceFile file, Consumer<CommandFinder> reader) {
        CommandFinder finder = new CommandFinder(file);
        return ShellParser.using(() -> {
            reader.accept(finder);
            // A function may use $SED above the line that sets it.
            if (finder.variables.learnedAnything() || !finder.functions.names().isEmpty()) {
                finder.commands.clear();
                reader.accept(finder);
            }
            return new ScannedFile(file, List.copyOf(finder.commands.values()), Optional.ofNullable(finder.problem));
        });
    }

    /** Reads code that a shell will run. A syntax error in it is the file's problem. */
    public void script(MappedText code, Systems systems) {
        scan(code, setting(systems)).ifPresent(error -> {
            int line = file.line(code.start(Math.min(error.start(), code.length() - 1)));
            if (!ZSH.matcher(file.path().getFileName() + " " + file.lineText(1)).find()) {
                problem("line " + line + " cannot be parsed as shell code: " + error.string("message"));
            }
            recover(code, unfollowed(code, systems));
        });
    }

    /** In code that the parser gave up on, such as zsh's own syntax, parses each line again from where sed starts. */
    void recover(MappedText code, Setting setting) {
        LooseCommands.in(code).stream()
                .filter(command -> !commands.containsKey(command.start(0)))
                .forEach(command -> scan(command, setting));
    }

    /** Reads shell code that is mixed with the macros of m4. */
    public void macros(MappedText code) {
        Setting setting = unfollowed(code, Systems.ALL).asIndirect();
        LooseCommands.in(code).forEach(command -> scan(LooseCommands.afterM4(command), setting));
    }

    private Setting unfollowed(MappedText code, Systems systems) {
        return setting(CHOOSES_SYSTEM.matcher(code.text()).find() ? systems.some() : systems);
    }

    /** Reads a string or a here-document, if it looks like code that runs sed and is sound as such. */
    void guess(MappedText text, Setting setting) {
        if (text.text().contains("sed") && MAY_RUN_SED.matcher(text.text()).find()) {
            try {
                if (trees.computeIfAbsent(text.text(), ShellParser::parse)
                        .nodes("errors")
                        .isEmpty()) {
                    scan(text, setting.asIndirect());
                }
            } catch (RhinoException e) {
                // Then it is not code.
            }
        }
    }

    /** Learns of a function, once the commands in its body have been found. */
    void function(String name, MappedText body) {
        functions.define(
                name,
                body.text(),
                commands.subMap(body.start(0), body.end(body.length() - 1)).values());
    }

    /** Reads text that may be shell code, or a part of some. */
    public void fragment(MappedText code, Systems systems) {
        scan(code, setting(systems));
    }

    /** Reads a command that is run without a shell. */
    public void command(List<Word> words, Systems systems) {
        new Wrappers(this, Optional.empty()).follow(words, setting(systems));
    }

    /** Takes the whole file for a script that sed reads, under these options. */
    public void sedScript(List<String> options) {
        MappedText whole = MappedText.of(file);
        Word program = Word.spelled(whole.slice(0, 0), whole, 0, 1);
        List<Word> arguments =
                options.stream().map(option -> program.implied(option, file)).toList();
        boolean gnu = file.lineText(1).matches("#!.*\\bgsed\\b.*");
        add(
                program,
                new SedVariables.Program(List.of(), gnu ? Systems.GNU : Systems.ALL),
                arguments,
                Optional.of(whole),
                setting(Systems.ALL));
    }

    /** Learns of a variable that is set outside shell code. Returns whether it stands for sed. */
    public boolean variable(String name, MappedText value) {
        variables.assign(name, SedVariables.split(value));
        return variables.names().contains(name);
    }

    /** Only the first problem of a file is kept. */
    public void problem(String what) {
        problem = problem == null ? what : problem;
    }

    /** Returns the first syntax error. */
    Optional<Node> scan(MappedText code, Setting setting) {
        SedMentions mentions = mentions(code);
        if (mentions.isEmpty()) {
            return Optional.empty();
        }
        try {
            Node tree = trees.computeIfAbsent(code.text(), ShellParser::parse);
            new TreeWalk(this, code, mentions).visit(tree, setting);
            Optional<Node> error = tree.nodes("errors").stream().findFirst();
            tree.nodes("errors").stream()
                    .filter(open -> open.string("message").startsWith("unterminated"))
                    .findFirst()
                    .ifPresent(open -> forgetFrom(code, open.start()));
            return error;
        } catch (RhinoException e) {
            problem("the shell parser failed on it: " + e.details());
            return Optional.empty();
        }
    }

    /** After a quote that is never closed, the words are not what their author meant. */
    private void forgetFrom(MappedText code, int index) {
        int from = code.start(Math.min(index, code.length() - 1));
        int to = code.end(code.length() - 1);
        commands.values()
                .removeIf(command ->
                        command.program().start() < to && end(command.program(), command.arguments()) > from);
    }

    private SedMentions mentions(MappedText code) {
        List<String> names = new ArrayList<>(variables.names());
        names.addAll(functions.names());
        SedMentions mentions = new SedMentions(code.text(), names);
        if (!code.isKnown()) {
            for (int at = 0; at < code.length(); at++) {
                if (MappedText.isUnknown(code.charAt(at))
                        && !new SedMentions(file.text().substring(code.start(at), code.end(at)), variables.names())
                                .isEmpty()) {
                    mentions.add(at);
                }
            }
        }
        return mentions;
    }

    void add(Word word, SedVariables.Program program, List<Word> rest, Optional<MappedText> input, Setting setting) {
        List<Word> arguments = new ArrayList<>(program.options());
        arguments.addAll(rest);
        Systems systems = program.systems().equals(Systems.GNU)
                ? Systems.GNU
                : setting.systems().and(program.systems());
        if (rest.size() == 1
                && ASKS_WHICH_SED
                        .matcher(file.text())
                        .region(rest.get(0).start(), file.text().length())
                        .lookingAt()) {
            systems = systems.some();
        }
        boolean silenced = Silence.covers(file, word.start(), end(word, rest));
        SedCommand command = new SedCommand(
                word,
                List.copyOf(arguments),
                input,
                systems,
                setting.alternatives(),
                setting.inCLocale(),
                silenced,
                setting.indirect());
        commands.merge(
                word.start(), command, (before, later) -> later.indirect() && !before.indirect() ? before : later);
    }

    private static int end(Word program, List<Word> arguments) {
        return arguments.stream().mapToInt(Word::end).reduce(program.end(), Math::max);
    }

    private Setting setting(Systems systems) {
        return new Setting(systems, OptionalInt.empty(), inCLocale, false);
    }

    SedFunctions functions() {
        return functions;
    }

    SedVariables variables() {
        return variables;
    }

    SourceFile file() {
        return file;
    }
}
