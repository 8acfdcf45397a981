package org.sedspec.fuzzer;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** What a run may draw on. Each run leaves most of it out, so that the rest meets often and no one bug is in all. */
enum Ingredient {
    NEXT(Kind.FUNCTION, 1.3),
    APPEND_NEXT(Kind.FUNCTION, 1.4),
    DELETE(Kind.FUNCTION, 0.8),
    DELETE_FIRST(Kind.FUNCTION, 1.1),
    QUIT(Kind.FUNCTION, 0.6),
    APPEND(Kind.FUNCTION, 1.3),
    READ(Kind.FUNCTION, 0.8),
    INSERT(Kind.FUNCTION, 0.5),
    CHANGE(Kind.FUNCTION, 0.8),
    WRITE(Kind.FUNCTION, 0.7),
    HOLD(Kind.FUNCTION, 1.3),
    SUBSTITUTE(Kind.FUNCTION, 1.2),
    TRANSLITERATE(Kind.FUNCTION, 0.6),
    TEST(Kind.FUNCTION, 1.4),
    BRANCH(Kind.FUNCTION, 0.8),
    LOOP(Kind.FUNCTION, 0.6),
    BLOCK(Kind.FUNCTION, 1.0),
    EMPTY_REGEX(Kind.FUNCTION, 1.1),
    PRINT_FIRST(Kind.FUNCTION, 0.6),
    LIST(Kind.FUNCTION, 0.3),
    LINE_NUMBER(Kind.FUNCTION, 1.0),

    RANGE(Kind.OTHER, 0.45),
    NEGATION(Kind.OTHER, 0.45),
    LAST_LINE(Kind.OTHER, 0.55),
    GLOBAL(Kind.OTHER, 0.5),
    OCCURRENCE(Kind.OTHER, 0.4),
    PRINT_FLAG(Kind.OTHER, 0.3),
    IGNORE_CASE(Kind.OTHER, 0.1),
    NEWLINE(Kind.OTHER, 0.35),
    /** Without it, N is kept from the last line, where most seds depart from the text. */
    UNGUARDED_END(Kind.OTHER, 0.35),

    STAR(Kind.OTHER, 0.8),
    INTERVAL(Kind.OTHER, 0.35),
    GROUP(Kind.OTHER, 0.7),
    BACK_REFERENCE(Kind.OTHER, 0.45),
    BRACKET(Kind.OTHER, 0.45),
    ANCHOR(Kind.OTHER, 0.55),
    EXTENDED(Kind.OTHER, 0.35),
    MINIMAL(Kind.OTHER, 0.15),

    FILES(Kind.OTHER, 0.35),
    EMPTY_FILES(Kind.OTHER, 0.55),
    MISSING_FILE(Kind.OTHER, 0.1),
    MULTIBYTE(Kind.OTHER, 0.17),
    PUNCTUATION(Kind.OTHER, 0.13),
    MANY_LINES(Kind.OTHER, 0.1),
    LONG_LINES(Kind.OTHER, 0.06),
    /** Without it, a case that relies on a custom is not taken. */
    CUSTOMS(Kind.OTHER, 0.2),

    // From here on they are extensions.
    ZAP(Kind.FUNCTION, 0.5),
    QUIT_SILENTLY(Kind.FUNCTION, 0.5),
    READ_LINE(Kind.FUNCTION, 0.9),
    WRITE_FIRST(Kind.FUNCTION, 0.5),
    TEST_FAILURE(Kind.FUNCTION, 1.0),
    FILE_NAME(Kind.FUNCTION, 0.6),
    VERSION(Kind.FUNCTION, 0.1),

    EXIT_CODE(Kind.OTHER, 0.4),
    LIST_WIDTH(Kind.OTHER, 0.5),
    STEP(Kind.OTHER, 0.3),
    RELATIVE_END(Kind.OTHER, 0.4),
    LINE_ZERO(Kind.OTHER, 0.25),
    CASE_CONVERSION(Kind.OTHER, 0.25),
    MULTILINE(Kind.OTHER, 0.25),
    WORDS(Kind.OTHER, 0.2),
    BUFFER_ANCHOR(Kind.OTHER, 0.15),
    /** A BRE has the operators of an ERE, each after a backslash. */
    ESCAPED_OPERATORS(Kind.OTHER, 0.35),
    ESCAPES(Kind.OTHER, 0.15),

    SEPARATE(Kind.OTHER, 0.3),
    NUL_DATA(Kind.OTHER, 0.17),
    IN_PLACE(Kind.OTHER, 0.17),
    UNTERMINATED(Kind.OTHER, 0.15),
    /** Where a sed has the option -H, its REs have their extensions only with it. */
    ENHANCED(Kind.OTHER, 0.45);

    /** A function's share is relative to the run's density; any other's is its chance. */
    enum Kind {
        FUNCTION,
        OTHER
    }

    static final Set<Ingredient> OF_POSIX = Collections.unmodifiableSet(EnumSet.range(NEXT, CUSTOMS));
    static final Set<Ingredient> NEW_IN_2024 = Set.of(EXTENDED, IGNORE_CASE);

    final Kind kind;
    final double share;

    Ingredient(Kind kind, double share) {
        this.kind = kind;
        this.share = share;
    }

    boolean isExtension() {
        return compareTo(ZAP) >= 0;
    }
}
