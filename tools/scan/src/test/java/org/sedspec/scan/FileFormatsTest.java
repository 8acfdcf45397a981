package org.sedspec.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sedspec.scan.text.MappedText;

@EnabledIf(value = "org.sedspec.scan.shell.ShellParser#isPresent", disabledReason = "built without npm")
class FileFormatsTest {
    private static final String WORKFLOW = ".github/workflows/ci.yml";
    private static final String STEP = "name: 😀\njobs:\n  a:\n    steps:\n      - run: ";

    @Test
    void readsAMakefile() {
        String text = """
                EDIT ?= sed
                V := $(strip $(shell sed -n 's/#$$//p' \\
                    file)) # sed 0p
                W != sed 1p
                all: ; @sed 2p
                \t$(Q)$(EDIT) -e 's/$(V)$$/x/' \\
                \t  $< >$@
                \t$(foreach f,$(FILES),sed 3p $(f);)
                ifeq ($(shell uname),Darwin)
                \t-sed 4p
                else
                \tsed 5p
                endif
                define both
                sed 6p
                endef
                """;
        assertThat(Found.arguments("Makefile", text))
                .containsExactly(
                        "<-n><s/#$//p><file>", "<1p>", "<2p>", "<-e><s/?$/x/><*>", "<3p><*>", "<4p>", "<5p>", "<6p>");
        assertThat(Found.systems("Makefile", text)).endsWith("[MACOS]", "[GNU, BUSYBOX, OTHER]", "all");
    }

    @Test
    void readsADockerfile() {
        String text = """
                ARG BASE=alpine:3
                FROM $BASE AS small
                RUN --mount=type=cache,target=/x true \\
                # sed 0p
                  && sed 's/a\\
                b/c/'
                FROM debian:12
                RUN ["sed", "s/\\\\./x/"]
                COPY <<E /x
                RUN sed 0p
                E
                FROM small
                RUN <<E
                sed 1p
                E
                RUN apk add sed && sed 2p
                FROM example/unknown
                CMD sed 3p
                """;
        assertThat(Found.arguments("Dockerfile", text))
                .containsExactly("<s/ab/c/>", "<s/\\./x/>", "<1p>", "<2p>", "<3p>");
        assertThat(Found.systems("Dockerfile", text))
                .containsExactly("[BUSYBOX]", "[GNU]", "[BUSYBOX]", "[GNU]", "some of [GNU, BUSYBOX]");
    }

    @Test
    void readsAWorkflow() {
        String text = """
                jobs:
                  a:
                    runs-on: ${{ matrix.os }}
                    strategy: {matrix: {os: [ubuntu-latest], include: [{os: macos-14}]}}
                    steps:
                      - run: sed 's/${{ inputs.x }}/y/'
                      - if: runner.os == 'macOS'
                        run: >
                          sed -n
                          1p
                      - {shell: python, run: sed 0p}
                  b:
                    runs-on: ubuntu-latest
                    container: {image: "node:20-alpine"}
                    steps:
                      - run: sed 2p
                """;
        assertThat(Found.arguments(WORKFLOW, text)).containsExactly("<s/?/y/>", "<-n><1p>", "<2p>");
        assertThat(Found.systems(WORKFLOW, text)).containsExactly("[GNU, MACOS]", "[MACOS]", "[BUSYBOX]");
    }

    @Test
    void readsThePipelinesOfOtherServices() {
        String gitlab = """
                default: {image: debian}
                a: &a
                  script: [sed 1p]
                  variables: {NOTE: sed 0p}
                  again: *a
                b:
                  image: {name: alpine}
                  before_script:
                    - sed 2p
                """;
        assertThat(Found.arguments(".gitlab-ci.yml", gitlab)).containsExactly("<1p>", "<2p>");
        assertThat(Found.systems(".gitlab-ci.yml", gitlab)).containsExactly("[GNU]", "[BUSYBOX]");
        assertThat(Found.systems(".travis.yml", "os: [linux, osx]\ninstall: sed p"))
                .containsExactly("[GNU, MACOS]");
        assertThat(Found.systems(".circleci/config.yml", "jobs: {a: {macos: {}, steps: [run: {command: sed p}]}}"))
                .containsExactly("[MACOS]");
    }

    @Test
    void readsAutoconfAndAutomake() {
        String text = """
                dnl sed 0p
                AC_DEFUN([A], [v=`echo x | sed -e 's/[[a-z]]\\+$1//'`])
                AS_IF([x], [$SED -n 1p f], [y])
                """;
        assertThat(Found.arguments("configure.ac", text)).containsExactly("<-e><s/?\\+?//>", "<-n><1p><f>");
        assertThat(Found.arguments("Makefile.in", "a:\n@A_TRUE@\tsed 1p\n")).containsExactly("<1p>");
    }

    @Test
    void readsOnlyTheScriptsOfAPackage() {
        assertThat(Found.arguments("package.json", "{\"a\": \"sed 0p\", \"scripts\": {\"b\": \"sed 1p\"}}"))
                .containsExactly("<1p>");
    }

    @Test
    void aSedFileIsItsOwnScript() {
        assertThat(Found.arguments("tidy", "#!/bin/sed -Ef\np\n")).containsExactly("<-E><-f><script>");
        assertThat(Found.scan("a.sed", "p\n")
                        .commands()
                        .get(0)
                        .input()
                        .orElseThrow()
                        .text())
                .isEqualTo("p\n");
    }

    @Test
    void saysWhichLineIsBroken() {
        assertThat(Found.scan(WORKFLOW, "a: sed\nb: c: d\n").problem()).contains("line 2 is not valid YAML");
        assertThat(Found.scan("package.json", "{\"sed\":\n]").problem()).contains("line 2 is not valid JSON");
    }

    static Stream<Arguments> places() {
        return Stream.of(
                Arguments.of("a.sh", "echo é; sed a'b'X"),
                Arguments.of("a.sh", "x\r\nsed 'abX'\r\n"),
                Arguments.of("a.sh", "sed $'\\x61bX'"),
                Arguments.of("a.sh", "x=`sed \"abX\"`"),
                Arguments.of("a.sh", "sh -c \"sed 'abX'\""),
                Arguments.of("Makefile", "a:\n\techo $$x; sed \"abX\""),
                Arguments.of("Makefile", "A = `sed 'abX'`"),
                Arguments.of("Dockerfile", "RUN x \\\n && sed 'abX'"),
                Arguments.of("package.json", "{\"scripts\": {\"a\": \"sed \\\"\\u0061bX\\\"\"}}"),
                Arguments.of(WORKFLOW, STEP + "'sed ''abX'''"),
                Arguments.of(WORKFLOW, STEP + "\"x;\\n\\\n          sed \\\"abX\\\"\""),
                Arguments.of(WORKFLOW, STEP + "| # a\n          if x; then\n\n            sed 'abX'\n          fi"));
    }

    @ParameterizedTest
    @MethodSource("places")
    void knowsWhereACharacterStandsAndHowToWriteThere(String name, String text) {
        MappedText script =
                Found.scan(name, text).commands().get(0).arguments().get(0).value();
        int place = text.indexOf('X');
        assertThat(script.start(2)).isEqualTo(place);
        String awkward = "\\{1,\\} $a '\" \\\\ `#\\";
        String changed = text.substring(0, place) + script.quoting(2).write(awkward) + text.substring(script.end(2));
        assertThat(Found.arguments(name, changed)).containsExactly("<ab" + awkward + ">");
    }
}
