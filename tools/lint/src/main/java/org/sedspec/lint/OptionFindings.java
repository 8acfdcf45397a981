package org.sedspec.lint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sedspec.grammar.diagnostic.PortabilityIssue;
import org.sedspec.interpreter.Dialects;
import org.sedspec.interpreter.options.Arguments.Fault;
import org.sedspec.interpreter.options.Arguments.Given;
import org.sedspec.interpreter.options.Arguments.Operand;
import org.sedspec.lint.command.ParsedScript;
import org.sedspec.lint.command.SedLine;
import org.sedspec.lint.command.ShellQuoting;
import org.sedspec.lint.rewrite.OptionSuggestions;
import org.sedspec.lint.rewrite.PerFileCommand;
import org.sedspec.lint.rewrite.Suggestion;
import org.sedspec.lint.rule.Rule;
import org.sedspec.portability.TargetProfile;
import org.sedspec.portability.levels.Level;
import org.sedspec.portability.levels.Ruling;
import org.sedspec.portability.posix.PosixChecks;
import org.sedspec.portability.posix.RunIssue;

/** The findings in the options and the operands. */
final class OptionFindings {
    private static final Rule.Issue SEPARATE_SUFFIX = new Rule.Issue(
            "SEPARATE_SUFFIX",
            "gnu.in-place.backup",
            "the suffix of -i is a word of its own, which GNU sed takes for the script or a file");
    private static final Rule.Issue MISSING_SUFFIX = new Rule.Issue(
            "MISSING_SUFFIX",
            "macos.in-place.suffix-required",
            "the sed of macOS takes the word after -i for the suffix of a backup");
    private static final Rule.Issue LATE_OPTION = new Rule.Issue(
            "LATE_OPTION", "option.after-operand", "the sed of macOS takes a word after an operand for a file");

    /** Command lines that the target's text defines, but that were plainly written for another sed. */
    static final List<Rule.Issue> MISTAKES = List.of(SEPARATE_SUFFIX, MISSING_SUFFIX, LATE_OPTION);

    private final TargetProfile target;
    private final SedLine line;
    private final Optional<ParsedScript> script;
    private final List<LintFinding> findings = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();

    private OptionFindings(TargetProfile target, SedLine line, Optional<ParsedScript> script) {
        this.target = target;
        this.line = line;
        this.script = script;
    }

    /** In the order of the arguments. */
    static List<LintFinding> of(TargetProfile target, SedLine line, Optional<ParsedScript> script) {
        OptionFindings all = new OptionFindings(target, line, script);
        line.options().forEach(all::option);
        line.files().forEach(all::operand);
        target.detectors()
                .checkOptions(line.invocation(), (issue, word, spelling) -> all.add(issue, word, Suggestion.NONE));
        all.findings.sort(Comparator.comparingInt(finding -> finding.position().column()));
        return all.findings;
    }

    private void option(Given option) {
        if (option.afterOperand()) {
            add(RunIssue.OPTION_AFTER_OPERAND, option.word(), OptionSuggestions.plainly("put the options first"));
        }
        if (!option.name().equals("--")) {
            spelling(option);
        }
        if (option.name().equals("-f")) {
            scriptFile(option);
        }
        if (option.name().equals("-E") && (seen.contains("-e") || seen.contains("-f"))) {
            add(RunIssue.EXTENDED_AFTER_SCRIPT, option.word(), Suggestion.advise("put it before -e and -f"));
        }
        if (!seen.add(option.name()) && !SedLine.givesScript(option) && isOwn(option.spelling())) {
            add(RunIssue.REPEATED_FLAG, option.word(), OptionSuggestions.plainly("give it once"));
        }
        if (target == TargetProfile.GNU && line.hasSeparateSuffix(option)) {
            String advice = "write -i" + option.value().orElse("") + ", as one word";
            addMistake(
                    Severity.ERROR, new Construct(SEPARATE_SUFFIX, Spellings.of(option, line)), option.word(), advice);
        }
        if (target == TargetProfile.MACOS
                && line.hasSeparateSuffix(option)
                && !option.value().orElse("").matches("[.~\\w][-.\\w]*|")) {
            addMistake(
                    Severity.WARNING,
                    new Construct(MISSING_SUFFIX, option.value().orElse("")),
                    option.word(),
                    "write -i '' for no backup, or -i.bak");
        }
    }

