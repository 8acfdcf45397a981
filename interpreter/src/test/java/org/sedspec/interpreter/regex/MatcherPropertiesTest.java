package org.sedspec.interpreter.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sedspec.interpreter.regex.RandomCase.Feature.BACK_REFERENCES;
import static org.sedspec.interpreter.regex.RandomCase.Feature.LINES;
import static org.sedspec.interpreter.regex.RandomCase.Feature.MINIMAL;
import static org.sedspec.interpreter.regex.RandomCase.Feature.NESTING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.sedspec.grammar.source.Encoding;

/** Every engine, and every hand-over between them, gives what {@link PosixRule} gives. */
@PropertyDefaults(tries = 1000)
class MatcherPropertiesTest {
    /** The usual effort; one that falls back part of the way through a text; one that falls back at once. */
    private static final List<SearchLimits> EFFORTS =
            List.of(SearchLimits.USUAL, new SearchLimits(1, 30, 1 << 30, 1 << 20), new SearchLimits(0, 0, 1 << 30, 0));

    @Property(seed = "1")
    void chainsOfRuns(@ForAll("seeds") long seed) {
        check(RandomCase.of(seed, Set.of()));
    }

    @Property(seed = "2")
    void nestedRepetitionsAndAlternatives(@ForAll("seeds") long seed) {
        check(RandomCase.of(seed, Set.of(NESTING)));
    }

    @Property(seed = "3")
    void minimalRepetitions(@ForAll("seeds") long seed) {
        check(RandomCase.of(seed, Set.of(NESTING, MINIMAL)));
    }

    @Property(seed = "4")
    void backReferencesInChains(@ForAll("seeds") long seed) {
        check(RandomCase.of(seed, Set.of(BACK_REFERENCES)));
    }

    @Property(seed = "5")
    void nestedBackReferences(@ForAll("seeds") long seed) {
        check(RandomCase.of(seed, Set.of(NESTING, BACK_REFERENCES)));
    }

    @Property(seed = "6")
    void everythingTogether(@ForAll("seeds") long seed) {
        check(RandomCase.of(seed, Set.of(NESTING, MINIMAL, BACK_REFERENCES)));
    }

    @Property(seed = "8")
    void linesInChains(@ForAll("seeds") long seed) {
        check(RandomCase.of(seed, Set.of(LINES, BACK_REFERENCES)));
    }

    @Property(seed = "9")
    void nestedLines(@ForAll("seeds") long seed) {
        check(RandomCase.of(seed, seed % 2 == 0 ? Set.of(LINES, NESTING) : Set.of(LINES, NESTING, BACK_REFERENCES)));
    }

    /** Too long for the rule to be listed; but the engines, each checked against it above, must still agree. */
    @Property(seed = "7")
    void longerTexts(@ForAll("seeds") long seed) {
        RandomCase given = RandomCase.of(seed, seed % 2 == 0 ? Set.of() : Set.of(NESTING, MINIMAL));
        byte[] padded =
                given.encoding().encode("a" + String.join("", given.texts()).repeat(3) + "a");
        assertThat(matchers(given).stream()
                        .map(matcher -> byMatcher(matcher, padded))
                        .distinct())
                .as(given::toString)
                .hasSize(1);
    }

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(random -> random.nextLong());
    }

    private static List<Matcher> matchers(RandomCase given) {
        return EFFORTS.stream()
                .map(effort ->
                        Matcher.compile(given.pattern(), given.encoding(), given.ignoreCase(), given.lines(), effort))
                .toList();
    }

    private static void check(RandomCase given) {
        List<Matcher> matchers = matchers(given);
        int checked = 0;
        for (String text : given.texts()) {
            List<String> expected;
            try {
                expected = byTheRule(given, text);
            } catch (PosixRule.TooManyWays tooMany) {
                continue;
            }
            checked++;
            // The text is a slice, between bytes that must not be taken for its neighbours.
            byte[] padded = given.encoding().encode("a" + text + "a");
            for (Matcher matcher : matchers) {
                assertThat(byMatcher(matcher, padded))
                        .as(() -> given + " on " + text)
                        .isEqualTo(expected);
                assertThat(matcher.test(padded, 1, padded.length - 1))
                        .as(() -> given + " on " + text)
                        .isEqualTo(!expected.isEmpty());
            }
        }
        Assume.that(checked > 0);
    }

    private static List<String> byTheRule(RandomCase given, String text) {
        PosixRule rule = new PosixRule(given.pattern(), text, given.ignoreCase(), given.lines());
        List<String> matches = new ArrayList<>();
        for (Optional<int[]> found = rule.find(0); found.isPresent(); ) {
            int[] match = found.get();
            matches.add(Arrays.toString(Arrays.stream(match)
                    .map(position -> indexOf(position, text, given.encoding()))
                    .toArray()));
            found = rule.find(match[1] > match[0] ? match[1] : match[1] + 1);
        }
        return matches;
    }

    private static int indexOf(int position, String text, Encoding encoding) {
        return position < 0 ? -1 : 1 + encoding.encode(text.substring(0, text.offsetByCodePoints(0, position))).length;
    }

    private static List<String> byMatcher(Matcher matcher, byte[] padded) {
        List<String> matches = new ArrayList<>();
        for (boolean found = matcher.find(padded, 1, padded.length - 1); found; found = matcher.findNext()) {
            int[] match = new int[2 * matcher.groupCount() + 2];
            Arrays.setAll(match, i -> i % 2 == 0 ? matcher.start(i / 2) : matcher.end(i / 2));
            matches.add(Arrays.toString(match));
        }
        return matches;
    }
}
