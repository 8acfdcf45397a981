package org.sedspec.lint.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.outline.Outline;
import org.sedspec.grammar.outline.WrittenCommand;
import org.sedspec.grammar.outline.WrittenRegex;
import org.sedspec.grammar.tree.Script;

/** A parsed script with its command line, and the answers to what rules and rewrites ask about the whole of it. */
public final class ParsedScript {
    private final SedLine line;
    private final ParseResult.Parsed parsed;
    private final JoinedScript text;
    private final TreeMap<Integer, WrittenCommand> byOffset = new TreeMap<>();
    private final NavigableMap<String, List<WrittenCommand>> labels = new TreeMap<>();
    private final Map<String, WrittenCommand> firstByVerb = new LinkedHashMap<>();
    private final List<WrittenRegex> regexes;
    private final List<String> writtenFiles;
    private final boolean hasEmptyRegex;

    public ParsedScript(SedLine line, ParseResult.Parsed parsed) {
        this.line = line;
        this.parsed = parsed;
        List<WrittenCommand> commands = parsed.outline().commands();
        for (WrittenCommand command : commands) {
            byOffset.put(command.start(), command);
            firstByVerb.putIfAbsent(command.verb().text(), command);
            if (command.is(":btT")) {
                labels.computeIfAbsent(command.argument(), any -> new ArrayList<>())
                        .add(command);
            }
        }
        text = new JoinedScript(line.script(), parsed.outline());
        regexes =
                commands.stream().flatMap(command -> command.regexes().stream()).toList();
        writtenFiles = commands.stream()
                .filter(command -> command.is("swW") && !command.argument().isEmpty())
                .map(WrittenCommand::argument)
                .distinct()
                .toList();
        hasEmptyRegex = regexes.stream().anyMatch(regex -> regex.pattern().isEmpty());
    }

    public SedLine line() {
        return line;
    }

    public JoinedScript text() {
        return text;
    }

    public ParseResult.Parsed parsed() {
        return parsed;
    }

    public Script tree() {
        return parsed.script();
    }

    public Outline outline() {
        return parsed.outline();
    }

    public boolean isQuiet() {
        return line.has("-n") || tree().quiet();
    }

    /** In the order written, those in blocks included. */
    public List<WrittenCommand> commands() {
        return outline().commands();
    }

    public List<WrittenRegex> regexes() {
        return regexes;
    }

    /** By label, the commands that define it or branch to it. */
    public NavigableMap<String, List<WrittenCommand>> labels() {
        return labels;
    }

    /** Whether any command has one of these verbs. */
    public boolean uses(String verbs) {
        return firstOf(verbs).isPresent();
    }

    /** The first command that has one of these verbs. */
    public Optional<WrittenCommand> firstOf(String verbs) {
        return firstByVerb.values().stream()
                .filter(command -> command.is(verbs))
                .findFirst();
    }

    /** An empty RE stands for the last one used, so a rewrite that adds or changes an RE may change it too. */
    public boolean hasEmptyRegex() {
        return hasEmptyRegex;
    }

    /** The last command that starts at or before the offset. */
    public Optional<WrittenCommand> commandAt(int offset) {
        return Optional.ofNullable(byOffset.floorEntry(offset)).map(Map.Entry::getValue);
    }

    /** The files that w commands and w flags name. */
    public List<String> writtenFiles() {
        return writtenFiles;
    }
}
