package org.sedspec.conformance.cause;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sedspec.reports.results.Ending;
import org.sedspec.reports.results.Evidence;
import org.sedspec.reports.results.Excerpt;
import org.sedspec.reports.results.Mismatch;
import org.sedspec.reports.results.ScenarioInput;

class MisbehaviourTest {

    /** A slash stands for a newline. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a/   | b/     | c/     | `x` turns `a` into `c`, not `b`
            a/   | b/     | a/     | `x` does not turn `a` into `b`
            a/   | a/     | b/     | `x` turns `a` into `b` instead of leaving it
            a/b/ | a/b/   | ''     | `x` prints nothing
            a/b/ | a/b/   | a/c/b/ | `x` also prints `c`
            a/b/ | ''     | /      | `x` also prints an empty line
            a/b/ | a/b/c/ | a/b/   | `x` fails to print `c`
            a/b/ | a/b/   | a/c/d/ | `x` prints `c` instead of `b`
            a/b/ | a/b/   | a/b    | `x` loses a newline at the end
            """)
    void saysWhatTheSedDoesInstead(String input, String expected, String actual, String words) {
        Evidence evidence = new Evidence(
                List.of(new ScenarioInput("script", excerpt("x/")), new ScenarioInput("input", excerpt(input))),
                new Ending(Ending.Kind.EXITED, 0),
                excerpt(actual),
                excerpt(""),
                List.of(new Mismatch.OfBytes("standard output", excerpt(expected), excerpt(actual))),
                "");
        assertThat(Misbehaviour.of(evidence, Symptoms.of(evidence))).contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            file a.old  | it exists | there is no such file | `x` leaves no file `a.old`
            other files | none      | tmp1                  | `x` leaves the stray file `tmp1`
            status      | 5         | 0                     | `x` exits with 0, not 5
            """)
    void namesTheFileOrTheStatus(String what, String expected, String actual, String words) {
        Evidence evidence = new Evidence(
                List.of(new ScenarioInput("script", excerpt("x/"))),
                new Ending(Ending.Kind.EXITED, 0),
                excerpt(""),
                excerpt(""),
                List.of(new Mismatch.InWords(what, expected, actual)),
                "");
        assertThat(Misbehaviour.of(evidence, Symptoms.of(evidence))).contains(words);
    }

    private static Excerpt excerpt(String text) {
        return new Excerpt(text.replace('/', '\n'), false);
    }
}
