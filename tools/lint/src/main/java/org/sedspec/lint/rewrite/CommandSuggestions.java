package org.sedspec.lint.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.outline.WrittenCommand;
import org.sedspec.lint.command.Edit;
import org.sedspec.lint.command.ParsedScript;

/** Suggestions for GNU's commands, and for those that it runs in its own way. */
final class CommandSuggestions {
    private CommandSuggestions() {}

    /** Several commands in place of the function, in a block if it has an address. */
    private static Edit expand(WrittenCommand command, String commands, String separator) {
        return new Edit(
                command.verb().start(), command.end(), command.isBare() ? commands : "{" + commands + separator + "}");
    }

    static Suggestion negatedTest(Location location) {
        WrittenCommand command = location.command();
        String skip =
                LayoutSuggestions.freeLabel(location.script(), command.verb().start());
        String branch = ("b " + command.argument()).strip();
        return Suggestion.of(
                "let t jump over a b, so that the b is taken only if no s has succeeded",
                expand(command, "t " + skip + "\n" + branch + "\n:" + skip, "\n"));
    }

    /** An s sets the flag that t tests, and becomes the last RE used. */
    static Suggestion clear(Location location) {
        return Suggestion.of("write s/.*//", location.replace("s/.*//"))
                .onlyIf(!location.script().uses("tT") && !location.script().hasEmptyRegex());
    }

    /** Unlike Q, q writes what a and r have queued. */
    static Suggestion silentQuit(Location location) {
        ParsedScript script = location.script();
        String advice = "add -n, write q for Q, and end the script with p, as in -n '/RE/q;p' for '/RE/Q'";
        if (script.uses("arR")) {
            return Suggestion.advise(
                    (script.isQuiet() ? "write q" : advice) + "; unlike Q, q writes what a and r have queued");
        }
        if (script.isQuiet()) {
            return Suggestion.of("under -n, q does the same", location.replace("q"));
        }
        List<WrittenCommand> commands = script.commands();
        WrittenCommand last = commands.get(commands.size() - 1);
        boolean printsAtEnd = !script.uses("nNqbtTciew{")
                && last.is("Qsydp=gGhHx")
                && script.writtenFiles().isEmpty();
        List<Edit> edits = new ArrayList<>(List.of(Edit.insert(last.end(), ";p")));
        commands.stream()
                .filter(command -> command.is("Q"))
                .forEach(quit ->
                        edits.add(new Edit(quit.verb().start(), quit.verb().start() + 1, "q")));
        return new Suggestion(advice, Optional.of(new Rewrite(edits, List.of(), List.of("-n")))).onlyIf(printsAtEnd);
    }

    static Suggestion version(Location location) {
        return Suggestion.of(
                "leave it out",
                new Edit(location.command().start(), location.command().end(), ""));
    }

    static Suggestion tooManyAddresses(Location location) {
        WrittenCommand command = location.command();
        return Suggestion.of(
                        "put the range on a block that holds the command",
                        Edit.insert(command.verb().start(), "{\n"),
                        Edit.insert(command.end(), "\n}"))
                .onlyIf(command.is("air=") && !command.function().endsWith("\\"));
    }

    static Suggestion device(Location location) {
        WrittenCommand command = location.command();
        if (location.text().equals("/dev/stdin")) {
            return Suggestion.advise("save standard input in a file first, and name that");
        }
        if (!location.text().equals("/dev/stdout") || location.script().line().has("-i")) {
            return Suggestion.advise("write to a real file, and print that afterwards with cat");
        }
        boolean prints = command.span().children().stream().anyMatch(part -> part.is(Span.Kind.FLAG, "p"));
        int letter = location.span().previous().orElseThrow().start();
        return Suggestion.of("print with p", new Edit(letter, command.end(), "p"))
                .onlyIf(command.is("sw") && !prints);
    }
}
