package org.sedspec.scan.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sedspec.scan.shell.CommandFinder;
import org.sedspec.scan.system.Condition;
import org.sedspec.scan.system.Systems;
import org.sedspec.scan.text.MappedText;
import org.sedspec.scan.text.Quote;
import org.sedspec.scan.text.SourceFile;

/** Finds the shell code of a Makefile: recipes, {@code $(shell ...)}, {@code !=} and the values of variables. */
final class Makefile {
    private static final Pattern CONDITIONAL =
            Pattern.compile("\\s*(else\\s+)?(ifn?eq|ifn?def|else|endif|if)\\b(.*)", Pattern.DOTALL);
    private static final Pattern ASSIGNMENT =
            Pattern.compile("\\s*(?:(?:export|override)\\s+)*([^\\s:=#?+!]+)\\s*(:{0,3}|[?+!])=\\s*");
    private static final Pattern AUTOMAKE_CONDITIONS = Pattern.compile("(@\\w+_(TRUE|FALSE)@)+(?=\t)");
    private static final Pattern CALL = Pattern.compile("(shell|foreach|if)\\s");
    private static final Pattern CARRIAGE_RETURN = Pattern.compile("\\r(?=\\n)");

    private final MappedText whole;
    private final String text;
    private final CommandFinder finder;
    private final Deque<Branch> branches = new ArrayDeque<>();
    private boolean inRule;
    private boolean inDefine;

    /** The systems that take this branch of a conditional, and those that are left for the next. */
    private record Branch(Systems taken, Systems left) {}

    Makefile(SourceFile file, CommandFinder finder) {
        whole = file.text().contains("\r\n")
                ? ShellScript.without(CARRIAGE_RETURN, MappedText.of(file))
                : MappedText.of(file);
        text = whole.text();
        this.finder = finder;
    }

    void read() {
        boolean oneShell = text.contains(".ONESHELL:");
        int start = 0;
        while (start < text.length()) {
            int end = endOfLine(start);
            Matcher automake = AUTOMAKE_CONDITIONS.matcher(text).region(start, end);
            start = text.charAt(start) == '@' && automake.lookingAt() ? automake.end() : start;
            if (inRule && !inDefine && text.charAt(start) == '\t') {
                while (oneShell && text.startsWith("\n\t", end)) {
                    end = endOfLine(end + 1);
                }
                finder.fragment(expand(afterPrefixes(start, end), end, Quote.MAKE_RECIPE), systems());
            } else {
                readLine(start, end);
            }
            start = end + 1;
        }
    }

