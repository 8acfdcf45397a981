package org.sedspec.scan.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sedspec.scan.shell.CommandFinder;
import org.sedspec.scan.system.Systems;
import org.sedspec.scan.text.MappedText;
import org.sedspec.scan.text.SourceFile;

/** Reads a file that is all shell code. */
final class ShellScript {
    /** Without the head of a Bats test, its body is a group of commands. */
    private static final Pattern NOT_FOR_THE_SHELL =
            Pattern.compile("(?m)^\\h*@test .*(?=\\{\\h*$)|\\r(?=\\n)|\\A\uFEFF");

    private ShellScript() {}

    static void read(SourceFile file, CommandFinder finder) {
        MappedText whole = MappedText.of(file);
        String text = file.text();
        boolean plain = !text.contains("@test ") && !text.contains("\r\n") && !text.startsWith("\uFEFF");
        finder.script(plain ? whole : without(NOT_FOR_THE_SHELL, whole), Systems.ALL);
    }

    static MappedText without(Pattern unwanted, MappedText text) {
        MappedText.Builder kept = text.builder();
        int from = 0;
        for (Matcher match = unwanted.matcher(text.text()); match.find(); from = match.end()) {
            kept.copy(from, match.start());
        }
        kept.copy(from, text.length());
        return kept.build();
    }
}
