package org.sedspec.lint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sedspec.interpreter.options.Arguments.Given;
import org.sedspec.interpreter.options.Arguments.Operand;
import org.sedspec.lint.command.ScriptMap;
import org.sedspec.lint.command.SedLine;
import org.sedspec.lint.command.ShellSpelling;
import org.sedspec.lint.rewrite.FileByFile;
import org.sedspec.lint.rewrite.OptionRemedies;
import org.sedspec.lint.rewrite.Remedy;
import org.sedspec.portability.TargetProfile;
import org.sedspec.portability.levels.Level;
import org.sedspec.portability.levels.Ruling;
import org.sedspec.portability.posix.PosixChecks;
import org.sedspec.portability.posix.RunIssue;

/** Weighs the options and the operands. */
final class OptionFindings {
    private final TargetProfile standard;
    private final SedLine line;
    private final Optional<ScriptMap> script;
    private final List<LintFinding> findings = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();

    private OptionFindings(TargetProfile standard, SedLine line, Optional<ScriptMap> script) {
        this.standard = standard;
        this.line = line;
        this.script = script;
    }

    /** In the order of the arguments. */
    static List<LintFinding> of(TargetProfile standard, SedLine line, Optional<ScriptMap> script) {
        OptionFindings judge = new OptionFindings(standard, line, script);
        line.options().forEach(judge::option);
        line.files().forEach(judge::operand);
        standard.detectors()
                .checkOptions(
                        line.invocation(),
                        (issue, word, spelling) -> judge.add((Enum<?>) issue, standard.on(issue), word, Remedy.NONE));
        judge.findings.sort(
                Comparator.comparingInt(finding -> finding.position().column()));
        return judge.findings;
    }

    private void option(Given option) {
        if (option.afterOperand()) {
            add(RunIssue.OPTION_AFTER_OPERAND, option.word(), OptionRemedies.plainly("put the options first"));
        }
        if (!option.name().equals("--")) {
            spelling(option);
        }
        if (option.name().equals("-f")) {
            scriptFile(option);
        }
        if (option.name().equals("-E") && (seen.contains("-e") || seen.contains("-f"))) {
            add(RunIssue.EXTENDED_AFTER_SCRIPT, option.word(), Remedy.advise("put it before -e and -f"));
        }
        if (!seen.add(option.name()) && !SedLine.givesScript(option) && isOwn(option.spelling())) {
            add(RunIssue.REPEATED_FLAG, option.word(), OptionRemedies.plainly("give it once"));
        }
    }

    private void spelling(Given option) {
        String spelling = option.spelling();
        boolean lacksExtended = standard.on(RunIssue.EXTENDED_OPTION).level() != Level.SPECIFIED;
        if (option.fault().isPresent() && !(isOwn(spelling) && !SedLine.givesScript(option))) {
            add(RunIssue.BAD_OPTION, option.word(), option.fault().get().message(option.spelling()), Remedy.NONE);
        } else if (option.name().equals("-E") && lacksExtended) {
            Remedy remedy = OptionRemedies.extended(script).onlyIf(!line.hasScriptFile());
            if (spelling.equals("-E")) {
                add(RunIssue.EXTENDED_OPTION, option.word(), remedy);
            } else {
                extension(option, remedy);
            }
        } else if (!isOwn(spelling)) {
            extension(
                    option,
                    isOwn(option.name())
                            ? OptionRemedies.plainly("write " + option.name())
                            : OptionRemedies.extension(option));
        }
    }

    private void extension(Given option, Remedy remedy) {
        String description = option.name().equals("-i")
                ? "-i is an extension, and GNU's and BSD's seds disagree on its suffix"
                : option.spelling() + " is an extension";
        add(RunIssue.EXTENSION_OPTION, option.word(), description, remedy)
                .filter(finding -> FileByFile.OPTIONS.contains(option.name()))
                .ifPresent(finding ->
                        findings.set(findings.size() - 1, finding.showing(script.flatMap(FileByFile::shell))));
    }

    /** Whether the standard's own dialect has an option of this spelling. */
    private boolean isOwn(String spelling) {
        return spelling.length() == 2
                && ScriptReading.dialect(standard).options().nameOf(spelling).isPresent();
    }

    private void scriptFile(Given option) {
        String name = option.value().orElse("");
        if (name.equals("-") || PosixChecks.namesStandardStream(name)) {
            add(
                    name.equals("-") ? RunIssue.DASH_SCRIPT_FILE : RunIssue.DEVICE_NAME,
                    option.word(),
                    Remedy.advise("give the script with -e, or in a real file; the lint has not read it"));
        }
    }

    private void operand(Operand file) {
        if (file.value().equals("-")) {
            add(RunIssue.DASH_OPERAND, file.word(), Remedy.advise("name no file, and join several with cat"));
        } else if (PosixChecks.namesStandardStream(file.value())) {
            add(RunIssue.DEVICE_NAME, file.word(), Remedy.advise("name no file, and redirect standard input"));
        } else if (line.misread().contains(file)) {
            add(RunIssue.OPERAND_LIKE_OPTION, file.word(), Remedy.advise("write ./" + file.value()));
        }
    }

    private void add(RunIssue issue, int word, Remedy remedy) {
        add(issue, word, standard.on(issue).description(), remedy);
    }

    private Optional<LintFinding> add(RunIssue issue, int word, String description, Remedy remedy) {
        return add(issue, standard.on(issue).describedAs(description), word, remedy);
    }

    private Optional<LintFinding> add(Enum<?> kind, Ruling ruling, int word, Remedy remedy) {
        if (ruling.level() == Level.SPECIFIED) {
            return Optional.empty();
        }
        LintFinding finding = new LintFinding(
                Severity.of(ruling),
                kind,
                ruling,
                line.position(word),
                ShellSpelling.word(line.words().get(word)),
                remedy,
                remedy.rewrite()
                        .flatMap(rewrite -> script.map(
                                map -> rewrite.applyTo(line, map.text()).shell())));
        findings.add(finding);
        return Optional.of(finding);
    }
}