    private void spelling(Given option) {
        String spelling = option.spelling();
        boolean lacksExtended = target.on(RunIssue.EXTENDED_OPTION).level() != Level.SPECIFIED;
        // The command line is cut by one sed's table, to which another's options are unknown.
        boolean known = option.fault().equals(Optional.of(Fault.UNKNOWN))
                && Dialects.ALL.stream()
                        .anyMatch(dialect -> dialect.options().nameOf(spelling).isPresent());
        if (option.fault().isPresent() && !known) {
            add(RunIssue.BAD_OPTION, option, option.fault().get().message(spelling), Suggestion.NONE);
        } else if (option.name().equals("-E") && lacksExtended) {
            Suggestion suggestion = OptionSuggestions.extended(script).onlyIf(!line.hasScriptFile());
            if (spelling.equals("-E")) {
                add(RunIssue.EXTENDED_OPTION, option, RunIssue.EXTENDED_OPTION.description(), suggestion);
            } else {
                extension(option, suggestion);
            }
        } else if (!isOwn(spelling)) {
            extension(
                    option,
                    isOwn(option.name())
                            ? OptionSuggestions.plainly("write " + option.name())
                            : OptionSuggestions.extension(option, line));
        }
    }

    private void extension(Given option, Suggestion suggestion) {
        String description = option.spelling().equals("-i")
                ? "-i is an extension, and GNU's and BSD's seds disagree on its suffix"
                : option.spelling() + " is an extension";
        add(RunIssue.EXTENSION_OPTION, option, description, suggestion);
    }

    /** Whether the target's own dialect has an option of this spelling. */
    private boolean isOwn(String spelling) {
        return spelling.length() == 2
                && ScriptParse.dialect(target).options().nameOf(spelling).isPresent();
    }

    private void scriptFile(Given option) {
        String name = option.value().orElse("");
        if (name.equals("-") || PosixChecks.namesStandardStream(name)) {
            RunIssue issue = name.equals("-") ? RunIssue.DASH_SCRIPT_FILE : RunIssue.DEVICE_NAME;
            add(
                    new Construct(issue, "-f " + name),
                    target.on(issue),
                    option.word(),
                    Suggestion.advise("give the script with -e, or in a real file; the lint has not read it"));
        }
    }

    private void operand(Operand file) {
        if (file.value().equals("-")) {
            add(
                    RunIssue.DASH_OPERAND,
                    file.word(),
                    Suggestion.advise(
                            line.files().size() == 1
                                    ? "leave it out: with no file, sed reads standard input"
                                    : "let cat join the files, and pipe them to sed"));
        } else if (PosixChecks.namesStandardStream(file.value())) {
            add(RunIssue.DEVICE_NAME, file.word(), Suggestion.advise("name no file, and redirect standard input"));
        } else if (target == TargetProfile.MACOS && line.optionLikeFiles().contains(file)) {
            addMistake(Severity.ERROR, new Construct(LATE_OPTION, file.value()), file.word(), "put the options first");
        } else if (line.optionLikeFiles().contains(file)) {
            add(RunIssue.OPERAND_LIKE_OPTION, file.word(), Suggestion.advise("write ./" + file.value()));
        }
    }

    private void addMistake(Severity severity, Construct mistake, int word, String advice) {
        Ruling ruling = new Ruling(
                Level.MISREAD, mistake.issue().clause(), mistake.issue().description(), false);
        findings.add(new LintFinding(
                severity,
                mistake,
                ruling,
                line.position(word),
                ShellQuoting.word(line.words().get(word)),
                Suggestion.advise(advice),
                Optional.empty()));
    }

    private void add(PortabilityIssue issue, int word, Suggestion suggestion) {
        add(new Construct(issue, line.words().get(word)), target.on(issue), word, suggestion);
    }

    private void add(RunIssue issue, Given option, String description, Suggestion suggestion) {
        Construct construct = new Construct(issue, Spellings.of(option, line));
        Ruling ruling = target.on(issue).describedAs(description);
        boolean byShell = issue == RunIssue.EXTENSION_OPTION && PerFileCommand.OPTIONS.contains(option.name());
        add(
                construct,
                ruling,
                option.word(),
                suggestion,
                byShell ? script.flatMap(PerFileCommand::shell) : preview(suggestion));
    }

    private void add(Construct construct, Ruling ruling, int word, Suggestion suggestion) {
        add(construct, ruling, word, suggestion, preview(suggestion));
    }

    private void add(Construct construct, Ruling ruling, int word, Suggestion suggestion, Optional<String> preview) {
        if (ruling.level() != Level.SPECIFIED) {
            String text = ShellQuoting.word(line.words().get(word));
            findings.add(new LintFinding(
                    Severity.of(ruling), construct, ruling, line.position(word), text, suggestion, preview));
        }
    }

    private Optional<String> preview(Suggestion suggestion) {
        return suggestion
                .rewrite()
                .flatMap(rewrite -> script.map(
                        parsed -> rewrite.applyTo(line, parsed.text()).shell()));
    }
}
