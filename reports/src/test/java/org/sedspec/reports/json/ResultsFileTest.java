package org.sedspec.reports.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Level;
import org.sedspec.reports.ComparisonReport;
import org.sedspec.reports.OutputDirectory;
import org.sedspec.reports.RunReport;
import org.sedspec.reports.SampleSite;
import org.sedspec.reports.Samples;
import org.sedspec.reports.console.ConsoleSummary;
import org.sedspec.reports.results.Run;

class ResultsFileTest {
    private static final Run FULL = Samples.mixed("sed")
            .gate(Level.CUSTOMARY)
            .stoppedEarly("it hangs")
            .baseline(List.of("a"), List.of("b"), List.of("c"), List.of("d"))
            .shard(1, 1)
            .run();
    private static final String JSON = ResultsWriter.toJson(FULL);

    private static Run read(byte[] bytes) throws IOException {
        return ResultsReader.read(new ByteArrayInputStream(bytes), "r.json");
    }

    private static Run read(String json) throws IOException {
        return read(json.getBytes(StandardCharsets.UTF_8));
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    @Test
    void whatIsWrittenIsReadBack() throws IOException {
        assertThat(read(JSON)).isEqualTo(FULL);
        assertThat(read("\uFEFF" + JSON)).isEqualTo(FULL);
        assertThat(read(gzip(JSON.getBytes(StandardCharsets.UTF_8)))).isEqualTo(FULL);
        assertThat(read(ResultsWriter.toJson(Samples.hostile()))).isEqualTo(Samples.hostile());
    }

    /** The file is as version 0.1.0 wrote it. It must never be edited: users keep such files. */
    @Test
    void aStoredFileOfFormatOneStillOpens() {
        Run run = ResultsReader.read(SampleSite.RESOURCES.resolve("format-1.json"));
        assertThat(ConsoleSummary.render(run, false))
                .contains("FAIL append-next.end-of-input", "actual     one", "+ three", "| LC_ALL=C busybox sed N");
    }

    @Test
    void thePromisedFieldsAreEnoughAndOthersDoNoHarm(@TempDir Path out) throws IOException {
        Run run = ResultsReader.read(SampleSite.RESOURCES.resolve("format-1-minimal.json"));
        RunReport.write(run, OutputDirectory.open(out));
        assertThat(Files.readString(out.resolve("index.html"))).contains("1 of 2 required clauses fails", "j.k");
        assertThat(ConsoleSummary.render(run, false)).contains("1 pass, 1 fail, 1 untestable", "d.e/f");
        ComparisonReport.write(List.of(run, FULL), OutputDirectory.open(out));
        assertThat(Files.readString(out.resolve("index.html"))).contains("g.h/i", "not recorded");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "format":1,          | "format":2,         | r.json has format 2, and this sedspec reads format 1
            "format":1,          | "format":"1",       | format is not a whole number
            "format":1,          | "format":0,         | format is not a known format
            "format":1,          | ''                  | format is missing
            "format":1,          | "format":1,,        | bad JSON at line 1, column 13
            "outcome":"skip"     | "outcome":"maybe"   | scenarios[4].outcome is not one of pass, fail, skip, observed
            "next.at-end/even"   | "next.at-end/odd"   | scenarios[2] repeats the id next.at-end/odd
            "subject":           | "subjekt":          | subject is missing
            "index":1            | "index":2           | shard is not a part from 1/N to N/N
            """)
    void aDamagedFileIsRefusedByName(String whole, String damaged, String message) {
        assertThatThrownBy(() -> read(JSON.replace(whole, damaged)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("r.json ")
                .hasMessageContaining(message);
    }

    @Test
    void soIsOneThatIsEmptyCutShortDoubledOrMissing() throws IOException {
        assertThatThrownBy(() -> read("")).hasMessageEndingWith("it does not hold a JSON object");
        assertThatThrownBy(() -> read(JSON.substring(0, 30))).hasMessageEndingWith("ends in the middle of its JSON");
        assertThatThrownBy(() -> read(JSON + JSON)).hasMessageEndingWith("more follows its JSON object");
        byte[] cut = Arrays.copyOf(gzip(JSON.getBytes(StandardCharsets.UTF_8)), 100);
        assertThatThrownBy(() -> read(cut)).hasMessageEndingWith("it does not unpack");
        assertThatThrownBy(() -> ResultsReader.read(Path.of("absent.json")))
                .hasMessage("cannot read absent.json: no such file or directory");
    }

    @Test
    void soIsOnePastTheLimits() {
        byte[] large = new byte[(ResultsReader.MAX_MEBIBYTES << 20) + 1];
        assertThatThrownBy(() -> read(large)).hasMessageStartingWith("r.json is larger than 32 MiB");
        assertThatThrownBy(() -> read(gzip(large))).hasMessageStartingWith("r.json is larger than 32 MiB");
        assertThatThrownBy(() -> read("{\"a\":" + "[".repeat(100_000))).hasMessageContaining("past the limits");
        assertThatThrownBy(() -> read("{\"a\":[" + "0,".repeat(2_000_000))).hasMessageContaining("past the limits");
    }

    @Property(seed = "1", tries = 1500)
    void anyChangedByteGivesARunOrARefusal(@ForAll @IntRange(max = 5000) int place, @ForAll byte value)
            throws IOException {
        byte[] bytes = JSON.getBytes(StandardCharsets.UTF_8);
        bytes[place % bytes.length] = value;
        try {
            assertThat(ConsoleSummary.render(read(bytes), false)).contains("6 scenarios");
        } catch (BadInputException refusal) {
            assertThat(refusal).hasMessageStartingWith("r.json ");
        }
    }
}
