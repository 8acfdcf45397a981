package org.sedspec.interpreter.cycle;

import java.util.List;
import org.sedspec.interpreter.io.Input;
import org.sedspec.interpreter.io.Output;
import org.sedspec.interpreter.io.Outputs;
import org.sedspec.interpreter.io.Sources;
import org.sedspec.interpreter.io.Space;

/** All that lasts from one command to the next. Functions change it; observers only look. */
public final class State {
    final Settings settings;
    final Input input;
    final Outputs outputs;

    /** Where the edited text goes: standard output, unless a dialect edits files in place. */
    final Output output;

    final Observer observer;
    final Space patternSpace;

    /** Clauses hold.starts-empty, hold.persists: only g, G, h, H and x touch it. */
    final Space holdSpace;

    /** Where s and y build the next pattern space. */
    final Space scratch;

    final TextQueue queue;
    final Regexes regexes;

    /** Clause test.flag-persists: set by s, and cleared only by t and by reading a line. */
    boolean substituted;

    /** Clause input.incomplete-line: whether a newline follows the pattern space when it is written. */
    private boolean complete = true;

    public State(Settings settings, Input input, Sources sources, Outputs outputs, Output output, Observer observer) {
        this.settings = settings;
        this.input = input;
        this.outputs = outputs;
        this.output = output;
        this.observer = observer;
        this.patternSpace = new Space(settings.newline());
        this.holdSpace = new Space(settings.newline());
        this.scratch = new Space(settings.newline());
        this.queue = new TextQueue(sources, output, observer);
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
        complete = input.lineComplete();
        substituted = false;
        observer.lineRead(kept);
    }

    /** Clauses cycle.automatic-print, option.quiet, comment.quiet: the default output. */
    public void printAutomatically() {
        if (!settings.quiet()) {
            observer.printingAutomatically();
            print();
        }
    }

    /** Clause cycle.newline-after-output: a newline follows the pattern space. */
    public void print() {
        output.writeLine(patternSpace, patternSpace.end(), complete);
    }

    public boolean complete() {
        return complete;
    }

    public void setComplete(boolean hasNewline) {
        complete = hasNewline;
    }

    /** How many bytes have been given to standard output so far. */
    public long written() {
        return outputs.standardOutput().count();
    }

    public Observer observer() {
        return observer;
    }

    public Output output() {
        return output;
    }

    public TextQueue queue() {
        return queue;
    }

    public Regexes regexes() {
        return regexes;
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
