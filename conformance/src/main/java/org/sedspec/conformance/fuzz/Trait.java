package org.sedspec.conformance.fuzz;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Something that a case does or holds. Those left in a shrunk case name its cause. A trait shows by a clause that the
 * reference applied or, where no step of a run tells of it, in {@link Constructs}.
 */
enum Trait {
    NEXT("n", "next.replace"),
    NEXT_AT_END("n at the end of input", "next.end-of-input"),
    APPEND_NEXT("N", "append-next.join"),
    APPEND_NEXT_AT_END("N at the end of input", "append-next.end-of-input"),
    RESTART("D that restarts", "delete-first.restart"),
    DELETE_FIRST("D with no newline", "delete-first.no-newline"),
    DELETE("d", "delete.next-cycle"),
    QUIT("q", "quit.ends-run"),
    CHANGE("c", "change.text", "change.range", "change.mid-range"),
    APPEND("a", "append.text"),
    READ("r", "read.copies"),
    WRITE("a w file", "write.created-first"),
    TEST("t", "test.reset-by-test"),
    GET("g", "get.replace"),
    GET_APPEND("G", "get.append"),
    HOLD_APPEND("H", "hold.append"),
    EXCHANGE("x", "exchange.swap"),
    TRANSLITERATE("y", "transliterate.maps"),
    LIST("l", "list.plain"),
    PRINT_FIRST("P", "print-first.line"),
    RANGE("a range", "range.inclusive"),
    EMPTY_REGEX("the empty RE", "empty-regex.last-used", "psed.empty-regex.last-matched"),
    GLOBAL("the g flag", "substitute.global"),
    OCCURRENCE("a number flag", "substitute.nth"),
    PRINT_FLAG("the p flag", "substitute.print"),
    IGNORE_CASE("the i flag", "ignore-case.letters"),
    BACK_REFERENCE("a back-reference", "back-reference.same-text"),
    REPEATED_GROUP("a repeated group", "match.repetition-longest"),
    ALTERNATION("alternation", "ere.alternation"),
    MINIMAL("minimal repetition", "ere.minimal"),
    BRACKET("a bracket expression", "bracket.matching-list"),
    MULTIBYTE("a multibyte character", "locale.characters"),
    HIGH_BYTES("bytes above 127", "input.eight-bit"),
    PUNCTUATION("blanks or punctuation", "script.text-file"),
    FILES("several files", "input.files-in-order"),
    MISSING_FILE("a missing file", "error.unreadable-input"),
    QUIET_COMMENT("#n", "comment.quiet"),
    SEMICOLONS("a semicolon", "script.semicolon"),
    EXPRESSIONS("-e", "option.expression"),
    SCRIPT_FILE("-f", "option.script-file"),

    // From here on they are what any case is built of, and name a cause only when nothing above is left.
    GROUP("a group", "bre.group"),
    REPEAT("a repetition", "match.longest"),
    ANCHOR("an anchor", "anchor.both"),
    NEWLINE("a newline in the script", "newline.escape"),
    LAST_LINE("$", "address.last-line"),
    NEGATION("!", "negation.inverts"),
    BLOCK("a block", "block.selects"),
    BRANCH("b", "branch.to-label", "branch.to-end"),
    HOLD("h", "hold.replace"),
    INSERT("i", "insert.text"),
    LINE_NUMBER("=", "line-number.print"),
    SUBSTITUTE("s", "substitute.first"),
    PRINT("p", "print.pattern-space");

    /** A t that does not branch and an s that sets the flag name one clause, so these go by the script alone. */
    private static final Set<Trait> BY_SCRIPT = EnumSet.of(WRITE, TEST, RANGE, REPEAT);

    final String words;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    final List<String> clauses;

    Trait(String words, String... clauses) {
        this.words = words;
        this.clauses = List.of(clauses);
    }

    boolean isPlain() {
        return compareTo(GROUP) >= 0;
    }

    static Set<Trait> of(Case example, List<String> applied) {
        Set<Trait> traits = Constructs.in(example);
        for (Trait trait : values()) {
            if (!BY_SCRIPT.contains(trait) && !Collections.disjoint(trait.clauses, applied)) {
                traits.add(trait);
            }
        }
        return traits;
    }

    /** The clauses that were applied, and one for each construct in the script. */
    static List<String> clausesOf(Case example, List<String> applied) {
        return Stream.concat(applied.stream(), Constructs.in(example).stream().map(trait -> trait.clauses.get(0)))
                .toList();
    }
}
