package org.sedspec.fuzzer;

import java.util.List;
import org.sedspec.grammar.tree.BracketItem;
import org.sedspec.grammar.tree.BracketItem.CharacterClass;
import org.sedspec.grammar.tree.Regex;

/** An escape such as {@code \w}, and the bracket expression that stands for it in a tree. */
record Shorthand(char letter, Regex.Bracket list) {
    private static final List<BracketItem> WORD = List.of(CharacterClass.ALNUM, new BracketItem.Single('_'));
    private static final List<BracketItem> SPACE = List.of(CharacterClass.SPACE);

    static final List<Shorthand> ALL = List.of(
            new Shorthand('w', new Regex.Bracket(false, WORD)),
            new Shorthand('W', new Regex.Bracket(true, WORD)),
            new Shorthand('s', new Regex.Bracket(false, SPACE)),
            new Shorthand('S', new Regex.Bracket(true, SPACE)),
            new Shorthand('d', new Regex.Bracket(false, List.of(CharacterClass.DIGIT))),
            new Shorthand('D', new Regex.Bracket(true, List.of(CharacterClass.DIGIT))));

    static String lettersOf(Repertoire repertoire) {
        return repertoire.has(Repertoire.Capability.DIGIT_SHORTHAND) ? "wWsSdD" : "wWsS";
    }

    static Shorthand of(int letter) {
        return ALL.stream().filter(each -> each.letter == letter).findFirst().orElseThrow();
    }

    static boolean standsFor(Regex regex) {
        return ALL.stream().anyMatch(each -> each.list.equals(regex));
    }
}
