package org.sedspec.interpreter.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The lines to edit.
 *
 * <p>Clauses input.files-in-order, input.standard-input, address.across-files: the file operands make one stream with
 * one line count; with no operand, standard input does.
 */
public final class Input implements AutoCloseable {
    private final List<String> operands;
    private final Outputs outputs;
    private final List<Runnable> atEachFile = new ArrayList<>();
    private InputFiles files;
    private @Nullable Predicate<Input> completesLine;
    private boolean separate;
    private boolean lookingAhead;
    private @Nullable LineReader reader;
    private String name = "standard input";
    private int opened;
    private long lineNumber;
    private long lineInFile;
    private boolean lineComplete = true;
    private boolean failed;

    public Input(List<String> operands, Sources sources, Outputs outputs) {
        this.operands = operands;
        this.outputs = outputs;
        this.files = new InputFiles() {
            @Override
            public LineReader open(String operand) throws IOException {
                return sources.openArgument(operand);
            }
        };

        this.reader = operands.isEmpty() ? sources.standardInput() : null;
    }

    /** Makes a line that lacks its newline count as having one, if this holds once it has been read. */
    public Input completingLines(Predicate<Input> when) {
        completesLine = when;
        return this;
    }

    /** Gives each file its own line numbers and its own last line. */
    public Input separatingFiles() {
        separate = true;
        return this;
    }

    public Input openingWith(InputFiles opener) {
        files = opener;
        return this;
    }

    public boolean isSeparate() {
        return separate;
    }

    /** If the files are separate, has this run before each is opened. */
    public void atEachFile(Runnable reset) {
        atEachFile.add(reset);
    }

    /** Clauses input.empty-files, address.last-line-across-files: looks past any files that have no line. */
    public boolean hasNextLine() {
        while (!hasLineInFile()) {
            close();
            if (opened == operands.size()) {
                return false;
            }
            name = operands.get(opened++);
            lineInFile = 0;
            try {
                reader = open(name);
            } catch (IOException error) {
                skipFile(error);
            }
        }
        return true;
    }

    /** Whether the line that was read last is the one that {@code $} selects. */
    public boolean atLastLine() {
        return !hasLineInFile() && (separate || files.isExhausted(this));
    }

    /** Goes on to the later files, and says whether none has a line. */
    boolean findsNoLineAhead() {
        lookingAhead = true;
        boolean last = !hasNextLine();
        lookingAhead = false;
        return last;
    }

    private boolean hasLineInFile() {
        try {
            return reader != null && reader.hasLine();
        } catch (IOException error) {
            readFailed(error);
            return false;
        }
    }

    private LineReader open(String operand) throws IOException {
        if (separate) {
            for (Runnable reset : atEachFile) {
                reset.run();
            }
        }
        return files.open(operand);
    }

    /** A file was opened, but cannot be read to its end. */
    private void readFailed(IOException error) {
        files.readFailed(name, error, lookingAhead);
        skipFile(error);
    }

    /** Appends the line that {@link #hasNextLine} found, less its newline. */
    public void appendLineTo(Space space) {
        lineNumber++;
        lineInFile++;
        try {
            lineComplete = Objects.requireNonNull(reader).appendLineTo(space)
                    || (completesLine != null && completesLine.test(this));
        } catch (IOException error) {
            readFailed(error);
        }
    }

    public long lineNumber() {
        return separate ? lineInFile : lineNumber;
    }

    /** Whether the last line that was read had its newline. */
    public boolean lineComplete() {
        return lineComplete;
    }

    /** The name of the file being read. */
    public String name() {
        return name;
    }

    /** How many lines have been read from that file. */
    public long lineInFile() {
        return lineInFile;
    }

    /** The operands that the run has not come to. */
    public List<String> unopened() {
        return operands.subList(opened, operands.size());
    }

    public boolean failed() {
        return failed;
    }

    @Override
    public void close() {
        LineReader finished = reader;
        reader = null;
        try {
            if (finished != null) {
                finished.close();
            }
        } catch (IOException error) {
            skipFile(error);
        }
    }

    /** Clause error.unreadable-input: a diagnostic now, a non-zero status later, and the next file in between. */
    private void skipFile(IOException error) {
        failed = true;
        close();
        outputs.diagnose(files.unreadable(name, SystemErrors.reason(error)));
    }
}
