package org.sedspec.reports.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sedspec.features.Catalog;
import org.sedspec.features.Profile;
import org.sedspec.features.steps.Expectation;
import org.sedspec.features.steps.Need;
import org.sedspec.reports.SampleSite;
import org.sedspec.reports.text.English;

class CatalogExportTest {
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(CatalogExport.schema(), InputFormat.JSON);
    private static final String SAMPLE = new CatalogExport(SampleSite.CATALOG, Optional.empty(), "1", 1).toJson();

    @Test
    void theWholeCatalogFitsTheSchema() {
        Catalog catalog = Catalog.builtIn();
        String json = new CatalogExport(catalog, Optional.empty(), "1", 2).toJson();
        assertThat(SCHEMA.validate(json, InputFormat.JSON)).isEmpty();
        assertThat(json.lines().filter(line -> line.contains("\"outcomes\":"))).hasSameSizeAs(catalog.scenarios());
    }

    @Test
    void format1HoldsNothingThatItsReadersDoNotKnow() {
        Catalog catalog = Catalog.builtIn();
        CatalogExport export = new CatalogExport(catalog, Optional.empty(), "1", 1);
        String json = export.toJson();
        assertThat(json).startsWith("{\"format\":1,").doesNotContain("\"gnu\":", "\"needs\":", "\"levels\":{}");
        assertThat(json.lines().filter(line -> line.contains("\"outcomes\":")))
                .hasSize(catalog.scenarios().size() - (int) export.leftOut());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Given the umask is 027               | Then sed succeeds                  | "umask":"027"
            Given the symbolic link a to b       | Then sed succeeds                  | "target":"Yg==","symbolic":true
            Given the limit on open files is 64  | Then sed succeeds                  | "openFileLimit":64
            Given the suite's own locale         | Then sed succeeds                  | "needs":["own-locale"]
            Given the signal HUP is ignored      | Then sed succeeds                  | "ignoredSignals":["HUP"]
            Given the input "a"                  | Then the exit status is 4          | "status-is"
            Given the input "a"                  | Then standard error holds "a"      | "stderr-is"
            Given the input "a"                  | Then the file a has the mode 600   | "needs":["modes"]
            Given the input "a"                  | And sed gets the signal INT        | {"event":"send","signal":"INT"}
            Given the input "a"                  | And more input arrives "b"         | {"event":"feed","content":"Ygo="}
            """)
    void onlyFormat2HasTheNewerSteps(String given, String after, String json, @TempDir Path directory)
            throws IOException {
        String feature = "Feature: f\nScenario: s\n%s\nWhen sed runs with p\n%s\nThen the output is empty\n";
        Catalog catalog =
                Catalog.read(Files.writeString(directory.resolve("f.feature"), feature.formatted(given, after)));
        CatalogExport first = new CatalogExport(catalog, Optional.empty(), "1", 1);
        CatalogExport second = new CatalogExport(catalog, Optional.empty(), "1", 2);
        assertThat(first.leftOut()).isOne();
        assertThat(first.toJson()).doesNotContain("outcomes");
        assertThat(second.leftOut()).isZero();
        assertThat(second.toJson()).contains(json);
        assertThat(SCHEMA.validate(second.toJson(), InputFormat.JSON)).isEmpty();
    }

    @Test
    void theSchemaKnowsEveryNeed() {
        for (Need need : Need.values()) {
            assertThat(CatalogExport.schema()).contains("\"" + English.of(need) + "\"");
        }
    }

    @Test
    void theSchemaKnowsEveryCheckAndNoOther() {
        for (Expectation.Check check : Expectation.Check.values()) {
            assertThat(CatalogExport.schema()).contains("\"const\": \"" + English.of(check) + "\"");
        }
        assertThat(SCHEMA.validate(SAMPLE.replace("output-is", "output-was"), InputFormat.JSON))
                .isNotEmpty();
    }

    @Test
    void bytesAreExact() {
        // "in.txt", and the bytes 61 09 FF.
        assertThat(SAMPLE).contains("{\"name\":\"aW4udHh0\",\"content\":\"YQn/\"}");
    }

    @Test
    void aProfileKeepsOnlyItsOwn() {
        assertThat(new CatalogExport(SampleSite.CATALOG, Optional.of(Profile.PSED), "1", 1).toJson())
                .contains(SampleSite.ODD_LINE, "\"levels\":{\"psed\":\"customary\"}", "psed.late-files")
                .doesNotContain("awkward", "input.no-newline", "posix-2017");
    }
}
