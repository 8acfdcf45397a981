package org.sedspec.scan.shell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sedspec.scan.system.Systems;
import org.sedspec.scan.text.MappedText;
import org.sedspec.scan.text.SourceFile;
import org.sedspec.scan.text.Word;

/** Tells whether a word names sed: itself, or through a variable such as {@code $SED}. */
final class SedVariables {
    private static final Pattern PROGRAM =
            Pattern.compile("(?s)(.*[/\uFDD0\uFDD1])?(g|gnu-?)?sed(\\.exe)?|@+(\\w+_)?(SED|sed)@+");
    private static final Pattern VARIABLE = Pattern.compile("\\\\*\\$+[({]?(\\w++)(?!\\s)");
    private static final Pattern PLAIN_NAME =
            Pattern.compile("(?i)(\\w*_)?(g|gnu_?)?sed(_?(cmd|command|bin|binary|prog|path|exe))?");
    private static final Pattern NAME_WITH_OPTIONS = Pattern.compile("(?i)(\\w*_)?sed_?(i|e|r|in_?place|ext|extended)");
    private static final Pattern LOOK_UP = Pattern.compile("(which|command -v|type -[pP])\\s+g?sed\\b|:[-=]g?sed}");
    private static final Pattern FIELD = Pattern.compile("\\S+");

    private final SourceFile file;

    /** For each variable, its values by their place in the file. */
    private final Map<String, Map<Integer, List<Word>>> values = new HashMap<>();

    private boolean sedIsReplaced;

    /** @param options the words that come before the command's own */
    record Program(List<Word> options, Systems systems) {}

    SedVariables(SourceFile file) {
        this.file = file;
    }

    /** Splits a value as the shell does when it is used without quotes. */
    static List<Word> split(MappedText value) {
        return FIELD.matcher(value.text())
                .results()
                .map(field -> Word.spelled(value.slice(field.start(), field.end()), value, field.start(), field.end()))
                .toList();
    }

    void assign(String name, List<Word> words) {
        if (!words.isEmpty()
                && (PROGRAM.matcher(words.get(0).text()).matches()
                        || LOOK_UP.matcher(spelling(words.get(0))).find())) {
            values.computeIfAbsent(name, key -> new HashMap<>())
                    .put(words.get(0).start(), words);
        }
    }

    /** The file has a function or an alias named sed, or puts GNU's first on the PATH. */
    void replaceSed() {
        sedIsReplaced = true;
    }

    boolean learnedAnything() {
        return sedIsReplaced || !values.isEmpty();
    }

    Set<String> names() {
        return values.keySet();
    }

    Optional<Program> program(Word word) {
        Matcher literal = PROGRAM.matcher(word.text());
        if (literal.matches()) {
            Systems plain = sedIsReplaced ? Systems.SOME : Systems.ALL;
            return Optional.of(new Program(List.of(), literal.group(2) == null ? plain : Systems.GNU));
        }
        int last = word.value().length() - 1;
        if (last < 0 || !word.text().chars().allMatch(MappedText::isUnknown)) {
            return Optional.empty();
        }
        String spelling =
                file.text().substring(word.value().start(last), word.value().end(last));
        Matcher variable = VARIABLE.matcher(spelling);
        String name = variable.lookingAt() ? variable.group(1) : "";
        List<Word> unknownOptions = List.of(word.implied(String.valueOf(MappedText.UNKNOWN_WORDS), file));
        Map<Integer, List<Word>> assigned = values.get(name);
        if (assigned != null) {
            return Optional.of(assigned(new ArrayList<>(assigned.values()), unknownOptions));
        }
        if (PLAIN_NAME.matcher(name).matches() || LOOK_UP.matcher(spelling).find()) {
            return Optional.of(
                    new Program(List.of(), spelling.matches("(?is).*(g|gnu_?)sed.*") ? Systems.GNU : Systems.ALL));
        }
        return Optional.of(new Program(unknownOptions, Systems.ALL))
                .filter(any -> NAME_WITH_OPTIONS.matcher(name).matches());
    }

    /** A file that ever gives the variable the value gsed wants GNU's sed everywhere. */
    private Program assigned(List<List<Word>> all, List<Word> unknownOptions) {
        boolean gnu = all.stream().anyMatch(words -> spelling(words.get(0)).matches("(?s).*(g|gnu-?)sed.*"));
        List<Word> options = all.get(0).subList(1, all.get(0).size());
        boolean quoted = options.stream().anyMatch(option -> option.text().matches("(?s).*['\"\\\\].*"));
        if (quoted || (all.size() > 1 && all.stream().anyMatch(words -> words.size() > 1))) {
            options = unknownOptions;
        }
        return new Program(options, gnu ? Systems.GNU : Systems.ALL);
    }

    private String spelling(Word word) {
        return file.text().substring(word.start(), word.end());
    }
}
