package org.sedspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sedspec.features.Catalog;
import org.sedspec.features.LevelTableWriter;
import org.sedspec.features.Profile;
import org.sedspec.grammar.diagnostic.PortabilityIssue;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.portability.TargetProfile;
import org.sedspec.portability.levels.LevelTable;
import org.sedspec.portability.posix.RunIssue;
import org.sedspec.reference.Refsed;

/** The catalog is the one source of levels for --strict, the lint and the fuzzer. */
class CatalogLevelsTest {
    private static final Path CATALOG = Path.of("..", "..", "features", "catalog");

    @TempDir
    Path directory;

    /** What the three make of an empty hold space. It is loaded anew with each set of tables. */
    public static final class Tools implements Function<String, List<String>> {
        @Override
        public List<String> apply(String findings) {
            ByteArrayOutputStream errors = new ByteArrayOutputStream();
            Refsed.withArguments("--strict", "G")
                    .run(new ByteArrayInputStream(new byte[] {'a', '\n'}), OutputStream.nullOutputStream(), errors);
            return List.of(
                    errors.toString(StandardCharsets.UTF_8),
                    TestDirectory.sedspec("lint", "--", "G").out(),
                    TestDirectory.sedspec("fuzz", "--runs", "60", "--out", findings)
                            .out());
        }
    }

    @Test
    void changingTheLevelOfAClauseChangesAllThree() throws Exception {
        List<String> before = new Tools().apply(directory.resolve("before").toString());
        List<String> after =
                withTablesOf(edited("@clause:hold.starts-empty @customary", "@clause:hold.starts-empty @required"));

        assertThat(before.get(0)).contains("strict warning:", "[hold.starts-empty]");
        assertThat(after.get(0)).isEmpty();
        assertThat(before.get(1)).contains("hold.starts-empty");
        assertThat(after.get(1)).contains("ortable").doesNotContain("hold.starts-empty");
        assertThat(casesThatRelyOnACustom(after.get(2))).isLessThan(casesThatRelyOnACustom(before.get(2)));
    }

    @Test
    void eachConstructThatAProfileNamesIsAnIssue() {
        for (Profile profile : Profile.builtIn()) {
            Stream<PortabilityIssue> issues = Stream.of(
                            List.<PortabilityIssue>of(ScriptIssue.values()),
                            List.<PortabilityIssue>of(RunIssue.values()),
                            TargetProfile.ofProfile(profile.id())
                                    .orElseThrow()
                                    .detectors()
                                    .issues())
                    .flatMap(List::stream);

            assertThat(profile.scriptTerms().terms())
                    .filteredOn(term -> !term.construct().isEmpty())
                    .extracting(term -> term.clause().text() + ":" + term.construct())
                    .isSubsetOf(issues.map(LevelTable::idOf).toList());
        }
    }

    private Catalog edited(String tags, String otherTags) throws IOException {
        Path copy = directory.resolve("catalog");
        try (Stream<Path> files = Files.walk(CATALOG)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = copy.resolve(CATALOG.relativize(file));
                Files.createDirectories(target.getParent());
                Files.writeString(target, Files.readString(file).replace(tags, otherTags));
            }
        }
        return Catalog.read(copy);
    }

    /** Writes the tables as the build does, and puts them before the product's own on a class path. */
    @SuppressWarnings("unchecked")
    private List<String> withTablesOf(Catalog catalog) throws Exception {
        Path tables = directory.resolve("tables");
        LevelTableWriter.write(catalog, tables);
        List<URL> path = new ArrayList<>(List.of(tables.toUri().toURL()));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            path.add(Path.of(entry).toUri().toURL());
        }
        try (URLClassLoader loader =
                new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Object tools =
                    loader.loadClass(Tools.class.getName()).getConstructor().newInstance();
            return ((Function<String, List<String>>) tools)
                    .apply(directory.resolve("after").toString());
        }
    }

    private static int casesThatRelyOnACustom(String summary) {
        return Integer.parseInt(summary.replaceFirst("(?s).*of which (\\d+) rely on a custom.*", "$1"));
    }
}
