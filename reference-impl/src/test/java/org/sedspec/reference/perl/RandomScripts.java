package org.sedspec.reference.perl;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Makes psed scripts that always end, and input for them, over an alphabet so small that REs often match. */
final class RandomScripts {
    private static final String E_ACUTE = Pair.utf8("é");

    private final Random random;

    /** Half of the scripts are ASCII, and so leave the locale to the run. */
    private final String rareLetter;

    private final List<Integer> closedGroups = new ArrayList<>();
    private final List<String> labelsDue = new ArrayList<>();
    private final boolean emptyRegexes;

    /** Such REs are the ones that s2p gives to Perl's own matcher. */
    private boolean onlyCharactersRepeat;

    private int groups;
    private int labels;

    RandomScripts(long seed) {
        random = new Random(new Random(seed).nextLong());
        rareLetter = pick("c", "c", E_ACUTE, pick(E_ACUTE, "\251"));
        emptyRegexes = random.nextInt(3) == 0;
    }

    String pick(String... options) {
        return options[random.nextInt(options.length)];
    }

    String lines(int count) {
        StringBuilder text = new StringBuilder();
        for (int line = 0; line < count; line++) {
            for (int i = random.nextInt(9); i > 0; i--) {
                text.append(pick("a", "a", "a", "a", "b", "b", "b", pick(" ", "0", E_ACUTE, "\303", "\251", "\0")));
            }
            text.append('\n');
        }
        return text.toString();
    }

    /** Shows what a RE and each of its groups match in the line, and then restores the line from the hold space. */
    String probe() {
        String regex = regex();
        StringBuilder shown = new StringBuilder("<&");
        for (int group = 1; group <= Math.min(groups, 9); group++) {
            shown.append("|\\").append(group);
        }
        return "/" + regex + "/=\ns/" + regex + "/" + shown + ">/" + pick("", "g", "g", "2") + "p\ng\n";
    }

    /** Each way back, by t or D, shortens the pattern space or reads a line. */
    String script() {
        String start = pick("", "", "", "/\\n.*\\n/{\nP\nD\n}\n", ":again\ns/ab/b/\nt again\n");
        String body = commands(2 + random.nextInt(8), 2);
        StringBuilder end = new StringBuilder();
        labelsDue.forEach(label -> end.append(':').append(label).append('\n'));
        return start + body + end + pick("", "l\nx\nl\nx\n", "t\ns/$/ untested/\n", "$!N\nP\nd\n", "$!N\n$!D\n");
    }

    private String commands(int count, int depth) {
        StringBuilder commands = new StringBuilder();
        for (int i = 0; i < count; i++) {
            if (!labelsDue.isEmpty() && random.nextBoolean()) {
                commands.append(':').append(labelsDue.remove(0)).append('\n');
            }
            commands.append(command(depth)).append('\n');
        }
        return commands.toString();
    }

    private String command(int depth) {
        String one = pick("", address()) + pick("", "", "", "!");
        String two = pick(one, one, address() + "," + address() + pick("", "", "!"));
        return switch (random.nextInt(depth == 0 ? 7 : 8)) {
            case 0 -> one + pick("a\\\nafter", "i\\\nbefore", "=", "r first", "r out", "r none", pick("q", "="));
            case 1, 2 -> two + pick("d", "g", "G", "h", "H", "l", "n", "N", "N", "p", "P", "x", "c\\\nchanged");
            case 3 ->
                two
                        + pick(
                                "w out",
                                "w ./out",
                                "w other",
                                "y/ab" + rareLetter + "/" + rareLetter + "\\n" + pick("a", "\303") + "/");
            case 4 -> two + pick("b", "t") + pick("", " " + newLabel());
            case 5, 6 -> two + substitution();
            default -> two + "{\n" + commands(random.nextInt(4), depth - 1) + "}";
        };
    }

    private String newLabel() {
        labelsDue.add("l" + labels++);
        return labelsDue.get(labelsDue.size() - 1);
    }

    private String substitution() {
        String regex = regexOrEmpty();
        String group = regex.isEmpty() || groups > 0 ? "\\1" : "&";
        String replacement = pick("", "x", "&&", "[" + group + "]", "\\\n", rareLetter, group + "a");
        return "s/" + regex + "/" + replacement + "/" + pick("", "g", "2") + pick("", "", "p", "w out");
    }

    private String address() {
        return pick(Integer.toString(1 + random.nextInt(6)), pick("$", "3"), "/" + regexOrEmpty() + "/");
    }

    private String regexOrEmpty() {
        return emptyRegexes && random.nextInt(3) == 0 ? "" : regex();
    }

    private String regex() {
        groups = 0;
        onlyCharactersRepeat = random.nextBoolean();
        closedGroups.clear();
        return pick("", "", "", "^") + sequence(random.nextInt(3)) + pick("", "", "", "$");
    }

    private String sequence(int depth) {
        StringBuilder sequence = new StringBuilder();
        for (int i = 1 + random.nextInt(3); i > 0; i--) {
            String atom = atom(depth);
            sequence.append(atom);
            if (onlyCharactersRepeat && atom.startsWith("\\")) {
                continue;
            }
            sequence.append(pick("", "", "*", "*", pick("\\{0,1\\}", "\\{1,\\}", "\\{2\\}", "\\{1,2\\}", "\\{2,\\}")));
        }
        return sequence.toString();
    }

    private String atom(int depth) {
        if (depth > 0 && random.nextBoolean()) {
            int number = ++groups;
            String body = sequence(depth - 1);
            if (number <= 9) {
                closedGroups.add(number);
            }
            return "\\(" + body + "\\)";
        }
        if (!closedGroups.isEmpty() && random.nextInt(3) == 0) {
            return "\\" + closedGroups.get(random.nextInt(closedGroups.size()));
        }
        String rare = pick(rareLetter, "\\n", "\\w", "\\W", "[[:alpha:]]", "[^[:lower:] ]", "\\<", "\\>", "\\y", "\\B");
        return pick("a", "a", "b", ".", "[ab]", pick("[^a]", "[b-" + rareLetter + "]"), rare);
    }
}
