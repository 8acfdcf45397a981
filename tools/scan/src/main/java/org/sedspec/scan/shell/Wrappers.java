package org.sedspec.scan.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.sedspec.scan.system.Systems;
import org.sedspec.scan.text.MappedText;
import org.sedspec.scan.text.Word;

/** Follows a simple command through the programs that only start another, such as sudo, xargs and sh -c. */
record Wrappers(CommandFinder finder, Optional<MappedText> input) {
    private static final Set<String> STARTERS = Set.of(
            "sudo", "doas", "env", "command", "exec", "nice", "nohup", "time", "timeout", "stdbuf", "xargs", "run");

    /** These take the word sed as a name, not as a command to run. */
    private static final Pattern NAMES_PROGRAMS = Pattern.compile(
            "\\w*(echo|print|log|warn|die|error|info|debug)\\w*|git|man|which|type|hash|test|\\[|ln|cp|mv|rm|e?grep"
                    + "|apk|apt(-get)?|yum|dnf|brew|pacman|port|pkg\\w*|zypper|compdef|complete|unalias|unset");

    private static final Pattern ELSEWHERE =
            Pattern.compile("docker|podman|kubectl|ssh|adb|lxc|pct|vagrant|virt-.*|.*(container|chroot).*");
    private static final Pattern SHELL = Pattern.compile("(ba|da|a|k|mk|z)?sh|su|\\w+_(ba)?sh|[\uFDD0\uFDD1]");
    private static final Pattern TAKES_PROSE =
            Pattern.compile("(?i).*(assert|refute|usage|help|msg|message|fail|notice|whiptail|dialog).*");
    private static final Pattern SED_ARGUMENT =
            Pattern.compile("(?s)-[a-zA-Z-].*|[sy]\\p{Punct}.*|[$\\d].*[a-z=}]|/.*/ *!?[dpq=]|/.*[ \\\\;{^*].*");
    private static final Pattern C_LOCALE = Pattern.compile("LC_(ALL|CTYPE)=[\"']?(C|POSIX)[\"']?");

    static boolean setsCLocale(String assignment) {
        return C_LOCALE.matcher(assignment).matches();
    }

    void follow(List<Word> words, Setting outer) {
        String first = name(words.get(0));
        if (first.equals("command") && words.size() > 1 && words.get(1).text().matches("-p?[vV]")) {
            return;
        }
        Setting setting = outer;
        boolean certain = true;
        for (int at = 0; at < words.size(); at++) {
            Word word = words.get(at);
            List<Word> rest = words.subList(at + 1, words.size());
            Optional<SedVariables.Program> sed = finder.variables().program(word);
            if (sed.isPresent()
                    && (certain
                            || (!rest.isEmpty()
                                    && SED_ARGUMENT.matcher(rest.get(0).text()).matches()))) {
                finder.add(word, sed.get(), rest, input, setting);
                return;
            }
            Optional<SedFunctions.Call> call = certain ? finder.functions().call(word, rest) : Optional.empty();
            if (call.isPresent()) {
                SedVariables.Program program =
                        new SedVariables.Program(List.of(), call.get().systems());
                finder.add(word, program, call.get().arguments(), input, setting.asIndirect());
                return;
            }
            if (at > 0 && !TAKES_PROSE.matcher(first).matches()) {
                finder.guess(word.value(), setting);
            }
            String name = name(word);
            if (followSpecial(name, word, rest, setting, certain)
                    || (certain && NAMES_PROGRAMS.matcher(name).matches())) {
                return;
            }
            if (name.equals("busybox")) {
                setting = setting.always(Systems.BUSYBOX);
            } else if (certain && ELSEWHERE.matcher(name).matches()) {
                setting = setting.always(Systems.SOME);
                certain = false;
                guessAtInput(setting);
            } else if (setsCLocale(word.text())) {
                setting = setting.withCLocale();
            } else if (!STARTERS.contains(name)
                    && !word.text().matches("(?s)-.*|\\w+=.*|[\\d.]+[smh]?|[\uFDD0\uFDD1]+")) {
                certain &= at > 0 && words.get(at - 1).text().matches("-[ugIdJ]");
            }
        }
    }

    private void guessAtInput(Setting setting) {
        input.ifPresent(code -> finder.guess(code, setting));
    }

