package org.sedspec.grammar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sedspec.grammar.Parses.Row;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.diagnostic.Wording;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.ScriptSource;

class SyntaxErrorTest {
    private static final String TABLE = """
            bre  k          → 1:1 unknown command 'k'
            bre  p;,p       → 1:3 unknown command ','
            bre  1!!p       → 1:3 unknown command '!'
            bre  p¶2Q       → 2:2 'Q' is a GNU sed command, which POSIX does not have: use --dialect gnu
            bre  q5         → 1:2 a number after q or l is a GNU extension, which POSIX does not have: use --dialect gnu
            bre  1~2p       → 1:2 '~' in an address is a GNU extension, which POSIX does not have: use --dialect gnu
            bre  /a/Ip      → 1:4 'I' in an address is a GNU extension, which POSIX does not have: use --dialect gnu
            bre  1,+2p      → 1:3 '+' in an address is a GNU extension, which POSIX does not have: use --dialect gnu
            bre  0,/a/p     → 1:1 a range from line 0 is a GNU extension, which POSIX does not have: use --dialect gnu
            bre  s/a/b/e    → 1:7 the flag at 'e' is a GNU extension, which POSIX does not have: use --dialect gnu
            bre  s/a/\\U&/   → 1:5 '\\U' is a GNU extension, which POSIX does not have: use --dialect gnu
            bre  s/\\d065//  → 1:3 '\\d065' is a GNU extension, which POSIX does not have: use --dialect gnu
            utf8 s/\\xc3//   → 1:3 '\\xc3' is a GNU extension, which POSIX does not have: use --dialect gnu
            bre  y/a/\\x41/  → 1:5 '\\x41' is a GNU extension, which POSIX does not have: use --dialect gnu
            bre  y/\\cA/a/   → 1:3 '\\c' is a GNU extension, which POSIX does not have: use --dialect gnu
            bre  y/\\o101/a/ → 1:3 '\\o101' is a GNU extension, which POSIX does not have: use --dialect gnu
            bre  s/\\x2e//   → 1:3 '\\x2e' is a GNU extension, which POSIX does not have: use --dialect gnu
            bre  a x\\ty     → 1:4 '\\t' is a GNU extension, which POSIX does not have: use --dialect gnu
            bre  0r f       → 1:1 r at line 0 is a GNU extension, which POSIX does not have: use --dialect gnu
            bre  0p         → 1:1 there is no line 0: lines count from 1
            bre  :a s/aa/b/ → 1:2 the label 'a s/aa/b/' holds a blank: end it with a newline, or use --dialect gnu, where a blank ends it
            bre  1          → 1:2 a command must follow the address
            bre  1,2q       → 1:4 too many addresses for 'q'
            bre  1:a        → 1:2 too many addresses for ':'
            bre  {1}        → 1:3 too many addresses for '}'
            bre  1,2,3p     → 1:4 a command has two addresses at most
            bre  {p}d       → 1:4 a newline or ';' must end the command, not 'd'
            bre  p¶1{¶2{p;} → 2:2 this '{' has no '}'
            bre  a¶p        → 1:2 a backslash, a newline and text must follow the command
            bre  s/a/b/w·¶  → 1:9 a file name is missing
            bre  :          → 1:1 ':' needs a label
            bre  s/a/b/0    → 1:7 the number flag of s counts from 1
            bre  s/a/b/k    → 1:7 unknown flag of s at 'k'
            bre  s,a,b¶,    → 1:6 the replacement of s has no closing ','
            bre  \\%a¶%p     → 1:4 the RE of the first address has no closing '%'
            bre  /\\(a\\1\\)/p → 1:5 \\1 refers to a group that the RE does not have by this point
            bre  /\\{1\\}/p   → 1:2 '\\{' has nothing to repeat
            bre  /[[:a:]]/p → 1:3 '[:a:]' is not a character class
            bre  /[[.ab.]]/p → 1:3 '[.ab.]' names no collating element
            bre  /[b-a]/p   → 1:3 'b-a' is not a valid range
            bre  /[[:alpha]/p → 1:2 this '[' is never closed
            bre  /[]/p      → 1:2 this '[' is never closed
            ere  /(a|*)/p   → 1:5 '*' has nothing to repeat
            ere  /a(b/p     → 1:3 this '(' is never closed
            ere  /a{1x}/p   → 1:3 an interval holds m, 'm,' or 'm,n', not '1x'
            utf8 s/😀é/x/k  → 1:8 unknown flag of s at 'k'
            qnx  s/a/b/i    → 1:7 unknown flag of s at 'i'

            psed y/aa/bc/   → 1:1 ambiguous translation for character `a' in `y' command
            psed s/a[/b/    → 1:4 `[' cannot be last in pattern
            psed s/a\\       → 1:4 `\\' cannot be last in pattern
            psed s/a/b\\     → 1:6 `\\' cannot be last in substitution
            psed s/a/b/2pg  → 1:7 conflicting flags `2g'
            psed s/a/b/12   → 1:7 conflicting flags `12'
            psed :a¶:a      → 2:2 duplicate label a (first defined at script:1:2)
            psed 1,2=       → 1:4 excess address(es)
            psed 1#c        → 1:2 excess address(es)
            psed p x y      → 1:3 extra characters after command (x y)
            psed p # c      → 1:3 extra characters after command (# c)
            psed {p}        → 1:3 extra characters after command (})
            psed a text     → 1:3 extra characters after command (text)
            psed s\\a        → 1:2 improper delimiter in s command
            psed 1,p        → 1:3 invalid address after `,'
            psed s/\\(a\\)/\\2/ → 1:9 invalid backreference (2)
            psed s/a\\{x\\}/X/ → 1:4 invalid repeat clause `\\{x\\}'
            psed /a\\{,2\\}/p → 1:3 invalid repeat clause `\\{,2\\}'
            psed /a         → 1:3 malformed regex, 1st address
            psed 1,/a       → 1:5 malformed regex, 2nd address
            psed s/a        → 1:4 malformed regular expression
            psed s/a/b      → 1:6 malformed substitution expression
            psed y/a        → 1:4 malformed `y' command argument
            psed /a\\{2,1\\}/p → 1:3 maximum less than minimum in `\\{2,1\\}'
            psed y\\a        → 1:2 `\\' not valid as delimiter in `y' command
            psed s          → 1:2 `s' command requires argument
            psed {          → 1:1 start of unterminated `{'
            psed y/a/bc/    → 1:1 string lengths in `y' command differ
            psed b x        → 1:3 undefined label `x'
            psed }          → 1:1 unexpected `}'
            psed a\\         → 1:2 unexpected end of script
            psed a\\¶x\\¶     → 2:2 unexpected end of script
            psed Q          → 1:1 unknown command `Q'
            psed /[a/p      → 1:2 unterminated `['
            psed /\\(a/p     → 1:2 unterminated `\\('
            psed /a\\{1/p    → 1:3 `\\{' without closing `\\}'
            psed /a\\)/p     → 1:3 `\\)' without preceding `\\('
            gnu  0,2p       → 1:1 line 0 may only start a range that an RE ends, or be the one address of r
            gnu  0!r f      → 1:1 line 0 may only start a range that an RE ends, or be the one address of r
            gnu  1,p        → 1:3 an address must follow ','
            gnu  1,/a       → 1:5 the RE of the second address has no closing '/'
            gnu  $~2p       → 1:2 unknown command '~'
            gnu  1,2Q       → 1:4 too many addresses for 'Q'
            gnu  q5 6       → 1:4 a newline or ';' must end the command, not '6'
            gnu  a·         → 1:2 a backslash, a newline and text must follow the command
            gnu  R          → 1:2 a file name is missing
            gnu  v 4.11     → 1:3 the script asks for version 4.11 of GNU sed, and this is 4.10
            gnu  v 4.100    → 1:3 the script asks for version 4.100 of GNU sed, and this is 4.10
            gnu  v 10       → 1:3 the script asks for version 10 of GNU sed, and this is 4.10
            gnu  s/a/b/gpg  → 1:9 the flags 'gg' conflict
            gnu  s/a/b/pep  → 1:9 the flags 'pp' conflict
            gnu  s/a/b/x    → 1:7 unknown flag of s at 'x'
            gnu  s//b/I     → 1:3 the empty RE takes no I or M: it keeps those of the RE that it stands for
            gnu  //Mp       → 1:2 the empty RE takes no I or M: it keeps those of the RE that it stands for
            gnu  s/a/\\c\\n/  → 1:5 \\c needs an ASCII character after it, and a backslash there must be doubled
            gnu  /\\t\\t\\(/p  → 1:6 this '\\(' is never closed
            gnu  /a\\x5b/p   → 1:3 this '[' is never closed
            gnu  /a\\x5c/p   → 1:3 the RE ends with a lone backslash
            gnu  /[:alpha:]/p → 1:2 a character class needs a bracket expression round it: write [[:alpha:]], not [:alpha:]
            gnuE /a)/p      → 1:3 this ')' closes no group
            gnuE /a{x}/p    → 1:3 an interval holds m, 'm,' or 'm,n', not 'x'
            gnuE /^*/p      → 1:3 '*' has nothing to repeat
            gnuE /(a)|\\1/p  → 1:6 \\1 refers to a group that the RE does not have by this point
            only 1~2p       → 1:1 '1~2' here is a GNU extension, which --posix turns off
            only s/a/b/i    → 1:7 'i' here is a GNU extension, which --posix turns off
            only a x        → 1:3 text on the line of its command is a GNU extension, which --posix turns off
            only a\\         → 1:2 a backslash at the end of a piece of the script is a GNU extension, which --posix turns off
            only 1,2l       → 1:4 too many addresses for 'l'
            only /a**/p     → 1:4 '*' repeats a repetition, a GNU extension that --posix turns off
            sand p;W f      → 1:3 'W' is not allowed in sandbox mode
            sand s/a/b/e    → 1:7 'e' is not allowed in sandbox mode
            sand s/a/b/w f  → 1:7 'w' is not allowed in sandbox mode
            psed y¶         → 1:2 `y' command requires argument
            """;

