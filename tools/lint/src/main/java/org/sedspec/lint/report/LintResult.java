package org.sedspec.lint.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.sedspec.features.BadInputException;
import org.sedspec.grammar.Limits;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.Position;
import org.sedspec.lint.LintFinding;
import org.sedspec.lint.Linter;
import org.sedspec.lint.RewrittenCommand;
import org.sedspec.lint.command.SedLine;
import org.sedspec.lint.command.ShellQuoting;
import org.sedspec.reports.text.English;

/**
 * What came of one command line or one script file.
 *
 * @param name the file's, or {@link SedLine#SOURCE}
 */
public record LintResult(String name, SedLine line, List<LintFinding> findings, boolean truncated, Linter linter) {
    /** None of these is a valid script, so as the first word it can only be the command's own name. */
    private static final Set<String> NAMES_OF_SED = Set.of("sed", "gsed", "/bin/sed", "/usr/bin/sed");

    public static LintResult ofCommandLine(Linter linter, List<String> words) {
        boolean named = !words.isEmpty() && NAMES_OF_SED.contains(words.get(0));
        SedLine line = linter.read(words.subList(named ? 1 : 0, words.size()));
        if (line.script().isEmpty() && !line.has("--help") && !line.has("--version")) {
            throw new BadInputException("there is no script to judge; give one as sed would get it, as in\n"
                    + "  sedspec lint -- -n 's/a/b/p' file");
        }
        Linter.Review review = linter.review(line);
        return new LintResult(SedLine.SOURCE, line, review.findings(), review.truncated(), linter);
    }

    /** The file is taken to be run with the options of its own {@code #!} line, if it has one, and with those given. */
    public static LintResult ofFile(Linter linter, String file, List<String> options) {
        String first = linter.store().read(file).lines().findFirst().orElse("");
        List<String> words = new ArrayList<>(options);
        words.addAll(interpreterOptions(file, first));
        words.add(file);
        SedLine line = linter.read(words);
        Linter.Review review = linter.review(line);
        List<LintFinding> findings = review.findings().stream()
                .map(finding -> placed(finding, file, first))
                .toList();
        return new LintResult(file, line, findings, review.truncated(), linter);
    }

    /** They end with the option that takes the file's name. */
    private static List<String> interpreterOptions(String file, String first) {
        if (!first.startsWith("#!")) {
            return List.of("-f");
        }
        List<String> words = List.of(first.strip().split("\\s+", -1));
        List<String> options =
                words.stream().dropWhile(word -> !word.endsWith("sed")).toList();
        if (options.isEmpty()) {
            throw new BadInputException(file + " is no sed script: it starts with " + first
                    + "\ngive each sed command in it after --, as in: sedspec lint -- -n 's/a/b/p'");
        }
        List<String> given = new ArrayList<>(options.subList(1, options.size()));
        if (given.isEmpty() || !given.get(given.size() - 1).matches("-[A-Za-z]*f|--file")) {
            given.add("-f");
        }
        return given;
    }

    /** A finding about an option of the {@code #!} line belongs there. */
    private static LintFinding placed(LintFinding finding, String file, String first) {
        int at = first.startsWith("#!") ? first.indexOf(" " + finding.text()) : -1;
        return finding.position().source().equals(SedLine.SOURCE) && at >= 0
                ? finding.at(new Position(file, 1, at + 2, first))
                : finding;
    }

    /** It takes several more readings of the script, so it is made only when it is asked for. */
    public Optional<RewrittenCommand> rewrite() {
        return linter.rewrite(line);
    }

    /** The command, or the content of the script file, after all rewrites. {@code notes} gets what they fall short of. */
    public String rewritten(Consumer<String> notes) {
        Optional<RewrittenCommand> rewritten = rewrite();
        long left = rewritten.map(some -> (long) some.errors()).orElse(errors());
        if (left > 0) {
            notes.accept("the rewrites leave " + English.count((int) left, "error") + "; lint the result to see where");
        }
        if (rewritten.filter(RewrittenCommand::changesBehaviour).isPresent()) {
            notes.accept("a rewrite changes what GNU sed does; check that it is what you meant");
        }
        Map<String, String> files = rewritten.map(RewrittenCommand::files).orElse(Map.of());
        if (name.equals(SedLine.SOURCE) && files.isEmpty()) {
            return rewritten.map(RewrittenCommand::shell).orElse("sed " + ShellQuoting.join(line.words())) + "\n";
        }
        if (name.equals(SedLine.SOURCE)) {
            throw new BadInputException("a script file changes too; name it before --, or use --format json");
        }
        String content = files.getOrDefault(
                name, line.script().get(line.script().size() - 1).text());
        if (content.codePoints().anyMatch(Encoding::isInvalidByte)) {
            throw new BadInputException("cannot print " + name + ", which is not UTF-8");
        }
        return content;
    }

    /** What the findings leave out, if anything, as sentences. */
    public List<String> omissions() {
        List<String> omissions = new ArrayList<>();
        if (truncated) {
            omissions.add("The lint stops counting at " + Limits.NOTES_OF_ONE_KIND_IN_FULL + " findings of one kind.");
        }
        findings.stream()
                .filter(LintFinding::isSyntaxError)
                .forEach(error -> omissions.add("The lint stops at the syntax error at " + error.position() + "."));
        return omissions;
    }

    public long errors() {
        return findings.stream().filter(LintFinding::isError).count();
    }
}
