package org.sedspec.grammar.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.outline.Span.Kind;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;

/** A command of the syntax tree, with the span of its text. */
public final class WrittenCommand {
    private final Command command;
    private final Span span;
    private final Span verb;
    private final @Nullable WrittenCommand block;

    WrittenCommand(Command command, Span span, @Nullable WrittenCommand block) {
        this.command = command;
        this.span = span;
        this.verb = span.child(Kind.VERB).orElseThrow();
        this.block = block;
    }

    public Command command() {
        return command;
    }

    public Span span() {
        return span;
    }

    /** The block that it stands in. */
    public Optional<WrittenCommand> block() {
        return Optional.ofNullable(block);
    }

    public int start() {
        return span.start();
    }

    /** The end of {@link Command#text}: for a block, just after the opening brace. */
    public int end() {
        return is("{") ? verb.end() : span.end();
    }

    /** One for each of {@link Command#addresses}. */
    public List<Span> addresses() {
        return span.children(Kind.ADDRESS);
    }

    public Span verb() {
        return verb;
    }

    /** Whether its verb is one of these characters. */
    public boolean is(String verbs) {
        return verbs.contains(verb.text());
    }

    /** Whether it has neither an address nor a {@code !}. */
    public boolean isBare() {
        return verb.start() == span.start();
    }

    /** The function as written, from the verb on; of a block, only the opening brace. */
    public String function() {
        return command.text().substring(verb.start() - span.start());
    }

    /** Its label or its file's name; empty if it has neither. */
    public String argument() {
        return span.child(Kind.LABEL)
                .or(() -> span.child(Kind.FILE_NAME))
                .map(Span::text)
                .orElse("");
    }

    /** Those of its addresses, and then that of its s. */
    public List<WrittenRegex> regexes() {
        List<WrittenRegex> regexes = new ArrayList<>();
        for (int at = 0; at < command.addresses().size(); at++) {
            if (command.addresses().get(at) instanceof Address.Context context) {
                regexes.add(
                        new WrittenRegex(context.pattern(), regexOf(addresses().get(at))));
            }
        }
        if (command.function() instanceof EditFunction.Substitute substitute) {
            regexes.add(new WrittenRegex(substitute.pattern(), regexOf(span)));
        }
        return regexes;
    }

    private static Span regexOf(Span owner) {
        return owner.child(Kind.REGEX).orElseThrow();
    }
}
