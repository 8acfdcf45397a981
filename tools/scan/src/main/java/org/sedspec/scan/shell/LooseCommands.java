package org.sedspec.scan.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sedspec.scan.text.MappedText;

/** Picks single sed commands out of text that cannot be parsed whole, such as zsh's own syntax or Autoconf's macros. */
final class LooseCommands {
    private static final Pattern START = Pattern.compile(
            "(?m)(?:^|[|(;&`\\[]|\\b(?:then|do|else|if) )\\h*(?:command )?((?:LC_ALL=C )?(?:g?sed|\\$SED|\\$\\{SED})\\h)");
    private static final Pattern COMMENT = Pattern.compile("\\s*(#|dnl )");

    private LooseCommands() {}

    static List<MappedText> in(MappedText code) {
        String text = code.text();
        List<MappedText> commands = new ArrayList<>();
        for (Matcher sed = START.matcher(text); sed.find(); ) {
            int start = sed.start(1);
            String before = text.substring(text.lastIndexOf('\n', start) + 1, start);
            if (!hasOdd(before, '\'') && !COMMENT.matcher(before).lookingAt()) {
                int end = end(text, start);
                commands.add(hasOdd(before, '`') ? Words.backticks(start, end, code, false) : code.slice(start, end));
            }
        }
        return commands;
    }

    private static boolean hasOdd(String text, char mark) {
        return text.chars().filter(c -> c == mark).count() % 2 == 1;
    }

    /** A command ends with its line, or where something closes that was opened before it. */
    private static int end(String text, int start) {
        char quote = ' ';
        int depth = 0;
        for (int at = start; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\\' && quote != '\'') {
                at++;
            } else if (quote != ' ') {
                quote = c == quote ? ' ' : quote;
            } else if (c == '\'' || c == '"') {
                quote = c;
            } else {
                depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
                if (depth < 0 || "\n`|;".indexOf(c) >= 0) {
                    return at;
                }
            }
        }
        return text.length();
    }

    /** How many of its brackets m4 takes away depends on the macros round a command, so all in brackets is unknown. */
    static MappedText afterM4(MappedText command) {
        MappedText.Builder known = command.builder();
        int depth = 0;
        int opened = 0;
        for (int at = 0; at < command.length(); at++) {
            char c = command.charAt(at);
            boolean parameter = c == '$' && at + 1 < command.length() && Character.isDigit(command.charAt(at + 1));
            if (c == '[') {
                opened = depth++ == 0 ? at : opened;
            } else if (c == ']' && depth > 0 && --depth == 0) {
                known.add(MappedText.UNKNOWN, opened, at + 1);
            } else if (depth == 0 && parameter) {
                known.add(MappedText.UNKNOWN, at, ++at + 1);
            } else if (depth == 0) {
                known.copy(at, at + 1);
            }
        }
        return known.build();
    }
}
