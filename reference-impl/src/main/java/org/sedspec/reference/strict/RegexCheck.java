package org.sedspec.reference.strict;

import java.util.Collections;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.tree.BracketItem;
import org.sedspec.grammar.tree.BracketItem.CharacterClass;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.reference.cycle.CompiledRegex;
import org.sedspec.reference.cycle.FollowingObserver;
import org.sedspec.reference.cycle.MatchFate;
import org.sedspec.reference.cycle.Next;
import org.sedspec.reference.regex.Matcher;

/** Checks what only a run can tell about a RE: what the empty one stands for, and what a class is asked about. */
final class RegexCheck extends FollowingObserver {
    /** In the POSIX locale, the classes that a system may add bytes to. */
    private static final Set<CharacterClass> OPEN_ENDED =
            EnumSet.of(CharacterClass.CNTRL, CharacterClass.GRAPH, CharacterClass.PRINT, CharacterClass.PUNCT);

    /** The classes that are the same in every locale. */
    private static final Set<CharacterClass> FIXED = EnumSet.of(CharacterClass.DIGIT, CharacterClass.XDIGIT);

    private final Judge judge;
    private final Map<Regex, Set<CharacterClass>> classes = new IdentityHashMap<>();
    private boolean inFunction;

    /** The last RE that the current command has tried. */
    private @Nullable Regex tried;

    /** The last RE of a command that was applied, which is all that the text says the empty RE can stand for. */
    private @Nullable Regex lastApplied;

    RegexCheck(Judge judge) {
        this.judge = judge;
    }

    @Override
    public void skipped(Command command) {
        tried = null;
    }

    @Override
    public void applying(Command command) {
        inFunction = true;
    }

    @Override
    public void applied(Command command, Next next) {
        inFunction = false;
        if (tried != null) {
            lastApplied = tried;
        }
        tried = null;
    }

    @Override
    public void emptyRegexMet(@Nullable CompiledRegex last) {
        if (last == null) {
            judge.weigh(RunReliance.NO_PREVIOUS_REGEX, command().position());
        } else if (last.ignoreCase()) {
            judge.weigh(RunReliance.EMPTY_REGEX_IGNORES_CASE, command().position());
        } else if (inFunction && namesGroupBeyond(last.pattern().groupCount())) {
            judge.weigh(RunReliance.MISSING_GROUP, command().position());
        } else if (tried == null && !last.pattern().regex().equals(lastApplied)) {
            judge.weigh(RunReliance.UNSELECTED_ADDRESS, command().position());
        }
    }

    private boolean namesGroupBeyond(int groupCount) {
        return command().function() instanceof EditFunction.Substitute substitute
                && substitute.replacement().stream()
                        .anyMatch(part ->
                                part instanceof ReplacementPart.GroupMatch group && group.number() > groupCount);
    }

    @Override
    public void matched(Matcher match, MatchFate fate) {
        if (fate == MatchFate.IGNORED) {
            judge.weigh(RunReliance.EMPTY_AFTER_MATCH, command().position());
        }
    }

    /** A sed may test any character of the pattern space against any class of the RE. */
    @Override
    public void searched(CompiledRegex regex, boolean found) {
        tried = regex.pattern().regex();
        Set<CharacterClass> used = classes.computeIfAbsent(regex.pattern().regex(), RegexCheck::classesIn);
        if (!FIXED.containsAll(used)) {
            nonAscii().forEach(character -> checkClasses(used, character));
        }
        if (regex.ignoreCase()
                && isUtf8()
                && (nonAscii().anyMatch(RegexCheck::hasCase)
                        || regex.pattern().text().codePoints().anyMatch(letter -> letter > 0x7F && hasCase(letter)))) {
            judge.weigh(RunReliance.CASE_OF_NON_ASCII_LETTER, command().position());
        }
    }

    private void checkClasses(Set<CharacterClass> used, int character) {
        if (isUtf8()) {
            judge.weigh(
                    hasCase(character) ? RunReliance.CLASS_NON_ASCII_LETTER : RunReliance.CLASS_NON_ASCII_OTHER,
                    command().position());
        } else if (!Collections.disjoint(used, OPEN_ENDED)) {
            judge.weigh(RunReliance.CLASS_HIGH_BYTE, command().position());
        }
    }

    private IntStream nonAscii() {
        return patternSpaceCharacters().filter(character -> character > 0x7F);
    }

    private static boolean hasCase(int character) {
        return Character.toUpperCase(character) != Character.toLowerCase(character);
    }

    private static Set<CharacterClass> classesIn(Regex regex) {
        Set<CharacterClass> found = EnumSet.noneOf(CharacterClass.class);
        if (regex instanceof Regex.Bracket bracket) {
            for (BracketItem item : bracket.items()) {
                if (item instanceof CharacterClass characterClass) {
                    found.add(characterClass);
                }
            }
        } else if (regex instanceof Regex.Anchor && regex != Regex.Anchor.START && regex != Regex.Anchor.END) {
            found.add(CharacterClass.ALNUM);
        }
        for (Regex child : regex.children()) {
            found.addAll(classesIn(child));
        }
        return found;
    }
}
