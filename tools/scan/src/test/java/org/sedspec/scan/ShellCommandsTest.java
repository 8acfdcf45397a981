package org.sedspec.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledIf(value = "org.sedspec.scan.shell.ShellParser#isPresent", disabledReason = "built without npm")
class ShellCommandsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            sed -n 'a b'"c\\$d\\e"\\;f => <-n><a bc$d\\e;f>
            sed $'s/\\t\\x41\\101\\q//' => <s/\tAA\\q//>
            sed "s/$a/${b:-x}/" $c "$@" => <s/?/?/><*><*>
            sed s/a*/[b]/ >out 2>&1 '' => <s/a*/[b]/><>
            x=`sed 's/\\\\./\\$/'` => <s/\\./$/>
            echo "$(cat <(/usr/bin/sed p))" => <p>
            sudo -u root env A=1 nice -n 5 sed p => <p>
            command sed p => <p>
            $SUDO sed p => <p>
            retry 3 sed -i p f => <-i><p><f>
            ls | xargs -0 -n 1 sed -i p => <-i><p><*>
            ls | xargs -I % sed s/a/%/ % => <s/a/?/><?>
            find . -exec sed p {} \\; -print => <p><?>
            find . -exec sh -c 'sed "s/\\./$1/"' _ {} + => <s/\\./?/>
            bash -ec "sed 's/$a/\\"/'" => <s/?/"/>
            alias first='sed 1q' => <1q>
            trap 'sed p log' EXIT => <p><log>
            "${SED:-sed}" p => <p>
            $SED p => <p>
            f() { $edit p; }; edit="sed -E" => <-E><p>
            e=(sed -i ''); "${e[@]}" p => <-i><><p>
            e="sed -E"; x && e="sed -r"; $e p => <*><p>
            y=${(f)"$(a | sed p)"} => <p>
            run_on_disk "cd /x && sed -i 's/$a/b/' f" => <-i><s/?/b/><f>
            first="head | sed 's/ .*//'" => <s/ .*//>
            filter=(command sed -e '/a/,/b/d') => <-e></a/,/b/d>
            su me -c 'sed 1q' => <1q>
            echo 'sed -n 1p' >>hook => <-n><1p>
            upload "$(sed 1q)" --force => <1q>
            @sed@ 1q => <1q>
            """)
    void findsTheArguments(String code, String expected) {
        assertThat(Found.arguments("a.sh", code)).containsExactly(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# sed p",
                "echo sed -n p",
                "echo 'a | sed p'",
                "command -v sed",
                "apk add sed -q",
                "for x in sed awk; do :; done",
                "cat <<'E'\n$(sed p)\nE",
                "git sed -f a b",
                "need sed awk",
                "SED=sed",
                "install_all mount sed /etc/netconfig chmod",
                "assert_output 'sed -i failed'",
                "x=\"sed -n doesn't\"",
                "cat <<E\nsed -n p\nE",
                "cat >Dockerfile <<E\nFROM x\nRUN a && sed -n p\nE",
                "used -n p"
            })
    void takesNoMereMentionForACommand(String code) {
        assertThat(Found.arguments("a.sh", code)).isEmpty();
    }

    @Test
    void readsHereDocuments() {
        String code = "sed -f - <<-E\n\ts/\\$/$x\\./\n\tE\ncat <<'E' | sed -f -\n$p\nE\n";
        assertThat(Found.scan("a.sh", code).commands())
                .map(command -> Found.shown(command.input().orElseThrow()))
                .containsExactly("s/$/?\\./\n", "$p\n");
        assertThat(Found.arguments("a.sh", "if x; then cat <<E\n$(sed 1q)\nE\nfi\nsh <<'E'\nsed 2q\nE\n"))
                .containsExactly("<1q>", "<2q>");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            sed p; gsed p; busybox sed p => all; [GNU]; [BUSYBOX]
            if [ "$(uname)" = Darwin ]; then sed p; else sed p; fi => [MACOS]; [GNU, BUSYBOX, OTHER]
            if [[ $OSTYPE != darwin* ]]; then sed p; else sed p; fi => [GNU, BUSYBOX, OTHER]; [MACOS]
            if ! uname | grep -q Linux; then sed p; fi => [MACOS, OTHER]
            if [[ $os == Darwin && -f x ]]; then sed p; else sed p; fi => [MACOS]; all
            if sed --version >/dev/null 2>&1; then sed p; else sed p; fi => some of all; [GNU]; [MACOS, OTHER]
            case $OSTYPE in darwin*|*bsd*) sed p;; linux-gnu) sed p;; esac => [MACOS, OTHER]; [GNU, BUSYBOX]
            case $(uname) in Darwin) sed p;; *) sed p;; esac => [MACOS]; [GNU, BUSYBOX, OTHER]
            case $1 in start) sed p;; *) sed p;; esac => all; all
            is_mac && sed p || sed p => [MACOS]; [GNU, BUSYBOX, OTHER]
            sed p; [ "$(uname)" = Linux ] || exit 1; sed p => all; [GNU, BUSYBOX]
            if [ "$(uname)" = "$wanted" ]; then sed p; fi => some of all
            if cp linux.conf .; then sed p; fi => all
            if grep -q linux build.conf; then sed p; fi => all
            if [ -f lib/platform/a ]; then sed p; fi => all
            if grep -q alpine /etc/os-release; then sed p; fi => [BUSYBOX]
            ssh host 'sed -n p' => some of all
            v=$(sed --version | head -1); sed --version => some of all; all
            e() { if is_mac; then gsed "$@"; else sed "$@"; fi; }; e p => [GNU]; [GNU, BUSYBOX, OTHER]; [GNU, BUSYBOX, OTHER]
            S=sed; which gsed && S=gsed; $S p => [GNU]
            docker exec box sed -i p f => some of all
            """)
    void followsTheChoiceOfASystem(String code, String expected) {
        assertThat(String.join("; ", Found.systems("a.sh", code))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            e() { sed -i.bak "$@"; }; e -n p f => <-n><p><f>
            f() { e p; }; e() { x && sed -r "$@" || sed -E "$@"; } => <-E><p>
            e() { x && sed "$@" || sed -E "$@"; }; e p => <*><p>
            e() { sed -e "$1" "$2"; }; e p -x => <p>
            e() { sed "s/a/b/" "$@"; }; e p => ~~
            e() { shift; sed "$@"; }; e f p => ~~
            """)
    void followsAFunctionThatHandsItsArgumentsToSed(String code, String expected) {
        List<String> calls = Found.arguments("a.sh", code);
        List<SedCommand> commands = Found.scan("a.sh", code).commands();
        assertThat(IntStream.range(0, calls.size())
                        .filter(at -> commands.get(at).indirect())
                        .mapToObj(calls::get)
                        .collect(Collectors.joining()))
                .isEqualTo(expected);
    }

    @Test
    void readsAScriptThatIsWrittenToAFileOrSentElsewhere() {
        String code = "cat >hook <<E\n#!/bin/sh\nsed 's/\\$/$x/'\nE\nssh host <<'E'\nsed -n 1p\nE\n";
        assertThat(Found.arguments("a.sh", code)).containsExactly("<s/$/?/>", "<-n><1p>");
        assertThat(Found.systems("a.sh", code)).containsExactly("all", "some of all");
    }

    @Test
    void groupsTheArmsOfAnOr() {
        assertThat(Found.scan("a.sh", "sed 1p || sed 2p\nsed 3p || exit\n").commands())
                .map(command -> command.alternatives().orElse(-1))
                .containsExactly(0, 0, -1);
    }

    @Test
    void aCommentSilencesItsOwnLineOrTheNext() {
        String code = "sed 1p # sedspec ignore\nsed 2p\n# sedspec ignore\ncat \\\n | sed 3p\nsed 4p\n";
        assertThat(Found.scan("a.sh", code).commands())
                .map(SedCommand::silenced)
                .containsExactly(true, false, true, false);
    }

    @Test
    void aBrokenScriptSaysSoAndKeepsWhatIsSound() {
        String code = "sed 1p\nsed 's/a/b/ f\n";
        assertThat(Found.scan("a.sh", code).problem().orElseThrow()).startsWith("line 2 cannot be parsed");
        assertThat(Found.arguments("a.sh", code)).containsExactly("<1p>");
    }

    @Test
    void readsPastTheSyntaxOfZshAndBats() {
        assertThat(Found.arguments("a.zsh", "f() {\n for k (a b) x\n ls | sed 1p\n}\n"))
                .containsExactly("<1p>");
        assertThat(Found.scan("a.bats", "@test 'x' {\n run sed 1p\n}\n").problem())
                .isEmpty();
    }
}
