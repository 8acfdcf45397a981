package org.sedspec.playground;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sedspec.lint.targets.EvidenceTable;
import org.sedspec.lint.targets.Judgement;
import org.sedspec.lint.targets.Place;
import org.sedspec.lint.targets.SedCall;
import org.sedspec.lint.targets.Target;
import org.sedspec.lint.targets.TargetFinding;
import org.sedspec.lint.targets.TargetLinter;

/** What {@code sedspec lint --for} finds in a request, whose list of seds is the value of its key {@code lint}. */
final class TargetFindings {
    private static final EvidenceTable TABLE = new EvidenceTable();

    private final PlayRequest request;

    TargetFindings(PlayRequest request) {
        this.request = request;
    }

    Judgement judge() {
        List<Target> targets = Stream.of(request.getLint().split(",", -1))
                .map(TABLE::published)
                .flatMap(Optional::stream)
                .toList();
        boolean inCLocale = List.of("C", "POSIX").contains(request.environment().getOrDefault("LC_ALL", ""));
        return new TargetLinter(TABLE).judge(new SedCall(request.words(), request.files(), inCLocale), targets);
    }

    Message message(TargetFinding finding) {
        return place(finding.place())
                .with("kind", "finding")
                .with(
                        "message",
                        finding.message()
                                + finding.example()
                                        .map(shown -> "; "
                                                + shown.sentence()
                                                        .replace("\t", "«TAB»")
                                                        .replace("\r", "«CR»")
                                                        .replace("\n", "«LF»"))
                                        .orElse(""))
                .with("clause", finding.clause())
                .with("advice", finding.advice());
    }

    /** Only the word after the options is in the page's script field. */
    private Message place(Place place) {
        if (place.word() != request.getOptions().length || !place.script().isEmpty()) {
            return new Message().with("line", 0);
        }
        String script = request.getScript();
        int lineStart = script.lastIndexOf('\n', place.start() - 1) + 1;
        return new Message()
                .with("line", script.substring(0, lineStart).split("\n", -1).length)
                .with("column", script.codePointCount(lineStart, place.start()) + 1)
                .with("length", script.codePointCount(place.start(), Math.min(place.end(), script.length())));
    }
}
