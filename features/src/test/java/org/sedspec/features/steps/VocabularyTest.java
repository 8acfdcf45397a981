package org.sedspec.features.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.shell.ShellLine;

/** Steps are parted by slashes between blanks. */
class VocabularyTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            the symbolic link l to ../f                              | inside the scenario's directory
            the symbolic link d/l to ../../f                         | inside the scenario's directory
            the symbolic link l to /f                                | inside the scenario's directory
            the symbolic link l to d / the file l/f "x"              | nothing can be given below the link l
            the hard link h to f                                     | the file f must be given first
            the empty file f / the file f has the mode 200           | must let the owner read
            the umask is 277                                         | must let the owner read and write
            the limit on open files is 3                             | at least 16
            the limit on file size is 1000 bytes                     | multiple of 512
            the signal KILL is ignored                               | must be one of
            more input arrives "a"                                   | must come after the one that runs sed
            sed runs with p / sed succeeds / more input arrives "a"  | before any check
            sed runs with p / sed gets the signal HUP                | give some
            sed runs with p / more input arrives "«5000*a»"          | 4096 bytes in all
            sed runs with p / the exit status is 256                 | at most 255
            sed runs with p / the unread input is "a"                | shared with a later reader
            the empty file «1..3*f«N»»                               | for each N
            for each N from 1 to 2001, the empty file f«N»           | 2000 files at most
            the input "«3..1*a»"                                     | must have 1 to 100000 rounds
            the input "«1..3*«1..3*a»»"                              | inside another
            the input "«1..99999*«999*a»»"                           | more than 8 MiB
            """)
    void aStepThatMakesNoSenseIsRefused(String steps, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> trial(steps.contains("sed runs") ? steps : steps + " / sed runs with p"))
                .withMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            p «9..11*f«N»»      | p,f9,f10,f11
            «09..10*-e b«N»» x  | -e,b09,-e,b10,x
            '«1..3*b«N» »'      | ~b1 b2 b3 ~
            «1..2*'a b'»        | a b,a b
            """)
    void aCountGivesWordsUnlessItIsQuoted(String written, String words) {
        assertThat(trial("sed runs with " + written).call().arguments())
                .map(Bytes::latin1)
                .containsExactly(words.split(",", -1));
    }

    @Test
    void aPlainTrialNeedsNothing() {
        Trial trial = trial("the empty file f / sed runs with p f");
        assertThat(trial.circumstances()).isEqualTo(Circumstances.NONE);
        assertThat(Need.of(trial, List.of())).isEmpty();
    }

    @Test
    void manyOperandsAndFilesArePastedAsLoops() {
        Trial trial = trial("for each N from 1 to 1100, the file f«N» \"1 of «N»\" / sed runs with p «1..1100*f«N»»");
        assertThat(ShellLine.of(trial, List.of(), ShellLine.Commands.PLAIN)).hasSizeLessThan(400);
    }

    private static Trial trial(String steps) {
        ScenarioBuilder builder = new ScenarioBuilder();
        for (String text : steps.split(" / ", -1)) {
            Vocabulary.apply(new Step("And", text, Optional.empty(), 1), builder);
        }
        return builder.trial();
    }
}
