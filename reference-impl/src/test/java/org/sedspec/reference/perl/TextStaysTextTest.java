package org.sedspec.reference.perl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever Perl would make of it, text in a script and the name of a file are only text. */
@EnabledIf(value = "org.sedspec.reference.perl.Pair#perlIsInstalled", disabledReason = "perl is not installed")
class TextStaysTextTest {
    @TempDir
    Path directory;

    static Stream<String> perlLookalikes() {
        return Stream.of(
                "@{[ print 1 ]}",
                "${\\ print 1}",
                "(?{ print 1 })",
                "\". print(1) .\"",
                "'. print(1) .'",
                "} print 1 {",
                "[0]{a}->[1]::b",
                "\\Q$0\\E\\x41\\",
                "`echo`|",
                ">x",
                "line 7 \"other\"",
                "=pod",
                "__END__",
                "a\rprint 1\004\032");
    }

    @ParameterizedTest
    @MethodSource("perlLookalikes")
    void inRegexesAndReplacements(String text) throws Exception {
        String regex = text.replaceAll("[\\\\.*^$\\[]", "\\\\$0");
        String replacement = "&" + text.replaceAll("[\\\\&]", "\\\\$0");
        // In turn: Perl's own operator, the POSIX matcher, and a call with a Perl RE.
        for (String form : List.of("s/%s/%s/", "s/\\(%s\\)\\{1\\}/%s/", "/%1$s/s//%2$s/")) {
            Pair pair = new Pair(directory, form.formatted(regex, replacement)).input(text + "\n");
            assertThat(pair.agree()).isEqualTo(new Pair.Outcome(0, text + text + "\n", false, Map.of()));
        }
    }

    @ParameterizedTest
    @MethodSource("perlLookalikes")
    void inTextLabelsAndComments(String text) throws Exception {
        String line = text.replace("\\", "\\\\");
        String script = "#" + text + "\ni\\\n" + line + "\\\n" + line + "\nb " + text + "\nd\n:" + text;
        assertThat(new Pair(directory, script).input("a\n").agree())
                .isEqualTo(new Pair.Outcome(0, text + "\n" + text + "\na\n", false, Map.of()));
    }

    @ParameterizedTest
    @MethodSource("perlLookalikes")
    void inFileNames(String name) throws Exception {
        Pair pair = new Pair(directory, "r " + name + "\nw " + name + "|")
                .file(name, "a\n")
                .operands(name);
        assertThat(pair.agree())
                .isEqualTo(new Pair.Outcome(0, "a\na\n", false, Map.of(name, "a\n", name + "|", "a\n")));
    }

    @Test
    void inTheStringsOfYAndInBrackets() throws Exception {
        String script = "y/$@a-c\\/\\\\}/@$1-3\\\\\\/{/\ns/[]$@{\\^-]/_/g";
        assertThat(new Pair(directory, script).input("$@abc-/\\}^x\n").agree().output())
                .isEqualTo("__1b3__/__x\n");
    }

    @Test
    void eachCommandIsACommentAboveItsTranslation() {
        String program = new String(new Pair(directory, "2s,a,b,g").translate(), StandardCharsets.US_ASCII);
        assertThat(program.lines().map(String::strip))
                .containsSequence("# sed: 2s,a,b,g", "if ($line_number == 2) {", "s/a/b/g && replaced();", "}");
    }
}
