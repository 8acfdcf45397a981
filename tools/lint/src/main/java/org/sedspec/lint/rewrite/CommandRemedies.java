package org.sedspec.lint.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.lint.command.Anatomy;
import org.sedspec.lint.command.ScriptMap;
import org.sedspec.lint.command.Splice;

/** Remedies for GNU's commands, and for those that it runs in its own way. */
final class CommandRemedies {
    private CommandRemedies() {}

    /** Several commands in place of the function, in a block if it has an address. */
    private static Splice expand(Anatomy command, String commands, String separator) {
        return new Splice(
                command.verbAt(), command.end(), command.isBare() ? commands : "{" + commands + separator + "}");
    }

    static Remedy appendNext(Spot spot) {
        return Remedy.of(
                "write $!N to go on with the script there, or $q;N to stop as GNU sed does",
                expand(spot.command(), "$q;N", ";"));
    }

    static Remedy negatedTest(Spot spot) {
        Anatomy command = spot.command();
        String skip = LayoutRemedies.freeLabel(spot.script(), command.verbAt());
        String branch = ("b " + command.argument()).strip();
        return Remedy.of("branch over a b with t", expand(command, "t " + skip + "\n" + branch + "\n:" + skip, "\n"));
    }

    /** An s sets the flag that t tests, and becomes the last RE used. */
    static Remedy clear(Spot spot) {
        return Remedy.of("write s/.*//", spot.become("s/.*//"))
                .onlyIf(!spot.script().uses("tT") && !spot.script().recallsRegex());
    }

    /** Unlike Q, q writes what a and r have queued. */
    static Remedy silentQuit(Spot spot) {
        ScriptMap script = spot.script();
        String advice = "use q under -n, and print with p";
        if (script.uses("arR")) {
            return Remedy.advise(advice);
        }
        if (script.isQuiet()) {
            return Remedy.of("under -n, q does the same", spot.become("q"));
        }
        List<Anatomy> commands = script.commands();
        Anatomy last = commands.get(commands.size() - 1);
        boolean printsAtEnd = !script.uses("nNqbtTciew{")
                && last.is("Qsydp=gGhHx")
                && script.writtenFiles().isEmpty();
        List<Splice> splices = new ArrayList<>(List.of(Splice.insert(last.end(), ";p")));
        commands.stream()
                .filter(command -> command.is("Q"))
                .forEach(quit -> splices.add(new Splice(quit.verbAt(), quit.verbAt() + 1, "q")));
        return new Remedy(advice, Optional.of(new Rewrite(splices, List.of(), List.of("-n")))).onlyIf(printsAtEnd);
    }

    static Remedy version(Spot spot) {
        return Remedy.of(
                "leave it out",
                new Splice(spot.command().start(), spot.command().end(), ""));
    }

    static Remedy tooManyAddresses(Spot spot) {
        Anatomy command = spot.command();
        return Remedy.of(
                        "put the range on a block that holds the command",
                        Splice.insert(command.verbAt(), "{\n"),
                        Splice.insert(command.end(), "\n}"))
                .onlyIf(command.is("air=") && spot.at(command.end() - 1) != '\\');
    }

    static Remedy device(Spot spot) {
        Anatomy command = spot.command();
        if (!spot.script().text().text().startsWith("/dev/stdout\n", spot.start())
                || spot.script().line().has("-i")) {
            return Remedy.advise("name a real file, and let the shell redirect it");
        }
        boolean prints = command.command().function() instanceof EditFunction.Substitute substitute
                && substitute.flags().print();
        int verb = spot.script().text().text().lastIndexOf('w', spot.start());
        return Remedy.of("print with p", new Splice(verb, command.end(), "p")).onlyIf(command.is("sw") && !prints);
    }
}
