package org.sedspec.repository;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sedspec.lint.targets.Judgement.Coverage;
import org.sedspec.lint.targets.Target;
import org.sedspec.scan.text.SourceFile;

/** What came of all the files. */
public final class Report {
    private final List<Target> targets;
    private final List<Finding> findings = new ArrayList<>();
    private final List<Notice> notices = new ArrayList<>();
    private final Map<Coverage, Integer> coverage = new EnumMap<>(Coverage.class);
    private int files;
    private int leftOut;
    private int fixed;

    /** Why a file, or a part of it, was not judged. */
    record Notice(String file, String problem) {
        String line() {
            return file + ": note: " + problem;
        }
    }

    Report(List<Target> targets) {
        this.targets = targets;
    }

    void add(SourceFile source, List<JudgedCommand> commands) {
        files += commands.isEmpty() ? 0 : 1;
        // An option in a variable is found again at each use.
        Set<List<Object>> said = new HashSet<>();
        for (JudgedCommand judged : commands) {
            if (judged.targets().isEmpty()) {
                leftOut++;
            } else {
                coverage.merge(judged.coverage(), 1, Integer::sum);
            }
            judged.findings().stream()
                    .map(finding -> Finding.of(source, judged, finding))
                    .filter(finding -> said.add(List.of(
                            finding.line(), finding.column(), finding.what().message())))
                    .forEach(findings::add);
        }
    }

    void add(Notice notice) {
        notices.add(notice);
    }

    void addFixed(int commands) {
        fixed += commands;
    }

    public boolean hasErrors() {
        return !findings.isEmpty();
    }

    /** The silent differences first, since nobody would notice them otherwise. */
    List<Finding> findings() {
        return findings.stream()
                .sorted(Comparator.comparing(
                                (Finding finding) -> !finding.what().isSilent())
                        .thenComparing(Finding::file)
                        .thenComparingInt(Finding::line)
                        .thenComparingInt(Finding::column))
                .toList();
    }

    List<Notice> notices() {
        return notices;
    }

    List<Target> targets() {
        return targets;
    }

    int files() {
        return files;
    }

    int commands() {
        return coverage.values().stream().reduce(leftOut, Integer::sum);
    }

    int commands(Coverage how) {
        return coverage.getOrDefault(how, 0);
    }

    /** The commands that are silenced, or written for no target. */
    int leftOut() {
        return leftOut;
    }

    int fixed() {
        return fixed;
    }
}
