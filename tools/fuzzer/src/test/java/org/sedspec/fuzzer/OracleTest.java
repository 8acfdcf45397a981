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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sedspec.conformance.rig.Workspace;
import org.sedspec.conformance.subject.Host;
import org.sedspec.features.Catalog;
import org.sedspec.features.Clause;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Expectation;
import org.sedspec.features.steps.Expectation.Check;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.SedGrammar;
import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction.ReadFile;
import org.sedspec.grammar.tree.EditFunction.Substitute;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.SubstituteFlags;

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
                "2,/none/c\\\ntext",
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
        String queuedThenDeleted = "a\\\ntext\nd";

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

    @Test
    void theCasesAreMostlyFairHaveEveryTraitAndNameOnlyTheirOwnFiles() {
        Cases cases = new Cases(oracle(Profile.POSIX_2024), Profile.POSIX_2024, true, 1);
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        Set<String> files = new TreeSet<>();
        int rejected = 0;
        for (int run = 0; run < 600; run++) {
            Cases.Drawn drawn = cases.draw(run);
            rejected += drawn.rejected();
            traits.addAll(drawn.expected().traits());
            files.addAll(drawn.expected().example().wfiles());
            for (Command command : Trees.all(drawn.expected().example().commands())) {
                if (command.function() instanceof ReadFile read) {
                    files.add(read.file());
                }
            }
        }

        assertThat(rejected).isLessThan(400);
        assertThat(traits).containsExactly(Trait.values());
        assertThat(files).isNotEmpty().allMatch(name -> name.matches("[a-z0-9]+"));
    }

    /** Shrinking makes trees that no text spells, such as a star on a bare sequence. */
    @Test
    void everySmallerFormOfACaseIsAnswered() {
        Oracle oracle = oracle(Profile.POSIX_2024);
        Cases cases = new Cases(oracle, Profile.POSIX_2024, true, 2);
        List<Boolean> fair = IntStream.range(0, 40)
                .mapToObj(run -> cases.draw(run).expected().example())
                .flatMap(example -> Reductions.PASSES.stream().flatMap(pass -> pass.apply(example).stream()))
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
        ParseResult.Parsed parsed = (ParseResult.Parsed) SedGrammar.parse(script, Syntax.POSIX_BRE, Encoding.UTF_8);
        return oracle(profile)
                .expect(new Case(parsed.script().commands(), Set.of(), List.of(Optional.of(List.of("a", "b", "c")))));
    }

    private static Oracle oracle(Profile profile) {
        return new Oracle(profile, WORKSPACE, Host.current());
    }
}
