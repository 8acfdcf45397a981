package org.sedspec.portability.gnu;

import java.util.Optional;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.diagnostic.PortabilityIssue;
import org.sedspec.grammar.diagnostic.PortabilityNote;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.outline.Span.Kind;
import org.sedspec.portability.detect.RegexSpans;

/** Where the gnu profile has a clause for one spelling of what the grammar notes or refuses. Empty for any other. */
final class GnuSpellings {
    private GnuSpellings() {}

    static Optional<PortabilityIssue> of(PortabilityNote note, ParseResult script) {
        String text = note.text();
        return switch (note.issue()) {
            case ADJACENT_REPEATS -> when(!text.equals("*"), GnuIssue.STACKED_REPEATS);
            case ERE_ADJACENT_REPEATS ->
                when(text.equals("?"), GnuIssue.MINIMAL_REPETITION)
                        .or(() -> when(text.equals("*"), GnuIssue.ERE_STAR_AFTER_REPEAT));
            // The profile keeps only the ERE's clause about an escaped letter, for both kinds of RE.
            case ESCAPED_ORDINARY, ERE_ESCAPED_ORDINARY ->
                Optional.of(
                        Character.isLetterOrDigit(text.codePointBefore(text.length()))
                                ? ScriptIssue.ERE_ESCAPED_ORDINARY
                                : GnuIssue.ESCAPED_SIGN);
            case MALFORMED_INTERVAL -> when(text.startsWith("\\{,"), GnuIssue.OMISSION);
            case ERE_MALFORMED_INTERVAL -> when(text.startsWith("{,"), GnuIssue.ERE_OMISSION);
            case TRANSLITERATION_ESCAPE -> when(!text.equals("\\\n"), GnuIssue.TRANSLITERATE_BACKSLASH);
            case LABEL_CHARACTERS -> when(text.isBlank(), GnuIssue.LABEL_END);
            case EXIT_STATUS -> when(text.length() > 1 && text.startsWith("0"), GnuIssue.PADDED_STATUS);
            case NOT_TEXT -> when(text.equals("\0"), GnuIssue.NUL_IN_SCRIPT);
            case ONE_LINE_TEXT -> textAfterBackslash(script.outline().at(note.position()));
            case UNFINISHED_TEXT -> when(followsAppend(script.outline().at(note.position())), GnuIssue.NO_TEXT);
            case CHARACTER_ESCAPE,
                    ERE_CHARACTER_ESCAPE,
                    REPLACEMENT_CHARACTER_ESCAPE,
                    TRANSLITERATION_CHARACTER_ESCAPE,
                    TEXT_CHARACTER_ESCAPE,
                    ESCAPE_IN_BRACKET -> shortCode(text);
            default -> Optional.empty();
        };
    }

    /** In {@code a \ttext} the backslash may open the text or start an escape. In {@code a\text} it opens the text. */
    private static Optional<PortabilityIssue> textAfterBackslash(Span place) {
        return place.enclosing(Kind.COMMAND)
                .flatMap(command -> command.child(Kind.TEXT_START))
                .filter(start -> start.text().equals("\\"))
                .map(start -> !touchesVerb(start)
                                && start.next()
                                        .filter(GnuSpellings::startsWithNonBlank)
                                        .isPresent()
                        ? GnuIssue.ESCAPE_FIRST_IN_TEXT
                        : GnuIssue.TEXT_BACKSLASH);
    }

    private static boolean startsWithNonBlank(Span text) {
        return !text.text().isEmpty() && " \t".indexOf(text.text().charAt(0)) < 0;
    }

    private static boolean followsAppend(Span backslash) {
        return touchesVerb(backslash)
                && backslash.previous().filter(verb -> verb.is(Kind.VERB, "a")).isPresent();
    }

    private static boolean touchesVerb(Span span) {
        return span.previous()
                .filter(verb -> verb.is(Kind.VERB) && verb.end() == span.start())
                .isPresent();
    }

    /** The manual gives {@code \d} and {@code \o} three digits, and {@code \x} two. */
    private static Optional<PortabilityIssue> shortCode(String escape) {
        int wanted = escape.startsWith("\\x") ? 2 : escape.startsWith("\\d") || escape.startsWith("\\o") ? 3 : 0;
        int digits = escape.length() - 2;
        return when(digits < wanted, digits == 0 ? GnuIssue.CODE_WITHOUT_DIGITS : GnuIssue.SHORT_CODE);
    }

    /** What a test relies on if it expects this refusal. */
    static Optional<PortabilityIssue> of(ParseResult.Refused refused) {
        SyntaxError error = refused.error();
        Span place = refused.outline().at(error.position());
        return switch (error.kind()) {
            case BARE_CLASS, MISSING_TEXT, MISSING_SECOND_ADDRESS, UNCLOSED_GROUP ->
                Optional.of(ScriptIssue.MALFORMED_SCRIPT);
            case MISPLACED_ZERO -> when(isStepOfZeros(place), GnuIssue.BOTH_ZERO);
            case EXCESS_ADDRESSES -> when(place.is(Kind.VERB, "l"), GnuIssue.TOO_STRICT);
            case EXTENSION_OFF -> when(place.is(Kind.FLAG, "i") || endsItsLine(place), GnuIssue.TOO_STRICT);
            case UNOPENED_GROUP -> when(error.details().contains(")"), GnuIssue.LONE_PARENTHESIS);
            case ZERO_OCCURRENCE -> Optional.of(GnuIssue.MEANINGLESS_SUBSTITUTE);
            case MISSING_LABEL, REVERSED_INTERVAL, UNKNOWN_CLASS -> Optional.of(GnuIssue.MEANINGLESS_SCRIPT);
            default ->
                switch (error.issue().orElse(ScriptIssue.MALFORMED_SCRIPT)) {
                    case REPLACEMENT_MISSING_GROUP, REPEATED_FLAG -> Optional.of(GnuIssue.MEANINGLESS_SUBSTITUTE);
                    case REPEATED_NEGATION, REVERSED_RANGE -> Optional.of(GnuIssue.MEANINGLESS_SCRIPT);
                    case ERE_BACK_REFERENCE -> when(RegexSpans.followsBar(place), GnuIssue.REFERENCE_IN_OTHER_CHOICE);
                    case FLAG_EXTENSION -> Optional.of(ScriptIssue.MALFORMED_SCRIPT);
                    default -> Optional.empty();
                };
        };
    }

    private static boolean isStepOfZeros(Span place) {
        return place.enclosing(Kind.ADDRESS)
                .filter(address -> address.child(Kind.SIGN).isPresent())
                .filter(address -> address.all(Kind.NUMBER)
                        .allMatch(number -> number.text().matches("0+")))
                .isPresent();
    }

    private static boolean endsItsLine(Span backslash) {
        return backslash.text().equals("\\") || backslash.text().equals("\\\n");
    }

    private static Optional<PortabilityIssue> when(boolean condition, GnuIssue issue) {
        return condition ? Optional.of(issue) : Optional.empty();
    }
}
