package org.sedspec.interpreter.macos;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.interpreter.cycle.Action;
import org.sedspec.interpreter.cycle.AddressTests;
import org.sedspec.interpreter.cycle.CompiledRegex;
import org.sedspec.interpreter.cycle.Regexes;
import org.sedspec.interpreter.cycle.Replacement;
import org.sedspec.interpreter.cycle.State;
import org.sedspec.interpreter.cycle.Substitution;
import org.sedspec.interpreter.regex.Matcher;

/** Makes the REs of one script ready to be used as macOS uses them. The trees already hold both cases under the I flag. */
final class MacosRegexes {
    private final InvalidBytes invalidBytes = new InvalidBytes();

    BooleanSupplier address(Address.Context address, Position position, State state) {
        CompiledRegex written = compile(address.pattern(), state);
        Regexes.Use regex = state.regexes().use(written, position);
        AddressTests tests = new AddressTests(state, position);
        return () -> {
            invalidBytes.checkTest(inEffect(written, state).pattern(), state);
            return tests.observed(address, regex.matches());
        };
    }

    /** Behind an empty RE, one that lacks a group that the replacement names is an error, even if it does not match. */
    Action substitution(
            EditFunction.Substitute function, Position position, State state, @Nullable Runnable beforeFlags) {
        CompiledRegex written = compile(function.pattern(), state);
        Replacement replacement =
                Replacement.of(function.replacement(), state.settings().encoding());
        Action substitution = new Substitution(
                        state.regexes().use(written, position), replacement, function.flags(), state)
                .followedBy(beforeFlags);
        int highest = Replacement.highestGroup(function.replacement());
        return () -> {
            Pattern pattern = inEffect(written, state).pattern();
            if (pattern.groupCount() < highest) {
                String file = state.input().name().equals("standard input")
                        ? "stdin"
                        : state.input().name();
                throw MacosDiagnostics.failure(
                        position.line() + ": " + file + ": \\" + highest + " not defined in the RE");
            }
            invalidBytes.checkSubstitution(pattern, function.flags(), state);
            return substitution.apply();
        };
    }

    private static CompiledRegex inEffect(CompiledRegex written, State state) {
        CompiledRegex regex = written.pattern().isEmpty() ? state.regexes().last() : written;
        if (regex == null) {
            state.observer().emptyRegexMet(null);
            throw MacosDiagnostics.failure("first RE may not be empty");
        }
        return regex;
    }

    /**
     * Each search of an s command after the first sees only the rest of the text. That shows only in word anchors:
     * {@code s/[[:<:]]/-/g} turns {@code ab} into {@code -a-b}.
     */
    private static CompiledRegex compile(Pattern pattern, State state) {
        Encoding encoding = state.settings().encoding();
        Pattern matched = EmptyMatches.asMatched(pattern);
        if (!Anchors.hasWordAnchor(pattern.regex())) {
            return new CompiledRegex(pattern, false, Matcher.compile(matched, encoding, false));
        }
        return new CompiledRegex(pattern, false, new RestartingMatcher(Anchors.asMatched(matched), encoding));
    }
}
