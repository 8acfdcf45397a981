package org.sedspec.portability.posix;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.MatchOutcome;
import org.sedspec.interpreter.cycle.Next;
import org.sedspec.interpreter.cycle.Queued;
import org.sedspec.interpreter.io.Directory;
import org.sedspec.interpreter.io.Input;
import org.sedspec.interpreter.io.Outputs;
import org.sedspec.interpreter.io.Space;
import org.sedspec.interpreter.regex.Matcher;
import org.sedspec.portability.detect.Reporter;

/** Checks that what is read is a text file, and that no file is used in two ways at once. */
final class FileCheck extends FollowingObserver {
    private final Reporter reporter;
    private final TextFiles textFiles;
    private final Directory directory;
    private final Outputs outputs;
    private final Set<String> namesWritten = new HashSet<>();
    private final Set<Object> filesWritten = new HashSet<>();
    private boolean replaced;
    private long rfileLine;

    FileCheck(Reporter reporter, TextFiles textFiles, Directory directory, Outputs outputs) {
        this.reporter = reporter;
        this.textFiles = textFiles;
        this.directory = directory;
        this.outputs = outputs;
    }

    private static Optional<String> wfileOf(EditFunction function) {
        if (function instanceof EditFunction.Substitute substitute) {
            return substitute.flags().file();
        }
        return function instanceof EditFunction.WriteFile write ? Optional.of(write.file()) : Optional.empty();
    }

    @Override
    public void lineRead(int kept) {
        Input input = state().input();
        Space space = state().patternSpace();
        String place = input.name() + ":" + input.lineInFile();
        checkLine(space, space.start() + kept, input.lineComplete(), place);
        if (input.lineInFile() == 1 && outputs.hasWrittenTo(input.name())) {
            reporter.report(RunIssue.READ_AFTER_WRITE, place);
        }
    }

    @Override
    public void writingQueued(Queued entry) {
        rfileLine = 0;
        if (entry instanceof Queued.Rfile rfile && !isNull(rfile.name()) && outputs.hasWrittenTo(rfile.name())) {
            reporter.report(RunIssue.READ_AFTER_WRITE, rfile.position());
        }
    }

    @Override
    public void copyingLine(String rfile, Space line, boolean complete) {
        checkLine(line, line.start(), complete, rfile + ":" + ++rfileLine);
    }

    private void checkLine(Space space, int from, boolean complete, String place) {
        textFiles.faultOf(space.bytes(), from, space.end()).ifPresent(fault -> reporter.report(fault, place));
        if (!complete) {
            reporter.report(RunIssue.INCOMPLETE_LINE, place);
        }
    }

    @Override
    public void applying(Command command) {
        replaced = false;
    }

    @Override
    public void matched(Matcher match, MatchOutcome outcome) {
        replaced |= outcome == MatchOutcome.REPLACED;
    }

    @Override
    public void applied(Command command, Next next) {
        if (replaced || command.function() instanceof EditFunction.WriteFile) {
            wfileOf(command.function())
                    .filter(name -> !isNull(name) && namesWritten.add(name))
                    .flatMap(directory::identity)
                    .filter(file -> !filesWritten.add(file))
                    .ifPresent(file -> reporter.report(RunIssue.TWO_NAMES, command.position()));
        }
    }

    /** A sed that looks ahead for the last line may complain of a file that this one never opened. */
    @Override
    public void finished() {
        for (String file : state().input().unopened()) {
            if (!file.equals("-") && !directory.isReadable(file)) {
                reporter.report(RunIssue.UNREACHED_INPUT, "operand " + file);
            }
        }
    }

    private static boolean isNull(String name) {
        return name.equals("/dev/null");
    }
}
