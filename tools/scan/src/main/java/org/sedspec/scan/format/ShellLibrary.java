package org.sedspec.scan.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.sedspec.scan.shell.SedMentions;

/** Knows a file that is meant to be sourced, and so has neither a {@code #!} line nor a name that tells. */
public final class ShellLibrary {
    private static final Set<String> OTHER_KINDS =
            Set.of(("adoc bat c cc cjs cmake cpp cs css csv diff el fish go h hpp"
                            + " html ini java js json jsx kt lock log lua map md mdx mjs out patch php pl pm po pod ps1 py rb"
                            + " ronn rs rst scss spec sql svg swift tex texi tf toml ts tsv tsx txt vim vue xml yaml yml")
                    .split(" ", -1));
    private static final Pattern SHELL_SYNTAX = Pattern.compile(
            "(?m)^(\\h*(fi|esac|done)|(function\\h+[\\w:.-]+\\h*(\\(\\))?|[\\w:.-]+\\h*\\(\\))\\h*\\{)\\h*\\r?$");

    private ShellLibrary() {}

    /** Whether the rest of a file with this name and start is worth reading. */
    public static boolean mayBe(Path path, String start) {
        String name = String.valueOf(path.getFileName());
        return !start.startsWith("#!")
                && start.indexOf(0) < 0
                && !name.contains("patch")
                && !OTHER_KINDS.contains(name.substring(name.lastIndexOf('.') + 1));
    }

    /** Whether it mentions sed, and has a line that only a shell has. */
    public static boolean looksLikeOne(String text) {
        return !new SedMentions(text, List.of()).isEmpty()
                && text.indexOf(0) < 0
                && SHELL_SYNTAX.matcher(text).find();
    }
}