    static Stream<Row> rows() {
        return Parses.rows(TABLE);
    }

    @ParameterizedTest
    @MethodSource("rows")
    void namesTheCauseAndThePlace(Row row) {
        SyntaxError error = Parses.error(row.parse());
        String message = error.message(row.dialect().equals("psed") ? Wording.PSED : Wording.POSIX);
        assertThat(error.position().line() + ":" + error.position().column() + " " + message)
                .isEqualTo(row.expected());
    }

    @Test
    void namesTheExpressionAndShowsItsLineWithACaret() {
        assertThat(render(ScriptSource.expression(1, bytes("p\np")), ScriptSource.expression(2, bytes("p\n\t1k;p"))))
                .isEqualTo("sed: -e #2:2:3: unknown command 'k'\n  \t1k;p\n  \t ^\n");
    }

    @Test
    void namesTheFileAndCountsItsOwnLines() {
        assertThat(render(
                        ScriptSource.file(bytes("first"), bytes("p")),
                        ScriptSource.file(bytes("empty"), bytes("")),
                        ScriptSource.file(bytes("last"), bytes("k\n"))))
                .isEqualTo("sed: last:1:1: unknown command 'k'\n  k\n  ^\n");
    }

    @Test
    void showsOnlyTheNeighbourhoodOnALongLine() {
        assertThat(render(ScriptSource.operand(bytes("p;".repeat(100) + "k" + ";p".repeat(100)))))
                .endsWith("  ..." + "p;".repeat(30) + "k" + ";p".repeat(30) + "...\n" + " ".repeat(65) + "^\n");
    }

