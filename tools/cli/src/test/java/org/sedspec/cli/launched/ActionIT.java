package org.sedspec.cli.launched;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The GitHub Action's script, given the variables that a runner would set. */
@Tag("slow")
class ActionIT {
    private static final String ACTION =
            "GITHUB_STEP_SUMMARY=summary GITHUB_OUTPUT=outputs sh \"$ROOT/tools/action/run.sh\"";

    @TempDir
    Path directory;

    @Test
    void aFailingSedFailsTheStepAndFillsTheSummary() throws Exception {
        Shell.Answer answer = new Shell(directory).run("""
                echo 'exec cat' >'my sed.sh'
                INPUT_SED="sh './my sed.sh'" INPUT_OPTIONS="--only 'append-next.*' --name mine
                " INPUT_OUT='the report' INPUT_PROFILE=posix-2024 INPUT_SHARD=1/2 INPUT_BASELINE= \\
                """ + ACTION);
        assertThat(answer.status()).as(answer.text()).isOne();
        assertThat(answer.text()).startsWith("::stop-commands::");
        assertThat(directory.resolve("summary")).content().contains("mine", "posix-2024");
        assertThat(directory.resolve("outputs")).hasContent("status=1\nreport=the report");
    }

    @Test
    @EnabledIf(value = "org.sedspec.scan.shell.ShellParser#isPresent", disabledReason = "built without npm")
    void theLintInputAnnotatesEachErrorAndLeavesSarif() throws Exception {
        Shell.Answer answer = new Shell(directory)
                .run("echo 'sed -i p f' >'my file.sh'; INPUT_LINT=\"'my file.sh'\" INPUT_FOR=macos " + ACTION);
        assertThat(answer.text()).startsWith("::error file=my file.sh,line=1,col=5,");
        assertThat(directory.resolve("sedspec-report/lint.sarif")).content().contains("macOS refuses it");
        assertThat(directory.resolve("outputs")).hasContent("status=1\nreport=sedspec-report");
    }

    @Test
    void anEmptySedInputGivesNoVerdict() throws Exception {
        assertThat(new Shell(directory).run("INPUT_SED= " + ACTION).status()).isEqualTo(2);
        assertThat(directory.resolve("summary")).content().contains("no verdict");
    }

    @Test
    void theDialectInputPutsThatSedOnThePathOfLaterSteps() throws Exception {
        Shell.Answer answer =
                new Shell(directory).run("INPUT_DIALECT=macos RUNNER_TEMP=$PWD GITHUB_PATH=path " + ACTION + """
                 || exit
                PATH=$(cat path):$PATH
                echo 'a+' >file
                sed -i '' 's/a\\+/b/' file && cat file
                sed --version
                """);
        assertThat(answer.text()).isEqualTo("b\n");
        assertThat(answer.err()).contains("sed: illegal option -- -");
        assertThat(directory.resolve("outputs")).hasContent("status=0");
    }

    @Test
    void anUnknownDialectFailsTheStepAndLeavesThePathAlone() throws Exception {
        Shell.Answer answer = new Shell(directory).run("INPUT_DIALECT=mac RUNNER_TEMP=$PWD GITHUB_PATH=path " + ACTION);
        assertThat(answer.status()).isEqualTo(2);
        assertThat(answer.err()).contains("unknown dialect 'mac'");
        assertThat(directory.resolve("path")).doesNotExist();
    }

    @Test
    void anOutAmongTheOptionsIsWhereTheReportsAre() throws Exception {
        new Shell(directory).run("INPUT_SED=cat INPUT_OPTIONS=\"--only 'append-next.*' --out 'my out'\" " + ACTION);
        assertThat(directory.resolve("summary")).hasSameTextualContentAs(directory.resolve("my out/summary.md"));
        assertThat(directory.resolve("outputs")).hasContent("status=1\nreport=my out");
    }

    @ParameterizedTest
    @ValueSource(strings = {"JAVA_TOOL_OPTIONS=-Xmx1k", "INPUT_OPTIONS=--help", "INPUT_OPTIONS=\"'\""})
    void anEarlierRunsReportIsNeverShown(String mishap) throws Exception {
        Shell.Answer answer = new Shell(directory)
                .run("mkdir sedspec-report; echo PASS >sedspec-report/summary.md; INPUT_SED=cat " + mishap + " "
                        + ACTION);
        assertThat(answer.status()).as(answer.text()).isEqualTo(2);
        assertThat(directory.resolve("summary"))
                .content()
                .contains("no verdict")
                .doesNotContain("PASS");
        assertThat(directory.resolve("sedspec-report")).isEmptyDirectory();
        assertThat(directory.resolve("outputs")).content().startsWith("status=2");
    }

    @Test
    void theActionPassesEveryVariableThatTheScriptReads() throws Exception {
        assertThat(variablesIn("action.yml"))
                .isNotEmpty()
                .isEqualTo(variablesIn("tools/action/run.sh", "tools/action/lint.sh"));
    }

    private static List<String> variablesIn(String... files) throws Exception {
        StringBuilder text = new StringBuilder();
        for (String file : files) {
            text.append(Files.readString(Shell.ROOT.resolve(file)));
        }
        return Pattern.compile("INPUT_[A-Z]+")
                .matcher(text)
                .results()
                .map(match -> match.group())
                .distinct()
                .sorted()
                .toList();
    }
}
