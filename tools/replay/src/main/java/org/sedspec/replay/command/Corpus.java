package org.sedspec.replay.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sedspec.features.BadInputException;
import org.sedspec.interpreter.dialect.Dialect;
import org.sedspec.scan.FileList;
import org.sedspec.scan.FileScanner;
import org.sedspec.scan.ScannedFile;
import org.sedspec.scan.shell.ShellParser;
import org.sedspec.scan.text.MappedText;
import org.sedspec.scan.text.Word;

/**
 * The distinct sed commands under some paths, in the order in which they were found.
 *
 * @param problems the files that could not be read, or not wholly, each with the reason
 */
public record Corpus(List<Entry> entries, List<String> problems) {
    /** Where a command stands. */
    public record Place(Path file, int line) {
        @Override
        public String toString() {
            return file + ":" + line;
        }
    }

    /** One command, and each place that has it. */
    public record Entry(Prepared command, List<Place> places) {}

    /** What is kept of a scanned file. */
    private record Found(Place place, List<String> arguments, Optional<String> input) {}

    /** Refuses a path that does not exist. */
    public static Corpus read(List<Path> paths, Dialect dialect) {
        if (!ShellParser.isPresent()) {
            throw new BadInputException(ShellParser.ABSENCE);
        }
        List<String> problems = new ArrayList<>();
        Map<Path, Path> files = new LinkedHashMap<>();
        for (Path path : paths) {
            if (!Files.exists(path)) {
                throw new BadInputException(path + ": no such file or folder");
            }
            List<Path> listed =
                    Files.isDirectory(path) ? FileList.under(path, unread -> note(unread, problems)) : List.of(path);
            listed.forEach(file -> files.putIfAbsent(file.toAbsolutePath().normalize(), file));
        }
        List<Found> found = files.values().stream()
                .flatMap(file -> FileScanner.scan(file, paths.contains(file)).stream())
                .flatMap(file -> commandsOf(file, problems).stream())
                .toList();
        return new Corpus(
                distinct(found, new Sanitizer(dialect), new NamedScripts(files.values())),
                problems.stream().sorted().toList());
    }

    /** Those that can be run. */
    public List<SafeCommand> safeCommands() {
        return entries.stream()
                .map(Entry::command)
                .filter(SafeCommand.class::isInstance)
                .map(SafeCommand.class::cast)
                .toList();
    }

    private static List<Found> commandsOf(ScannedFile file, List<String> problems) {
        note(file, problems);
        return file.commands().stream()
                .map(command -> new Found(
                        new Place(
                                file.source().path(),
                                file.source().line(command.program().start())),
                        command.arguments().stream().map(Word::text).toList(),
                        command.input().map(MappedText::text)))
                .toList();
    }

    private static void note(ScannedFile file, List<String> problems) {
        file.problem().ifPresent(problem -> problems.add(file.source().path() + ": " + problem));
    }

    private static List<Entry> distinct(List<Found> found, Sanitizer sanitizer, NamedScripts scripts) {
        Map<Object, Prepared> bySpelling = new HashMap<>();
        Map<Object, Entry> entries = new LinkedHashMap<>();
        for (Found each : found) {
            Object spelling = List.of(each.arguments(), each.input());
            // What a name after -f stands for depends on where the command is.
            Path caller = each.place().file();
            Prepared command =
                    bySpelling.computeIfAbsent(spelling, key -> sanitizer.prepare(each.arguments(), each.input()));
            if (command.equals(new Prepared.LeftOut(Omission.SCRIPT_FILE))) {
                command = sanitizer.prepare(each.arguments(), each.input(), name -> scripts.text(name, caller));
            }
            Object identity = command instanceof SafeCommand safe ? safe.identity() : spelling;
            Entry fresh = new Entry(command, new ArrayList<>());
            entries.computeIfAbsent(identity, key -> fresh).places().add(each.place());
        }
        return List.copyOf(entries.values());
    }
}
