package org.sedspec.lint.command;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Script;

/** A parsed script laid over its text: every command in the order written, those in blocks included. */
public final class ScriptMap {
    private final SedLine line;
    private final JoinedScript text;
    private final Script tree;
    private final boolean quiet;
    private final TreeMap<Integer, Anatomy> byOffset = new TreeMap<>();
    private final List<Anatomy> commands;
    private final List<Delimited> regexes = new ArrayList<>();
    private final NavigableMap<String, List<Anatomy>> labels = new TreeMap<>();
    private final Map<String, Optional<List<Splice>>> wholeRewrites = new HashMap<>();
    private final String verbs;
    private final boolean recallsRegex;

    public ScriptMap(SedLine line, JoinedScript text, Script script) {
        this.line = line;
        this.text = text;
        tree = script;
        quiet = line.has("-n") || script.quiet();
        add(script.commands(), null);
        commands = List.copyOf(byOffset.values());
        StringBuilder used = new StringBuilder();
        for (Anatomy command : commands) {
            regexes.addAll(command.regexes());
            if (command.is(":btT")) {
                labels.computeIfAbsent(command.argument(), any -> new ArrayList<>())
                        .add(command);
            }
            String verb = String.valueOf(text.at(command.verbAt()));
            used.append(used.indexOf(verb) < 0 ? verb : "");
        }
        verbs = used.toString();
        recallsRegex = regexes.stream().anyMatch(regex -> regex.pattern().isEmpty());
    }

    private void add(List<Command> list, @Nullable Anatomy block) {
        for (Command command : list) {
            Anatomy anatomy = new Anatomy(text, command, block);
            byOffset.put(anatomy.start(), anatomy);
            if (command.function() instanceof EditFunction.Block inner) {
                add(inner.commands(), anatomy);
            }
        }
    }

    public SedLine line() {
        return line;
    }

    public JoinedScript text() {
        return text;
    }

    public Script tree() {
        return tree;
    }

    public boolean isQuiet() {
        return quiet;
    }

    public List<Anatomy> commands() {
        return commands;
    }

    public List<Delimited> regexes() {
        return List.copyOf(regexes);
    }

    /** By label, the commands that define it or branch to it. */
    public NavigableMap<String, List<Anatomy>> labels() {
        return labels;
    }

    /** A rewrite of the whole script, worked out once however many findings ask for it by that name. */
    public Optional<List<Splice>> once(String name, Supplier<Optional<List<Splice>>> rewrite) {
        return wholeRewrites.computeIfAbsent(name, any -> rewrite.get());
    }

    /** Whether any command has one of these verbs. */
    public boolean uses(String some) {
        return some.chars().anyMatch(verb -> verbs.indexOf(verb) >= 0);
    }

    /** Whether it has an empty RE, which stands for the last one used. */
    public boolean recallsRegex() {
        return recallsRegex;
    }

    /** The last command that starts at or before the offset. */
    public Optional<Anatomy> commandAt(int offset) {
        return Optional.ofNullable(byOffset.floorEntry(offset)).map(Map.Entry::getValue);
    }

    /** The files that w commands and w flags name. */
    public List<String> writtenFiles() {
        List<String> files = new ArrayList<>();
        for (Anatomy command : commands) {
            if (command.command().function() instanceof EditFunction.Substitute substitute) {
                substitute.flags().file().ifPresent(files::add);
            } else if (command.is("wW")) {
                files.add(command.argument());
            }
        }
        return files;
    }
}
