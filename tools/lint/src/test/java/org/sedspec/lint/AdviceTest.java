package org.sedspec.lint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.lint.command.ShellQuoting;
import org.sedspec.portability.TargetProfile;

/** The advice fits the very text that it is about. In the tables, two blanks part the arguments. */
class AdviceTest {
    private static final Linter POSIX = new Linter(TargetProfile.POSIX_2024, List.of(), ScriptFiles.of(Map.of()));

    private static List<LintFinding> findings(Linter linter, String arguments) {
        return linter.findings(linter.read(List.of(arguments.split(" {2}", -1))));
    }

    private static List<String> advice(String arguments) {
        return findings(POSIX, arguments).stream()
                .map(finding -> finding.suggestion().advice())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            s/[a-z]/x/            => write [[:lower:]],
            s/[^A-Z_]/x/          => write [^[:upper:]_],
            s/[a-zA-Z0-9_]/x/     => write [[:alnum:]_],
            s/[0-9a-fA-F]/x/      => write [[:xdigit:]]
            s/[a-f]/x/            => write abcdef in place of a-f
            s/[A-z]/x/            => for letters alone write [[:alpha:]]
            s/[+-=]/x/            => put it last in the list
            s/[\\w-.]/x/          => put it last in the list
            s/[[:word:]]/x/       => write [[:alnum:]_]
            s/[[:foo:]]/x/        => the classes are alnum, alpha
            s/[.,.]/x/            => give '.' only once
            s/.**/x/              => one * repeats as well as two
            s/<.*\\?>//           => <[^>]*>
            s/a\\{2\\}*/x/        => put the first repetition in a group
            -E  s/*.txt//         => write \\*
            -E  s/(?:a)/x/        => for (?: write a plain group
            s/(a)/\\1/            => without -E a group is \\(...\\)
            s/usr/local/bin/      => choose a delimiter
            s/it\\'s/x/           => if a quote mark is meant
            s/a\\Bb/x/            => POSIX has nothing like it
            s/a\\b.*\\bc/x/       => s/(^|[^[:alnum:]_])word([^[:alnum:]_]|$)/\\1new\\2/
            0,/^---/d;p           => there is no portable form that is exact for this script. 1,/^---/ does
            5~3p                  => NR >= 5 && NR % 3 == 2
            -ie  s/a/b/  f        => 'e' is taken as the suffix
            -i    s/a/b/  f       => -i.bak
            """)
    void namesWhatToWrite(String arguments, String expected) {
        assertThat(advice(arguments)).anySatisfy(advice -> assertThat(advice).contains(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            -E  s/v\\d+/vN/       => s/v[0-9]+/vN/
            s/v\\d+\\D/vN/        => s/v[0-9]\\{1,\\}[^0-9]/vN/
            s/\\A\\h\\z//         => s/^[[:blank:]]$//
            s/^**Owner**: //      => s/^\\*\\*Owner\\*\\*: //
            -E  s/^**Owner**: //  => s/^\\*\\*Owner\\*\\*: //
            -E  s/c++/x/          => s/c\\+\\+/x/
            s/c\\+\\+/x/          => s/c++/x/
            s/[^:digit:]//        => s/[^[:digit:]]//
            """)
    void aRewriteOfWhatWasMeantSaysThatItChangesBehaviour(String arguments, String script) {
        RewrittenCommand rewritten =
                POSIX.rewrite(POSIX.read(List.of(arguments.split(" {2}")))).orElseThrow();

        assertThat(rewritten.words()).endsWith(script);
        assertThat(rewritten.errors()).isZero();
        assertThat(rewritten.changesBehaviour()).isTrue();
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            s/[[:<:]]a/x/              => ba x ab-ab
            s/\\<a/x/g                 => ba x xb-xb
            s/a[[:>:]]/<&>/g           => b<a> <a> ab-ab
            s/\\b\\(a\\)\\w\\b/[&\\1]/ => ba a [aba]-ab
            """)
    void theFormForAWordBoundaryWorks(String script, String output, @TempDir Path scratch) throws Exception {
        String advice = advice(script).get(0);
        String form = advice.substring(advice.lastIndexOf(": ") + 2);

        assertThat(findings(POSIX, "-E  " + form)).isEmpty();
        assertThat(new GnuShell(scratch)
                        .run("sed -E " + ShellQuoting.word(form), "ba a ab-ab\n", Map.of(), "C")
                        .output())
                .isEqualTo(output + "\n");
    }

    /** Under -i an n reads on into the next file, and a q ends the run after the first. */
    @ParameterizedTest
    @ValueSource(strings = {"0,/a/s//b/", "0~2d", "/a/,+1d", "N;P"})
    void aRewriteThatNeedsOneStreamIsNotOfferedForSeveralFiles(String script) {
        assertThat(findings(POSIX, "-i  " + script + "  one").get(1).preview()).isPresent();
        assertThat(findings(POSIX, "-i  " + script + "  one  two").get(1).preview())
                .isEmpty();
    }

    @Test
    void aRewriteKeepsTheEmptySuffixThatBsdNeeds() {
        List<String> words = List.of("-i", "", "G;s/a\\+/b/", "one", "two");

        assertThat(POSIX.rewrite(POSIX.read(words)).orElseThrow().shell())
                .isEqualTo("sed -i '' 'G;s/a\\{1,\\}/b/' one two");
    }

    @Test
    void aSeparateSuffixIsAnErrorOnGnuSed() {
        Linter gnu = new Linter(TargetProfile.GNU, List.of(), ScriptFiles.of(Map.of()));

        assertThat(findings(gnu, "-i    s/a/b/  f")).singleElement().matches(LintFinding::isError);
        assertThat(findings(gnu, "-i    f")).isEmpty();
    }

    @Test
    void underMacosTheCommandLineIsCutAsThatSedCutsIt() {
        Linter macos = new Linter(TargetProfile.MACOS, List.of(), ScriptFiles.of(Map.of()));

        assertThat(findings(macos, "-i    s/[[:<:]]a/b/  f")).isEmpty();
        assertThat(findings(macos, "-I  .bak  -r  s/a+/b/  f")).isEmpty();
        assertThat(findings(macos, "-i  -e  s/a/b/  f"))
                .singleElement()
                .matches(finding -> finding.message().contains("suffix"));
        for (String mistake : List.of("-i  s/a/b/  data", "p  f  -n", "-s  p")) {
            assertThat(findings(macos, mistake)).as(mistake).anyMatch(LintFinding::isError);
        }
    }

    @Test
    void anOptionOfAnotherSedIsAnExtensionAndNotUnknown() {
        assertThat(findings(POSIX, "-H  p")).map(LintFinding::message).containsExactly("-H is an extension");
    }

    @ParameterizedTest
    @EnumSource
    void anReThatIsHugeWhenWrittenOutGetsAWarning(TargetProfile target) {
        Linter linter = new Linter(target, List.of(), ScriptFiles.of(Map.of()));

        assertThat(findings(linter, "s/\\(\\(a\\{255\\}\\)\\{255\\}\\)\\{255\\}/x/"))
                .singleElement()
                .matches(finding -> !finding.isError() && finding.message().contains("too large"));
        assertThat(findings(linter, "s/\\(a\\{255\\}\\)\\{255\\}/x/")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "x-UTF-16LE-BOM, UTF-16",
        "UTF-16, UTF-16",
        "UTF-16LE, UTF-16",
        "UTF-16BE, UTF-16",
        "X-UTF-32LE-BOM, UTF-32",
        "X-UTF-32BE-BOM, UTF-32"
    })
    void aScriptInAWideEncodingGetsItsCauseAndNothingElse(String charset, String name) {
        for (String script : List.of("s/a/b/\n", "#!/bin/sed -f\n# note\np\n", "/a/d\r\n")) {
            assertThat(inFile(script.getBytes(Charset.forName(charset))))
                    .singleElement()
                    .matches(finding -> finding.message().contains("saved as " + name));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            `\uFEFFp`              => byte order mark
            `p;\u00A0p`            => no-break space
            \u2018s/a/b/\u2019     => typographic quote
            's/a/b/'               => starts with a quote mark
            sed -i 's/a/b/' f      => starts with the word sed
            """)
    void aScriptThatWasPastedBadlyGetsItsCause(String script, String cause) {
        assertThat(inFile((script + "\n").getBytes(UTF_8)))
                .anySatisfy(finding -> assertThat(finding.message()).contains(cause));
    }

    private static List<LintFinding> inFile(byte[] content) {
        ScriptFiles files = ScriptFiles.of(Map.of("x.sed", Encoding.UTF_8.decode(content)));
        return findings(new Linter(TargetProfile.POSIX_2017, List.of(), files), "-f  x.sed");
    }
}
