package org.sedspec.lint.rewrite;

import java.util.List;
import java.util.Optional;
import org.sedspec.interpreter.options.Arguments.Given;
import org.sedspec.lint.command.ScriptMap;

/** Remedies for options. */
public final class OptionRemedies {
    private OptionRemedies() {}

    /** For a fault that the plainest form of the command line does not have. */
    public static Remedy plainly(String advice) {
        return new Remedy(advice, Optional.of(Rewrite.of(List.of())));
    }

    /** For -E and its other spellings, under a text that has no EREs. */
    public static Remedy extended(Optional<ScriptMap> script) {
        Optional<Rewrite> basic =
                script.flatMap(RegexNotation::toBasic).map(splices -> new Rewrite(splices, List.of("-E"), List.of()));
        return new Remedy("write BREs; or, if your seds have -E as most do, use --profile posix-2024", basic);
    }

    /** For an option that POSIX has under no name. {@link FileByFile} rewrites -i and -s. */
    public static Remedy extension(Given option) {
        return switch (option.name()) {
            case "-i" -> Remedy.advise("write to another file, and rename that");
            case "-s" -> Remedy.advise("run sed once for each file");
            case "-z" ->
                Remedy.advise("swap NUL and newline with tr before and after; or, to edit a whole file at"
                        + " once, gather it with 1h;1!H;$!d;x");
            case "-u", "-b" ->
                new Remedy(
                        "leave it out; it changes only how the bytes are moved",
                        Optional.of(new Rewrite(List.of(), List.of(option.name()), List.of())));
            case "--posix" -> Remedy.advise("set POSIXLY_CORRECT=1, which other seds ignore");
            case "--follow-symlinks" -> Remedy.advise("write the result back with cat, which follows a link");
            case "--help", "--version" -> Remedy.advise("only some seds answer; be ready for a failure");
            default -> Remedy.advise("leave it out");
        };
    }
}
