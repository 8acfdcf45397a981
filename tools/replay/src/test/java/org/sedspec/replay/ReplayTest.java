package org.sedspec.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sedspec.conformance.JavaSed;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.InProcessSubject;
import org.sedspec.conformance.trial.LocalExecutor;
import org.sedspec.conformance.trial.Workspace;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.features.shell.ShellLine;
import org.sedspec.interpreter.Dialects;
import org.sedspec.reference.Refsed;
import org.sedspec.replay.command.Corpus;
import org.sedspec.replay.command.Omission;
import org.sedspec.replay.command.Prepared;
import org.sedspec.replay.command.Sanitizer;
import org.sedspec.replay.input.InputMaker;

/** A sed with a fault is the reference, running another script in place of the one that it was given. */
class ReplayTest {
    private static Verdict replay(Profile profile, Level level, String script, String instead, boolean shrinks) {
        JavaSed sed = call -> {
            List<byte[]> words = new ArrayList<>();
            List.of("--dialect", "gnu", instead).forEach(word -> words.add(word.getBytes(UTF_8)));
            return Refsed.withArgumentBytes(words)
                    .environment(call.environment())
                    .directory(call.directory())
                    .run(call.input(), call.output(), call.errors());
        };
        Prepared command = new Sanitizer(Dialects.ofProfile(profile.id()).orElseThrow())
                .prepare(List.of(script), Optional.empty());
        Corpus corpus = new Corpus(
                List.of(new Corpus.Entry(command, List.of(new Corpus.Place(Path.of("a.sh"), 1)))), List.of());
        try (Workspace workspace = Workspace.open(Duration.ofMinutes(1))) {
            LocalExecutor executor = new LocalExecutor(
                    new InProcessSubject(sed, sed, ShellLine.Commands.PLAIN), workspace, Host.current());
            return new Replay(profile, level, 1, shrinks)
                    .run(corpus, new LocalRunner(executor, 1), done -> {})
                    .rows()
                    .get(0)
                    .verdict();
        }
    }

    private static Verdict replay(String script, String instead) {
        return replay(Profile.GNU, Level.CUSTOMARY, script, instead, false);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '"', textBlock = """
            s/key/x/g => s/key/x/
            s/key/x/ => s/key/x/g
            s/key/x/3 => s/key/x/3g
            s/key/x/I => s/key/x/
            s/key/x/ => s/key/x/I
            s/^key/x/ => s/key/x/
            s/key$/x/ => s/key/x/
            s/^a//g => s/^a*//
            s/\\<key\\>/x/ => s/\\<key/x/
            s/a\\.b/x/ => s/a.b/x/
            s/ab*c/x/ => s/ab\\+c/x/
            s/ab\\+c/x/ => s/ab*c/x/
            s/ab\\?c/x/ => s/ab*c/x/
            s/ab\\{2,9\\}c/x/ => s/ab\\{2,8\\}c/x/
            s/ab\\{2,9\\}c/x/ => s/ab\\{2,\\}c/x/
            s/v[0-9]/x/ => s/v[0-8]/x/
            s/a[[:space:]]*=/x/ => s/a *=/x/
            s/a[^,]*;/x/ => s/a.*;/x/
            s/.*=// => s/[^=]*=//
            s/one\\|two\\|three/x/ => s/one\\|two/x/
            s/\\(a.\\)-\\1/x/ => s/a.-a./x/
            s/\\([a-z]*\\)=\\([a-z]*\\)/\\2/ => s/\\([a-z]*\\)=\\([a-z]*\\)/\\1/
            /^name/s/=.*/=1/ => s/=.*/=1/
            /^name/{/on$/d} => /^name/d
            /begin/,/end/d => /begin/,$d
            /begin/,/end/d => /begin/{:a;/end/!{$!{N;ba}};d}
            /begin/,/end/d => x;/./{x;b};x;/begin/,/end/{/end/h;d}
            1,/key/d => 0,/key/d
            /key/,+2d => /key/,+1d
            40s/^key$/x/ => 41s/^key$/x/
            $s/^key$/x/ => s/^key$/x/
            $s/^key$/x/ => b
            /^$/d => /^ *$/d
            y/qj/QJ/ => y/q/Q/
            N;s/a\\nb/x/ => N
            s/a/b/ => s/\\r$//;s/a/b/
            /^k/!d;s/^k.*<\\([^>]*\\)>.*/\\1/;s/old/new/I => /^k/!d;s/^k.*<\\([^>]*\\)>.*/\\1/;s/old/new/
            s/a.*/b/ => s/a[^\\r]*/b/
            s/a/b/ => s/^\\(.\\{4095\\}\\).*/\\1/;s/a/b/
            s/=.*;/x/ => s/=.\\{0,255\\};/x/
            /^k=/!d;s/^k=\\([^;]*\\).*/\\1/;s/old/new/ => /^k=/!d;s/^k=\\([^;]*\\).*/\\1/
            s/.// => s/^[ -~\\t]//
            """)
    void aSeededFaultIsNoticed(String script, String instead) {
        assertThat(replay(script, script)).isEqualTo(new Verdict.Agrees(true));
        assertThat(replay(script, instead)).isInstanceOf(Verdict.Differs.class);
    }

    @Test
    void theInputOfADifferenceIsShrunk() {
        Verdict.Differs differs = (Verdict.Differs) replay(Profile.GNU, Level.CUSTOMARY, "s/key/x/g", "s/key/x/", true);

        assertThat(differs.found()).isEqualTo(InputMaker.Kind.MATCH_FIRST);
        assertThat(differs.evidence().reproduce()).isEqualTo("printf 'keykey\\n' | LC_ALL=C sed s/key/x/g");
    }

    @Test
    void aScriptThatNoInputSetsOffIsNotCountedAsExercised() {
        assertThat(replay("d;s/a/b/", "d")).isEqualTo(new Verdict.Agrees(false));
    }

    @Test
    void aScriptThatNeverEndsIsLeftOut() {
        assertThat(replay(":a;s/^/x/;ta", "p")).isEqualTo(new Verdict.NotJudged(Omission.UNFINISHED, Optional.empty()));
    }

    @Test
    void aDifferenceOnAnOpenPointIsNoFailure() {
        assertThat(replay(Profile.POSIX_2017, Level.CUSTOMARY, "s/a\\+/x/", "s/a+/x/", false))
                .isEqualTo(new Verdict.NotJudged(Omission.OPEN, Optional.of("bre.escaped-operator")));
    }

    /** GNU sed gives the b of "ab" to the group, and POSIX gives it to the repetition. */
    @Test
    void soIsOneOnAGroupThatMayEndInAnAnchor() {
        String script = "s/^ab\\?\\(b\\|$\\)/[\\1]/";

        assertThat(replay(script, "s/^ab$/[b]/;t;" + script)).isNotInstanceOf(Verdict.Differs.class);
    }

    @Test
    void aCustomCountsOnlyAtItsLevel() {
        String script = "s/a/\\0\\0/";

        assertThat(((Verdict.Differs) replay(script, "s/a/00/")).customs()).containsExactly("gnu.replacement.zero");
        assertThat(replay(Profile.GNU, Level.REQUIRED, script, "s/a/00/", false))
                .isEqualTo(new Verdict.NotJudged(Omission.CUSTOMARY, Optional.of("gnu.replacement.zero")));
    }
}