    /** Returns whether the word is a program that does more with its arguments than run them. */
    private boolean followSpecial(String name, Word word, List<Word> rest, Setting setting, boolean certain) {
        switch (name) {
            case "find" -> followFind(rest, setting);
            case "xargs" -> followXargs(word, rest, setting);
            case "eval", "trap" -> {
                if (rest.size() > 1 && name.equals("eval")) {
                    // The words are read a second time, which only leaves plain ones as they are.
                    follow(rest.stream().map(this::unknownUnlessPlain).toList(), setting);
                    rest.forEach(piece -> finder.guess(piece.value(), setting));
                } else if (!rest.isEmpty()) {
                    finder.scan(rest.get(0).value(), setting);
                }
            }
            default -> {
                return SHELL.matcher(name).matches() && followShell(name, rest, setting, certain);
            }
        }
        return true;
    }

    private Word unknownUnlessPlain(Word word) {
        return word.text().matches("(?s).*[\\\\'\"$ ].*")
                ? word.implied(String.valueOf(MappedText.UNKNOWN_WORDS), finder.file())
                : word;
    }

    private boolean followShell(String name, List<Word> rest, Setting setting, boolean certain) {
        for (int at = 0; at + 1 < rest.size(); at++) {
            if (rest.get(at).text().matches("-[a-z]*c[a-z]*")) {
                finder.scan(rest.get(at + 1).value(), setting);
                return name.endsWith("sh");
            }
        }
        if (name.contains("_") && rest.size() == 1) {
            finder.scan(rest.get(0).value(), setting);
        } else if (certain
                && name.endsWith("sh")
                && rest.stream().allMatch(option -> option.text().startsWith("-"))) {
            input.ifPresent(code -> finder.scan(code, setting));
        } else if (certain && name.equals("su")) {
            guessAtInput(setting);
        }
        return false;
    }

    private void followFind(List<Word> words, Setting setting) {
        int start = -1;
        for (int at = 0; at <= words.size(); at++) {
            String text = at < words.size() ? words.get(at).text() : ";";
            if (start < 0 && text.matches("-(exec|ok)(dir)?")) {
                start = at + 1;
            } else if (start >= 0 && (text.equals(";") || text.equals("+"))) {
                followWithout("{}", words.subList(start, at), setting);
                start = -1;
            }
        }
    }

    private void followXargs(Word xargs, List<Word> words, Setting setting) {
        String placeholder = "";
        int at = 0;
        while (at < words.size() && words.get(at).text().startsWith("-")) {
            String option = words.get(at++).text();
            boolean takesWord = option.matches("-[0rtpx]*[IJEaLnPsd]") && at < words.size();
            String value = takesWord ? words.get(at++).text() : option.replaceFirst("--replace=?|-[0rtpx]*.?", "");
            if (option.matches("(?s)-[0rtpx]*[IJi].*|--replace.*")) {
                placeholder = value.isEmpty() ? "{}" : value;
            }
        }
        List<Word> command = new ArrayList<>(words.subList(at, words.size()));
        if (placeholder.isEmpty()) {
            command.add(xargs.implied(String.valueOf(MappedText.UNKNOWN_WORDS), finder.file()));
        }
        followWithout(placeholder, command, setting);
    }

    private void followWithout(String placeholder, List<Word> command, Setting setting) {
        if (!command.isEmpty()) {
            List<Word> words = command.stream()
                    .map(word -> word.withValue(without(placeholder, word.value())))
                    .toList();
            new Wrappers(finder, Optional.empty()).follow(words, setting);
        }
    }

    private static MappedText without(String placeholder, MappedText text) {
        if (placeholder.isEmpty()) {
            return text;
        }
        MappedText.Builder result = text.builder();
        int from = 0;
        for (int at = text.text().indexOf(placeholder);
                at >= 0;
                at = text.text().indexOf(placeholder, from)) {
            result.copy(from, at);
            from = at + placeholder.length();
            result.add(MappedText.UNKNOWN, at, from);
        }
        result.copy(from, text.length());
        return result.build();
    }

    /** A program's name without its folder, or an expansion before it as in a Makefile's {@code $(Q)find}. */
    private static String name(Word word) {
        String name = word.text().substring(word.text().lastIndexOf('/') + 1);
        return name.length() > 1 && MappedText.isUnknown(name.charAt(0)) ? name.substring(1) : name;
    }
}
