package org.sedspec.repository;

import java.util.List;
import org.sedspec.lint.targets.Judgement.Coverage;
import org.sedspec.lint.targets.SedCall;
import org.sedspec.lint.targets.Target;
import org.sedspec.lint.targets.TargetFinding;
import org.sedspec.scan.SedCommand;

/** @param targets those that the command runs on; none if it is silenced, or written for other systems */
record JudgedCommand(
        SedCommand command, SedCall call, List<Target> targets, List<TargetFinding> findings, Coverage coverage) {
    JudgedCommand keeping(List<TargetFinding> fewer) {
        return new JudgedCommand(command, call, targets, fewer, coverage);
    }

    long effectsOn(Target target, boolean refused) {
        return findings.stream()
                .flatMap(finding -> finding.effects().stream())
                .filter(effect -> effect.target().equals(target) && effect.refused() == refused)
                .count();
    }
}
