package org.sedspec.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sedspec.cli.TestDirectory.sedspec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledIf(value = "org.sedspec.scan.shell.ShellParser#isPresent", disabledReason = "built without npm")
class OwnResultsLintTest extends LintedFolder {
    @Test
    void takesAUsersOwnResults() throws IOException {
        String report = directory.resolve("report").toString();
        sedspec("run", "--profile", "posix-2024", "--only", "option.extensions/z", "--name", "mine", "--out", report);
        assertThat(sedspec("lint", "--for", "gnu," + report + "/results.json", "--", "-z", "p")
                        .out())
                .contains("-z: mine refuses it");
    }

    /** Writes what was published of a sed under a name of the user's, with one behaviour changed. */
    private String results(String published, String scenario, String behaviour) throws IOException {
        Path packed = Path.of("../../reports/published/results", published + ".json.gz");
        try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
            JsonNode run = new ObjectMapper().readTree(in);
            ((ObjectNode) run.get("subject")).put("name", "mine").put("version", "");
            for (JsonNode result : run.get("scenarios")) {
                if (result.get("id").asText().equals(scenario)) {
                    ((ObjectNode) result).put("behaviour", behaviour);
                }
            }
            return file("results.json", run.toString()).toString();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"posix-2017-gnu", "gnu-gnu", "macos-gnu"})
    void gnuSedsResultsOnAnyProfileRaiseNoAlarm(String published) throws IOException {
        file("a.sh", "sed -i -r 's/\\s/\\U&/;N;0,/a/{p}' f; sed -z 's/[\\té]\\+//;1a x'");
        assertThat(findings("--for", results(published, "", ""))).isEqualTo("none");
    }

    @Test
    void aUsersResultsDecideAndBorrowADialectOnlyWhereTheyAgree() throws IOException {
        file("a.sh", "sed 's/a\\+/X/'; sed 's/a\\?/X/'; sed 'N;P;D'; sed -n 'N;p'");
        assertThat(lint("--for", results("macos-macos", "", "")).out())
                .contains("GNU sed prints `X`, mine prints `a`", "3 errors");
        assertThat(lint("--for", results("macos-macos", "bre.escaped-operator/a-plus-sign", "one or more"))
                        .out())
                .contains("\\?: mine takes it", "N on the last line: mine", "2 errors")
                .doesNotContain("mine prints");
        assertThat(lint("--for", file("results.json", "{\"format\":").toString())
                        .err())
                .contains("results.json");
    }
}
