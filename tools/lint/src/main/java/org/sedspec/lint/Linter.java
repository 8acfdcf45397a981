package org.sedspec.lint;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sedspec.grammar.diagnostic.PortabilityIssue;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.lint.command.JoinedScript;
import org.sedspec.lint.command.ScriptMap;
import org.sedspec.lint.command.SedLine;
import org.sedspec.lint.rewrite.FileByFile;
import org.sedspec.lint.rewrite.Rewrite;
import org.sedspec.portability.TargetProfile;
import org.sedspec.portability.levels.Ruling;
import org.sedspec.portability.posix.RunIssue;

/**
 * Judges sed command lines by one standard, and runs nothing. Arguments and scripts are text as {@link
 * org.sedspec.grammar.source.Encoding#UTF_8} decodes it.
 *
 * @param skipped clause ids that get no finding; a star at the end of one stands for any rest
 */
public record Linter(TargetProfile standard, List<String> skipped, ScriptStore store) {
    /** One rewrite can bring another finding about, or stand in its way, but only a few deep. */
    private static final int MOST_ROUNDS = 12;

    private record Review(SedLine line, JoinedScript text, Optional<ScriptMap> map, List<LintFinding> findings) {}

    /** Cuts the arguments that follow {@code sed}, and reads the script files that they name. */
    public SedLine read(List<String> words) {
        return new SedLineReader(standard, store).read(words);
    }

    /** Those about the options and operands, and then those about the script. */
    public List<LintFinding> findings(SedLine line) {
        return review(line).findings();
    }

    /** Whether a finding can have a clause that the pattern matches. */
    public static boolean canSkip(String pattern) {
        List<PortabilityIssue> issues = new ArrayList<>(List.of(ScriptIssue.values()));
        issues.addAll(List.of(RunIssue.values()));
        return Stream.of(TargetProfile.values())
                .flatMap(target -> Stream.concat(issues.stream(), target.detectors().issues().stream())
                        .map(target::on))
                .map(Ruling::clause)
                .anyMatch(clause -> Skips.matches(pattern, clause));
    }

    private Review review(SedLine line) {
        JoinedScript text = new JoinedScript(line.script());
        ScriptReading reading = ScriptReading.of(line, text, standard);
        List<LintFinding> findings = new ArrayList<>(OptionFindings.of(standard, line, reading.map()));
        findings.addAll(new ScriptFindings(standard, line, text).of(reading));
        findings.removeIf(new Skips(skipped).and(text.text())::silences);
        return new Review(line, text, reading.map(), List.copyOf(findings));
    }

    /** The command line after every rewrite, if it has any. */
    public Optional<Portable> portable(SedLine line) {
        Review review = review(line);
        if (review.findings().stream().allMatch(finding -> finding.preview().isEmpty())) {
            return Optional.empty();
        }
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<Rewrite> rewrites = review.findings().stream()
                    .flatMap(finding -> finding.remedy().rewrite().stream())
                    .toList();
            if (!rewrites.isEmpty()) {
                review = review(reread(Rewrite.merge(rewrites).applyTo(review.line(), review.text())));
            }
        }
        boolean wanted = review.findings().stream().anyMatch(finding -> finding.kind() == RunIssue.EXTENSION_OPTION);
        Optional<String> byFile = review.map().filter(map -> wanted).flatMap(FileByFile::shell);
        SedLine last =
                byFile.isEmpty() ? review.line() : reread(review.line().withOptions(FileByFile.OPTIONS, List.of()));
        Map<String, String> changed = files(last);
        changed.entrySet().removeAll(files(line).entrySet());
        int errors = (int) findings(last).stream().filter(LintFinding::isError).count();
        return Optional.of(new Portable(byFile.orElse(last.shell()), last.plainWords(), changed, errors));
    }

    /** The command line as it reads in its plainest form. */
    private SedLine reread(SedLine line) {
        return new SedLineReader(standard, ScriptStore.of(files(line))).read(line.plainWords());
    }

    private static Map<String, String> files(SedLine line) {
        Map<String, String> files = new LinkedHashMap<>();
        line.script().stream()
                .filter(piece -> piece.kind() == ScriptSource.Kind.FILE)
                .forEach(piece -> files.putIfAbsent(piece.file(), piece.text()));
        return files;
    }
}
