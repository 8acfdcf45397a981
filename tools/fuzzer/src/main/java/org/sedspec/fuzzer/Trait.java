package org.sedspec.fuzzer;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Something that a case does or holds. Those left in a shrunk case name its cause. */
enum Trait {
    NEXT("n", "next.replace"),
    NEXT_AT_END("n at the end of input", "next.end-of-input"),
    APPEND_NEXT("N", "append-next.join"),
    APPEND_NEXT_AT_END("N at the end of input", "append-next.end-of-input"),
    RESTART("D that restarts", "delete-first.restart"),
    DELETE_FIRST("D", "delete-first.no-newline"),
    DELETE("d", "delete.next-cycle"),
    QUIT("q", "quit.ends-run"),
    CHANGE("c", "change.text"),
    APPEND("a", "append.text"),
    READ("r", "read.copies"),
    WRITE("a w file", "write.created-first"),
    TEST("t", "test.branches"),
    GET("g", "get.replace"),
    GET_APPEND("G", "get.append"),
    HOLD_APPEND("H", "hold.append"),
    EXCHANGE("x", "exchange.swap"),
    TRANSLITERATE("y", "transliterate.maps"),
    LIST("l", "list.plain"),
    PRINT_FIRST("P", "print-first.line"),
    RANGE("a range", "range.inclusive"),
    EMPTY_REGEX("the empty RE", "empty-regex.last-used"),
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

    ZAP("z", "gnu.zap.basic"),
    QUIT_SILENTLY("Q", "gnu.quit-silent.basic"),
    EXIT_CODE("an exit code", "gnu.quit-status.basic"),
    READ_LINE("R", "gnu.read-line.basic"),
    WRITE_FIRST("W", "gnu.write-first.basic"),
    TEST_FAILURE("T", "gnu.test-not.basic"),
    FILE_NAME("F", "gnu.file-name.basic"),
    VERSION("v", "gnu.version.basic"),
    LIST_WIDTH("a line length", "gnu.list.basic"),
    STEP("first~step", "gnu.step.basic"),
    FOLLOWING("addr,+N", "gnu.relative.basic"),
    MULTIPLE("addr,~N", "gnu.multiple.basic"),
    LINE_ZERO("line 0", "gnu.zero-range.basic"),
    CASE_CONVERSION("case conversion", "gnu.case.basic"),
    MULTILINE("the M flag", "gnu.multiline.basic"),
    SHORTHAND("\\w, \\s or their opposites", "gnu.word-classes.basic"),
    WORD_ANCHOR("a word boundary", "gnu.word-boundaries.basic"),
    BUFFER_ANCHOR("a buffer anchor", "gnu.buffer-anchors.basic"),
    ESCAPE("an escape", "gnu.escapes.basic"),
    ONE_LINE_TEXT("one-line text", "gnu.one-line-text.basic"),
    TIGHT("braces or labels on one line", "gnu.syntax.basic"),
    UNTERMINATED("an incomplete last line", "gnu.missing-newline.basic"),
    SEPARATE("-s", "gnu.separate.basic"),
    NUL_DATA("-z", "gnu.null-data.basic"),
    IN_PLACE("-i", "gnu.in-place.basic"),
    UNBUFFERED("-u", "gnu.unbuffered.basic"),
    POSIX_OPTION("--posix", "gnu.posix-mode.basic"),
    LONG_OPTIONS("long options", "gnu.long-options.basic"),
    ENHANCED("-H", "macos.enhanced.option"),
    CONTINUOUS("-I", "macos.continuous.basic"),
    DELAYED_WFILES("-a", "macos.delay.first-write"),
    LINE_BUFFERED("-l", "macos.options.line-buffered"),
    OTHER_LETTERS("-r", "macos.options.extended"),

    // From here on they are what any case is built of, and name a cause only when nothing above is left.
    GROUP("a group", "bre.group"),
    REPEAT("a repetition", "match.longest"),
    ANCHOR("an anchor", "anchor.both"),
    NEWLINE("a newline in the script", "newline.escape"),
    LAST_LINE("$", "address.last-line"),
    NEGATION("!", "negation.inverts"),
    BLOCK("a block", "block.selects"),
    BRANCH("b", "branch.to-label"),
    HOLD("h", "hold.replace"),
    INSERT("i", "insert.text"),
    LINE_NUMBER("=", "line-number.print"),
    SUBSTITUTE("s", "substitute.first"),
    PRINT("p", "print.pattern-space");

    final String words;

    /** The id of its main clause. */
    final String clause;

    Trait(String words, String clause) {
        this.words = words;
        this.clause = clause;
    }

    boolean isPlain() {
        return compareTo(GROUP) >= 0;
    }

    /** The trait of a function, which is named by its verb. A label has none, and w shares the w flag's. */
    static Optional<Trait> ofVerb(char verb) {
        return Stream.of(values())
                .filter(trait -> trait.words.equals(String.valueOf(verb)))
                .findFirst();
    }

    /** @param applied the ids of the clauses that the reference applied */
    static Set<Trait> of(Case example, List<String> applied) {
        Set<Trait> traits = TraitFinder.in(example);
        refine(traits, applied, NEXT, NEXT_AT_END);
        refine(traits, applied, APPEND_NEXT, APPEND_NEXT_AT_END);
        if (applied.contains("gnu.last-line.basic")) {
            traits.add(APPEND_NEXT_AT_END);
        }
        refine(traits, applied, DELETE_FIRST, RESTART);
        return traits;
    }

    /** Three functions do two quite different things, and only the run tells which. */
    private static void refine(Set<Trait> traits, List<String> applied, Trait usual, Trait special) {
        if (applied.contains(special.clause)) {
            traits.add(special);
            if (!applied.contains(usual.clause)) {
                traits.remove(usual);
            }
        }
    }
}