    private int endOfLine(int start) {
        int at = start;
        while (at < text.length() && text.charAt(at) != '\n') {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return Math.min(at, text.length());
    }

    private int afterPrefixes(int start, int end) {
        int at = start;
        while (at < end && "@-+ \t".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }

    private void readLine(int start, int end) {
        String line = text.substring(start, end).strip();
        Matcher conditional = CONDITIONAL.matcher(line);
        Matcher assignment = ASSIGNMENT.matcher(text).region(start, end);
        if (line.isEmpty() || line.startsWith("#")) {
            return;
        }
        if (inDefine || line.matches("((export|override)\\s+)*define\\s.*")) {
            finder.fragment(expand(afterPrefixes(start, end), end, Quote.MAKE_VARIABLE), systems());
            inDefine = !line.startsWith("endef");
        } else if (assignment.lookingAt()) {
            inRule = false;
            MappedText value = expand(assignment.end(), end, Quote.MAKE_VARIABLE);
            boolean command = assignment.group(2).equals("!");
            // A value that starts with sed is judged where it is used, unless it is a whole command with quotes.
            if (command
                    || !finder.variable(assignment.group(1), value)
                    || value.text().matches("(?s).*('[^']+'|\"[^\"]+\").*")) {
                finder.fragment(value, systems());
            }
        } else {
            MappedText expanded = expand(start, end, Quote.MAKE_VARIABLE);
            if (conditional.matches()) {
                branch(conditional.group(1) != null, conditional.group(2), conditional.group(3));
            } else if (expanded.text().contains(":")) {
                inRule = true;
                int semicolon = expanded.text().indexOf(';');
                if (semicolon >= 0) {
                    int recipe = start;
                    while (whole.start(recipe) < expanded.start(semicolon)) {
                        recipe++;
                    }
                    finder.fragment(expand(afterPrefixes(recipe + 1, end), end, Quote.MAKE_RECIPE), systems());
                }
            }
        }
    }

    private void branch(boolean chained, String keyword, String test) {
        Systems before = systems();
        if ((chained || keyword.startsWith("e")) && !branches.isEmpty()) {
            before = branches.pop().left();
        }
        if (!keyword.equals("endif")) {
            Condition condition = Condition.naming(test);
            // Comparing with nothing, as in ifeq (,$(findstring Darwin,$(OS))), asks for the opposite.
            boolean negated =
                    keyword.startsWith("ifn") != test.matches("(?s)\\s*(\\(\\s*,.*|.*,\\s*(0|no|false)?\\))\\s*");
            condition = negated ? condition.not() : condition;
            branches.push(new Branch(before.and(condition.ifTrue()), before.and(condition.ifFalse())));
        }
    }

    private Systems systems() {
        return branches.isEmpty() ? Systems.ALL : branches.getFirst().taken();
    }

    /** What the shell gets. A recipe keeps its continued lines; elsewhere they are joined, and # starts a comment. */
    private MappedText expand(int from, int to, Quote quote) {
        return expand(from, to, quote, quote == Quote.MAKE_RECIPE, quote == Quote.MAKE_VARIABLE && !inDefine);
    }

    private MappedText expand(int from, int to, Quote quote, boolean keepsLines, boolean hasComments) {
        MappedText.Builder code = whole.builder().in(quote);
        int at = from;
        while (at < to && !(hasComments && text.charAt(at) == '#')) {
            int end = at + 1;
            if (text.charAt(at) == '$' && end < to) {
                end = endOfReference(at, to);
                code.add(text.charAt(at + 1) == '$' ? '$' : MappedText.UNKNOWN, at, end);
                readFunction(at + 2, end - 1, quote);
            } else if (keepsLines && text.startsWith("\n\t", at)) {
                code.copy(at, end++);
            } else if (!keepsLines && text.startsWith("\\\n", at)) {
                end++;
                while (end < to && Character.isWhitespace(text.charAt(end))) {
                    end++;
                }
                code.add(' ', at, end);
            } else if (quote == Quote.MAKE_VARIABLE && text.startsWith("\\#", at)) {
                code.add('#', at, ++end);
            } else {
                code.copy(at, end);
            }
            at = end;
        }
        return code.build();
    }

    private int endOfReference(int dollar, int limit) {
        char open = text.charAt(dollar + 1);
        if (open != '(' && open != '{') {
            return dollar + 2;
        }
        int depth = 0;
        for (int at = dollar + 1; at < limit; at++) {
            depth += text.charAt(at) == open ? 1 : text.charAt(at) == (open == '(' ? ')' : '}') ? -1 : 0;
            if (depth == 0) {
                return at + 1;
            }
        }
        return limit;
    }

    private void readFunction(int from, int to, Quote quote) {
        if (from >= to) {
            return;
        }
        Matcher call = CALL.matcher(text).region(from, to);
        boolean known = call.lookingAt();
        MappedText arguments = expand(known ? call.end() : from, to, quote, false, false);
        if (known) {
            int skipped = switch (call.group(1)) {
                case "foreach" -> 2;
                case "if" -> 1;
                default -> 0;
            };
            int start = 0;
            for (int i = 0; i < skipped; i++) {
                start = arguments.text().indexOf(',', start) + 1;
            }
            if (skipped == 0 || quote == Quote.MAKE_RECIPE) {
                int comma = skipped == 1 ? arguments.text().indexOf(',', start) : -1;
                finder.fragment(
                        arguments.slice(start, comma < 0 ? arguments.length() : comma),
                        skipped == 1 ? systems().some() : systems());
            }
        }
    }
}
