package org.sedspec.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sedspec.grammar.outline.Outline;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.outline.Span.Kind;
import org.sedspec.grammar.outline.WrittenCommand;
import org.sedspec.grammar.outline.WrittenRegex;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.ScriptSource;

class OutlineTest {
    static Stream<Parses.Row> commands() {
        return Parses.rows("""
                bre  2·,$!·p → address(number=2) sign=, address(sign=$) negation=! verb=p
                bre  \\,a,d → address(delimiter=\\, regex(characters=a) delimiter=,) verb=d
                bre  s//[&\\1]/2gw·f → verb=s delimiter=/ regex= delimiter=/ replacement(characters=[ whole_match=& back_reference=\\1 characters=]) delimiter=/ flag=2 flag=g flag=w file_name=f
                bre  y/a\\//\\nb/ → verb=y delimiter=/ string(characters=a escaped_delimiter=\\/) delimiter=/ string(escape=\\n characters=b) delimiter=/
                bre  a\\¶b\\¶c → verb=a text_start=\\¶ text(characters=b escape=\\¶ characters=c)
                bre  {b;}#c → verb={ command(verb=b) separator=; close_brace=}
                gnu  a·one\\ttwo → verb=a text(characters=one escape=\\t characters=two)
                gnu  0~2,+3q5 → address(number=0 sign=~ number=2) sign=, address(sign=+ number=3) verb=q number=5
                gnu  1,/a/Ip → address(number=1) sign=, address(delimiter=/ regex(characters=a) delimiter=/ flag=I) verb=p
                gnu  :x → verb=: label=x
                gnu  s/a/\\U\\// → verb=s delimiter=/ regex(characters=a) delimiter=/ replacement(escape=\\U escaped_delimiter=\\/) delimiter=/
                """);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void namesThePartsOfACommand(Parses.Row row) {
        assertThat(parts(first(row, Kind.COMMAND))).isEqualTo(row.expected());
    }

    static Stream<Parses.Row> regexes() {
        return Parses.rows("""
                bre  /^*.\\{1,2\\}$/p → anchor=^ characters=* any_character=. repetition=\\{1,2\\} anchor=$
                bre  /\\(a\\|\\/\\)\\1\\+/p → group(open=\\( characters=a bar=\\| escaped_delimiter=\\/ close=\\)) back_reference=\\1 repetition=\\+
                qnx  /a\\+/p → characters=a escape=\\+
                ere  /a*?\\(/p → characters=a repetition=* minimal=? escape=\\(
                bre  /[^]a-c[:digit:][=e=][.-.]]/p → bracket(open=[^ characters=] range(characters=a sign=- characters=c) character_class=[:digit:] equivalence_class=[=e=] collating_symbol=[.-.] close=])
                gnu  /\\[...]/p → escape=\\[ any_character=. any_character=. any_character=. characters=]
                bre  /[\\t]/p → bracket(open=[ characters=\\ characters=t close=])
                gnu  /[\\t]/p → bracket(open=[ escape=\\t close=])
                gnu  /\\x5E\\/\\x41\\w/p → anchor=\\x5E escaped_delimiter=\\/ escape=\\x41 escape=\\w
                gnu8 /𝄞\\xC3\\xA9./p → characters=𝄞 escape=\\xC3\\xA9 any_character=.
                psed /[[:<:]]/p → anchor=[[:<:]]
                """);
    }

    @ParameterizedTest
    @MethodSource("regexes")
    void namesThePartsOfARegexAsTheDialectReadsThem(Parses.Row row) {
        assertThat(parts(first(row, Kind.REGEX))).isEqualTo(row.expected());
    }

    @Test
    void leadsFromTheTreeAndTheNotesToTheSpans() {
        List<ScriptSource> sources = List.of(
                ScriptSource.expression(1, Encoding.UTF_8.encode("/𝄞/{")),
                ScriptSource.expression(2, Encoding.UTF_8.encode("/𝄞/ s,a\\+,b,g;}")));
        ParseResult.Parsed parsed = (ParseResult.Parsed) SedGrammar.parse(sources, GnuSyntax.BRE, Encoding.UTF_8);
        Outline outline = parsed.outline();
        WrittenCommand inner = outline.commands().get(1);
        WrittenRegex own = inner.regexes().get(1);

        assertThat(inner.block()).contains(outline.of(parsed.script().commands().get(0)));
        assertThat(inner.function()).isEqualTo("s,a\\+,b,g");
        assertThat(List.of(own.delimiter(), own.span().text(), own.pattern().text()))
                .containsExactly(",", "a\\+", "a\\+");
        assertThat(parsed.notes().stream()
                        .map(note -> outline.at(note.position()).toString()))
                .contains("REPETITION \\+");
    }

    @Test
    void aRefusedScriptHasWhatWasRead() {
        ParseResult result = Parses.bre("p;s/[[:<:]]a/x/");

        assertThat(result.outline().at(Parses.error(result).position())).hasToString("CHARACTER_CLASS [:<:]");
        assertThat(result.outline().commands()).isEmpty();
    }

    @Test
    void aColonAloneIsNoCommand() {
        Outline outline =
                SedGrammar.parse(":\np", Syntax.psed(""), Encoding.UTF_8).outline();

        assertThat(outline.commands()).map(WrittenCommand::function).containsExactly("p");
    }

    private static Span first(Parses.Row row, Kind kind) {
        return row.parse().outline().root().all(kind).findFirst().orElseThrow();
    }

    private static String parts(Span span) {
        return span.children().stream()
                .map(child -> child.kind().name().toLowerCase(Locale.ROOT)
                        + (child.children().isEmpty() ? "=" + child.text() : "(" + parts(child) + ")"))
                .collect(Collectors.joining(" "));
    }
}
