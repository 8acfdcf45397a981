package org.sedspec.reference.strict;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sedspec.reference.Refsed;
import org.sedspec.reference.Refsed.Result;

/** Each point is tried from both sides: a run that relies on it, and the nearest one that does not. */
class StrictTest {
    private static final String FOUR_LINES = "1\n2\n3\n4\n";

    @TempDir
    Path directory;

    private String locale = "C";

    /** Gives "refused ID", "warned ID" or "passed", and checks that a run which goes on has its usual output. */
    private String verdict(String input, String... arguments) {
        Result result = run(input, arguments);
        String diagnostics = result.diagnostics();
        if (!diagnostics.contains("strict")) {
            assertThat(result).isEqualTo(run(input, withoutStrict(arguments)));
            return "passed";
        }
        String line = diagnostics
                .lines()
                .filter(text -> text.contains("strict"))
                .reduce((earlier, later) -> later)
                .orElseThrow();
        String clause = line.substring(line.lastIndexOf('[') + 1, line.length() - 1);
        return (result.status() == Refsed.STRICT_REFUSAL ? "refused " : "warned ") + clause;
    }

    private static String[] withoutStrict(String[] arguments) {
        return Stream.of(arguments).filter(word -> !word.startsWith("--strict")).toArray(String[]::new);
    }

    private Result run(String input, String... arguments) {
        return Refsed.withArguments(arguments)
                .environment(Map.of("LC_ALL", locale))
                .directory(directory)
                .run(input);
    }

