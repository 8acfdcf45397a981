package org.sedspec.interpreter.cycle;

import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.SubstituteFlags;
import org.sedspec.interpreter.io.Output;
import org.sedspec.interpreter.io.Outputs;
import org.sedspec.interpreter.io.Space;
import org.sedspec.interpreter.regex.Lines;

/**
 * The Editing Commands in sed, in the order of the standard. Each method makes one command's arguments ready, once,
 * and returns what happens every time that the command is applied.
 */
public final class Functions implements EditFunction.Visitor<Action> {
    private final State state;
    private final Space patternSpace;
    private final Space holdSpace;
    private final Output output;
    private final Position position;
    private final Selector selector;

    Functions(State state, Selector selector, Position position) {
        this.state = state;
        this.patternSpace = state.patternSpace;
        this.holdSpace = state.holdSpace;
        this.output = state.output;
        this.selector = selector;
        this.position = position;
    }

    public State state() {
        return state;
    }

    public Selector selector() {
        return selector;
    }

    /** Where the command stands in the script. */
    public Position position() {
        return position;
    }

    /** Clause block.selects: control passes to the first command inside the braces. */
    @Override
    public Action block(EditFunction.Block function) {
        return () -> Next.COMMAND;
    }

    /** Clause append.text: {@code a} schedules its text. */
    @Override
    public Action appendText(EditFunction.AppendText function) {
        Space text = new Space();
        text.append(encode(function.text()));
        return schedule(new Queued.Text(text));
    }

    /** Clause branch.to-label: {@code b} always branches. */
    @Override
    public Action branch(EditFunction.Branch function) {
        return () -> Next.BRANCH;
    }

    /**
     * Clauses change.text, change.range, change.next-cycle, change.mid-range: {@code c} deletes every pattern space
     * that it selects, and writes its text once for a whole range.
     */
    @Override
    public Action changeText(EditFunction.ChangeText function) {
        return change(insertText(new EditFunction.InsertText(function.text())));
    }

    /** A {@code c} whose text is written by {@code insertion}. */
    public Action change(Action insertion) {
        return () -> {
            if (!selector.inMidRange()) {
                insertion.apply();
            }
            return Next.CYCLE_WITHOUT_PRINTING;
        };
    }

    /** Clause delete.next-cycle: {@code d} starts the next cycle. */
    @Override
    public Action delete() {
        return () -> Next.CYCLE_WITHOUT_PRINTING;
    }

    /**
     * Clauses delete-first.restart, delete-first.no-newline: what {@code D} leaves after the first newline starts the
     * next cycle unread; with no newline it is {@code d}.
     */
    @Override
    public Action deleteFirstLine() {
        return () -> patternSpace.dropFirstLine() ? Next.RESTART_WITHOUT_READING : Next.CYCLE_WITHOUT_PRINTING;
    }

    /** The {@code D} of older seds, which is also {@code d} when nothing follows the first newline. */
    public Action deleteFirstLineOrAll() {
        return () -> patternSpace.dropFirstLine() && !patternSpace.isEmpty()
                ? Next.RESTART_WITHOUT_READING
                : Next.CYCLE_WITHOUT_PRINTING;
    }

    /** Clause get.replace: {@code g} copies the hold space over the pattern space. */
    @Override
    public Action get() {
        return () -> {
            patternSpace.replaceWith(holdSpace);
            return Next.COMMAND;
        };
    }

    /** Clause get.append: {@code G} adds a newline and the hold space to the pattern space. */
    @Override
    public Action getAppend() {
        return () -> {
            patternSpace.appendLine(holdSpace);
            return Next.COMMAND;
        };
    }

    /** Clause hold.replace: {@code h} copies the pattern space over the hold space. */
    @Override
    public Action hold() {
        return () -> {
            holdSpace.replaceWith(patternSpace);
            return Next.COMMAND;
        };
    }

    /** Clause hold.append: {@code H} adds a newline and the pattern space to the hold space. */
    @Override
    public Action holdAppend() {
        return () -> {
            holdSpace.appendLine(patternSpace);
            return Next.COMMAND;
        };
    }

