package org.sedspec.conformance.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The clause ids that the reference names, in its comments and in what --strict and --trace print, all exist. */
class ClauseReferencesTest {
    private static final String ID = "[a-z][a-z0-9-]+(?:\\.[a-z0-9][a-z0-9-]*)+";
    private static final Pattern MENTION =
            Pattern.compile("\\b[Cc]lauses? +(" + ID + "(?:(?:,| and|, and) +" + ID + ")*)|\"(" + ID + ")\"");
    private static final Pattern NOT_A_CLAUSE = Pattern.compile("(sedspec|java|org|os|user|sun)\\..*|.*\\.(pl|txt)");

    @ParameterizedTest
    @ValueSource(strings = {"grammar", "interpreter", "portability", "reference-impl"})
    void everyNamedClauseExists(String module) throws IOException {
        Set<String> named = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("..", module, "src", "main"))) {
            for (Path file : files.filter(path -> path.toString().matches(".*\\.(java|g4)"))
                    .toList()) {
                Matcher mention = MENTION.matcher(Files.readString(file).replaceAll("\\n\\s*(\\*|//)", ""));
                while (mention.find()) {
                    Pattern.compile(ID).matcher(mention.group()).results().forEach(id -> named.add(id.group()));
                }
            }
        }
        named.removeIf(NOT_A_CLAUSE.asMatchPredicate());
        assertThat(named).isNotEmpty();
        assertThat(named).filteredOn(id -> Trials.CATALOG.clause(id).isEmpty()).isEmpty();
    }
}
