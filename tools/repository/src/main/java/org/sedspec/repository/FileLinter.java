package org.sedspec.repository;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sedspec.lint.SkippedClauses;
import org.sedspec.lint.targets.Judgement;
import org.sedspec.lint.targets.Judgement.Coverage;
import org.sedspec.lint.targets.SedCall;
import org.sedspec.lint.targets.Target;
import org.sedspec.lint.targets.TargetFinding;
import org.sedspec.lint.targets.TargetLinter;
import org.sedspec.scan.ScannedFile;
import org.sedspec.scan.SedCommand;
import org.sedspec.scan.text.SourceFile;

/**
 * Judges each command of a file by the targets that it runs on.
 *
 * @param skipped clause ids that get no finding; a star at the end of one stands for any rest
 * @param scriptOptions the options under which files of sed's own are run
 */
record FileLinter(TargetLinter linter, List<Target> targets, List<String> skipped, List<String> scriptOptions) {
    List<JudgedCommand> judge(ScannedFile file) {
        List<JudgedCommand> all = file.commands().stream()
                .map(command -> judge(command, file.source()))
                .toList();
        Map<Integer, List<JudgedCommand>> groups = new HashMap<>();
        all.forEach(judged -> judged.command()
                .alternatives()
                .ifPresent(group ->
                        groups.computeIfAbsent(group, key -> new ArrayList<>()).add(judged)));
        return all.stream()
                .map(judged -> asOneArm(
                        judged,
                        groups.getOrDefault(judged.command().alternatives().orElse(-1), List.of(judged))))
                .toList();
    }

    /** An arm of an {@code ||} has no error on a target that takes another arm better, or as well and sooner. */
    private static JudgedCommand asOneArm(JudgedCommand judged, List<JudgedCommand> arms) {
        return judged.keeping(judged.findings().stream()
                .flatMap(finding -> finding.only(target -> counts(judged, arms, target)).stream())
                .toList());
    }

    private static boolean counts(JudgedCommand arm, List<JudgedCommand> arms, Target target) {
        JudgedCommand best = arms.stream()
                .min(Comparator.comparingLong(each -> each.effectsOn(target, true)))
                .orElseThrow();
        long refusals = arm.effectsOn(target, true);
        return arm.equals(best) || (refusals > 0 && refusals == best.effectsOn(target, true));
    }

    private JudgedCommand judge(SedCommand command, SourceFile file) {
        SedCall call = Calls.of(command, file);
        List<Target> own = targets.stream()
                .filter(target ->
                        !command.silenced() && command.systems().kinds().contains(Targets.kind(target)))
                .toList();
        if (own.isEmpty()) {
            return new JudgedCommand(command, call, own, List.of(), Coverage.NONE);
        }
        if (command.isScriptFile()) {
            call = asRun(call);
        } else if (command.indirect() && !TargetLinter.parses(call)) {
            // More likely than a script that no sed takes is one more layer of quotes.
            return new JudgedCommand(command, call, own, List.of(), Coverage.NONE);
        }
        Judgement judgement = linter.judge(call, own);
        List<TargetFinding> findings = new ArrayList<>(judgement.findings());
        SkippedClauses skips = new SkippedClauses(skipped);
        findings.removeIf(finding -> skips.covers(finding.clause()));
        findings.removeIf(
                finding -> command.isScriptFile() && finding.place().script().isEmpty());
        // A command that is meant for some system, and perhaps not for the one that it breaks on, raises no alarm.
        return command.systems().onlySome() && !findings.isEmpty()
                ? new JudgedCommand(command, call, own, List.of(), Coverage.NONE)
                : new JudgedCommand(command, call, own, findings, judgement.coverage());
    }

    /** A script file that no sed takes as it is, and that is sound under -E, is run with -E. */
    private SedCall asRun(SedCall call) {
        SedCall given = withOptions(scriptOptions, call);
        SedCall extended = withOptions(List.of("-E"), given);
        return !TargetLinter.parses(given) && TargetLinter.parses(extended) ? extended : given;
    }

    private static SedCall withOptions(List<String> options, SedCall call) {
        List<String> words = new ArrayList<>(options);
        words.addAll(call.words());
        return new SedCall(words, call.scripts(), call.inCLocale());
    }
}
