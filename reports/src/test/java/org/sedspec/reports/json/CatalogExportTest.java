package org.sedspec.reports.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.sedspec.features.Catalog;
import org.sedspec.features.Profile;
import org.sedspec.features.steps.Expectation;
import org.sedspec.reports.SampleSite;
import org.sedspec.reports.text.English;

class CatalogExportTest {
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(CatalogExport.schema(), InputFormat.JSON);
    private static final String SAMPLE = new CatalogExport(SampleSite.CATALOG, Optional.empty(), "1").toJson();

    @Test
    void theWholeCatalogFitsTheSchema() {
        Catalog catalog = Catalog.builtIn();
        String json = new CatalogExport(catalog, Optional.empty(), "1").toJson();
        assertThat(SCHEMA.validate(json, InputFormat.JSON)).isEmpty();
        assertThat(json.lines().filter(line -> line.contains("\"outcomes\":"))).hasSameSizeAs(catalog.scenarios());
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
        assertThat(new CatalogExport(SampleSite.CATALOG, Optional.of(Profile.PSED), "1").toJson())
                .contains(SampleSite.ODD_LINE, "\"levels\":{\"psed\":\"customary\"}", "psed.late-files")
                .doesNotContain("awkward", "input.no-newline", "posix-2017");
    }
}
