package org.sedspec.lint.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;

/** Where the parts of one parsed command stand in a {@link JoinedScript}. */
public final class Anatomy {
    private final JoinedScript script;
    private final Command command;
    private final @Nullable Anatomy block;
    private final int start;
    private final int verbAt;
    private final List<Delimited> regexes = new ArrayList<>();

    Anatomy(JoinedScript script, Command command, @Nullable Anatomy block) {
        this.script = script;
        this.command = command;
        this.block = block;
        start = script.offset(command.position());
        int at = start;
        for (Address address : command.addresses()) {
            at = skip(at, " \t,");
            if (address instanceof Address.Context context) {
                at = skip(delimited(context.pattern(), script.at(at) == '\\' ? at + 1 : at, false), " \tIM");
            } else {
                at = skip(at, " \t0123456789$~+");
            }
        }
        verbAt = skip(at, " \t!");
        if (command.function() instanceof EditFunction.Substitute substitute) {
            delimited(substitute.pattern(), verbAt + 1, true);
        }
    }

    private int skip(int offset, String characters) {
        int at = offset;
        while (characters.indexOf(script.at(at)) >= 0) {
            at++;
        }
        return at;
    }

    /** Records the RE whose first delimiter is at that offset, and returns the offset after the last one. */
    private int delimited(Pattern pattern, int opening, boolean replaces) {
        String text = script.text();
        String delimiter = text.substring(opening, text.offsetByCodePoints(opening, 1));
        int at = opening + delimiter.length() + pattern.text().length();
        List<Integer> delimiters = new ArrayList<>(List.of(opening, at));
        if (replaces) {
            at += delimiter.length();
            while (at < text.length() && !text.startsWith(delimiter, at)) {
                at += text.charAt(at) == '\\' ? 2 : 1;
            }
            delimiters.add(at);
        }
        regexes.add(new Delimited(pattern, List.copyOf(delimiters), delimiter));
        return at + delimiter.length();
    }

    public Command command() {
        return command;
    }

    /** The block that it stands in. */
    public Optional<Anatomy> block() {
        return Optional.ofNullable(block);
    }

    public int start() {
        return start;
    }

    /** Just after its text; for a block, just after the opening brace. */
    public int end() {
        return start + command.text().length();
    }

    public int verbAt() {
        return verbAt;
    }

    /** Whether its verb is one of these. */
    public boolean is(String verbs) {
        return verbs.indexOf(script.at(verbAt)) >= 0;
    }

    /** Whether it has neither an address nor a {@code !}. */
    public boolean isBare() {
        return verbAt == start;
    }

    /** The function as written, from the verb on. */
    public String function() {
        return script.text().substring(verbAt, end());
    }

    /** What follows the verb: a label or a file's name. */
    public String argument() {
        return script.text().substring(Math.min(script.skipBlanks(verbAt + 1), end()), end());
    }

    /** Those of its addresses, and then that of its s. */
    public List<Delimited> regexes() {
        return List.copyOf(regexes);
    }

    /** The RE that the offset lies in, or whose replacement or flags it lies in. */
    public Optional<Delimited> regexAt(int offset) {
        Delimited last = null;
        for (Delimited regex : regexes) {
            if (regex.start() <= offset && (offset < verbAt || !regex.isAddress())) {
                last = regex;
            }
        }
        return Optional.ofNullable(last);
    }
}
