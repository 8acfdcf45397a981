package org.sedspec.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.sedspec.grammar.diagnostic.Wording;
import org.sedspec.grammar.outline.Outline;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.outline.WrittenCommand;
import org.sedspec.grammar.outline.WrittenRegex;
import org.sedspec.grammar.print.ScriptPrinter;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.source.ScriptSource;

/** Whatever the bytes, the answer is a tree or an error with a true position. */
class ArbitraryScriptTest {
    private static final String[] REGEX_FRAGMENTS =
            "a n 1 2 , . * + ? | ^ $ ( ) { } [ [^ ] - \\ \\( \\) \\{ \\} \\| \\1 \\x [. .] [= =] [: :] [:alpha:] [[:<:]] / é"
                    .split(" ");
    private static final String[] SCRIPT_FRAGMENTS =
            "\n|\n| |;|#|{|}|!|1|0|$|,|/|/|\\|a|i|b|t|:|p|g|q|r|w|s|s/|s/a/|y|y/|&|[|]|é".split("\\|");

    private static final String[] GNU_FRAGMENTS =
            "\n| |;|#|{|}|!|1|0|~|+|,|/a/|I|M|\\|a|e|T|:|v|Q|l|R|r|z|F|s/a/b/|p|y/a/b/".split("\\|");
    private static final String[] GNU_ESCAPES =
            "a 1 * [ ] \\ \\/ \\c \\d \\x \\xc3 \\xa9 \\x5b \\x5c \\t \\U \\b \\` \\W \\( \\) é".split(" ");

    @Property(seed = "1", tries = 2000)
    void anyBytes(
            @ForAll byte[] first, @ForAll byte[] second, @ForAll("syntaxes") Syntax syntax, @ForAll Encoding encoding) {
        check(List.of(ScriptSource.file(first, first), ScriptSource.expression(1, second)), syntax, encoding);
    }

    @Property(seed = "2", tries = 5000)
    void fragmentsOfScripts(
            @ForAll("scripts") String script, @ForAll("syntaxes") Syntax syntax, @ForAll Encoding encoding) {
        check(List.of(ScriptSource.operand(script.getBytes(StandardCharsets.UTF_8))), syntax, encoding);
    }

    @Property(seed = "3", tries = 5000)
    void fragmentsOfRegexes(
            @ForAll("regexes") String script, @ForAll("syntaxes") Syntax syntax, @ForAll Encoding encoding) {
        check(List.of(ScriptSource.operand(script.getBytes(StandardCharsets.UTF_8))), syntax, encoding);
    }

    @Property(seed = "6", tries = 8000)
    void fragmentsOfGnuScripts(
            @ForAll("gnuScripts") String script,
            @ForAll boolean extended,
            @ForAll GnuSyntax.Mode mode,
            @ForAll Encoding encoding) {
        check(
                List.of(ScriptSource.operand(script.getBytes(StandardCharsets.UTF_8))),
                GnuSyntax.of(extended, mode, false),
                encoding);
    }

    @Property(seed = "4", tries = 2000)
    void decodingLosesNoByte(@ForAll("nearlyUtf8") byte[] bytes, @ForAll Encoding encoding) {
        assertThat(encoding.encode(encoding.decode(bytes))).isEqualTo(bytes);
    }

    @Property(seed = "5", tries = 2000)
    void utf8IsValidExactlyWhenTheJdkSaysSo(@ForAll("nearlyUtf8") byte[] bytes) {
        String ours = Encoding.UTF_8.decode(bytes);
        String theirs = new String(bytes, StandardCharsets.UTF_8);
        assertThat(ours.codePoints().filter(c -> !Encoding.isInvalidByte(c)).toArray())
                .isEqualTo(theirs.codePoints().filter(c -> c != 0xFFFD).toArray());
    }

    private static void check(List<ScriptSource> sources, Syntax syntax, Encoding encoding) {
        ParseResult result = SedGrammar.parse(sources, syntax, encoding);
        List<Position> positions = new ArrayList<>();
        if (result instanceof ParseResult.Refused refused) {
            positions.add(refused.error().position());
            for (Wording wording : Wording.values()) {
                assertThat(refused.error().render("sed", wording))
                        .startsWith("sed: ")
                        .endsWith("^\n");
            }
        } else if (result instanceof ParseResult.Parsed parsed) {
            parsed.notes().forEach(note -> positions.add(note.position()));
            ScriptPrinter printer = new ScriptPrinter(syntax);
            String printed = printer.print(parsed.script());
            assertThat(printer.print(Parses.script(SedGrammar.parse(printed, syntax, encoding))))
                    .isEqualTo(printed);
        }
        checkOutline(result.outline());
        for (Position position : positions) {
            assertThat(result.outline().offset(position))
                    .isBetween(0, result.outline().text().length());
            assertThat(sources).anySatisfy(source -> {
                assertThat(source.name(encoding)).isEqualTo(position.source());
                assertThat(List.of(encoding.decode(source.content()).split("\n", -1)))
                        .element(position.line() - 1)
                        .isEqualTo(position.lineText());
            });
            assertThat(position.column())
                    .isBetween(1, (int) position.lineText().codePoints().count() + 1);
        }
    }

    /** Spans nest and keep their order, and those of a sound script spell what its tree says. */
    private static void checkOutline(Outline outline) {
        outline.root().all().forEach(span -> {
            int end = span.start();
            for (Span child : span.children()) {
                assertThat(child.start()).isBetween(end, child.end());
                end = child.end();
            }
            assertThat(end).isLessThanOrEqualTo(span.end());
        });
        for (WrittenCommand command : outline.commands()) {
            assertThat(outline.text().substring(command.start(), command.end()))
                    .isEqualTo(command.command().text());
            for (WrittenRegex regex : command.regexes()) {
                assertThat(regex.span().children().stream().map(Span::text).collect(Collectors.joining()))
                        .isEqualTo(regex.pattern().text());
            }
        }
    }

    @Provide
    Arbitrary<Syntax> syntaxes() {
        return Arbitraries.of(Syntax.POSIX_BRE, Syntax.POSIX_ERE, Syntax.psed("<>wWyB"), Syntax.QNX);
    }

    @Provide
    Arbitrary<String> scripts() {
        return joined(SCRIPT_FRAGMENTS);
    }

    @Provide
    Arbitrary<String> gnuScripts() {
        Arbitrary<String> escapes = joined(GNU_ESCAPES);
        return Arbitraries.oneOf(
                regexes(),
                joined(GNU_FRAGMENTS),
                Combinators.combine(escapes, escapes)
                        .as((regex, replacement) -> "s/" + regex + "/" + replacement + "/"),
                escapes.map(text -> "a" + text));
    }

    @Provide
    Arbitrary<String> regexes() {
        return Combinators.combine(Arbitraries.of("/", "/", "/", ",", "[", "]", "n", "(", "1"), joined(REGEX_FRAGMENTS))
                .as((delimiter, regex) -> "\\" + delimiter + regex + delimiter + "p");
    }

    @Provide
    Arbitrary<byte[]> nearlyUtf8() {
        return Arbitraries.of(0x41, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC1, 0xC2, 0xE0, 0xED, 0xEE, 0xF0, 0xF4, 0xF5)
                .map(Integer::byteValue)
                .array(byte[].class)
                .ofMaxSize(12);
    }

    private static Arbitrary<String> joined(String[] fragments) {
        return Arbitraries.of(fragments).list().ofMaxSize(8).map(parts -> String.join("", parts));
    }
}
