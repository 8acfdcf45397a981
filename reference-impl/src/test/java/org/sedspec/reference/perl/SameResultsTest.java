package org.sedspec.reference.perl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sedspec.grammar.tree.BracketItem.CharacterClass;

/** The property that defines s2p: for any script and input, the program does just what the psed dialect does. */
@EnabledIf(value = "org.sedspec.reference.perl.Pair#perlIsInstalled", disabledReason = "perl is not installed")
@Tag("slow")
class SameResultsTest {
    /** Give -Ds2p.seeds=N for a longer search. */
    private static final int SEEDS = Integer.getInteger("s2p.seeds", 100);

    @TempDir
    Path directory;

    static LongStream scriptSeeds() {
        return LongStream.range(0, SEEDS);
    }

    static LongStream regexSeeds() {
        return LongStream.range(0, SEEDS / 5);
    }

    @ParameterizedTest
    @MethodSource("scriptSeeds")
    void generatedScripts(long seed) throws Exception {
        RandomScripts random = new RandomScripts(seed);
        new Pair(directory, random.script())
                .options(List.of(random.pick("-n", "-a", "-an", "-e#", "-e#")))
                .locale(random.pick("C", "C.UTF-8"))
                .file("first", random.lines(2) + random.pick("", "ab"))
                .file("empty", "")
                .file("out", "old\n")
                .input(random.lines(4))
                .operands("first", "-", random.pick("empty", "first", "missing"))
                .agree();
    }

    @ParameterizedTest
    @MethodSource("regexSeeds")
    void generatedRegexes(long seed) throws Exception {
        RandomScripts random = new RandomScripts(seed);
        StringBuilder script = new StringBuilder("h\n");
        for (int i = 0; i < 25; i++) {
            script.append(random.probe());
        }
        Pair pair = new Pair(directory, script.toString()).locale(random.pick("C", "C.UTF-8"));
        assertThat(pair.input(random.lines(12)).agree().output()).contains("<");
    }

    /** These blocks have been the same in every version of Unicode that a JDK 17 or a Perl 5.18 may have. */
    @ParameterizedTest
    @EnumSource
    void characterClasses(CharacterClass name) throws Exception {
        StringBuilder characters = new StringBuilder("中😀\u1680\u3000\uE000\uFFFF٣");
        IntStream.concat(IntStream.range(0, 0x250), IntStream.range(0x2000, 0x2060))
                .forEach(characters::appendCodePoint);
        String script = "h\ns/[[:" + name.keyword() + ":]]//gp\ng\ns/[^[:" + name.keyword() + ":]]//g";
        for (String locale : List.of("C", "C.UTF-8")) {
            new Pair(directory, script)
                    .locale(locale)
                    .input(Pair.utf8(characters.toString()) + "\377\n")
                    .agree();
        }
    }

    @Test
    void theLongestMatchWinsWherePerlWouldStopShort() throws Exception {
        assertThat(new Pair(directory, "s/a\\{0,1\\}\\(ab\\)*/[&]/")
                        .input("abab\n")
                        .agree()
                        .output())
                .isEqualTo("[abab]\n");
    }

    @Test
    void aBackReferenceCanMakeAShorterGroupWin() throws Exception {
        // Perl's first way gives the ab to the first group and ends at the hyphen.
        Pair pair = new Pair(directory, "s/\\([ab]*\\)\\([ab]*\\)-\\2/[\\1|\\2]/").input("ab-ab\n");
        assertThat(pair.agree().output()).isEqualTo("[|ab]\n");
    }

    @Test
    void aGroupRepeatsMoreOftenThanPerlAllows() throws Exception {
        Pair pair = new Pair(directory, "s/^\\(ab*\\)*$/\\1/").input("a".repeat(70_000) + "b\n");
        assertThat(pair.agree().output()).isEqualTo("ab\n");
    }

    @Test
    void listingFoldsAndEscapesEveryByte() throws Exception {
        StringBuilder bytes = new StringBuilder();
        IntStream.range(0, 256).forEach(bytes::appendCodePoint);
        assertThat(new Pair(directory, "N\nl")
                        .locale("C.UTF-8")
                        .input(bytes.toString())
                        .agree()
                        .output())
                .contains("\\\n");
    }

    @Test
    void anAsciiScriptFollowsTheLocaleOfTheRun() throws Exception {
        Pair pair = new Pair(directory, "s/./x/g").input(Pair.utf8("é\n"));
        byte[] program = pair.translate();
        assertThat(pair.runTranslation(program).output()).isEqualTo("xx\n");
        assertThat(pair.locale("en_GB.utf8@euro").runTranslation(program).output())
                .isEqualTo("x\n");
    }

    @Test
    void aChangeThatOpensOnTheLastLineWritesItsText() throws Exception {
        assertThat(new Pair(directory, "2,$c\\\nnew").input("a\nb\n").agree().output())
                .isEqualTo("a\nnew\n");
    }

    @Test
    void theEmptyRegexIsTheLastOneTriedUntilOneMatches() throws Exception {
        assertThat(new Pair(directory, "1{\n/b/d\n}\ns//X/")
                        .input("a\nb\n")
                        .agree()
                        .output())
                .isEqualTo("a\nX\n");
        assertThat(new Pair(directory, "p\n//d").input("a\n").agree())
                .extracting(Pair.Outcome::status, Pair.Outcome::output)
                .containsExactly(1, "a\n");
    }

    @Test
    void troubleWithFiles() throws Exception {
        assertThat(new Pair(directory, "r .")
                        .file("f", "a\n")
                        .operands(".", "f")
                        .agree())
                .extracting(Pair.Outcome::status, Pair.Outcome::output)
                .containsExactly(2, "a\n");
        assertThat(new Pair(directory, "p\nw no/such")
                        .options(List.of("-a"))
                        .input("a\n")
                        .agree())
                .extracting(Pair.Outcome::status, Pair.Outcome::output)
                .containsExactly(4, "a\n");
    }
}