    @Test
    void psedNamesTheConstructAfterTheErrorInItsRegex() {
        SyntaxError error = Parses.error(new Row("psed", "s/\\(/X/", "").parse());
        assertThat(error.render("psed", Wording.PSED))
                .startsWith(
                        "psed: script:1:3: unterminated `\\('\npsed: script:1:3: malformed substitution expression\n");
    }

    private static String render(ScriptSource... sources) {
        return Parses.error(SedGrammar.parse(List.of(sources), Syntax.POSIX_BRE, Encoding.UTF_8))
                .render("sed", Wording.POSIX);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @Test
    void namesACarriageReturnOrAByteOrderMark() {
        assertThat(Parses.error(Parses.bre("p\r\np\r\n")).render("sed", Wording.POSIX))
                .contains("1:2: the line ends with a carriage return");
        for (Encoding encoding : Encoding.values()) {
            ScriptSource marked = ScriptSource.file(new byte[] {'f'}, "\uFEFFp\n".getBytes(UTF_8));
            assertThat(Parses.error(SedGrammar.parse(List.of(marked), GnuSyntax.BRE, encoding))
                            .hint()
                            .orElseThrow())
                    .contains("byte order mark");
        }
        assertThat(Parses.error(Parses.bre("k\n")).hint()).isEmpty();
    }
}