    /** Clause insert.text: {@code i} writes its text at once. */
    @Override
    public Action insertText(EditFunction.InsertText function) {
        byte[] text = encode(function.text());
        return () -> {
            output.write(text);
            return Next.COMMAND;
        };
    }

    @Override
    public Action listUnambiguously() {
        return new Listing(state, ListingStyle.POSIX, Listing.USUAL_WIDTH);
    }

    /**
     * Clauses next.replace, next.end-of-input: {@code n} prints, then replaces the pattern space with the next line.
     * With no line left the run ends, and that print was the automatic one.
     */
    @Override
    public Action next() {
        return () -> {
            state.printAutomatically();
            if (!state.findNextLine()) {
                return Next.QUIT_WITHOUT_PRINTING;
            }
            patternSpace.clear();
            state.readLine();
            return Next.COMMAND;
        };
    }

    /**
     * Clauses append-next.join, append-next.line-number, append-next.end-of-input: {@code N} adds a newline and the
     * next line. With no line left the run ends, and the pattern space is lost.
     */
    @Override
    public Action appendNext() {
        return () -> {
            if (!state.findNextLine()) {
                return Next.QUIT_WITHOUT_PRINTING;
            }
            patternSpace.appendNewline();
            state.readLine();
            return Next.COMMAND;
        };
    }

    /** Clause print.pattern-space: {@code p} prints, whatever -n says. */
    @Override
    public Action print() {
        return () -> {
            state.print();
            return Next.COMMAND;
        };
    }

    /** Clause print-first.line: {@code P} prints as far as the first newline, or everything if there is none. */
    @Override
    public Action printFirstLine() {
        return () -> {
            int end = patternSpace.firstLineEnd();
            boolean complete = end < patternSpace.end() || state.complete();
            output.writeLine(patternSpace, end, complete);
            return Next.COMMAND;
        };
    }

    /** Clause quit.ends-run: {@code q} goes to the end of the script, and no cycle follows. */
    @Override
    public Action quit() {
        return () -> Next.QUIT;
    }

    /** Clause read.copies: {@code r} schedules its file. */
    @Override
    public Action readFile(EditFunction.ReadFile function) {
        return schedule(new Queued.Rfile(function.file(), position));
    }

    @Override
    public Action substitute(EditFunction.Substitute function) {
        SubstituteFlags flags = function.flags();
        Regexes.Use regex = state.regexes.compile(function.pattern(), flags.ignoreCase(), Lines.IGNORED, position);
        return new Substitution(regex, Replacement.of(function.replacement(), state.settings.encoding()), flags, state);
    }

    /** Clauses test.branches, test.reset-by-test: {@code t} branches if the flag is set, and clears it. */
    @Override
    public Action test(EditFunction.Test function) {
        return () -> {
            boolean substituted = state.substituted;
            state.substituted = false;
            return substituted ? Next.BRANCH : Next.COMMAND;
        };
    }

    /** Clause write.appends: {@code w} adds the pattern space to its file. */
    @Override
    public Action writeFile(EditFunction.WriteFile function) {
        Outputs.Wfile wfile = state.outputs.wfile(function.file());
        return () -> {
            wfile.writeLine(patternSpace, state.complete());
            return Next.COMMAND;
        };
    }

    /** Clause exchange.swap: {@code x} swaps the two spaces. */
    @Override
    public Action exchange() {
        return () -> {
            patternSpace.exchangeWith(holdSpace);
            return Next.COMMAND;
        };
    }

    @Override
    public Action transliterate(EditFunction.Transliterate function) {
        return new Transliteration(function, state);
    }

    /** Clause label.no-effect: {@code :} only marks a place. */
    @Override
    public Action label(EditFunction.Label function) {
        return () -> Next.COMMAND;
    }

    /** Clause line-number.print: {@code =} writes the number of the last line read. */
    @Override
    public Action lineNumber() {
        return () -> {
            output.write(encode(Long.toString(state.input.lineNumber()) + (char) state.settings.newline()));
            return Next.COMMAND;
        };
    }

    private Action schedule(Queued entry) {
        return () -> {
            state.queue.add(entry);
            return Next.COMMAND;
        };
    }

    public byte[] encode(String text) {
        return state.settings.encoding().encode(text);
    }
}
