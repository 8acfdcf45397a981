package org.sedspec.lint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sedspec.lint.command.SedLine;
import org.sedspec.portability.TargetProfile;

class LinterTest {
    private static final Map<String, String> FILES = Map.of(
            "-n", "",
            "gnu.sed", "p\n  s/a\\+/b/\n",
            "quiet.sed", "# sedspec skip=bre.*,label.long\ns/a\\+/b/I\n");

    /** Each finding as its place and its clause, after a "!" if it is an error. */
    private static String findings(TargetProfile target, List<String> skipped, String... words) {
        Linter linter = new Linter(target, skipped, ScriptFiles.of(FILES));
        return linter.findings(linter.read(List.of(words))).stream()
                .map(finding -> (finding.isError() ? "!" : "")
                        + finding.position().toString().replaceFirst("^(script|command line):1:", "") + " "
                        + finding.ruling().clause())
                .collect(Collectors.joining(", "));
    }

    /** Arguments are apart by two blanks. An equals sign stands for the same findings under both editions. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
                    -n  -e  /a/,/b/p  -e  $=  file => `` => =
                    s/[0-9]\\{2,\\}/&/2            => `` => =
                    $!N;$!{N;P;}                   => `` => =
                    -n  N;p                        => `` => =
                    N;P                            => 1 append-next.end-of-input => =
                    s/[ \\t]//                     => 5 bracket.backslash => =
                    s/[^\\n]//                     => 5 bracket.backslash => =
                    s/[a-z]//                      => 4 bracket.range-locale => =
                    G                              => 1 hold.starts-empty => =
                    s/a\\+\\s/\\U&/I;q5            => !4 bre.escaped-operator, !6 bre.escaped-ordinary, !9 replacement.other-escape, !13 substitute.flag-extensions, !16 script.extension-commands => =
                    -E  s/a|b//                    => !5 option.extended => ``
                    -E  s/a*?//                    => !5 option.extended, 3 ere.minimal => 3 ere.minimal
                    -r  p                          => !5 option.extensions => =
                    s/a/b/i                        => !7 ignore-case.letters => ``
                    {p;};p                         => !5 block.semicolon-after => ``
                    -ns  -z  --quiet  p            => !5 option.extensions, !9 option.extensions, !12 option.extensions => =
                    -i  .bak  p  file              => !5 option.extensions => =
                    -k  p                          => !5 error.unknown-option => =
                    p  file  -s                    => !12 option.after-operand, !12 option.extensions => =
                    p  --  file                    => !7 option.after-operand => =
                    p  -n                          => 7 option.after-operand => =
                    p  -                           => !7 input.dash => =
                    -f  -                          => !5 option.script-file-dash => =
                    -e  p  -f  gnu.sed             => !gnu.sed:2:6 bre.escaped-operator => =
                    -f  quiet.sed                  => !quiet.sed:2:9 substitute.flag-extensions => =
                    s//x/                          => !3 empty-regex.none => =
                    z;s/a/b                        => !1 script.extension-commands, !8 error.malformed-script => =
                    b nowhere                      => !3 label.undefined => =
                    y/é/ab/                        => 3 locale.posix => =
                    """)
    void findsEachThingAtItsPlace(String arguments, String in2017, String in2024) {
        String[] words = arguments.split(" {2}");

        assertThat(findings(TargetProfile.POSIX_2017, List.of(), words)).isEqualTo(in2017);
        assertThat(findings(TargetProfile.POSIX_2024, List.of(), words))
                .isEqualTo(in2024.equals("=") ? in2017 : in2024);
    }

    @Test
    void anEscapedBracketOpensNoList() {
        assertThat(findings(TargetProfile.GNU, List.of(), "s/\\[...]/x/")).isEmpty();
        assertThat(findings(TargetProfile.GNU, List.of(), "s/a\\[b\\\\n/x/")).isEmpty();
    }

    @Test
    void macosHasItsOwnOptionsAndClauses() {
        assertThat(findings(TargetProfile.MACOS, List.of(), "-i", "", "-H", "/a/I,+1s/\\d\\+//", "file"))
                .isEmpty();
        assertThat(findings(TargetProfile.MACOS, List.of(), "s/a\\+/\\n/"))
                .isEqualTo("4 macos.regex.not-enhanced, 7 macos.replacement.escapes");
        assertThat(findings(TargetProfile.MACOS, List.of(), "s/\\t//")).isEqualTo("!3 macos.departures.regex-escapes");
    }

    @Test
    void anotherProfileHasItsOwnRulings() {
        assertThat(findings(TargetProfile.GNU, List.of(), "-i", "-E", "s/\\s+/\\U&/I;N", "file"))
                .isEmpty();
        assertThat(findings(TargetProfile.GNU, List.of(), "s/a/\\u\\L&/", "-n"))
                .isEqualTo("18 gnu.command-line.after-operands, !1 gnu.case.one-then-all");
        assertThat(findings(TargetProfile.PSED, List.of(), "-a", "p;p")).isEqualTo("!2 psed.syntax.semicolon");
        assertThat(findings(TargetProfile.QNX, List.of(), "s/a/b/2g")).isEmpty();
    }

    @Test
    void aNegatedLabelIsFoundBesideOtherFindings() {
        assertThat(findings(TargetProfile.POSIX_2017, List.of(), "!:s/"))
                .isEqualTo("!2 address.too-many, !4 label.other-characters");
    }

    @Test
    void aScriptThatDoesNotParseCannotBeSilenced() {
        assertThat(findings(TargetProfile.POSIX_2017, List.of("*"), "-i", "z;s/a/b"))
                .isEqualTo("!8 error.malformed-script");
    }

    @Provide
    Arbitrary<String> scripts() {
        return Arbitraries.of(
                        "s/",
                        "s,",
                        "y/",
                        "/",
                        "//",
                        ",",
                        "a",
                        "b",
                        "t",
                        "T",
                        ":",
                        "é",
                        "𝄞",
                        "\\",
                        "\\+",
                        "\\|",
                        "\\(",
                        "\\)",
                        "\\{,1\\}",
                        "^",
                        "$",
                        "[",
                        "]",
                        "\\t",
                        "\\n",
                        "\\s",
                        "\\x41",
                        "\\c",
                        "I",
                        "0",
                        "1",
                        "~",
                        "+",
                        "{",
                        "}",
                        ";",
                        "\n",
                        " ",
                        "!",
                        "#",
                        "p",
                        "N",
                        "Q",
                        "w /dev/stdout",
                        "s/a/b/",
                        "/a/",
                        "\\`",
                        "\t")
                .list()
                .ofMaxSize(9)
                .map(parts -> String.join("", parts));
    }

    @Property(tries = 3000)
    void anyScriptGetsAVerdictAndNoRewriteBreaksIt(
            @ForAll("scripts") String first, @ForAll("scripts") String second, @ForAll TargetProfile target) {
        Linter linter = new Linter(target, List.of(), ScriptFiles.of(Map.of()));
        // An extension that has no rewrite, such as a backslash for a delimiter, is left for GNU's grammar alone.
        Linter gnu = new Linter(TargetProfile.GNU, List.of(), ScriptFiles.of(Map.of()));
        for (List<String> words :
                List.of(List.of("--", first), List.of("-E", "-e", first), List.of("-e", first, "-e", second))) {
            SedLine line = linter.read(words);
            if (parses(linter.findings(line)) && target.isPosix()) {
                linter.rewrite(line)
                        .ifPresent(rewritten -> assertThat(parses(linter.findings(linter.read(rewritten.words())))
                                        || (rewritten.errors() > 0
                                                && parses(gnu.findings(gnu.read(rewritten.words())))))
                                .as("%s became %s", words, rewritten.words())
                                .isTrue());
            }
        }
    }

    private static boolean parses(List<LintFinding> findings) {
        return findings.stream().noneMatch(LintFinding::isSyntaxError);
    }
}
