package org.sedspec.lint;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sedspec.grammar.Limits;
import org.sedspec.grammar.diagnostic.PortabilityIssue;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.lint.command.ParsedScript;
import org.sedspec.lint.command.SedLine;
import org.sedspec.lint.rewrite.PerFileCommand;
import org.sedspec.lint.rewrite.Rewrite;
import org.sedspec.lint.rule.Rules;
import org.sedspec.portability.TargetProfile;
import org.sedspec.portability.levels.Ruling;
import org.sedspec.portability.posix.RunIssue;

/**
 * Judges sed command lines by one target, and runs nothing. Arguments and scripts are text as {@link
 * org.sedspec.grammar.source.Encoding#UTF_8} decodes it.
 *
 * @param skipped clause ids that get no finding; a star at the end of one stands for any rest
 */
public record Linter(TargetProfile target, List<String> skipped, ScriptFiles store) {
    /** One rewrite can bring another finding about, or stand in its way, but only a few deep. */
    private static final int MOST_ROUNDS = 12;

    /**
     * What the lint found in one command line.
     *
     * @param findings those about the options and operands, and then those about the script
     * @param truncated whether there are more of some kind than the grammar keeps notes of
     */
    public record Review(SedLine line, Optional<ParsedScript> script, List<LintFinding> findings, boolean truncated) {
        public int errors() {
            return (int) findings.stream().filter(LintFinding::isError).count();
        }
    }

    /** Cuts the arguments that follow {@code sed}, and reads the script files that they name. */
    public SedLine read(List<String> words) {
        return new SedLineReader(target, store).read(words);
    }

    public List<LintFinding> findings(SedLine line) {
        return review(line).findings();
    }

    /** Whether a finding can have a clause that the pattern matches. */
    public static boolean canSkip(String pattern) {
        List<PortabilityIssue> issues = new ArrayList<>(List.of(ScriptIssue.values()));
        issues.addAll(List.of(RunIssue.values()));
        Rules.ALL.forEach(rule -> issues.add(rule.issue()));
        issues.addAll(OptionFindings.MISTAKES);
        return Stream.of(TargetProfile.values())
                .flatMap(target -> Stream.concat(issues.stream(), target.detectors().issues().stream())
                        .map(target::on))
                .map(Ruling::clause)
                .anyMatch(clause -> SkippedClauses.matches(pattern, clause));
    }

    public Review review(SedLine line) {
        ScriptParse parse = ScriptParse.of(line, target);
        List<LintFinding> findings = new ArrayList<>(OptionFindings.of(target, line, parse.script()));
        findings.addAll(ScriptFindings.of(target, line, parse));
        findings.removeIf(new SkippedClauses(skipped).and(parse.result().outline())::silences);
        return new Review(line, parse.script(), List.copyOf(findings), parse.isTruncated(target));
    }

    /** The command line after every rewrite, if it has any. */
    public Optional<RewrittenCommand> rewrite(SedLine line) {
        Review review = review(line);
        if (review.findings().stream().allMatch(finding -> finding.preview().isEmpty())) {
            return Optional.empty();
        }
        boolean changesBehaviour = false;
        int rounds = 0;
        while (rounds < MOST_ROUNDS && review.script().isPresent()) {
            List<Rewrite> rewrites = review.findings().stream()
                    .flatMap(finding -> finding.suggestion().rewrite().stream())
                    .toList();
            if (rewrites.isEmpty()) {
                break;
            }
            Rewrite merged = Rewrite.merge(rewrites);
            changesBehaviour |= merged.changesBehaviour();
            // A round that has no room for all the findings does not count, so that the rewrite is whole.
            rounds += review.truncated() && merged.edits().size() > Limits.NOTES_OF_ONE_KIND ? 0 : 1;
            review = review(
                    reread(merged.applyTo(review.line(), review.script().get().text())));
        }
        boolean wanted = review.findings().stream().anyMatch(finding -> finding.issue() == RunIssue.EXTENSION_OPTION);
        Optional<String> byFile = review.script().filter(script -> wanted).flatMap(PerFileCommand::shell);
        if (byFile.isPresent()) {
            review = review(reread(review.line().withOptions(PerFileCommand.OPTIONS, List.of())));
        }
        SedLine last = review.line();
        Map<String, String> changed = files(last);
        changed.entrySet().removeAll(files(line).entrySet());
        return Optional.of(new RewrittenCommand(
                byFile.orElse(last.shell()), last.plainWords(), changed, review.errors(), changesBehaviour));
    }

    /** The command line as it reads in its plainest form. */
    private SedLine reread(SedLine line) {
        return new SedLineReader(target, ScriptFiles.of(files(line))).read(line.plainWords());
    }

    private static Map<String, String> files(SedLine line) {
        Map<String, String> files = new LinkedHashMap<>();
        line.script().stream()
                .filter(piece -> piece.kind() == ScriptSource.Kind.FILE)
                .forEach(piece -> files.putIfAbsent(piece.file(), piece.text()));
        return files;
    }
}
