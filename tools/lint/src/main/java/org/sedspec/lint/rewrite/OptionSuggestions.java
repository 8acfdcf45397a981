package org.sedspec.lint.rewrite;

import java.util.List;
import java.util.Optional;
import org.sedspec.interpreter.options.Arguments.Given;
import org.sedspec.lint.command.ParsedScript;
import org.sedspec.lint.command.SedLine;

/** Suggestions for options. */
public final class OptionSuggestions {
    private OptionSuggestions() {}

    /** For a fault that the plainest form of the command line does not have. */
    public static Suggestion plainly(String advice) {
        return new Suggestion(advice, Optional.of(Rewrite.of(List.of())));
    }

    /** For -E and its other spellings, under a text that has no EREs. */
    public static Suggestion extended(Optional<ParsedScript> script) {
        Optional<Rewrite> basic =
                script.flatMap(RegexNotation::toBasic).map(edits -> new Rewrite(edits, List.of("-E"), List.of()));
        return new Suggestion("write BREs; or, if your seds have -E, use --profile posix-2024", basic);
    }

    /** For an option that POSIX has under no name. {@link PerFileCommand} rewrites -i and -s. */
    public static Suggestion extension(Given option, SedLine line) {
        return switch (option.name()) {
            case "-i" -> Suggestion.advise(inPlace(option, line));
            case "-s" -> Suggestion.advise("run sed once for each file");
            case "-z" ->
                Suggestion.advise("swap NUL and newline with tr before and after; or, to edit a whole file at"
                        + " once, gather it with 1h;1!H;$!d;x");
            case "-u" ->
                without("-u", "leave it out; sed may then read ahead, and its output may come later")
                        .changingBehaviour();
            case "-b" -> without("-b", "leave it out; it does nothing except on Windows and DOS");
            case "-l" -> Suggestion.advise("leave it out; POSIX has no way to choose the width of l");
            case "--sandbox" -> Suggestion.advise("POSIX has no such guard: run only scripts that you trust");
            case "--posix" -> Suggestion.advise("set POSIXLY_CORRECT=1, which other seds ignore");
            case "--follow-symlinks" -> Suggestion.advise("write the result back with cat, which follows a link");
            case "--help", "--version" -> Suggestion.advise("only some seds answer; be ready for a failure");
            default -> Suggestion.advise("leave it out");
        };
    }

    private static Suggestion without(String option, String advice) {
        return new Suggestion(advice, Optional.of(new Rewrite(List.of(), List.of(option), List.of())));
    }

    private static String inPlace(Given option, SedLine line) {
        String suffix = option.value().orElse("");
        String posix = "write to another file, and rename that";
        if (option.spelling().equals("-i") && suffix.matches("[Eenrsz]{1,3}") && !line.hasSeparateSuffix(option)) {
            return "'" + suffix + "' is taken as the suffix of a backup; if it is meant as an option, give it a word of"
                    + " its own. For POSIX, " + posix;
        }
        boolean attached = option.spelling().equals("-i") && !suffix.isEmpty() && !line.hasSeparateSuffix(option);
        return attached ? posix : posix + "; or attach a suffix, as in -i.bak, which GNU's and BSD's seds both take";
    }
}
