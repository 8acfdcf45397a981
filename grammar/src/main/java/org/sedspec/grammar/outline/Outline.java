package org.sedspec.grammar.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.outline.Span.Kind;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;

/** The spans of one script, and the way to them from its commands, its notes and its error. */
public final class Outline {
    /** What the parse knows of the sources that were joined. */
    public interface Positions {
        int offset(Position position);

        Position position(int offset);

        List<Integer> sourceStarts();
    }

    private final Span root;
    private final String text;
    private final Positions positions;
    private final List<WrittenCommand> commands = new ArrayList<>();
    private final Map<Integer, WrittenCommand> byStart = new HashMap<>();

    /** {@code tree} holds the script's commands, or none if it was refused. */
    public Outline(Span root, List<Command> tree, Positions positions) {
        this.root = root;
        this.text = root.text();
        this.positions = positions;
        pair(tree, root, null);
    }

    private void pair(List<Command> tree, Span list, @Nullable WrittenCommand block) {
        List<Span> spans = list.children(Kind.COMMAND).stream()
                .filter(span -> !isEmptyLabel(span))
                .toList();
        for (int at = 0; at < tree.size(); at++) {
            WrittenCommand written = new WrittenCommand(tree.get(at), spans.get(at), block);
            commands.add(written);
            byStart.put(written.start(), written);
            if (tree.get(at).function() instanceof EditFunction.Block inner) {
                pair(inner.commands(), written.span(), written);
            }
        }
    }

    /** Where a dialect allows a colon alone, it leaves nothing in the tree. */
    private static boolean isEmptyLabel(Span command) {
        return command.is(Kind.COMMAND, ":");
    }

    /** The sources, joined as the grammar read them. */
    public String text() {
        return text;
    }

    /** The whole script. If it was refused, this holds the parts that were read before the error came to light. */
    public Span root() {
        return root;
    }

    /** Every command in the order written, those in blocks included; none if the script was refused. */
    public List<WrittenCommand> commands() {
        return Collections.unmodifiableList(commands);
    }

    /** How a command of this script's tree is written. */
    public WrittenCommand of(Command command) {
        WrittenCommand written = byStart.get(offset(command.position()));
        if (written == null) {
            throw new IllegalArgumentException("no command of this script starts at " + command.position());
        }
        return written;
    }

    /** The index in {@link #text} of a position that this parse gave. */
    public int offset(Position position) {
        return positions.offset(position);
    }

    public Position position(int offset) {
        return positions.position(offset);
    }

    /** For each source, its index in {@link #text}. */
    public List<Integer> sourceStarts() {
        return positions.sourceStarts();
    }

    /** The innermost span at a position that this parse gave, as in a note or an error. */
    public Span at(Position position) {
        return root.at(offset(position));
    }
}
