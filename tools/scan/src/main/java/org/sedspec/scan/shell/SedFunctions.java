package org.sedspec.scan.shell;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sedspec.scan.SedCommand;
import org.sedspec.scan.system.Systems;
import org.sedspec.scan.text.MappedText;
import org.sedspec.scan.text.SourceFile;
import org.sedspec.scan.text.Word;

/** The functions of a file that hand their arguments to sed, as {@code edit() { sed -E "$@"; }} does. */
final class SedFunctions {
    private static final Pattern PARAMETERS = Pattern.compile("\"?\\$\\{?([@*1])}?\"?");
    private static final Pattern MOVES_PARAMETERS = Pattern.compile("\\b(shift|set --)");
    private static final Pattern OPTION = Pattern.compile("(-[Enrsuz]*(e|[iI].*)?|--(?!file)[-\\w=.]+|\\.\\w+)?");
    private static final Pattern EXTENDED = Pattern.compile("-[nsuz]*[Er].*|--reg.*");

    private final SourceFile file;
    private final Map<String, Passage> passages = new HashMap<>();

    /** @param option what the function adds that bears on the script: -E, an unknown piece, or nothing */
    private record Passage(String option, boolean firstOnly, Systems systems) {
        Passage or(Passage other) {
            return new Passage(
                    option.equals(other.option) ? option : String.valueOf(MappedText.UNKNOWN_WORDS),
                    firstOnly || other.firstOnly,
                    systems.or(other.systems));
        }
    }

    /** What sed gets when a function is called. The function's own options are judged where they stand. */
    record Call(List<Word> arguments, Systems systems) {}

    SedFunctions(SourceFile file) {
        this.file = file;
    }

    void define(String name, String body, Collection<SedCommand> commands) {
        if (!commands.isEmpty() && !MOVES_PARAMETERS.matcher(body).find()) {
            commands.stream()
                    .flatMap(command -> passage(command).stream())
                    .reduce(Passage::or)
                    .ifPresent(passage -> passages.merge(name, passage, Passage::or));
        }
    }

    private Optional<Passage> passage(SedCommand command) {
        String option = "";
        for (Word word : command.arguments()) {
            Matcher parameters = PARAMETERS.matcher(file.text().substring(word.start(), word.end()));
            if (parameters.matches() && !word.value().isKnown()) {
                return Optional.of(new Passage(option, parameters.group(1).equals("1"), command.systems()));
            } else if (word.text().equals(String.valueOf(MappedText.UNKNOWN_WORDS))) {
                option = word.text();
            } else if (!OPTION.matcher(word.text()).matches()) {
                break;
            } else if (EXTENDED.matcher(word.text()).matches()) {
                option = "-E";
            }
        }
        return Optional.empty();
    }

    Set<String> names() {
        return passages.keySet();
    }

    Optional<Call> call(Word name, List<Word> given) {
        Passage passage = passages.get(name.text());
        if (passage == null || given.isEmpty()) {
            return Optional.empty();
        }
        List<Word> arguments = new ArrayList<>();
        if (!passage.option().isEmpty()) {
            arguments.add(name.implied(passage.option(), file));
        }
        arguments.addAll(passage.firstOnly() ? given.subList(0, 1) : given);
        return Optional.of(new Call(arguments, passage.systems()));
    }
}
