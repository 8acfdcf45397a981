package org.sedspec.fuzzer;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.trial.Workspace;
import org.sedspec.features.Catalog;
import org.sedspec.features.Clause;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Expectation;
import org.sedspec.features.steps.Expectation.Check;
import org.sedspec.fuzzer.Case.Option;
import org.sedspec.grammar.GnuSyntax;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.SedGrammar;
import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction.Substitute;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.SubstituteFlags;

@Execution(ExecutionMode.CONCURRENT)
class OracleTest {
    /** Cleared when the JVM ends. */
    private static final Workspace WORKSPACE = Workspace.open(Duration.ofDays(1));

    @ParameterizedTest
    @ValueSource(
            strings = {
                ":a\nb a",
                ":a\ns/.*/&&/\nt a",
                "s/a/x/2g",
                "N\nl",
                "1N\n1,3p",
                "2,/z/c\\\nT",
                "9s//x/\n/a/p",
                "s/\\(a*\\)*b\\1/x/",
                "s/.*/&&&&&&&&&&/\ns/.*/&&&&&&&&&&/\nl",
                "/a/p\n9s//\\1/",
                "s/a/x/i"
            })
    void whatIsEndlessOpenOrInDoubtIsNoCase(String script) {
        assertThat(expect(Profile.POSIX_2017, script)).isEmpty();
    }

    @Test
    void theLevelFollowsTheProfile() {
        String queuedThenDeleted = "a\\\nT\nd";

        assertThat(expect(Profile.POSIX_2017, queuedThenDeleted).orElseThrow().customs())
                .containsExactly("queue.on-delete");
        assertThat(expect(Profile.POSIX_2024, queuedThenDeleted).orElseThrow().level())
                .isEqualTo(Level.REQUIRED);
    }

    @Test
    void outputFilesAndSuccessAreAllExpected() {
        assertThat(expect(Profile.POSIX_2017, "2w out1\n2d")
                        .orElseThrow()
                        .outcome()
                        .expectations())
                .containsExactly(
                        Expectation.of(Check.OUTPUT_IS, Bytes.utf8("a\nc\n")),
                        Expectation.of(Check.SUCCEEDS),
                        new Expectation(Check.FILE_HOLDS, Bytes.utf8("out1"), Bytes.utf8("b\n")),
                        Expectation.of(Check.NO_OTHER_FILES));
    }

