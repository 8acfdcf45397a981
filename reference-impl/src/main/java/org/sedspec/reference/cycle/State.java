package org.sedspec.reference.cycle;

import java.util.List;
import org.sedspec.reference.io.Input;
import org.sedspec.reference.io.Outputs;
import org.sedspec.reference.io.Sources;
import org.sedspec.reference.io.Space;

/** All that lasts from one command to the next. Observers may look at it; only this package changes it. */
public final class State {
    final Settings settings;
    final Input input;
    final Outputs outputs;
    final Observer observer;
    final Space patternSpace = new Space();

    /** Clauses hold.starts-empty, hold.persists: only g, G, h, H and x touch it. */
    final Space holdSpace = new Space();

    /** Where s and y build the next pattern space. */
    final Space scratch = new Space();

    final TextQueue queue;
    final Regexes regexes;

    /** Clause test.flag-persists: set by s, and cleared only by t and by reading a line. */
    boolean substituted;

    public State(Settings settings, Input input, Sources sources, Outputs outputs, Observer observer) {
        this.settings = settings;
        this.input = input;
        this.outputs = outputs;
        this.observer = observer;
        this.queue = new TextQueue(sources, outputs.standardOutput(), observer);
        this.regexes = new Regexes(settings, patternSpace, observer);
    }

    /** Clauses queue.before-next, queue.before-append-next, queue.on-delete: queued text precedes any fetch. */
    boolean findNextLine() {
        queue.write();
        return input.hasNextLine();
    }

    /** Clause test.reset-by-read: appends the line that was found to the pattern space, and clears the t flag. */
    void readLine() {
        int kept = patternSpace.length();
        input.appendLineTo(patternSpace);
        substituted = false;
        observer.lineRead(kept);
    }

    /** Clauses cycle.automatic-print, option.quiet, comment.quiet: the default output. */
    void printAutomatically() {
        if (!settings.quiet()) {
            observer.printingAutomatically();
            print();
        }
    }

    /** Clause cycle.newline-after-output: a newline follows the pattern space. */
    void print() {
        outputs.standardOutput()
                .writeLine(patternSpace.bytes(), patternSpace.start(), patternSpace.end(), input.lineComplete());
    }

    public Settings settings() {
        return settings;
    }

    public Input input() {
        return input;
    }

    public Space patternSpace() {
        return patternSpace;
    }

    public Space holdSpace() {
        return holdSpace;
    }

    /** The t flag. */
    public boolean substituted() {
        return substituted;
    }

    /** What a and r have scheduled and is not yet written. */
    public List<Queued> queued() {
        return queue.entries();
    }
}