    /** A tilde in a script stands for a newline. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    2d;2,3p            | refused range.unseen-boundary         | =
                    3d;2,3p            | refused range.unseen-boundary         | =
                    3d;2,/3/p          | refused range.unseen-boundary         | =
                    3d;2,/4/p          | passed                                | =
                    N;/1/,/4/p         | passed                                | =
                    3d;2,4p            | passed                                | =
                    4d;2,4p            | passed                                | =
                    :a~1,2p;s/2/x/;t a | refused range.revisited               | =
                    :a~$,$p;s/4/x/;t a | refused range.revisited               | =
                    :a~1,3p;s/2/x/;t a | passed                                | =
                    2,3c\\~x           | warned change.mid-range               | passed
                    2,3c\\~x~/^$/d     | passed                                | =
                    {~2,3c\\~x~d~}     | passed                                | =
                    2,3c\\~x~/^$/!d    | warned change.mid-range               | passed
                    2,3c\\~x~/2/d      | warned change.mid-range               | passed
                    2,3c\\~x~/^$/d;/./s//y/ | warned change.mid-range               | passed
                    4,9c\\~x           | refused change.unclosed-range         | =
                    2,2c\\~x           | passed                                | =
                    2,3!c\\~x          | refused change.negated-range          | =
                    G                  | warned hold.starts-empty              | =
                    x;1d               | passed                                | =
                    H;$!d;x            | warned hold.starts-empty              | =
                    1h;1!H;$!d;x       | passed                                | =
                    x;/a/d;d           | warned hold.starts-empty              | =
                    s/[0-9]*/x/g       | warned substitute.empty-after-match   | =
                    s/y*/x/g           | passed                                | =
                    //p                | refused empty-regex.none              | =
                    9s//x/             | passed                                | =
                    /1/s//\\1/         | refused replacement.missing-group     | =
                    /\\(1\\)/s//\\1/   | passed                                | =
                    /x/d;//p           | warned empty-regex.unselected-address | =
                    s/x/y/;//p         | passed                                | =
                    /\\(1*\\)*x\\1/p    | refused back-reference.empty-round    | =
                    /\\(y*\\)*x\\1/p    | passed                                | =
                    /\\(1\\)*x\\1/p     | passed                                | =
                    N;l                | refused list.newline                  | =
                    a\\~x~d            | warned queue.on-delete                | passed
                    a\\~x~q            | passed                                | warned queue.after-quit-print
                    1{N;a\\~x~D;}      | refused queue.on-restart              | =
                    1{N;a\\~x~D;}~d    | warned queue.on-delete                | passed
                    w f~r f            | refused read.after-write              | =
                    9w f~r f           | passed                                | =
                    w f~w ./f          | refused write.two-names               | =
                    s/1/x/i            | refused ignore-case.letters           | passed
                    s/1/x/i;//p        | refused ignore-case.letters           | refused ignore-case.empty-regex
                    b nowhere          | warned label.undefined                | =
                    y/ab/c/            | refused transliterate.unequal-lengths | =
                    /\\1/p             | passed                                | =
                    """)
    void eachEditionJudgesByItsOwnText(String script, String in2017, String in2024) {
        String lines = script.replace('~', '\n');
        String first = verdict(FOUR_LINES, "--strict=2017", lines);

        assertThat(first).isEqualTo(in2017);
        assertThat(verdict(FOUR_LINES, "--strict=2024", lines)).isEqualTo(in2024.equals("=") ? in2017 : in2024);
    }

    @Test
    void aRefusalGivesThePlaceAndComesBeforeAnyFileIsCreated() {
        assertThat(run("a\n", "--strict", "-e", "w log", "-e", "1! p"))
                .isEqualTo(new Result(
                        3,
                        "",
                        "refsed: strict: -e #2:1:3: blanks follow '!' [negation.blanks-after]\n  1! p\n    ^\n"));
        assertThat(directory).isEmptyDirectory();
    }

    @Test
    void aRefusalOfInputGivesItsFileAndLine() throws IOException {
        Files.writeString(directory.resolve("one"), "a\n");
        Files.writeString(directory.resolve("two"), "b\nc");

        assertThat(run("", "--strict", "", "one", "two"))
                .isEqualTo(new Result(
                        3, "a\nb\n", "refsed: strict: two:2: the line has no newline [input.incomplete-line]\n"));
    }

    @Test
    void aCustomIsWarnedOfOnce() {
        assertThat(run(FOUR_LINES, "--strict", "G").diagnostics()).hasLineCount(1);
    }

    @Test
    void theLimitsAreExact() {
        String longest = "x".repeat(2047) + "\n";
        String fill = "N;N;N;s/^/x/";

        assertThat(verdict(longest, "--strict", "")).isEqualTo("passed");
        assertThat(verdict("x" + longest, "--strict", "")).isEqualTo("refused input.long-line");
        assertThat(verdict(longest.repeat(4), "--strict", fill)).isEqualTo("passed");
        assertThat(verdict(longest.repeat(4), "--strict", fill + ";s/^/x/")).isEqualTo("refused space.beyond-capacity");
        assertThat(verdict(longest.repeat(10), "--dialect=qnx", "--strict", "N\n".repeat(9) + "s/^/x/"))
                .isEqualTo("passed");
        assertThat(verdict(longest.repeat(10), "--dialect=qnx", "--strict", "N\n".repeat(9) + "s/^/xx/"))
                .startsWith("refused");
    }

    @Test
    void failuresThatTheTextPrescribesAreLeftAlone() {
        assertThat(verdict("", "--strict", "p", "absent")).isEqualTo("passed");
        assertThat(verdict("", "--strict", "-%", "p")).isEqualTo("passed");
        assertThat(verdict("", "--strict", "-e")).isEqualTo("passed");
        assertThat(verdict("", "--strict", "w absent/log")).isEqualTo("passed");
    }

    @Test
    void theLocaleDecidesWhatIsKnownOfACharacter() {
        assertThat(verdict("é\n", "--strict", "/[[:alpha:]]/l")).isEqualTo("passed");
        assertThat(verdict("é\n", "--strict", "/[[:print:]]/p")).isEqualTo("refused class.high-bytes");
        locale = "C.UTF-8";
        assertThat(verdict("é\n", "--strict", "/[[:digit:]]/p")).isEqualTo("passed");
        assertThat(verdict("é\n", "--strict", "/[[:alpha:]]/p")).isEqualTo("passed");
        assertThat(verdict("é\n", "--dialect=qnx", "--strict", "/[[:alpha:]]/p"))
                .isEqualTo("warned class.non-ascii-letters");
        assertThat(verdict("€\n", "--strict", "/[[:alpha:]]/p")).isEqualTo("warned class.non-ascii-signs");
        assertThat(verdict("É\n", "--strict=2024", "s/é/x/i")).isEqualTo("passed");
        assertThat(verdict("ß\n", "--strict=2024", "s/ß/x/i")).isEqualTo("refused class.locale-defined");
        assertThat(verdict("İ\n", "--strict=2024", "s/i/x/i")).isEqualTo("refused class.locale-defined");
        assertThat(verdict("€\n", "--strict", "/[[:punct:]]/p")).isEqualTo("refused class.locale-defined");
        assertThat(verdict("é\n", "--strict", "l")).isEqualTo("refused list.multibyte");
        locale = "";
        assertThat(verdict("e\n", "--strict", "p")).isEqualTo("passed");
        assertThat(verdict("é\n", "--strict", "p")).isEqualTo("refused locale.default");
    }

    @Test
    void aDialectIsHeldToItsOwnPage() {
        assertThat(verdict("a\nb", "--dialect=psed", "--strict", "N\nl", "-")).isEqualTo("passed");
        assertThat(verdict("a\nb\n", "--dialect=psed", "--strict", "N;l")).isEqualTo("refused psed.syntax.semicolon");
        assertThat(verdict("a\n", "--dialect=psed", "--strict", "h\nG")).isEqualTo("passed");
        assertThat(verdict("a\n", "--dialect=qnx", "--strict", "h\nG")).isEqualTo("warned get.append");
        assertThat(verdict("a\nb", "--dialect=qnx", "--strict", "p")).isEqualTo("refused input.incomplete-line");
    }

    @Test
    void aPageGetsAWarningOnlyForAStepThatItDoesNotDescribe() {
        assertThat(verdict("a\n", "--dialect=psed", "--strict", "a\\\nx\nq")).startsWith("warned queue.");
        assertThat(verdict("a\n", "--dialect=qnx", "--strict", "a\\\nx\nq")).isEqualTo("passed");
        assertThat(verdict("a\n", "--dialect=psed", "--strict", "s/a/&/")).isEqualTo("passed");
        assertThat(verdict("a\n", "--dialect=qnx", "--strict", "s/a/&/")).isEqualTo("warned replacement.ampersand");
        assertThat(verdict("a\n", "--dialect=qnx", "--strict", "/a/l\nD")).isEqualTo("passed");
    }

    @Test
    void whatGnuSedReadsOtherwiseGetsANoteAndRunsAsPosixSays() {
        Result result = run("t\t\n", "--strict=2024", "s/[ \\t]//");

        assertThat(result.status()).isZero();
        assertThat(result.output()).isEqualTo("\t\n");
        assertThat(result.diagnostics())
                .startsWith("refsed: strict note: script:1:5: ")
                .contains("GNU sed");
        assertThat(verdict("a\n", "--strict=2024", "s/[\\n]//")).isEqualTo("warned bracket.backslash");
        assertThat(verdict("a\n", "--strict", "a\\\nx\\ty")).isEqualTo("warned text.other-escape");
        assertThat(verdict("a\n", "--strict=2024", "s/[\\q]//")).isEqualTo("passed");
        assertThat(verdict("a\n", "--dialect=psed", "--strict", "s/[\\t]//")).isEqualTo("passed");
    }

    @Test
    void aRangeInAUtf8LocaleIsRefusedWithTheWayOn() {
        assertThat(verdict("1\n", "--strict", "s/[0-9]//")).isEqualTo("passed");
        locale = "C.UTF-8";
        assertThat(verdict("1\n", "--strict", "s/[0-9]//")).isEqualTo("refused bracket.range-locale");
        assertThat(run("1\n", "--strict", "s/[0-9]//").diagnostics()).contains("LC_ALL=C", "use a class");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
                    1~2s/\\w\\+/\\U&/I;$!N;T;z => passed
                    s/1\\|12/x/                => passed
                    N;s/\\n//;s/1\\|12/x/      => refused gnu.bre-operators.choice-order
                    N;s/\\n//;s/12\\|1/x/      => passed
                    s/\\(1*\\)\\{1,3\\}/\\1/   => refused gnu.departures.group-lengths
                    s/\\(1*\\)\\{1,3\\}/&/     => passed
                    2d;1,+1p                   => refused gnu.relative.unseen-end
                    2d;1,+2p                   => passed
                    2d;2,3p                    => warned gnu.core.unseen-number
                    s/1/x/;T;t                 => refused gnu.test-not.not-taken
                    s/1/x/;T;s/x/y/;t          => passed
                    s/1/\\u\\L&/               => refused gnu.case.one-then-all
                    s/1/\\L\\u&/               => passed
                    N;s/[^q]/x/M               => refused gnu.multiline.non-matching-list
                    s/[^q]/x/M                 => passed
                    s/1/\\0/                   => warned gnu.replacement.zero
                    s/\\q/x/                   => refused ere.escaped-ordinary
                    """)
    void gnuIsHeldToItsManual(String script, String expected) {
        assertThat(verdict(FOUR_LINES, "--dialect=gnu", "--strict", script)).isEqualTo(expected);
    }
}