    @Test
    void aSedMayFoldWhereTheReferenceDoesNot() {
        assertThat(expect(Profile.POSIX_2017, "1l\nd").orElseThrow().outcome().expectations())
                .contains(Expectation.of(Check.UNFOLDED_OUTPUT_IS, Bytes.utf8("a$\n")));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Tag("slow")
    void theCasesAreMostlyFairHaveEveryTraitAndNameOnlyTheirOwnFiles(boolean gnu) {
        Profile profile = gnu ? Profile.GNU : Profile.POSIX_2024;
        CaseSource cases = new CaseSource(oracle(profile), profile, true, 1);
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        Set<String> files = new TreeSet<>();
        int rejected = 0;
        for (int run = 0; run < 600; run++) {
            CaseSource.Drawn drawn = cases.draw(run);
            rejected += drawn.rejected();
            traits.addAll(drawn.expected().traits());
            files.addAll(drawn.expected().example().wfiles());
            for (Command command : Trees.all(drawn.expected().example().commands())) {
                Trees.rfile(command.function()).ifPresent(files::add);
            }
        }

        assertThat(rejected).isLessThan(gnu ? 900 : 400);
        assertThat(traits)
                .containsExactlyElementsOf(Stream.of(Trait.values())
                        .filter(trait -> !trait.clause.startsWith("macos."))
                        .filter(trait -> gnu ? trait != Trait.MINIMAL : !trait.clause.startsWith("gnu."))
                        .toList());
        assertThat(files).isNotEmpty().allMatch(name -> name.matches("[a-z0-9]+"));
    }

    @Test
    void theCasesOfMacosHaveItsOwnConstructsAndNoneOfGnus() {
        Profile macos = Profile.withId("macos").orElseThrow();
        CaseSource cases = new CaseSource(oracle(macos), macos, true, 1);
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        for (int run = 0; run < 200; run++) {
            traits.addAll(cases.draw(run).expected().traits());
        }

        assertThat(traits)
                .contains(
                        Trait.ENHANCED,
                        Trait.IN_PLACE,
                        Trait.CONTINUOUS,
                        Trait.DELAYED_WFILES,
                        Trait.OTHER_LETTERS,
                        Trait.FOLLOWING,
                        Trait.WORD_ANCHOR,
                        Trait.SHORTHAND,
                        Trait.ESCAPE)
                .doesNotContain(Trait.ZAP, Trait.STEP, Trait.MULTIPLE, Trait.CASE_CONVERSION, Trait.NUL_DATA);
    }

    /** The smaller forms are what shrinking would run. In a class's name, no command or flag can start. */
    @ParameterizedTest
    @MethodSource("org.sedspec.features.Profile#builtIn")
    @Tag("slow")
    void noScriptHoldsTheLetterThatStartsAProgram(Profile profile) {
        CaseSource cases = new CaseSource(oracle(profile), profile, false, 3);
        List<String> scripts = IntStream.range(0, 25)
                .mapToObj(run -> cases.draw(run).expected().example())
                .flatMap(example -> Stream.concat(Stream.of(example), smaller(example)))
                .flatMap(example -> scriptOf(example, profile).stream())
                .toList();

        assertThat(scripts).hasSizeGreaterThan(1000);
        assertThat(scripts)
                .noneMatch(script -> script.replaceAll("\\[:[a-z]+:]", "").contains("e"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"e", "s/a/b/e", "b x e\n:x", "s/[/]/e/", "a\\\ne"})
    void aScriptWithThatLetterIsNoCase(String script) {
        assertThat(scriptOf(caseOf(script.replace('e', 'p'), GnuSyntax.BRE), Profile.GNU))
                .isPresent();
        assertThat(scriptOf(caseOf(script, GnuSyntax.BRE), Profile.GNU)).isEmpty();
    }

    @Test
    void underGnuTheStatusAndEachFoldAreExpected() {
        assertThat(expect(Profile.GNU, "s/a/abcd/\nl 3\nQ 5")
                        .orElseThrow()
                        .outcome()
                        .expectations())
                .containsExactly(
                        Expectation.of(Check.OUTPUT_IS, Bytes.utf8("ab\\\ncd$\n")),
                        Expectation.of(Check.STATUS_IS, Bytes.utf8("5")),
                        Expectation.of(Check.NO_OTHER_FILES));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            s/\\(a*\\)*b/x/ false
            s/\\(a\\(b\\)*\\)*/\\2/ false
            s/\\(a\\(b\\)*\\)*/x/ true
            s/\\(a\\|ab\\)/\\1/ false
            s/\\(a\\|b\\)*/\\1/ true
            s/\\(.\\)\\{0,2\\}a\\1/x/ false
            s/\\(a*\\)\\1*/x/ false
            s/\\(a*\\)b\\1/\\1/ true
            s/a*\\B/x/ false
            s/\\(.\\)\\<\\|./\\1/ false
            s/\\(.*\\)\\>/\\1/ false
            s/\\<\\(a*\\)/\\1/ true
            """)
    void whereGnuSedsMatcherDepartsThereIsNoCase(String script, boolean fair) {
        assertThat(expect(Profile.GNU, script).isPresent()).isEqualTo(fair);
    }

    @Test
    void whatIsOpenUnderGnuIsNoCase() {
        List<Command> headed = caseOf("0r out1\nw out1", GnuSyntax.BRE).commands();
        List<Optional<List<String>>> files = List.of(Optional.of(List.of("a")), Optional.of(List.of("b")));
        Oracle oracle = oracle(Profile.GNU);

        assertThat(oracle.expect(new Case(headed, Set.of(Option.OPERANDS), files)))
                .isPresent();
        assertThat(oracle.expect(new Case(headed, Set.of(Option.OPERANDS, Option.SEPARATE), files)))
                .isEmpty();
        for (String name : List.of("alpha", "cntrl")) {
            List<Command> script =
                    caseOf("G\n/[[:" + name + ":]]/Mp", GnuSyntax.BRE).commands();
            assertThat(oracle.expect(new Case(script, Set.of(Option.NUL_DATA), files))
                            .isPresent())
                    .isEqualTo(name.equals("alpha"));
        }
        assertThat(expect(Profile.GNU, "$!N\ns/\\`a/&/M")).isPresent();
        assertThat(expect(Profile.GNU, "$!N\ns/\\`a/&/M\n//p")).isEmpty();
    }

    private static Stream<Case> smaller(Case example) {
        return Reductions.PASSES.stream().flatMap(pass -> pass.apply(example).stream());
    }

    private static Optional<String> scriptOf(Case example, Profile profile) {
        try {
            Case plain = example.without(Option.EXPRESSIONS).without(Option.SCRIPT_FILE);
            List<String> words = new ScriptArguments(plain, profile).arguments();
            return Optional.of(words.get(words.size() - 1));
        } catch (IllegalArgumentException refused) {
            return Optional.empty();
        }
    }

    /** Shrinking makes trees that no text spells, such as a star on a bare sequence. */
    @ParameterizedTest
    @ValueSource(strings = {"posix-2024", "gnu"})
    @Tag("slow")
    void everySmallerFormOfACaseIsAnswered(String id) {
        Profile profile = Profile.withId(id).orElseThrow();
        Oracle oracle = oracle(profile);
        CaseSource cases = new CaseSource(oracle, profile, true, 2);
        List<Boolean> fair = IntStream.range(0, 15)
                .mapToObj(run -> cases.draw(run).expected().example())
                .flatMap(OracleTest::smaller)
                .map(smaller -> oracle.expect(smaller).isPresent())
                .toList();

        assertThat(fair).contains(true, false);
        Regex bare = Trees.star(Trees.sequence(List.of(new Regex.Literal('a'), new Regex.Literal('b'))));
        Command substitute = Trees.always(new Substitute(Pattern.of(bare), List.of(), SubstituteFlags.NONE));
        assertThat(oracle.expect(new Case(List.of(substitute), Set.of(), List.of(Optional.of(List.of("a"))))))
                .isEmpty();
    }

    @Test
    void everyTraitNamesClausesOfTheCatalog() {
        assertThat(Catalog.builtIn().clauses())
                .extracting(Clause::id)
                .containsAll(
                        Stream.of(Trait.values()).map(trait -> trait.clause).toList());
    }

    private static Optional<Expected> expect(Profile profile, String script) {
        return oracle(profile).expect(caseOf(script, profile.equals(Profile.GNU) ? GnuSyntax.BRE : Syntax.POSIX_BRE));
    }

    private static Case caseOf(String script, Syntax syntax) {
        ParseResult.Parsed parsed = (ParseResult.Parsed) SedGrammar.parse(script, syntax, Encoding.UTF_8);
        return new Case(parsed.script().commands(), Set.of(), List.of(Optional.of(List.of("a", "b", "c"))));
    }

    private static Oracle oracle(Profile profile) {
        return new Oracle(profile, WORKSPACE, Host.current());
    }
}
