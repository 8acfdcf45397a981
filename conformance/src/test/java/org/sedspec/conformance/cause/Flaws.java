package org.sedspec.conformance.cause;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.interpreter.io.Space;

/**
 * Broad faults of a young sed. A name starts with the part of sed that the fault is in, and faults in different parts
 * are unrelated.
 */
final class Flaws {

    static final Regex NULL = new Regex.Concatenation(List.of());

    private static final Map<Class<?>, String> VERBS = Map.ofEntries(
            Map.entry(EditFunction.Transliterate.class, "y"),
            Map.entry(EditFunction.ChangeText.class, "c"),
            Map.entry(EditFunction.ReadFile.class, "r"),
            Map.entry(EditFunction.Exchange.class, "x"),
            Map.entry(EditFunction.LineNumber.class, "="),
            Map.entry(EditFunction.Next.class, "n"),
            Map.entry(EditFunction.Branch.class, "b"),
            Map.entry(EditFunction.Block.class, "{"),
            Map.entry(EditFunction.InsertText.class, "i"),
            Map.entry(EditFunction.HoldAppend.class, "H"),
            Map.entry(EditFunction.Test.class, "t"),
            Map.entry(EditFunction.Quit.class, "q"),
            Map.entry(EditFunction.WriteFile.class, "w"),
            Map.entry(EditFunction.GetAppend.class, "G"),
            Map.entry(EditFunction.Hold.class, "h"),
            Map.entry(EditFunction.AppendNext.class, "N"));

    private Flaws() {}

    static boolean is(Command command, String verb) {
        return verb.equals(VERBS.get(command.function().getClass()));
    }

    static Flaw named(String name) {
        return Objects.requireNonNull(FirstFlaws.ALL.getOrDefault(name, FurtherFlaws.ALL.get(name)), name);
    }

    /** Five of different parts. */
    static List<String> draw(Map<String, Flaw> pool, Random random) {
        List<String> names = new ArrayList<>(pool.keySet());
        Collections.shuffle(names, random);
        Set<String> parts = new HashSet<>();
        return names.stream()
                .filter(name -> parts.add(name.split(":")[0]))
                .limit(5)
                .toList();
    }

    /** The command's function under further addresses, in a block. */
    static Object inBlock(Command command, List<Address> addresses, boolean negated) {
        return Nodes.with(
                command,
                "function",
                new EditFunction.Block(List.of(Command.of(addresses, negated, command.function()))));
    }

    static Flaw unknown(String verb) {
        return new Flaw.Lacks(
                node -> node instanceof Command command && is(command, verb), "unknown command: '" + verb + "'");
    }

    static Flaw ignored(String verb) {
        return tree(
                Command.class,
                command -> is(command, verb)
                        ? Nodes.with(command, "function", new EditFunction.Block(List.of()))
                        : command);
    }

    static <T> Flaw tree(Class<T> kind, Function<T, Object> change) {
        return new Flaw.InTree(node -> kind.isInstance(node) ? change.apply(kind.cast(node)) : node);
    }

    /** As a wrapper would do it, with no regard for where in a script the text stands. */
    static Flaw inText(String regex, String replacement) {
        return new Flaw.InArguments(words ->
                words.stream().map(word -> word.replaceAll(regex, replacement)).toList());
    }

    static List<String> lastExpression(List<String> words) {
        List<String> kept = new ArrayList<>(words);
        while (kept.indexOf("-e") + 1 < kept.lastIndexOf("-e")) {
            kept.subList(kept.indexOf("-e"), kept.indexOf("-e") + 2).clear();
        }
        return kept;
    }

    static void edit(Space space, UnaryOperator<String> change) {
        String text = change.apply(Bytes.of(space.toByteArray()).latin1());
        space.clear();
        space.append(Bytes.fromLatin1(text).toArray());
    }
}
