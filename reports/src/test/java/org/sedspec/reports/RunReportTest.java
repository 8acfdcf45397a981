package org.sedspec.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Level;
import org.sedspec.reports.results.Run;

class RunReportTest {
    private static final List<String> NONE = List.of();
    private static final List<String> ODD = List.of("next.at-end/odd");

    @TempDir
    Path out;

    private void write(Run run) {
        RunReport.write(run, OutputDirectory.open(out));
    }

    private String read(String name) throws IOException {
        return Files.readString(out.resolve(name));
    }

    private String xpath(String file, String expression) throws Exception {
        return XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        expression,
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(out.resolve(file).toFile()));
    }

    @Test
    void writesFiveFilesAndTouchesNoOther() throws IOException {
        Files.writeString(out.resolve("notes.txt"), "mine");
        write(Samples.mixed("sed").run());
        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder(
                        "results.json", "index.html", "junit.xml", "summary.md", "badge.svg", "notes.txt");
        assertThat(read("notes.txt")).isEqualTo("mine");
    }

    @Test
    void oneFileThatCannotBeWrittenLeavesAllAsTheyWere() throws IOException {
        Files.writeString(out.resolve("index.html"), "old");
        Files.createDirectory(out.resolve("results.json"));
        assertThatThrownBy(() -> write(Samples.mixed("sed").run()))
                .isInstanceOf(BadInputException.class)
                .hasMessage("cannot write " + out.resolve("results.json") + ": a directory is in the way");
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("index.html", "results.json");
        assertThat(read("index.html")).isEqualTo("old");
    }

    @Test
    void aDirectoryThatCannotBeMadeIsRefusedAtOnce() throws IOException {
        Path file = Files.createFile(out.resolve("file"));
        assertThatThrownBy(() -> OutputDirectory.open(file))
                .hasMessage("cannot write to " + file + ": a file is in the way");
    }

    static Stream<Object[]> gates() {
        return Stream.of(
                new Object[] {new Samples("sed").pass("a/b"), true, "#1a7f4b"},
                new Object[] {new Samples("sed").pass("a/b").skip("c/d"), true, "#946200"},
                new Object[] {new Samples("sed").pass("a/b").stoppedEarly("it hangs"), false, "#c4302b"},
                new Object[] {new Samples("sed").pass("a/b").fail("c/d", Level.CUSTOMARY), true, "#1a7f4b"},
                new Object[] {new Samples("sed").fail("c/d", Level.CUSTOMARY).gate(Level.CUSTOMARY), false, "#c4302b"},
                new Object[] {Samples.mixed("sed"), false, "#c4302b"},
                new Object[] {Samples.mixed("sed").baseline(ODD, NONE, NONE, NONE), true, "#946200"},
                new Object[] {Samples.mixed("sed").baseline(NONE, ODD, NONE, NONE), false, "#c4302b"},
                new Object[] {
                    Samples.mixed("sed").baseline(ODD, NONE, List.of("print.writes/once"), NONE), false, "#c4302b"
                },
                new Object[] {Samples.mixed("sed").baseline(ODD, NONE, NONE, List.of("gone/id")), false, "#c4302b"});
    }

    @ParameterizedTest
    @MethodSource("gates")
    void everyFileAgreesWithTheGate(Samples samples, boolean passes, String colour) throws Exception {
        write(samples.run());
        String word = passes ? "PASS" : "FAIL";
        assertThat(samples.run().passed()).isEqualTo(passes);
        assertThat(read("results.json")).contains("\"passed\":" + passes);
        assertThat(read("index.html")).contains("<title>" + word + ": sed under posix-2017");
        assertThat(read("summary.md")).startsWith("## " + word + ": sed under posix-2017");
        assertThat(read("badge.svg")).contains(colour);
        assertThat(xpath("junit.xml", "count(//failure)")).isEqualTo(passes ? "0" : "1");
        assertThat(xpath("junit.xml", "/testsuites/@failures")).isEqualTo(passes ? "0" : "1");
    }

    @Test
    void junitCountsOnlyPassesAsPasses() throws Exception {
        write(Samples.mixed("sed").run());
        assertThat(xpath("junit.xml", "count(//testcase[not(*)])")).isEqualTo("2");
        assertThat(xpath("junit.xml", "sum(//testsuite/@skipped)")).isEqualTo("3");
        assertThat(xpath("junit.xml", "count(/testsuites/@skipped)"))
                .as("the usual schema lacks it")
                .isEqualTo("0");
        assertThat(xpath("junit.xml", "//testcase[@name='locale.utf8/dot']/skipped/@message"))
                .isEqualTo("no UTF-8 locale");
        assertThat(xpath("junit.xml", "//testcase[@name='next.at-end/odd']/failure"))
                .contains("two«TAB»", Samples.REPRODUCE);
    }

    @Test
    void theSummaryAndTheBadgeKeepLevelsApart() throws Exception {
        write(Samples.mixed("sed").run());
        assertThat(read("summary.md"))
                .contains(
                        "| required | 1 | 1 |  | 1 | 0 |\n| customary | 0 | 1 |  | 0 | 0 |\n| open |  |  | 1 | 0 | 0 |");
        assertThat(xpath("badge.svg", "//text[2]")).isEqualTo("1/2 required, 1 skipped");
    }

    @Test
    void hostileTextStaysText() throws Exception {
        write(Samples.hostile());
        for (String file : List.of("index.html", "junit.xml", "summary.md", "badge.svg")) {
            assertThat(read(file))
                    .as(file)
                    .doesNotContain("<script>document", "<img src=x")
                    .doesNotContainPattern("[\\x00-\\x09\\x0b-\\x1f\\x7f-\\x9f\\u202e\\uffff]");
        }
        assertThat(xpath("junit.xml", "/testsuites/@name")).contains("]]><script>", "«ESC»[2J");
        assertThat(xpath("badge.svg", "/svg/title")).contains("</title></code>", "«NUL»");
        assertThat(read("summary.md").lines().findFirst().orElseThrow())
                .contains("&amp;amp; \\`a\\` \\*b\\* \\[c\\](http\\://d.invalid) \\| e«LF»", " under ");
    }

    @Test
    void theSummaryStaysSmallWhenEverythingFails() throws IOException {
        Samples samples = new Samples("cat");
        for (int number = 0; number < 2000; number++) {
            samples.fail("clause-" + number + "/case", Level.REQUIRED);
        }
        write(samples.run());
        assertThat(read("summary.md")).contains("And 1950 more").hasSizeLessThan(20_000);
    }
}
